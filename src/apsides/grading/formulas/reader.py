"""Reading text in a key's declared symbols. Every symbolic answer type shares this."""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.calculus.dimensions import dimensions_of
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

# An angle such as 30° or 30 deg.
_DEGREES = re.compile(r"(?<![\w.,^])(\d+(?:\.\d+)?) ?(?:°|deg(?:rees)?\b)")
_ELLIPTIC_K = re.compile(r"(?<![\w])K(?=\()")
# The letters on each side of a cross, as in r × p. The × of 3 × 10^8 is no such cross.
_CROSS_PRODUCT = re.compile(rf"([^\W\d])[\W\d]{{0,9}}?(?:[×{CROSS}]| x )(?! ?10 ?\^)[\W\d]{{0,9}}([^\W\d])")
# Text with none of these in it has no condition, which saves a walk over its tree.
_MAY_COMPARE = re.compile(r"(?i)[<>=≈&|]|and|or")
_MILD_POINTS = 24


class FormulaReader:
    """Reads a key and its responses in the same symbols, and knows the dimension that is wanted."""

    def __init__(self, key: SymbolicKey, symbols: Symbols | None = None) -> None:
        self.symbols = symbols or Symbols.of(key)
        declared = self.symbols.declared
        self.vocabulary = Vocabulary(
            {name: symbol.aliases for name, symbol in declared.items()},
            decimal=key.decimal_sign,
            euler=flag(key.euler, "euler", default=True),
            varying=self.symbols.varying,
            ones=key.ones,
        )
        if both := declared.keys() & set(key.ones):
            raise InvalidKeyError(f'"{min(both)}" is a symbol, so it cannot be in "natural_units" too.')
        self.dimensions = dimensions_of(
            {name: symbol.dimension for name, symbol in declared.items()}, self.symbols.varying
        )
        self.wanted: Dimension | None = None
        self.has_derivatives = not self.symbols.varying and derivatives.declares_any(self.vocabulary)
        self.has_vectors = shows_vectors(str(key.answer))
        self.cross_products: set[tuple[str, str]] = set()  # the two letters of each one in the key
        self.rivals: list[str] = []  # warnings of other readings of the key

    def read_key(self, text: str) -> Node:
        """A key is read by plain precedence, and its decimals are exact."""
        vocabulary = self.vocabulary
        if vocabulary.decimal:
            vocabulary = replace(vocabulary, decimal="point")
        normalized = normalize(text)
        if CROSS in normalized:
            self.has_vectors = True
            self.cross_products.update(_CROSS_PRODUCT.findall(normalized))
        readings = parse(normalized.replace(CROSS, "×"), vocabulary)
        try:
            taken = settle(readings, self.fits)
        except ExpressionError:
            if "*" not in text:
                raise
            taken = first_reading(readings)
        self.rivals += rival_readings(readings, taken, self.fits)
        return taken

    def expect(self, keys: Iterable[Node]) -> None:
        """Takes the wanted dimension from the key. Where the key's own do not add up, none is checked."""
        self.wanted = None
        try:
            found = [self.dimensions.of(key) for key in keys]
        except ExpressionError:
            self.dimensions = dimensions_of(dict.fromkeys(self.symbols.declared), self.symbols.varying)
            return
        known = {dimension for dimension in found if isinstance(dimension, Dimension)}
        if len(known) == 1:
            self.wanted = known.pop()

    def read(self, text: str, among: int = 1) -> Node:
        """Reads a response, which may be a condition. `among` items share the work that is allowed."""
        if self.has_vectors:
            self._check_cross_products(text)
            text = text.replace(CROSS, "×")
        if self.has_derivatives:
            text = derivatives.with_declared_names(text, self.vocabulary)
        if not self.vocabulary.units:
            text = with_degrees_as_radians(text)
        if "K(" in text and "K" not in self.vocabulary.declared:
            text = _ELLIPTIC_K.sub("ellipk", text)
        readings = parse(text, self.vocabulary)
        return settle(readings, self.fits, among=among)

    def _check_cross_products(self, text: str) -> None:
        """Symbols are numbers, so a cross product can be marked only where the key has the very same one."""
        typed = set(_CROSS_PRODUCT.findall(text))
        if not typed <= self.cross_products:
            raise ExpressionError(NO_CROSS_PRODUCT)
        if self.cross_products and not typed:
            raise ExpressionError("We cannot tell which product of vectors this is. Write its sign.")

    def read_formula(self, text: str, among: int = 1) -> Node:
        """As `read`, but it refuses a condition."""
        tree = self.read(text, among)
        if _MAY_COMPARE.search(text):
            return formula_only(tree)
        return tree

    @cached_property
    def mild_points(self) -> Points:
        """A few values of the symbols, at which to hold one step of a response against another."""
        return chosen(self.symbols.sample(), slice(_MILD_POINTS))

    def latex(self, tree: Node) -> str:
        """The tree in LaTeX, with the key's cross products and decimal sign."""
        latex = to_latex(tree)
        for names in sorted(self.cross_products):  # the tree holds a cross product as an ordinary one
            first, second = (to_latex(Name(name)) for name in names)
            latex = latex.replace(f"{first} {second}", rf"\vec{{{first}}} \times \vec{{{second}}}")
        return with_decimal_sign(latex, self.vocabulary.decimal)

    def fits(self, tree: Node) -> bool:
        """Whether nothing is wrong with the tree's dimensions."""
        return not self.wrong_dimension(tree)

    def wrong_dimension(self, tree: Node) -> str:
        """What to tell the student about the tree's dimensions. Empty if nothing is wrong with them."""
        try:
            dimension = self.dimensions.of(tree)
        except ExpressionError as error:
            return f"Check the dimensions: {str(error).rstrip('.')}."
        if isinstance(dimension, Dimension) and self.wanted and dimension != self.wanted:
            return name_dimensions(dimension, self.wanted)
        return ""


def with_degrees_as_radians(text: str) -> str:
    """A formula has no units, so its 30° is written out."""
    if "°" in text or "deg" in text:
        return _DEGREES.sub(r"(\1*pi/180)", text)
    return text


def formula_only(tree: Node) -> Node:
    """The tree, unless it has a condition in it."""
    if has_condition(tree):
        raise ExpressionError("One expression was asked. Give only the final one, with no = or < in it.")
    return tree
