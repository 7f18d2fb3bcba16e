"""Finding problems, in the bank and among an instructor's own."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import ApsidesError
from ...files import read_text
from ...specs.bank import Bank
from ...specs.yaml_file import load_text


@dataclass(frozen=True)
class ProblemSearch:
    """What is empty matches any problem."""

    words: str = ""
    topic: str = ""
    level: int = 0
    kind: str = ""  # the name of an answer type


class ProblemHeading(NamedTuple):
    id: str
    title: str
    topic: str
    level: int
    wording: str  # the title, the statement and the questions, ready to be searched


class SearchResult(NamedTuple):
    matching: list[ProblemHeading]
    topics: list[str]  # of all the problems, matching or not


def search(bank: Bank, files: Mapping[str, Path], wanted: ProblemSearch) -> SearchResult:
    """In the order of `files`, but those with every word in their title come first."""
    headings = [_heading(id, _text_or_nothing(path)) for id, path in files.items()]
    words = _folded(wanted.words).split()
    matching = []
    for heading in headings:
        has_topic = wanted.topic in ("", heading.topic)
        has_level = wanted.level in (0, heading.level)
        if not (has_topic and has_level and _has_all(words, heading.wording)):
            continue
        if not wanted.kind or wanted.kind in _kinds(bank, files[heading.id], heading.id):
            matching.append(heading)
    matching.sort(key=lambda heading: not _has_all(words, _folded(heading.title)))
    return SearchResult(matching, sorted({heading.topic for heading in headings}))


def _folded(text: str) -> str:
    return text.casefold().replace("’", "'")


def _has_all(words: list[str], text: str) -> bool:
    """Each must start a word, so that "ring" finds "rings" and not "spring"."""
    return all(re.search(rf"(?<![a-z]){re.escape(word)}", text) for word in words)


def _text_or_nothing(path: Path) -> str:
    try:
        return read_text(path)
    except ApsidesError:
        return ""


@lru_cache(maxsize=2048)
def _heading(id: str, text: str) -> ProblemHeading:
    """A spec with a fault is listed too, so that it can be opened and mended."""
    try:
        data = load_text(text, id).data
    except ApsidesError:
        data = None
    if not isinstance(data, dict):
        data = {}
    title = str(data.get("title") or id)
    level = int(data["level"]) if data.get("level") in ("1", "2", "3") else 1
    wording = " ".join([id, title, str(data.get("statement") or ""), *_questions(data)])
    return ProblemHeading(id, title, str(data.get("topic") or "other"), level, _folded(wording))


def _questions(data: dict[str, Any]) -> list[str]:
    parts = data.get("parts")
    questions = []
    for part in parts if isinstance(parts, list) else []:
        if isinstance(part, dict):
            questions += [str(part.get("ask") or ""), *_questions(part)]
    return questions


def _kinds(bank: Bank, path: Path, id: str) -> set[str]:
    try:
        parts = bank.copy(path, id).read().parts
    except ApsidesError:
        return set()
    return {case.answer_type.name for cases in parts for case in cases}
