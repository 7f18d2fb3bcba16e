"""`exam.json`: what was printed, frozen, so that no later change to the bank or the program moves a mark."""

import json
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from string import digits
from typing import Any, NamedTuple

from ..errors import ApsidesError
from ..files import read_text
from ..problems.assembly import CourseRules
from ..problems.part import Part
from ..problems.problem import problem_of
from ..problems.variant import Variant
from ..specs.bank import SpecCopy
from ..specs.givens import Draw
from ..specs.part_labels import label_order
from .exam import Settings
from .kept_specs import KeptSpecs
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
    def of(cls, part: Part, points: float) -> "PrintedKey":
        """The key of a part that is worth `points` in this exam."""
        key = part.answer_key
        return cls(part.id, points, part.answer, key.answer, key.value_of("options"))

    def frozen_into(self, part: Part) -> Part:
        """The part with this answer and these options. Listed mistakes name options, so they go if those differ."""
        printed: dict[str, Any] = {"answer": self.answer}
        if self.options and self.options != part.answer_key.value_of("options"):
            printed |= {"options": self.options, "mistakes": ()}
        return replace(part, answer_key=replace(part.answer_key, **printed), answer=self.typed)


class DrawnPart(NamedTuple):
    """One part of a quiz, and the variant that the LMS drew for it."""

    problem: "PrintedProblem"
    why_unknown: str = ""  # if nothing says which variant it was; `problem` then only stands in


@dataclass(frozen=True, slots=True)
class PrintedProblem:
    """One problem of one paper."""

    spec: SpecCopy
    seed: int
    draw: Draw
    keys: tuple[PrintedKey, ...]
    # For each key, in a quiz whose parts do not share one variant.
    drawn_apart: tuple[DrawnPart, ...] = field(default=(), kw_only=True)

    @classmethod
    def of(
        cls, spec: SpecCopy, draw: Draw, variant: Variant, points: Mapping[str, float]
    ) -> "PrintedProblem":
        """The variant's keys. `points` has what each part is worth, by its label."""
        keys = tuple(PrintedKey.of(part, points[part.id]) for part in variant.parts)
        return cls(spec, variant.seed, draw, keys)

    @property
    def points(self) -> float:
        return sum(key.points for key in self.keys)

    def key_of(self, part: str) -> PrintedKey:
        """The key of the part with this label."""
        for key in self.keys:
            if key.part == part:
                return key
        raise KeyError(part)

    def likeness(self) -> Hashable:
        """Problems that are alike in this are marked alike. A seed does no more than put options in order."""
        has_options = any(key.options for key in self.keys)
        seed = self.seed if has_options else None
        apart = tuple((drawn.problem.likeness(), drawn.why_unknown) for drawn in self.drawn_apart)
        return self.spec, tuple(self.draw.items()), repr(self.keys), seed, apart

    def variant(self, rules: CourseRules) -> Variant:
        """With the keys that were printed, whatever today's program would work out."""
        variant = self._with_printed_keys(problem_of(self.spec).variant_of(self.draw, self.seed, rules))
        if not self.drawn_apart:
            return variant
        parts = tuple(drawn.problem.variant(rules).parts[at] for at, drawn in enumerate(self.drawn_apart))
        return replace(variant, parts=parts)

    def variant_for_marking(self, rules: CourseRules) -> Variant:
        """It gives the same verdicts as `variant`, but has nothing to print."""
        if self.drawn_apart:
            return self.variant(replace(rules, worked=False))
        answers = {key.part: key.answer for key in self.keys}
        problem = problem_of(self.spec)
        variant = problem.variant_for_marking(self.draw, self.seed, rules, answers)
        if all(part.spec.in_spec.has_formulas for part in variant.parts):
            return variant  # it was made from the printed keys alone
        return self._with_printed_keys(variant)

    def _with_printed_keys(self, variant: Variant) -> Variant:
        parts = tuple(key.frozen_into(part) for part, key in zip(variant.parts, self.keys, strict=True))
        return replace(variant, parts=parts)

    def to_json(self, spec_number: int) -> dict[str, Any]:
        """The record holds each spec once, and a paper names it by its position."""
        return {"spec": spec_number, "seed": self.seed, "draw": self.draw, "keys": self.keys}

    @classmethod
    def from_json(cls, data: dict[str, Any], specs: list[SpecCopy]) -> "PrintedProblem":
        return cls(
            specs[data["spec"]], data["seed"], data["draw"], tuple(PrintedKey(*key) for key in data["keys"])
        )


def problem_number(item: str) -> int:
    """2 for the item 2b."""
    return int(item.removesuffix(part_label(item)))


def part_label(item: str) -> str:
    """b for the item 2b, and b.ii for 2b.ii."""
    return item.lstrip(digits)


def item_order(item: str) -> tuple[int, tuple[str, int]]:
    """To sort items as a paper has them."""
    return problem_number(item), label_order(part_label(item))


class PrintedItem(NamedTuple):
    """One item of one paper."""

    item: str  # such as 2b
    question: PrintedProblem
    key: PrintedKey


@dataclass(frozen=True, slots=True)
class Paper:
    """The problems that one student, or one version, was given."""

    owner: Person
    code: str
    questions: tuple[PrintedProblem, ...]

    def items(self) -> Iterator[PrintedItem]:
        """Every part of every problem, in order."""
        for number, question in enumerate(self.questions, 1):
            for key in question.keys:
                yield PrintedItem(f"{number}{key.part}", question, key)

    def to_json(self, spec_numbers: dict[SpecCopy, int]) -> dict[str, Any]:
        problems = [question.to_json(spec_numbers[question.spec]) for question in self.questions]
        return {"name": self.owner.name, "ids": self.owner.ids, "version": self.code, "problems": problems}

    @classmethod
    def from_json(cls, data: dict[str, Any], specs: list[SpecCopy]) -> "Paper":
        owner = Person(data["name"], data["ids"])
        code = data["version"]
        questions = tuple(PrintedProblem.from_json(problem, specs) for problem in data["problems"])
        return cls(owner, code, questions)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


@dataclass(frozen=True)
class BuiltExam:
    """All the papers of one exam."""

    id: str  # tells one exam from another, without giving its seed away
    settings: Settings
    by_version: bool  # papers belong to no one, and are told apart by their codes
    papers: tuple[Paper, ...]

    def items(self) -> list[str]:
        """Of all papers, since drawn problems differ in their parts."""
        return sorted(self._items, key=item_order)

    @cached_property
    def _items(self) -> set[str]:
        return {printed.item for paper in self.papers for printed in paper.items()}

    def uneven_problems(self) -> list[int]:
        """The drawn problems whose second item, say, is a.ii on one paper and b on another."""
        labels_at: defaultdict[tuple[int, int], set[str]] = defaultdict(set)
        for paper in self.papers:
            for number, question in enumerate(paper.questions, 1):
                for place, key in enumerate(question.keys):
                    labels_at[number, place].add(key.part)
        return sorted({number for (number, _), labels in labels_at.items() if len(labels) > 1})

    def to_bytes(self) -> bytes:
        """The record in JSON. A line for each paper keeps the file small, and still fit to compare."""
        specs = dict.fromkeys(question.spec for paper in self.papers for question in paper.questions)
        spec_numbers = {spec: number for number, spec in enumerate(specs)}
        head = {
            "format": FORMAT,
            "id": self.id,
            "settings": self.settings.to_json(),
            "by_version": self.by_version,
            "specs": [spec.to_json() for spec in specs],
        }
        unclosed_head = json.dumps(head, ensure_ascii=False, indent=1).removesuffix("\n}")
        lines = ",\n".join(
            json.dumps(paper.to_json(spec_numbers), ensure_ascii=False) for paper in self.papers
        )
        return f'{unclosed_head},\n "papers": [\n{lines}\n]}}\n'.encode()


def read_built_exam(folder: Path) -> BuiltExam:
    """Read the record in a folder that `build` wrote. The record itself may be named instead."""
    path = folder if folder.suffix == ".json" else folder / FILE
    if not path.is_file():
        raise ApsidesError(f"{folder}: there is no {FILE} here. Give the folder that `apsides build` wrote.")
    text = read_text(path, 10**9)
    try:
        data = json.loads(text)
        if data["format"] == FORMAT:
            return built_exam_of(data)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise ApsidesError(
            f"{path}: the file is damaged ({error!r}). Restore it, or build the exam again."
        ) from None
    raise ApsidesError(
        f"{path}: this has format {data['format']}, and this apsides reads {FORMAT}. Upgrade it."
    )


def specs_kept_in(folder: Path) -> KeptSpecs:
    """There are none where no exam was built. A damaged record is reported by whoever needs it."""
    try:
        built = read_built_exam(folder)
    except ApsidesError:
        return KeptSpecs()
    return KeptSpecs(question.spec for paper in built.papers for question in paper.questions)


def earlier_record(number: int) -> str:
    """Where a regrade keeps the record that it replaces."""
    return f"{_EARLIER}{number}.json"


def is_earlier_record(name: str) -> bool:
    return name.startswith(_EARLIER)


def built_exam_of(data: dict[str, Any]) -> BuiltExam:
    """From a record's JSON."""
    specs = [SpecCopy.from_json(spec) for spec in data["specs"]]
    settings = Settings.from_json(data["settings"])
    papers = tuple(Paper.from_json(paper, specs) for paper in data["papers"])
    return BuiltExam(data["id"], settings, data["by_version"], papers)
