"""Reading text in a key's declared symbols. Every symbolic answer type shares this."""

import re
from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.calculus.dimensions import dimensions_of
from ...expressions.printing.latex import to_latex, with_decimal_sign
from ...expressions.reading.ambiguity import first_reading, settle
from ...expressions.reading.normalize import normalize
from ...expressions.reading.parser import parse
from ...expressions.reading.vector_marks import CROSS, NO_CROSS_PRODUCT, shows_vectors
from ...expressions.reading.vector_notation import with_arrows_kept
from ...expressions.reading.vocabulary import Vocabulary
from ...expressions.tree import Name, Node, has_condition, names_in
from ...expressions.units.dimension import Dimension
from ...expressions.vectors.conventions import as_meant, wrong_kind
from ...expressions.vectors.kinds import Kind, KindSorter
from ..key import SymbolicKey, flag
from ..quantities.amounts import name_dimensions
from ..unclear import rival_readings
from . import derivatives
from .symbols import Points, Symbols, chosen
from .unknowns import Unknowns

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
            vectors=self.symbols.vectors,
            ones=key.ones,
        )
        if both := declared.keys() & set(key.ones):
            raise InvalidKeyError(f'"{min(both)}" is a symbol, so it cannot be in "natural_units" too.')
        self.dimensions = dimensions_of(
            {name: symbol.dimension for name, symbol in declared.items()}, self.symbols.varying
        )
        self.wanted: Dimension | None = None
        self.wanted_kind = Kind.EITHER
        self.known_names = frozenset(self.dimensions.names)  # with their dots, primes and bars
        self.own_names: frozenset[str] = frozenset()
        self.has_derivatives = not self.symbols.varying and derivatives.declares_any(self.vocabulary)
        # A key may show vectors that it does not declare as such. They are then taken as numbers.
        self.has_vectors = not self.symbols.vectors and shows_vectors(str(key.answer))
        self.cross_products: set[tuple[str, str]] = set()  # the two letters of each one in the key
        self.rivals: list[str] = []  # warnings of other readings of the key

    def read_key(self, text: str) -> Node:
        """A key is read by plain precedence, and its decimals are exact."""
        vocabulary = self.vocabulary
        if vocabulary.decimal:
            vocabulary = replace(vocabulary, decimal="point")
        normalized = normalize(self.with_arrows_kept(text))
        if CROSS in normalized and not self.symbols.vectors:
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
        taken = self.as_meant(taken)
        if mixed := self.wrong_kind(taken):
            raise ExpressionError(mixed)
        return taken

    def with_arrows_kept(self, typed: str) -> str:
        """For text that is not yet normalized. Where vectors are declared, an arrow tells r from its size."""
        if self.symbols.vectors:
            return with_arrows_kept(typed)
        return typed

    def knowing(self, own_names: Iterable[str]) -> "FormulaReader":
        """The reader for one response, which has these letters of the student's own."""
        own = frozenset(own_names) - self.own_names
        if not own:
            return self
        reader = copy(self)
        reader.own_names = self.own_names | own
        names = {**self.vocabulary.names, **dict.fromkeys(sorted(own), ())}
        reader.vocabulary = replace(self.vocabulary, names=names)
        of_own = dimensions_of(dict.fromkeys(own), self.symbols.varying).names
        reader.dimensions = replace(self.dimensions, names={**of_own, **self.dimensions.names})
        return reader

    def own_names_in(self, tree: Node) -> list[str]:
        """The names in a reading that are not the problem's."""
        return sorted(names_in(tree) - self.known_names)

    def forget_dimensions(self, names: Iterable[str]) -> None:
        self.dimensions = replace(self.dimensions, names={**self.dimensions.names, **dict.fromkeys(names)})

    def expect(self, keys: Iterable[Node]) -> None:
        """Takes the wanted dimension from the key. Where the key's own do not add up, none is checked."""
        keys = list(keys)
        if self.symbols.vectors:
            kinds = {KindSorter(self.symbols.vectors).of(key).kind for key in keys if not has_condition(key)}
            self.wanted_kind = kinds.pop() if len(kinds) == 1 else Kind.EITHER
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
        tree = settle(readings, self.fits, among=among)
        return self.as_meant(tree)

    def as_meant(self, tree: Node) -> Node:
        """With its vectors told from its scalars."""
        if not self.symbols.vectors:
            return tree
        return as_meant(tree, self.symbols.vectors, self.wanted_kind, self.own_names)

    def wrong_kind(self, tree: Node) -> str:
        """What to tell the student if a reading confuses vectors with scalars. Empty if it does not."""
        if not self.symbols.vectors:
            return ""
        sorter = KindSorter(self.symbols.vectors, of_either_kind=self.own_names)
        return wrong_kind(tree, sorter, self.wanted_kind)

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
        return mild_points_of(self.symbols)

    @cached_property
    def unknowns(self) -> Unknowns:
        """The plain symbols, before any formula has added to them. Take a copy to add to."""
        return Unknowns(self.symbols)

    def latex(self, tree: Node) -> str:
        """The tree in LaTeX, with the key's cross products and decimal sign."""
        latex = to_latex(tree)
        for names in sorted(self.cross_products):  # the tree holds a cross product as an ordinary one
            first, second = (to_latex(Name(name)) for name in names)
            latex = latex.replace(f"{first} {second}", rf"\vec{{{first}}} \times \vec{{{second}}}")
        return with_decimal_sign(latex, self.vocabulary.decimal)

    def fits(self, tree: Node) -> bool:
        """Whether nothing is wrong with the tree's dimensions."""
        if self.symbols.vectors:
            try:
                tree = self.as_meant(tree)
            except ExpressionError:
                return False
        return not self.wrong_dimension(tree)

    def wrong_dimension(self, tree: Node) -> str:
        """What to tell the student about the tree's dimensions. Empty if nothing is wrong with them."""
        if mixed := self.wrong_kind(tree):
            return mixed
        try:
            dimension = self.dimensions.of(tree)
        except ExpressionError as error:
            return f"Check the dimensions: {str(error).rstrip('.')}."
        if isinstance(dimension, Dimension) and self.wanted and dimension != self.wanted:
            return name_dimensions(dimension, self.wanted)
        return ""


def mild_points_of(symbols: Symbols) -> Points:
    return chosen(symbols.sample(), slice(_MILD_POINTS))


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
