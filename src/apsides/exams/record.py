"""`exam.json`: what was printed, frozen, so that no later change to the bank or the program moves a mark."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import ApsidesError
from ..files import read_text
from ..grading.key import Key
from ..problems.assembly import CourseRules
from ..problems.part import Part
from ..problems.problem import problem_of
from ..problems.variant import Variant
from ..specs.bank import SpecCopy
from ..specs.givens import Draw
from .exam import Settings
from .folders import Manifest
from .people.person import Person

FILE = "exam.json"
FORMAT = 1
_EARLIER = "keys/exam-before-regrade-"
# Set in a folder's memory while its papers are being written over.
REPRINTING = "reprinting"


class PrintedKey(NamedTuple):
    """One part of one paper."""

    part: str
    points: float
    typed: str  # as a student might give it
    answer: Any  # as the grader holds it
    options: list[str] | None

    @classmethod
    def of(cls, part: Part, weight: float) -> "PrintedKey":
        key = part.answer_key
        return cls(part.id, part.points * weight, part.answer, key.answer, key.value_of("options"))

    def in_place_of(self, todays: Key) -> Key:
        """Today's key, with the answer and any options as they were printed."""
        printed: dict[str, Any] = {"answer": self.answer}
        if self.options and self.options != todays.value_of("options"):
            printed |= {"options": self.options, "mistakes": ()}
        return replace(todays, **printed)


@dataclass(frozen=True, slots=True)
class PrintedProblem:
    """One problem of one paper."""

    spec: SpecCopy
    seed: int
    draw: Draw
    keys: tuple[PrintedKey, ...]

    @classmethod
    def of(cls, spec: SpecCopy, draw: Draw, variant: Variant, points: float | None) -> "PrintedProblem":
        weight = 1 if points is None else points / variant.points
        return cls(spec, variant.seed, draw, tuple(PrintedKey.of(part, weight) for part in variant.parts))

    @property
    def points(self) -> float:
        return sum(key.points for key in self.keys)

    def variant(self, rules: CourseRules) -> Variant:
        """With the keys that were printed, whatever today's program would work out."""
        variant = problem_of(self.spec).variant_of(self.draw, self.seed, rules)
        parts = []
        for part, key in zip(variant.parts, self.keys, strict=True):
            parts.append(replace(part, answer_key=key.in_place_of(part.answer_key), answer=key.typed))
        return replace(variant, parts=tuple(parts))


@dataclass(frozen=True, slots=True)
class Paper:
    owner: Person
    code: str
    questions: tuple[PrintedProblem, ...]

    def items(self) -> Iterator[tuple[str, PrintedProblem, PrintedKey]]:
        for number, question in enumerate(self.questions, 1):
            yield from ((f"{number}{key.part}", question, key) for key in question.keys)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


@dataclass(frozen=True)
class BuiltExam:
    id: str  # tells one exam from another, without giving its seed away
    settings: Settings
    by_version: bool  # papers belong to no one, and are told apart by their codes
    papers: tuple[Paper, ...]

    def items(self) -> list[str]:
        """Of all papers, since drawn problems differ in their parts."""
        labels = {label for paper in self.papers for label, _, _ in paper.items()}
        return sorted(labels, key=lambda label: (int(label[:-1]), label))

    def to_bytes(self) -> bytes:
        specs: dict[SpecCopy, int] = {}
        papers = [
            {
                "name": paper.owner.name,
                "ids": paper.owner.ids,
                "version": paper.code,
                "problems": [
                    {
                        "spec": specs.setdefault(q.spec, len(specs)),
                        "seed": q.seed,
                        "draw": q.draw,
                        "keys": q.keys,
                    }
                    for q in paper.questions
                ],
            }
            for paper in self.papers
        ]
        head = {
            "format": FORMAT,
            "id": self.id,
            "settings": self.settings.to_json(),
            "by_version": self.by_version,
            "specs": [spec.to_json() for spec in specs],
        }
        # A line for each paper keeps the file small, and still fit to compare.
        lines = ",\n".join(json.dumps(paper, ensure_ascii=False) for paper in papers)
        return (
            f'{json.dumps(head, ensure_ascii=False, indent=1)[:-2]},\n "papers": [\n{lines}\n]}}\n'.encode()
        )


def read_built_exam(folder: Path) -> BuiltExam:
    path = folder if folder.suffix == ".json" else folder / FILE
    if not path.is_file():
        raise ApsidesError(f"{folder}: there is no {FILE} here. Give the folder that `apsides build` wrote.")
    text = read_text(path, 10**9)
    try:
        data = json.loads(text)
        if data["format"] == FORMAT:
            return _built_exam(data)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise ApsidesError(
            f"{path}: the file is damaged ({error!r}). Restore it, or build the exam again."
        ) from None
    raise ApsidesError(
        f"{path}: this has format {data['format']}, and this apsides reads {FORMAT}. Upgrade it."
    )


def earlier_record(number: int) -> str:
    """Where a regrade keeps the record that it replaces."""
    return f"{_EARLIER}{number}.json"


def is_earlier_record(name: str) -> bool:
    return name.startswith(_EARLIER)


def check_papers_match_record(folder: Path) -> None:
    """A build that was killed while it wrote over papers may have left new ones beside the old record."""
    if Manifest.read(folder, "build").memory.get(REPRINTING):
        raise ApsidesError(
            f"{folder}: a build was stopped while it replaced these papers, so they may not match {FILE}. "
            "Run that build again."
        )


def _built_exam(data: dict[str, Any]) -> BuiltExam:
    specs = [SpecCopy.from_json(spec) for spec in data["specs"]]
    settings = Settings.from_json(data["settings"])
    papers = tuple(
        Paper(
            Person(paper["name"], paper["ids"]),
            paper["version"],
            tuple(
                PrintedProblem(
                    specs[q["spec"]], q["seed"], q["draw"], tuple(PrintedKey(*key) for key in q["keys"])
                )
                for q in paper["problems"]
            ),
        )
        for paper in data["papers"]
    )
    return BuiltExam(data["id"], settings, data["by_version"], papers)
