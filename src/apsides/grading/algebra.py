"""Reading text in a key's declared symbols. Every symbolic answer type shares this."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..errors import ExpressionError
from ..expressions.dimension import Dimension
from ..expressions.dimensional import Dimensions
from ..expressions.normalize import normalize
from ..expressions.parser import parse
from ..expressions.readings import first_reading, settle
from ..expressions.tree import Node, has_condition
from ..expressions.vocabulary import Vocabulary
from .amounts import name_dimensions
from .key import Options, decimal_mark, flag
from .symbols import Symbols
from .unclear import rival_readings

OPTIONS = frozenset({"symbols", "assume", "decimal", "euler"})
_RATE = re.compile(
    r"""(?P<primed>[^\W\d]{1,20})(?P<primes>''?|")|(?<!/)\bd ?(?P<once>[^\W\d]{1,20}) ?/ ?dt\b(?!\^)"""
    r"|(?<!/)\bd\^\(?2\)? ?(?P<twice>[^\W\d]{1,20}) ?/ ?dt\^(?:2\b|\(2\))"
)
_MAY_COMPARE = re.compile(r"(?i)[<>=≈&|]|and|or")


class Algebra:
    def __init__(self, options: Options, symbols: Symbols | None = None) -> None:
        self.symbols = symbols or Symbols.of(options)
        declared = self.symbols.declared
        self.vocabulary = Vocabulary(
            {n: s.aliases for n, s in declared.items()},
            decimal=decimal_mark(options),
            euler=flag(options, "euler", default=True),
        )
        self.dimensions = Dimensions({name: symbol.dimension for name, symbol in declared.items()})
        self.wanted: Dimension | None = None
        self.rivals: list[str] = []  # warnings of other readings of the key
        self.has_rates = any(name.endswith(("_dot", "_ddot")) for name in declared)

    def read_key(self, text: str) -> Node:
        """A key is read by plain precedence, and its decimals are exact."""
        vocabulary = replace(self.vocabulary, decimal="point") if self.vocabulary.decimal else self.vocabulary
        tree = parse(normalize(text), vocabulary)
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
        if self.has_rates:
            text = _RATE.sub(self._dotted, text)
        return settle(parse(text, self.vocabulary), self.fits, among=among)

    def _dotted(self, rate: re.Match[str]) -> str:
        """`r''` and `d^2r/dt^2` as r_ddot, where that is declared."""
        second = rate["twice"] or rate["primes"] in ("''", '"')
        name = f"{rate['primed'] or rate['once'] or rate['twice']}_{'ddot' if second else 'dot'}"
        return f" {name} " if self.vocabulary.split(name) else rate[0]

    def read_formula(self, text: str, among: int = 1) -> Node:
        tree = self.read(text, among)
        return formula_only(tree) if _MAY_COMPARE.search(text) else tree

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
