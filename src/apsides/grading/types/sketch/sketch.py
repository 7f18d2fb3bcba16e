"""A sketch of a formula against one of its symbols. Its shape is judged, and its scale is not."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import isfinite, pi

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.printing.latex import name_latex
from ....expressions.printing.maths import to_unicode
from ....expressions.units.unit import Unit
from ...answer_type import AnswerType, KnownMistake
from ...declarations import AsEssay, Axes, InQuiz, InSpec, OnPage, OnPaper, Strokes, SymbolUse, Syntax
from ...formulas.reader import FormulaReader, formula_only
from ...formulas.symbols import Array
from ...key import SymbolicKey, text_of
from ...verdict import Mark
from .comparing import mark_shape
from .drawn_shape import SketchReading, read_drawing
from .key_shape import key_shape
from .model_curve import model_curve
from .shape import Abscissa
from .strokes import MOST_POINTS, TOO_MANY_POINTS, is_drawing, read_strokes
from .words import HOW_TO_DESCRIBE, in_words, phrases, read_words

_NO_STROKES = re.compile(r"\s*\[[\[\],\s]*")
_LONGEST_DESCRIPTION = 1000


@dataclass(frozen=True, kw_only=True)
class SketchKey(SymbolicKey):
    variable: str | None = None
    y_label: str | None = None  # for the upright axis: words, or maths between dollars


@lru_cache(maxsize=4)
def _read_drawing(response: str, abscissa: Abscissa) -> SketchReading:
    """A wrong drawing is held against one classmate's key after another, and need be read only once."""
    return read_drawing(read_strokes(response), abscissa)


class SketchAnswer(AnswerType[SketchKey, SketchReading]):
    """A response is the JSON of a drawing, or else its shape in words."""

    name = "sketch"
    known_as = "A sketch"
    key_class = SketchKey
    in_spec = InSpec(Syntax.FORMULA, SymbolUse.ALWAYS, needs=("variable",))
    on_page = OnPage(f"To give the curve in words, {HOW_TO_DESCRIBE}", template="sketch")
    on_paper = OnPaper(room_per_point=0, has_answer_box=False)
    is_handwritten = True
    most_characters = 60 * MOST_POINTS  # two floats in full, with their brackets
    too_long = TOO_MANY_POINTS

    def __init__(self, key: SketchKey) -> None:
        super().__init__(key)
        self.reader = FormulaReader(key)
        symbols = self.reader.symbols
        self.variable = text_of(key.variable, "variable")
        symbol = symbols.declared.get(self.variable)
        if symbol is None or symbol.integer:
            raise InvalidKeyError('"variable" must be one of the symbols, and not an integer.')
        self.abscissa = Abscissa(to_unicode(name_latex(self.variable)), symbol.low, symbol.high)
        tree = formula_only(self.reader.read_key(text_of(key.answer, "answer")))
        self.wanted = key_shape(tree, self.variable, symbols, self.abscissa)

    def as_typed(self, item: object) -> str:
        """A drawing with no points is a blank."""
        text = str(item)
        return "" if _NO_STROKES.fullmatch(text) and text.count("[") == text.count("]") else text

    def read(self, response: str) -> SketchReading:
        if is_drawing(response):
            return _read_drawing(response, self.abscissa)
        if len(response) > _LONGEST_DESCRIPTION:
            raise ExpressionError(f"This is too long. Draw the curve, or {HOW_TO_DESCRIBE}.")
        return SketchReading(read_words(response))

    def latex(self, reading: SketchReading) -> str:
        """Each phrase stands alone, so that a narrow page can break the line between them."""
        *others, last = phrases(reading.shape)
        texts = [f"{phrase}; " for phrase in others] + [last]
        return "".join(rf"\text{{{text}}}" for text in texts)

    def mark(self, reading: SketchReading) -> Mark:
        return mark_shape(self.wanted.shape, reading, self.abscissa)

    def rival_readings(self, answer: str) -> list[str]:
        return self.reader.rivals

    def in_quiz(self, unit: Unit | None, mistakes: Sequence[KnownMistake]) -> InQuiz:
        return AsEssay(
            "Draw your sketch on paper, and add a photograph or a scan of it to your answer. "
            "If you cannot add a picture, describe its limits, zeros, maxima and minima in words."
        )

    def model_response(self) -> str:
        return in_words(self.wanted.shape)

    def axes(self) -> Axes:
        abscissa = self.abscissa
        return Axes(
            x_label=name_latex(self.variable),
            y_label=self.key.y_label or "",
            zero_at=abscissa.zero_at,
            left_label=_edge_label(abscissa.low),
            right_label=_edge_label(abscissa.high),
        )

    def model_strokes(self) -> Strokes:
        return self._model_strokes

    @cached_property
    def _model_strokes(self) -> Strokes:
        return _as_tuples([model_curve(self.wanted, self.abscissa)])

    def drawn_strokes(self, response: str) -> Strokes:
        if not is_drawing(response) or len(response) > self.most_characters:
            return ()
        try:
            return _as_tuples(read_strokes(response))
        except ExpressionError:
            return ()


def _as_tuples(strokes: list[Array]) -> Strokes:
    return tuple(tuple((x, y) for x, y in stroke.tolist()) for stroke in strokes)


def _edge_label(value: float) -> str:
    """LaTeX for the variable's value at an edge of the frame. The origin has a label of its own."""
    if value == 0 or not isfinite(value):
        return ""
    for divisor in (1, 2, 3, 4):
        multiple = round(value * divisor / pi, 9)
        if multiple and multiple.is_integer() and abs(multiple) < 100:
            factor = {1: "", -1: "-"}.get(int(multiple), f"{multiple:g}")
            return rf"{factor}\pi" if divisor == 1 else rf"{factor}\pi/{divisor}"
    return f"{value:.4g}"
