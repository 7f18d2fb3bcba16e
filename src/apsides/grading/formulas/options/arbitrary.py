"""A general solution: a response is right if it is the same family of functions as the key."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....errors import ExpressionError, InvalidKeyError
from ....expressions.calculus.working_out import moving_names
from ....expressions.evaluation import evaluate
from ....expressions.reading.lexer import TOO_LONG
from ....expressions.tree import (
    Call,
    Name,
    Node,
    Number,
    Product,
    Sum,
    names_in,
    size_written_out,
    substitute,
)
from ...declarations import Instruction
from ..decimals import LEEWAY, AdjustableFormula
from ..own_letters import with_own_letters
from ..reader import FormulaReader
from ..symbols import Symbol, Symbols, chosen, count_of
from ..unknowns import Unknowns
from .families import FunctionFamily, SampledFunction
from .option import FormulaKey, FormulaOption

_MOST_CONSTANTS = 4
_MOST_NODES = 200
_MEMBERS = 12  # of each family, that must be found in the other
_ENOUGH_MEMBERS = 3
_MILD_POINTS = 48
_CLOSE_POINTS = 9
_FAR_POINTS = 12
_CLOSE_SPAN = 0.3  # as a share of the variable's size
# An amplitude before its function looks like the inverse function.
_CAPITAL_A_RUN_ON = re.compile(r"A(?=sin|cos|tan)")
_SMALL_A_RUN_ON = re.compile(r"(?<![^\W\d])a(sinh?|cosh?|tanh?)")


class GeneralSolution(FormulaOption):
    """Each function of the key's family must be in the response's, and each of the response's in the key's."""

    def __init__(self, key: FormulaKey, reader: FormulaReader) -> None:
        super().__init__(key, reader)
        self.variable = self.read_variable("arbitrary")
        if not isinstance(key.arbitrary, list | tuple) or not 0 < len(key.arbitrary) <= _MOST_CONSTANTS:
            raise InvalidKeyError(
                f'"arbitrary" must list from 1 to {_MOST_CONSTANTS} symbols, as in ["A", "phi"].'
            )
        self.constants = list(dict.fromkeys(self.declared(name, "arbitrary")[0] for name in key.arbitrary))
        symbols = reader.symbols
        for name in self.constants:
            if name == self.variable or symbols.varying.varies(name):
                raise InvalidKeyError(f'"{name}" varies, so it cannot be an arbitrary constant.')
        for name in [self.variable, *self.constants]:
            if symbols.declared[name].integer or symbols.declared[name].is_vector:
                raise InvalidKeyError(f'With "arbitrary", "{name}" cannot be an integer or a vector.')
        # A response may use these letters in a way of its own, as A in (1 + A cos θ)/p.
        reader.forget_dimensions(self.constants)

    def instruction(self) -> Instruction:
        return Instruction(
            "Give the general solution. You may use letters of your own for its arbitrary constants."
        )

    def own_letters(self, text: str) -> tuple[str, list[str]]:
        text = _CAPITAL_A_RUN_ON.sub("A ", text)
        found = _SMALL_A_RUN_ON.search(text)
        if found and "a" not in self.reader.vocabulary.names and found[0] not in str(self.key.answer):
            raise ExpressionError(f'"{found[0]}" is unclear. Write "a*{found[1]}" or "arc{found[1]}".')
        return with_own_letters(text, self.reader.vocabulary, reusable=self.constants)

    def take_answer(self, answer: Node) -> None:
        self.unknowns = Unknowns(self.reader.symbols)
        if len(self.unknowns.components(answer)) > 1 or self._has_general_function(answer):
            raise InvalidKeyError(
                'With "arbitrary", the answer must be a scalar, with no function left general.'
            )
        self.family = self._family(answer, self.unknowns)
        missing = [name for name in self.constants if name not in self.family.constants]
        if missing and not self.is_mistake:
            raise InvalidKeyError(f'The arbitrary constant "{missing[0]}" is not in the answer.')
        if self.variable not in names_in(self.family.tree) and not self.is_mistake:
            raise InvalidKeyError(f'The answer does not depend on {self.variable}. Check "variable".')
        members = list(self._members(self.family, self.unknowns.symbols))
        found = [member for member in members if self.family.constants_giving(member) is not None]
        if len(members) < _ENOUGH_MEMBERS or len(found) < len(members):
            raise InvalidKeyError(
                "We cannot fit this answer's arbitrary constants, so we could not mark it. Write it more simply."
            )

    def _has_general_function(self, tree: Node) -> bool:
        """Such as V(r) or a derivative, which would change with the variable in a way that we do not know."""
        varying = self.unknowns.scalars.varying
        moving = set().union(*(moving_names(part, varying) for part in self.unknowns.worked_out(tree)))
        if varying.varies(self.variable) and moving - {self.variable}:
            return True
        names = [self.variable, *self.constants]
        return any(self.unknowns.has_general_function(tree, name) for name in names)

    def _family(self, tree: Node, unknowns: Unknowns) -> FunctionFamily:
        constants = {*self.constants, *self.reader.own_names_in(tree)}
        plain = unknowns.plain(tree)
        return FunctionFamily(plain, sorted(constants & names_in(plain)))

    def _members(self, family: FunctionFamily, symbols: Symbols) -> Iterator[SampledFunction]:
        """Some functions of the family, each at other values of the constants and of the problem's symbols."""
        sample = chosen(symbols.sample([family.tree]), slice(_MILD_POINTS))
        places = sample[self.variable]
        domain = symbols.declared[self.variable]
        found = 0
        for row in range(count_of(sample)):
            span = _CLOSE_SPAN * min(max(abs(places[row]), 0.5), domain.high - places[row])
            close = places[row] + span * np.linspace(0, 1, _CLOSE_POINTS) ** 1.3
            far = np.roll(places, -row - 1)[:_FAR_POINTS]
            points = chosen(sample, np.full(len(close) + len(far), row))
            points[self.variable] = np.concatenate([close, far])
            values = evaluate(family.tree, points) + np.zeros(count_of(points))
            is_usable = np.isfinite(values) & symbols.allowed(points)
            if is_usable[:_CLOSE_POINTS].all():
                yield SampledFunction(chosen(points, is_usable), values[is_usable], _CLOSE_POINTS)
                found += 1
            if found == _MEMBERS:
                return

    def also_accepts(self, reading: Node) -> bool:
        if self._has_general_function(reading):
            return False
        unknowns = self.unknowns.copy()
        unknowns.add_own(self.reader.own_names_in(reading), Symbol())
        family = self._family(reading, unknowns)
        if size_written_out(family.tree) > _MOST_NODES:
            raise ExpressionError(TOO_LONG)
        if self._is_same_family(family, unknowns.symbols):
            return True
        fitted = self._with_fitted_decimals(family, unknowns.symbols)
        return fitted is not None and self._is_same_family(fitted, unknowns.symbols)

    def _is_same_family(self, family: FunctionFamily, symbols: Symbols) -> bool:
        if any(family.constants_giving(member) is None for member in self._members(self.family, symbols)):
            return False
        return all(
            self.family.constants_giving(member) is not None for member in self._members(family, symbols)
        )

    def _with_fitted_decimals(self, family: FunctionFamily, symbols: Symbols) -> FunctionFamily | None:
        """With the value that each decimal stands for, as 1.414 does for √2 in `cos(1.414 t)`."""
        formula = AdjustableFormula.of(family.tree)
        if not formula.names:
            return None
        within_leeway = {}
        for name, typed in zip(formula.names, formula.typed, strict=True):
            change = Product((Number(LEEWAY), Call("sin", (Name(name),))))
            within_leeway[name] = Product((Number(typed), Sum((Number(1), change))))
        widened = FunctionFamily(substitute(formula.tree, within_leeway), [*formula.names, *family.constants])
        found = widened.constants_giving(next(self._members(self.family, symbols)))
        if found is None:
            return None
        changes = LEEWAY * np.sin(found[: len(formula.names)])
        return replace(family, tree=formula.changed_by(changes))
