"""The answer types: a module or a package for each, and a line here."""

from typing import Any

from ..answer_type import AnswerType
from .choice.choice import ChoiceAnswer
from .derivation.derivation import DerivationAnswer
from .equation import EquationAnswer
from .formula import FormulaAnswer
from .quantity import QuantityAnswer
from .range.range import RangeAnswer
from .set import SetAnswer
from .sketch.sketch import SketchAnswer
from .vector import VectorAnswer
from .written import WrittenResponse

_ALL: list[type[AnswerType[Any, Any]]] = [
    QuantityAnswer,
    FormulaAnswer,
    EquationAnswer,
    VectorAnswer,
    RangeAnswer,
    SetAnswer,
    ChoiceAnswer,
    DerivationAnswer,
    SketchAnswer,
    WrittenResponse,
]
ANSWER_TYPES = {answer_type.name: answer_type for answer_type in _ALL}
DEFAULT_TYPE = QuantityAnswer.name
