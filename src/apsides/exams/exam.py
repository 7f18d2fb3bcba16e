"""An exam file, and which problems it gives to whom."""

import hmac
import json
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path, PurePosixPath
from typing import Any

from ..errors import ApsidesError, SpecError
from ..problems.assembly import CourseRules
from ..problems.notation import course_notation
from ..problems.problem import problem_of
from ..specs.bank import Bank, SpecCopy
from ..specs.formulas import blame
from ..specs.schema import Marking
from ..specs.texts.text import Text, assemble
from ..specs.validation import validated
from ..specs.yaml_file import Document, load_file
from .schema import Drawn, ExamSchema, Use

# No vowels, so no words; and nothing that a hand or an eye confuses.
_CODE_LETTERS = "BCDFGHJKMNPQRTVWXY"
_CODE_SIGNS = _CODE_LETTERS + "346789"
_SHORT_SEED = 12


@dataclass(frozen=True)
class Slot:
    """One numbered problem of a paper: a named one, or a pool to draw from."""

    pool: tuple[SpecCopy, ...]
    points: float | None
    drawn: bool = False


@dataclass(frozen=True)
class Pick:
    spec: SpecCopy
    seed: int
    points: float | None  # None leaves the spec's own


@dataclass(frozen=True)
class Settings:
    """What all papers of an exam share. It holds no secret."""

    title: str
    course: str = ""
    instructions: str = ""
    formulas: str = ""
    paper: str = "a4"
    shuffle: bool = False
    notation: tuple[str, ...] = ()
    marking: str = "{}"  # a `Marking` in JSON

    def rules(self, *, worked: bool = True) -> CourseRules:
        return CourseRules(Marking.model_validate_json(self.marking), self.shuffle, self.notation, worked)

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"marking": json.loads(self.marking)}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Settings":
        return replace(cls(**data), notation=tuple(data["notation"]), marking=json.dumps(data["marking"]))

    def texts(self) -> tuple[Text, Text]:
        return assemble(self.instructions, []), assemble(self.formulas, [])


@dataclass(frozen=True)
class Exam:
    settings: Settings
    seed: str
    slots: tuple[Slot, ...]

    @property
    def id(self) -> str:
        return f"{self.number('exam') % 2**48:012x}"

    @property
    def seed_is_guessable(self) -> bool:
        return len(self.seed) < _SHORT_SEED

    def specs(self) -> list[SpecCopy]:
        return list(dict.fromkeys(spec for slot in self.slots for spec in slot.pool))

    def number(self, *purpose: object) -> int:
        """A keyed hash, so that nothing printed gives away the seed or another student's numbers."""
        message = "\0".join(map(str, ("apsides/1", *purpose)))
        return int.from_bytes(hmac.digest(self.seed.encode(), message.encode(), "sha256"))

    def code(self, student: str) -> str:
        """It starts with a letter, so that no spreadsheet takes it for a number."""
        number, at = divmod(self.number("code", student), len(_CODE_LETTERS))
        code = _CODE_LETTERS[at]
        for _ in range(7):
            number, at = divmod(number, len(_CODE_SIGNS))
            code += _CODE_SIGNS[at]
        return f"{code[:4]}-{code[4:]}"

    def picks(self, student: str) -> list[Pick]:
        """Each pool is ranked by a hash, so a problem added to the bank changes as few papers as it can."""
        pools = [slot.pool for slot in self.slots if slot.drawn]
        rank = {spec: self.number("draw", student, spec.id) for pool in pools for spec in pool}
        drawn = iter(_without_repeats([sorted(pool, key=rank.__getitem__) for pool in pools]))
        uses: Counter[str] = Counter()
        picks = []
        for slot in self.slots:
            spec = next(drawn) if slot.drawn else slot.pool[0]
            name = PurePosixPath(spec.id).stem
            uses[name] += 1
            # 52 bits survive any reader of JSON.
            picks.append(Pick(spec, self.number("variant", student, name, uses[name]) % 2**52, slot.points))
        return picks


def _without_repeats(pools: Sequence[Sequence[SpecCopy]]) -> list[SpecCopy]:
    """The first free problem of each pool, or nothing. An earlier draw gives way if a later one has no other."""
    holder: dict[SpecCopy, int] = {}

    def take(at: int, tried: set[SpecCopy]) -> bool:
        for spec in sorted(pools[at], key=holder.__contains__):
            if spec not in tried:
                tried.add(spec)
                if spec not in holder or take(holder[spec], tried):
                    holder[spec] = at
                    return True
        return False

    enough = all(take(at, set()) for at in range(len(pools)))
    return sorted(holder, key=holder.__getitem__) if enough else []


def is_exam(document: Document) -> bool:
    return isinstance(document.data, dict) and "problems" in document.data and "parts" not in document.data


def read_exam(path: Path, bank: Bank, *, load: bool = True, may_drop: bool = False) -> Exam:
    """With `load`, a fault in any problem that the exam can give is raised now.

    With `may_drop`, a problem may be worth 0 points, which only papers can do.
    """
    document = load_file(path)
    if isinstance(document.data, dict) and "parts" in document.data:
        raise SpecError(
            document.place(), "this is a problem, not an exam. `apsides new --exam NAME` writes one."
        )
    written = validated(document, ExamSchema, "an exam")
    if written.tolerance and not re.fullmatch(r"(?=.*[1-9])\d{0,2}(?:\.\d+)? ?%", written.tolerance):
        raise SpecError(document.place("tolerance"), "an exam's tolerance is a percentage, such as 2%.")
    if not written.seed.strip():
        raise SpecError(document.place("seed"), "this has no value. Give it a long secret one.")
    for key in ("instructions", "formulas"):
        with blame(document.place(key)):
            assemble(getattr(written, key), [])
    with blame(document.place("notation")):
        notation = course_notation(written.notation)
    marking = written.model_dump_json(include=set(Marking.model_fields), exclude_none=True)
    settings = Settings(
        written.title,
        written.course,
        written.instructions,
        written.formulas,
        written.paper,
        written.shuffle,
        notation,
        marking,
    )
    exam = Exam(settings, written.seed.strip(), _slots(document, written, bank, path.parent))
    _check_points(document, written, may_drop=may_drop)
    for spec in exam.specs() if load else ():
        problem_of(spec)
    return exam


def _check_points(document: Document, written: ExamSchema, *, may_drop: bool) -> None:
    dropped = [
        at for at, entry in enumerate(written.problems) if not isinstance(entry, str) and entry.points == 0
    ]
    if len(dropped) == len(written.problems):
        raise SpecError(document.place("problems"), "at least one problem must be worth more than 0 points.")
    if dropped and not may_drop:
        raise SpecError(
            document.place("problems", dropped[0], "points"),
            "0 points drops a problem from papers that are built. Here, remove the problem instead.",
        )


def _slots(document: Document, written: ExamSchema, bank: Bank, folder: Path) -> tuple[Slot, ...]:
    named: dict[int, Slot] = {}
    for at, entry in enumerate(written.problems):
        if not isinstance(entry, Drawn):
            use = entry if isinstance(entry, Use) else Use(use=entry)
            with blame(document.place("problems", at)):
                spec = bank.by_file_or_id(use.use, folder)
            named[at] = Slot((spec,), use.points)
    used = {slot.pool[0].text for slot in named.values()}
    slots: list[Slot] = []
    for at, entry in enumerate(written.problems):
        if not isinstance(entry, Drawn):
            slots.append(named[at])
            continue
        with blame(document.place("problems", at)):
            pool = tuple(spec for spec in _pool(entry, bank) if spec.text not in used)
            slots += [Slot(pool, entry.points, drawn=True)] * entry.draw
            if not _without_repeats([slot.pool for slot in slots if slot.drawn]):
                raise ApsidesError(
                    f"the bank has too few problems to draw {entry.draw} here without a repeat: {len(pool)} match. "
                    "Draw fewer, or widen the topic or level."
                )
    return tuple(slots)


def _pool(entry: Drawn, bank: Bank) -> list[SpecCopy]:
    levels = [entry.level] if isinstance(entry.level, int) else entry.level
    topics: Sequence[str | None] = list(dict.fromkeys(entry.topic)) or [None]
    found = (each for topic in topics for each in bank.entries(topic))
    return [bank.copy(each.path, each.id) for each in found if not levels or each.level in levels]
