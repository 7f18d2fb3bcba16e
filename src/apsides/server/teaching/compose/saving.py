"""Writing an instructor's files, without writing over a change that they have not seen."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path

from filelock import FileLock

from ....errors import ApsidesError
from ....files import unicode_encoding
from ....specs.own_files import real_path
from ..workspace import Workspace, write_whole

_SECONDS_TO_WAIT = 10


class ChangedMeanwhile(ApsidesError):
    """A file is no longer as the page showed it."""


def fingerprint(*shown: object) -> str:
    """A form carries this, to say what its page showed."""
    return sha256(json.dumps(shown).encode()).hexdigest()[:16]


@contextmanager
def changing(workspace: Workspace) -> Iterator[None]:
    """Compare and write inside this, so that no other tab or server comes between the two."""
    lock = FileLock(workspace.folder / ".apsides-compose.lock", timeout=_SECONDS_TO_WAIT)
    try:
        workspace.folder.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except OSError as error:
        raise ApsidesError(f"Your folder cannot be written to: {error.strerror or 'it is busy'}.") from None
    try:
        yield
    finally:
        lock.release()


def save_text(path: Path, text: str) -> None:
    """A file that is there keeps its encoding and its line ends, and a link stays a link."""
    encoding = "utf-8"
    if path.exists():
        old = path.read_bytes()
        encoding = unicode_encoding(old)
        if "\r\n" in old.decode(encoding, errors="replace"):
            text = text.replace("\n", "\r\n")
    write_whole(real_path(path), text.encode(encoding))
