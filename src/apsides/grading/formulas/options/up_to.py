"""A formula up to an added constant, or up to a factor.

It is worked out at two values of the variable. The constant drops out of their difference, and the factor out
of their ratio.
"""

import re

import numpy as np

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.reading.normalize import normalize
from ....expressions.tree import ONE, Name, Negative, Node, Quotient, Sum, difference, substitute
from ....expressions.vectors.components import component_names
from ...declarations import Instruction
from ...responses import labels
from ...responses.trimming import EQUALS, cut
from ..error_bounds import SAFETY_FACTOR, bounded
from ..own_letters import with_own_letters
from ..reader import FormulaReader
from ..unknowns import DIRECTION, SecondValues, Unknowns
from .option import FormulaKey, FormulaOption, in_maths

_PROPORTIONAL = re.compile(
    r"(?i)∝|\\(?:var)?propto(?![a-z])|\b(?:is )?proportional to\b|\b(?:goes|scales|varies) as\b"
)
_UNBRACKETED_FRACTION = re.compile(r"\^ ?(-?\d+)/(\d+)")


class _UpTo(FormulaOption):
    def __init__(self, key: FormulaKey, reader: FormulaReader) -> None:
        super().__init__(key, reader)
        self.variable = self.read_variable("up_to")
        names = frozenset([self.variable, *component_names(self.variable)])
        varies = reader.symbols.varying.varies(self.variable)
        self.elsewhere = SecondValues("elsewhere", names, of_all_that_moves=varies)

    def take_answer(self, answer: Node) -> None:
        """With the wrong variable named, nearly every response would be right."""
        unknowns = Unknowns(self.reader.symbols)
        change = difference(unknowns.plain(answer), unknowns.plain(answer, [self.elsewhere]))
        found = bounded(change, unknowns.symbols.sample([change]))
        changes = np.abs(found.value) > SAFETY_FACTOR * found.error
        if not changes.any() and not self.is_mistake:
            raise InvalidKeyError(
                f'The answer does not depend on {self.variable}, so "up_to" leaves nothing to mark. '
                'Check "variable".'
            )

    def own_letters(self, text: str) -> tuple[str, list[str]]:
        return with_own_letters(text, self.reader.vocabulary)


class UpToConstant(_UpTo):
    """Right if it differs from the key by a term that is free of the variable."""

    def instruction(self) -> Instruction:
        return Instruction(
            f"You may add or leave out a term that does not depend on {in_maths(self.variable)}."
        )

    def compared(self, tree: Node, unknowns: Unknowns) -> Node:
        return difference(unknowns.plain(tree), unknowns.plain(tree, [self.elsewhere]))

    def carried(self, reading: Node) -> Node:
        if not isinstance(reading, Sum):
            return reading
        own = [Name(name) for name in self.reader.own_names_in(reading)]
        constants = [*own, *map(Negative, own)]
        terms = [term for term in reading.terms if term not in constants]
        return Sum(tuple(terms)) if terms else reading


class UpToFactor(_UpTo):
    """Right if it is the key times a scalar that is free of the variable, and is not zero."""

    frees_dimension = True

    def instruction(self) -> Instruction:
        return Instruction(f"You may leave out any factor that does not depend on {in_maths(self.variable)}.")

    def response_text(self, typed: str) -> str:
        """What follows the last ∝. What is before the first must name the quantity, as T does and T² does not."""
        if not _PROPORTIONAL.search(typed):
            return typed
        typed = _PROPORTIONAL.sub(" ∝ ", typed)
        first, *others = normalize(typed).split("∝")
        subject, *_ = cut(first, EQUALS)
        if subject and not labels.is_name(subject):
            raise labels.not_a_label(subject)
        return others[-1]

    def own_letters(self, text: str) -> tuple[str, list[str]]:
        # Nobody troubles to halve what is wanted only up to a factor, and here no dimension can decide.
        if found := _UNBRACKETED_FRACTION.search(text):
            top, bottom = found.groups()
            raise ExpressionError(
                f'The power "{top}/{bottom}" is unclear. Write ^({top}/{bottom}) for a fraction.'
            )
        return super().own_letters(text)

    def compared(self, tree: Node, unknowns: Unknowns) -> Node:
        # The direction changes too, or each component of a vector could have a factor of its own.
        turned = SecondValues("turned", frozenset(DIRECTION))
        return Quotient(unknowns.plain(tree), unknowns.plain(tree, [self.elsewhere, turned]))

    def carried(self, reading: Node) -> Node:
        return substitute(reading, dict.fromkeys(self.reader.own_names_in(reading), ONE))
