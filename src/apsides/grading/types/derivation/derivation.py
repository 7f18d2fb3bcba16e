"""The answer type: a result to be shown from some laws."""

from collections.abc import Sequence
from dataclasses import dataclass

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.tree import Comparison, Node, has_condition
from ...answer_type import AnswerType
from ...declarations import InSpec, LineReading, OnPage, OnPaper, Signs, SymbolUse, Syntax, Typeset
from ...formulas.reader import FormulaReader
from ...key import SymbolicKey, text_of
from ...verdict import Mark
from .credit import Progress, mark_of, reason_for
from .judging import Judge
from .lines import LineMarker
from .preparing import KeyEquation, StatedPhysics, prepared, without_aliases
from .reading import MOST_LINES, ReadWorking, read_working
from .typesetting import typeset

MOST_LAWS = 12


@dataclass(frozen=True, kw_only=True)
class DerivationKey(SymbolicKey):
    """The answer is the equation to be shown."""

    laws: Sequence[str] | None = None  # the physics, which the student must bring in
    definitions: Sequence[str] | None = None  # which may be used without saying so


class DerivationAnswer(AnswerType[DerivationKey, ReadWorking]):
    name = "derivation"
    known_as = "A derivation"
    key_class = DerivationKey
    in_spec = InSpec(Syntax.WORKING, SymbolUse.ALWAYS, needs=("laws",))
    on_page = OnPage(
        "Your working, with one step on each line",
        template="working",
        is_multiline=True,
        signs=Signs.EQUALS | Signs.NEW_LINE,
    )
    is_handwritten = True
    on_paper = OnPaper(extra_room=40, room_per_point=16, has_answer_box=False, is_ruled=True)
    most_characters = 200 * MOST_LINES

    def __init__(self, key: DerivationKey) -> None:
        super().__init__(key)
        if key.mistakes:
            raise InvalidKeyError('A derivation takes no "mistakes". Its lines are checked one by one.')
        self.reader = FormulaReader(key)
        self.prepared = prepared(self._read_physics())
        if self.prepared.solutions_for([]).needs_no_law:
            raise InvalidKeyError("The result follows from the definitions alone. Make one of them a law.")

    def _read_physics(self) -> StatedPhysics:
        key = self.key
        laws = _texts(key.laws, "laws")
        definitions = _texts(key.definitions, "definitions")
        if not laws:
            raise InvalidKeyError('A derivation needs "laws": the equations that the student must bring in.')
        result = text_of(key.answer, "answer")
        read = {text: KeyEquation(text, self._read_equation(text)) for text in [result, *laws, *definitions]}
        self.reader.expect(equation.tree for equation in read.values())
        return StatedPhysics(
            symbols=without_aliases(self.reader.symbols),
            assume=self.reader.symbols.assume,
            result=read[result],
            laws=tuple(read[text] for text in laws),
            definitions=tuple(read[text] for text in definitions),
        )

    def _read_equation(self, text: str) -> Comparison:
        try:
            tree: Node = self.reader.read_key(text)
        except ExpressionError as error:
            raise InvalidKeyError(f'"{text[:80]}" cannot be read. {error}') from None
        if (
            not isinstance(tree, Comparison)
            or tree.operators != ("=",)
            or any(map(has_condition, tree.operands))
        ):
            raise InvalidKeyError(f'"{text[:80]}" must be one equation, with one "=".')
        return tree

    def read(self, response: str) -> ReadWorking:
        return read_working(response, self.reader)

    def latex(self, reading: ReadWorking) -> str:
        return r";\quad ".join(line.latex for line in reading.lines if line.latex)

    def line_readings(self, reading: ReadWorking) -> list[LineReading]:
        return [LineReading(line.text, line.latex, line.problem) for line in reading.lines]

    def typeset(self, reading: ReadWorking) -> list[list[str | Typeset]]:
        return [typeset(line) for line in reading.lines]

    def doubts_about_key(self) -> list[str]:
        if self.prepared.solutions_for([]).result_always_holds:
            return []
        return [
            "the laws have solutions on which the result is false, such as the other sign of a root. "
            "Rule those out with a symbol's domain, or under `assume`."
        ]

    def mark(self, reading: ReadWorking) -> Mark:
        try:
            solutions = self.prepared.solutions_for(reading.equations())
        except InvalidKeyError:  # the lines with higher derivatives are then unreadable
            solutions = self.prepared.solutions_for([])
        judge = Judge(solutions)
        marker = LineMarker(reading, judge)
        lines = marker.verdicts()
        statuses = [line.status for line in lines if line.status != "words"]
        last = marker.last_equation
        ends_like_result = last is not None and set(last.unknowns) <= set(solutions.theory.result.unknowns)
        progress = Progress(
            share_of_laws=min(1, len(judge.laws_used) / len(solutions.needed_laws)),
            has_result=judge.has_result,
            has_equivalent=judge.has_equivalent,
            is_carried_through=statuses[-1:] == ["carried"] and ends_like_result,
        )
        return mark_of(lines, progress)

    def without_diagnosis(self, mark: Mark) -> Mark:
        """Which line is false is part of the mark. Why it is false is a diagnosis."""
        lines = tuple(line._replace(message="") if line.status == "false" else line for line in mark.lines)
        if mark.is_unsure or mark.credit == 1:
            return mark._replace(lines=lines)
        return Mark(mark.credit, reason_for(lines, mark.credit), lines)

    def symbol_names(self) -> list[str]:
        return list(self.key.symbols or ())

    def rival_readings(self, answer: str) -> list[str]:
        return self.reader.rivals


def _texts(given: object, name: str) -> list[str]:
    if given is None:
        return []
    if not isinstance(given, list | tuple) or len(given) > MOST_LAWS:
        raise InvalidKeyError(f'"{name}" must be a list of at most {MOST_LAWS} equations.')
    return [text_of(text, name) for text in given]
