"""Text to a tree, by recursive descent.

The grammar, from the loosest binding to the tightest. `{ }` repeats, `[ ]` is optional, `|` is a choice:

    condition    = all_of { "or" all_of }
    all_of       = comparison { "and" comparison }
    comparison   = "not" comparison | sum { ("<" | "<=" | ">" | ">=" | "=" | "!=") sum }
    sum          = signs term { ("+" | "-") [ "-" ] term }
    signs        = [ "+" | "-" ] [ "-" ]

    term         = product { ("×" | "·") signs product }                  only where there are vectors
    product      = side_by_side { ("*" | "/") signs side_by_side      grammar/products.py
                                | measure [ side_by_side ] }
    side_by_side = power { power }
    measure      = UNIT { NUMBER UNIT }                               grammar/measures.py

    power        = primary [ "^" exponent ]                           grammar/powers.py
    exponent     = signs power

    primary      = NUMBER | NAME | CONSTANT | QUOTED_WORD | call | bracket | "|" sum "|"
                 | NAME "(" sum ")"                                   grammar/function_values.py
    bracket      = "(" condition ")" | "[" condition "]" | "{" condition "}"

    call         = FUNCTION [ "^" signs primary ] (arguments | bare)  grammar/calls.py
    arguments    = a bracket that may hold commas
    bare         = exponent { [ "*" | "/" ] exponent }                grammar/unbracketed.py

An author's formula is strict: a product needs its `*`, a function needs its brackets and takes no power
before them, and a unit binds to the number just before it. Only authors may write a quoted word.

A student's text may have several readings: `a/bc` is a/(bc) or (a/b)c. The parser does not choose. It puts
them all in an `Either`, each with a rank, and `ambiguity.settle` chooses by dimension.
"""

from collections.abc import Iterable

from ...errors import ExpressionError
from ..calculus.varying import Varying
from ..tree import Call, Comparison, Logic, Name, Negative, Node, Sum
from ..vectors.names import VectorNames
from .calculus_notation import with_operators_as_calls
from .grammar.calls import read_call
from .grammar.cursor import TokenCursor
from .grammar.function_values import read_function_value
from .grammar.products import read_term
from .grammar.vectors import PRODUCT_SIGNS, read_signed_product, with_arrow_or_hat
from .lexer import tokenize
from .nesting import TALLEST_TREE, check_height
from .normalize import normalize
from .ones import without_ones
from .tokens import CLOSING_BRACKET
from .vector_marks import CROSS
from .vector_notation import with_plain_signs
from .vocabulary import Vocabulary

MOST_CHARACTERS = 2000

_COMPARISON_SIGNS = frozenset({"<", "<=", ">", ">=", "=", "!="})
_NOTHING_VARIES = Varying()
_NO_VECTORS = VectorNames()


def parse_formula(
    text: str, names: Iterable[str] = (), varying: Varying | None = None, vectors: VectorNames | None = None
) -> Node:
    """The tree of an author's formula. `names` are those that outrank a constant, a function or a unit."""
    if len(text) > MOST_CHARACTERS:
        raise ExpressionError(f"A formula may have at most {MOST_CHARACTERS:,} characters.")
    vocabulary = Vocabulary(
        dict.fromkeys(names, ()),
        strict=True,
        units=True,
        varying=varying or _NOTHING_VARIES,
        vectors=vectors or _NO_VECTORS,
    )
    plain = normalize(text).replace(CROSS, "×")
    return parse(plain, vocabulary)


def parse(text: str, vocabulary: Vocabulary) -> Node:
    """The tree of normalized text, all of which must be used."""
    if vocabulary.vectors:
        text = with_plain_signs(text, vocabulary)
    if vocabulary.varying:
        text = with_operators_as_calls(text, vocabulary)
    parser = _Parser(text, tokenize(text, vocabulary), vocabulary)
    tree = parser.read_condition()
    if parser.next.kind != "end":
        parser.refuse_next_token()
    if len(parser.tokens) > TALLEST_TREE // 2:  # fewer tokens cannot make a tree that tall
        check_height(tree)
    if vocabulary.ones:
        return without_ones(tree, vocabulary.ones)
    return tree


class _Parser(TokenCursor):
    """The outermost rules of the grammar, and the brackets that lead back to them."""

    def read_condition(self) -> Node:
        """Comparisons joined by `and` and `or`, of which `and` binds the tighter."""
        alternatives = []
        while True:
            all_of = [self.read_comparison()]
            while self.accept("and"):
                all_of.append(self.read_comparison())
            alternatives.append(_joined("and", all_of))
            if not self.accept("or"):
                return _joined("or", alternatives)

    def read_comparison(self) -> Node:
        """A sum, or a chain of them such as `a < r <= b`."""
        if self.accept("not"):
            self.go_deeper()
            negated = self.read_comparison()
            self.depth -= 1
            return Logic("not", (negated,))
        first = self.read_sum()
        if self.next.kind not in _COMPARISON_SIGNS:
            return first
        operands = [first]
        operators = []
        while self.next.kind in _COMPARISON_SIGNS:
            operators.append(self.take().kind)
            operands.append(self.read_sum())
        return Comparison(tuple(operands), tuple(operators))

    def read_sum(self) -> Node:
        """Terms, each with its sign."""
        terms: list[Node] = []
        while not terms or self.next.kind in ("+", "-"):
            is_negative = self.take_signs()
            term = read_term(self)
            if self.next.kind in PRODUCT_SIGNS:
                term = read_signed_product(self, term)
            if is_negative:
                term = Negative(term)
            terms.append(term)
        if len(terms) == 1:
            return terms[0]
        return Sum(tuple(terms))

    def read_primary(self) -> Node:
        token = self.next
        if token.atom is not None:
            self.take()
            tree = token.atom
            if self.next.kind == "(" and self.vocabulary.varying and isinstance(tree, Name):
                tree = read_function_value(self, tree)
            if self.vocabulary.vectors:
                return with_arrow_or_hat(self, token, tree)
            return tree
        if token.kind == "function":
            return read_call(self)
        if token.kind in CLOSING_BRACKET:
            (inside,) = self.read_bracket()
            return inside
        if token.kind == "|":
            return self.read_absolute_value()
        self.refuse("A number or a name is missing", "Complete the expression there.")

    def read_absolute_value(self) -> Node:
        """`|x|`."""
        outside = self.depth, self.in_bars, self.slash_ends_operand
        self.go_deeper()
        self.take()
        self.in_bars = True
        self.slash_ends_operand = False
        inside = self.read_sum()
        if not self.accept("|"):
            self.refuse('A closing "|" is missing', "Add it, or use abs( ).")
        self.depth, self.in_bars, self.slash_ends_operand = outside
        return Call("abs", (inside,))

    def read_bracket(self, *, commas: bool = False) -> tuple[Node, ...]:
        outside = self.depth, self.in_bars, self.slash_ends_operand
        if self.position != self.exponent_start:  # a power and its brackets are one level
            self.go_deeper()
        closing = CLOSING_BRACKET[self.take().kind]
        self.in_bars = False
        self.slash_ends_operand = False
        items = [self.read_condition()]
        while commas and self.accept(","):
            items.append(self.read_condition())
        if not self.accept(closing):
            if self.next.kind == ",":
                self.refuse_next_token()
            self.refuse(f'A closing "{closing}" is missing', "Close each bracket that you open.")
        self.depth, self.in_bars, self.slash_ends_operand = outside
        return tuple(items)


def _joined(word: str, conditions: list[Node]) -> Node:
    """The conditions joined by `and` or `or`. One alone needs no joining."""
    if len(conditions) == 1:
        return conditions[0]
    return Logic(word, tuple(conditions))
