"""The bank of problems: ours, and any that an instructor puts beside it."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..errors import ApsidesError, did_you_mean
from ..files import read_text, shipped
from .checks import check_spec
from .reading import read_spec
from .schema import TableSchema
from .spec import Spec
from .validation import validated
from .yaml_file import load_text

SUFFIXES = (".yaml", ".yml")
_TABLES = "tables"


@dataclass(frozen=True)
class BankEntry:
    """What the bank's list shows of a problem."""

    id: str
    title: str
    topic: str
    level: int
    path: Path

    def to_json(self) -> dict[str, str | int]:
        return {"id": self.id, "title": self.title, "topic": self.topic, "level": self.level}


@dataclass(frozen=True)
class SpecCopy:
    """All that makes a problem, as text that can be stored. `file` names it in errors."""

    id: str
    text: str
    file: str
    tables: tuple[tuple[str, str], ...]

    def read(self) -> Spec:
        """The spec, parsed and checked. The most recent ones are remembered."""
        return _checked_spec(self.text, self.file, self.tables)

    @property
    def title(self) -> str:
        return self.read().written.title

    @property
    def topic(self) -> str:
        return self.read().written.topic

    def to_json(self) -> dict[str, Any]:
        return {"id": self.id, "text": self.text, "tables": dict(self.tables)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "SpecCopy":
        return cls(data["id"], data["text"], data["id"], tuple(data["tables"].items()))


def spec_files(folder: Path) -> list[Path]:
    found = (path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES and path.is_file())
    hidden = re.compile(rf"\..*|{_TABLES}")
    return sorted(path for path in found if not any(map(hidden.fullmatch, path.relative_to(folder).parts)))


class Bank:
    """Where two folders hold the same id, the instructor's wins. Files are read again when they change."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        self.own_folders = tuple(map(Path, folders))
        self.folders = (*self.own_folders, shipped("problem_banks"))
        for folder in self.own_folders:
            if not folder.is_dir():
                raise ApsidesError(f"{folder}: there is no such folder of problems.")

    def paths(self) -> dict[str, Path]:
        found = {
            path.relative_to(folder).with_suffix("").as_posix(): path
            for folder in reversed(self.folders)
            for path in spec_files(folder)
        }
        return dict(sorted(found.items()))

    def entries(self, topic: str | None = None, level: int | None = None, words: str = "") -> list[BankEntry]:
        """The problems that match. Every word must stand somewhere in the spec or its id."""
        listed = [
            (entry, text)
            for id, path in self.paths().items()
            if (entry := _entry(id, path, text := read_text(path)))
        ]
        topics = {entry.topic for entry, _ in listed}
        if topic is not None and topic not in topics:
            cure = did_you_mean(topic, topics) or f" The topics are {', '.join(sorted(topics))}."
            raise ApsidesError(f'There is no topic "{topic}".{cure}')
        return [
            entry
            for entry, text in listed
            if topic in (None, entry.topic)
            and level in (None, entry.level)
            and all(word in f"{entry.id} {text}".casefold() for word in words.casefold().split())
        ]

    def by_id(self, id: str) -> SpecCopy:
        return self.copy(self.path_of(id), id)

    def path_of(self, id: str) -> Path:
        """The file for an id, which is never itself taken as a path."""
        if re.fullmatch(r"\w[\w .+-]{0,99}(?:/\w[\w .+-]{0,99}){0,5}", id) and _TABLES not in id.split("/"):
            for path in (folder / f"{id}{suffix}" for folder in self.folders for suffix in SUFFIXES):
                if path.is_file():
                    return path
        ids = self.paths()
        named = [other for other in ids if other.rpartition("/")[2] == id]
        cure = (
            f' Did you mean "{named[0]}"?'
            if named
            else did_you_mean(id, ids) or " `apsides list` shows them all."
        )
        raise ApsidesError(f'There is no problem "{id[:100]}" in the bank.{cure}')

    def by_file_or_id(self, problem: str | os.PathLike[str], beside: Path = Path()) -> SpecCopy:
        return self.copy(self.find(problem, beside), str(problem))

    def find(self, problem: str | os.PathLike[str], beside: Path = Path()) -> Path:
        """A file, or else the one that has this id."""
        path = beside / problem
        if os.path.isfile(path) or path.suffix.lower() in SUFFIXES or not isinstance(problem, str):
            return path
        return self.path_of(problem)

    def copy(self, path: Path, id: str) -> SpecCopy:
        text = read_text(path)
        return SpecCopy(id, text, str(path), tuple(self.table_texts(text, path).items()))

    def table_texts(self, text: str, path: Path) -> dict[str, str]:
        """The tables that a spec's text mentions. Those beside the spec come first."""
        found = {}
        for folder in reversed([path.parent, path.parent.parent, *self.folders]):
            for table in sorted((folder / _TABLES).glob("*.yaml")):
                if re.search(rf"\b{re.escape(table.stem)}\b", text):
                    found[table.stem] = read_text(table)
        return found


@lru_cache(maxsize=512)
def _checked_spec(text: str, name: str, tables: tuple[tuple[str, str], ...]) -> Spec:
    def table(table_name: str) -> TableSchema:
        if table_name not in dict(tables):
            ours = [path.stem for path in sorted((shipped("problem_banks") / _TABLES).glob("*.yaml"))]
            raise ApsidesError(
                f'there is no table "{table_name}". Ours are {", ".join(ours)}; a list goes in [ ].'
            )
        return _table(dict(tables)[table_name], f"{_TABLES}/{table_name}.yaml")

    spec = read_spec(load_text(text, name), table)
    check_spec(spec)
    return spec


@lru_cache(maxsize=32)
def _table(text: str, name: str) -> TableSchema:
    return validated(load_text(text, name), TableSchema, "a table")


@lru_cache(maxsize=2048)
def _entry(id: str, path: Path, text: str) -> BankEntry | None:
    """Reads only the heading, so that a list is quick and one faulty spec does not hide the rest."""
    try:
        data = load_text(text, str(path)).data
    except ApsidesError:
        data = {"title": "(this file has an error: run `apsides check`)", "parts": []}
    if not isinstance(data, dict) or "parts" not in data:
        return None
    level = int(data["level"]) if data.get("level") in ("1", "2", "3") else 1
    return BankEntry(id, str(data.get("title") or id), str(data.get("topic") or "other"), level, path)
