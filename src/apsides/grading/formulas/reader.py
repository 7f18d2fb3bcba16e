"""Reading text in a key's declared symbols. Every symbolic answer type shares this."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from ...errors import ExpressionError
from ...expressions.dimensional import Dimensions
from ...expressions.printing.latex import to_latex, with_decimal_sign
from ...expressions.reading.ambiguity import first_reading, settle
from ...expressions.reading.normalize import normalize
from ...expressions.reading.parser import parse
from ...expressions.reading.vector_marks import CROSS, NO_CROSS_PRODUCT, shows_vectors
from ...expressions.reading.vocabulary import Vocabulary
from ...expressions.tree import Name, Node, has_condition
from ...expressions.units.dimension import Dimension
from ..key import SymbolicKey, flag
from ..quantities.amounts import name_dimensions
from ..unclear import rival_readings
from . import derivatives
from .symbols import Points, Symbols, chosen

_DEGREES = re.compile(r"(?<![\w.,^])(\d+(?:\.\d+)?) ?(?:°|deg(?:rees)?\b)")
_ELLIPTIC_K = re.compile(r"(?<![\w])K(?=\()")
_CROSSED = re.compile(rf"([^\W\d])[\W\d]{{0,9}}?(?:[×{CROSS}]| x )(?! ?10 ?\^)[\W\d]{{0,9}}([^\W\d])")
_MAY_COMPARE = re.compile(r"(?i)[<>=≈&|]|and|or")


class FormulaReader:
    def __init__(self, key: SymbolicKey, symbols: Symbols | None = None) -> None:
        self.symbols = symbols or Symbols.of(key)
        declared = self.symbols.declared
        self.vocabulary = Vocabulary(
            {n: s.aliases for n, s in declared.items()},
            decimal=key.decimal_sign,
            euler=flag(key.euler, "euler", default=True),
        )
        self.dimensions = Dimensions({name: symbol.dimension for name, symbol in declared.items()})
        self.wanted: Dimension | None = None
        self.has_derivatives = derivatives.declares_any(self.vocabulary)
        # Symbols are numbers, so a cross product can be marked only where the key has the very same one.
        self.has_vectors = shows_vectors(str(key.answer))
        self.crossed: set[tuple[str, str]] = set()
        self.rivals: list[str] = []  # warnings of other readings of the key

    def read_key(self, text: str) -> Node:
        """A key is read by plain precedence, and its decimals are exact."""
        vocabulary = replace(self.vocabulary, decimal="point") if self.vocabulary.decimal else self.vocabulary
        plain = normalize(text)
        if CROSS in plain:
            self.has_vectors = True
            self.crossed |= set(_CROSSED.findall(plain))
        tree = parse(plain.replace(CROSS, "×"), vocabulary)
        try:
            taken = settle(tree, self.fits)
        except ExpressionError:
            if "*" not in text:
                raise
            taken = first_reading(tree)
        self.rivals += rival_readings(tree, taken, self.fits)
        return taken

    def expect(self, keys: Iterable[Node]) -> None:
        """Takes the wanted dimension from the key. Where the key's own do not add up, none is checked."""
        try:
            sorts = [self.dimensions.of(key) for key in keys]
        except ExpressionError:
            self.dimensions, sorts = Dimensions(dict.fromkeys(self.symbols.declared)), []
        found = {sort for sort in sorts if isinstance(sort, Dimension)}
        self.wanted = found.pop() if len(found) == 1 else None

    def read(self, text: str, among: int = 1) -> Node:
        if self.has_vectors:
            if not set(_CROSSED.findall(text)) <= self.crossed:
                raise ExpressionError(NO_CROSS_PRODUCT)
            if self.crossed and not _CROSSED.search(text):
                raise ExpressionError("We cannot tell which product of vectors this is. Write its sign.")
            text = text.replace(CROSS, "×")
        if self.has_derivatives:
            text = derivatives.with_declared_names(text, self.vocabulary)
        if not self.vocabulary.units and ("°" in text or "deg" in text):
            text = _DEGREES.sub(r"(\1*pi/180)", text)
        if "K(" in text and "K" not in self.vocabulary.declared:
            text = _ELLIPTIC_K.sub("ellipk", text)
        return settle(parse(text, self.vocabulary), self.fits, among=among)

    @cached_property
    def mild_points(self) -> Points:
        """A few values of the symbols, at which to hold one step of a response against another."""
        return chosen(self.symbols.sample(), slice(24))

    def read_formula(self, text: str, among: int = 1) -> Node:
        tree = self.read(text, among)
        return formula_only(tree) if _MAY_COMPARE.search(text) else tree

    def latex(self, tree: Node) -> str:
        latex = to_latex(tree)
        for names in sorted(self.crossed):  # the tree holds a cross product as an ordinary one
            first, second = (to_latex(Name(name)) for name in names)
            latex = latex.replace(f"{first} {second}", rf"\vec{{{first}}} \times \vec{{{second}}}")
        return with_decimal_sign(latex, self.vocabulary.decimal)

    def fits(self, tree: Node) -> bool:
        return not self.wrong_dimension(tree)

    def wrong_dimension(self, tree: Node) -> str:
        try:
            own = self.dimensions.of(tree)
        except ExpressionError as error:
            return f"Check the dimensions: {str(error).rstrip('.')}."
        if isinstance(own, Dimension) and self.wanted and own != self.wanted:
            return name_dimensions(own, self.wanted)
        return ""


def formula_only(tree: Node) -> Node:
    if has_condition(tree):
        raise ExpressionError("One expression was asked. Give only the final one, with no = or < in it.")
    return tree
