"""A problem's file, and the hidden draft beside it that holds a text which does not load."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path

from ....files import read_text
from ..workspace import Workspace, write_whole
from .saving import ChangedMeanwhile, changing, fingerprint, save_text


@dataclass(frozen=True)
class SpecDraft:
    text: str
    of: str  # the fingerprint of the file's text when the draft was made


class EditedFile:
    """Both as they stood when this was made."""

    def __init__(self, workspace: Workspace, path: Path) -> None:
        self.workspace = workspace
        self.path = path
        self.draft_path = path.with_name(f".{path.name}.draft")
        self.text = read_text(path)
        self.draft = None
        if self.draft_path.is_file() and not self.draft_path.is_symlink():
            self.draft = SpecDraft(**json.loads(self.draft_path.read_bytes()))

    @property
    def version(self) -> str:
        return fingerprint(self.text, self.draft and self.draft.text)

    @property
    def has_outrun_draft(self) -> bool:
        """Whether the file was changed after the draft was made."""
        return self.draft is not None and self.draft.of != fingerprint(self.text)

    def save(self, text: str, version: str) -> None:
        with changing(self.workspace):
            self._refuse_if_changed(version)
            save_text(self.path, text)
            self.draft_path.unlink(missing_ok=True)

    def keep_draft(self, text: str, version: str) -> None:
        with changing(self.workspace):
            self._refuse_if_changed(version)
            draft = SpecDraft(text, of=fingerprint(self.text))
            write_whole(self.draft_path, json.dumps(asdict(draft)).encode())

    def discard_draft(self, version: str) -> None:
        with changing(self.workspace):
            self._refuse_if_changed(version)
            self.draft_path.unlink(missing_ok=True)

    def _refuse_if_changed(self, version: str) -> None:
        if EditedFile(self.workspace, self.path).version != version:
            raise ChangedMeanwhile(
                "This problem was changed meanwhile, in another tab or by hand, so your text was not saved."
            )
