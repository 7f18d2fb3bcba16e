"""Tokens to a tree. Text with several readings becomes `Either`, for `readings` to settle."""

from collections.abc import Iterable
from typing import NoReturn

from ...errors import ExpressionError
from ..functions import FUNCTIONS, INVERSES
from ..tree import (
    ONE,
    Call,
    Comparison,
    Constant,
    Either,
    Logic,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    children,
    names_in,
    product,
)
from ..units.unit import Unit
from .ambiguity import DOUBTFUL, first_reading
from .lexer import Token, fail, tokenize
from .normalize import normalize
from .pasted_latex import MOST_NESTING, TOO_DEEP
from .shorthands import check_comma, written_out
from .units import parse_unit
from .vector_marks import CROSS
from .vocabulary import Vocabulary

MOST_CHARACTERS = 2000

_CLOSING = {"(": ")", "[": "]", "{": "}"}
_COMPARISONS = frozenset({"<", "<=", ">", ">=", "=", "!="})
_STARTS_FACTOR = frozenset({"atom", "function", "(", "[", "{"})
_LONGEST_RUN = 8
_TALLEST = 4 * MOST_NESTING + 10
_ROOTS = ("sqrt", "cbrt")
_CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")


def parse_formula(text: str, names: Iterable[str] = ()) -> Node:
    """An author's formula. `names` are those that outrank a constant, a function or a unit."""
    if len(text) > MOST_CHARACTERS:
        raise ExpressionError(f"A formula may have at most {MOST_CHARACTERS:,} characters.")
    vocabulary = Vocabulary(dict.fromkeys(names, ()), strict=True, units=True)
    return first_reading(parse(normalize(text).replace(CROSS, "*"), vocabulary))


def parse(text: str, vocabulary: Vocabulary) -> Node:
    """The tree of normalized text, all of which must be used."""
    parser = _Parser(text, vocabulary)
    tree = parser.disjunction()
    if parser.next.kind != "end":
        parser.unexpected()
    if len(parser.tokens) > _TALLEST // 2:
        _check_height(tree)
    return tree


def _check_height(tree: Node) -> None:
    """Chains of slashes and signs nest without brackets, and every later step recurses over the tree."""
    level = [tree]
    for _ in range(_TALLEST):
        level = list({id(child): child for node in level for child in children(node)}.values())
        if not level:
            return
    raise ExpressionError(TOO_DEEP)


def _either(options: list[tuple[Node, int]]) -> Node:
    if len(options) == 1:
        return options[0][0]
    return Either(tuple(node for node, _ in options), tuple(rank for _, rank in options))


def _measure(magnitude: Node, units: tuple[Unit, ...]) -> Node:
    return _either([(Measure(magnitude, unit), rank) for rank, unit in enumerate(units)])


class _Parser:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary, self.strict = text, vocabulary, vocabulary.strict
        self.tokens = tokenize(text, vocabulary)
        self.at = self.depth = 0
        self.next = self.tokens[0]
        self.exponent_at = -1
        self.in_bars = False
        self.bound = False  # below a slash or in an exponent, where a further slash ends the operand

    def take(self) -> Token:
        token = self.next
        self.at += 1
        self.next = self.tokens[self.at]
        return token

    def accept(self, kind: str) -> bool:
        return self.next.kind == kind and bool(self.take())

    def fail(self, problem: str, cure: str) -> NoReturn:
        fail(self.text, self.next.start, problem, cure)

    def unexpected(self) -> NoReturn:
        kind = self.next.kind
        if kind in _CLOSING.values():
            self.fail(f'The "{kind}" closes nothing', "Check the brackets.")
        if kind == ",":
            self.fail("There is a comma", "Give a single expression.")
        self.fail("Something is out of place", "Check the operators and brackets there.")

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MOST_NESTING:
            raise ExpressionError(TOO_DEEP)

    def disjunction(self) -> Node:
        options: list[Node] = []
        while not options or self.accept("or"):
            conditions = [self.comparison()]
            while self.accept("and"):
                conditions.append(self.comparison())
            options.append(Logic("and", tuple(conditions)) if len(conditions) > 1 else conditions[0])
        return Logic("or", tuple(options)) if len(options) > 1 else options[0]

    def comparison(self) -> Node:
        if self.accept("not"):
            self.deeper()
            negated = Logic("not", (self.comparison(),))
            self.depth -= 1
            return negated
        operands, operators = [self.sum()], []
        while self.next.kind in _COMPARISONS:
            operators.append(self.take().kind)
            operands.append(self.sum())
        return Comparison(tuple(operands), tuple(operators)) if operators else operands[0]

    def sum(self) -> Node:
        terms: list[Node] = []
        while not terms or self.next.kind in ("+", "-"):
            negative = self.signs()
            term = self.term()
            terms.append(Negative(term) if negative else term)
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0]

    def signs(self) -> bool:
        negative, first = False, self.at
        while self.next.kind in ("+", "-"):
            if self.at > first and (self.next.kind == "+" or self.at > first + 1):
                self.fail("There are too many signs", "Keep one.")
            negative ^= self.take().kind == "-"
        return negative

    def term(self) -> Node:
        """Products and quotients. A unit applies to all that stands before it, back to the last unit."""
        done: list[Node] = []
        factors = self.run()
        while True:
            if self.accept("*"):
                factors += self.signed_run()
            elif self.accept("/"):
                factors = self.divide(done, factors)
            elif self.next.kind == "unit":
                done.append(self.with_unit(product(factors)))
                if isinstance(self.next.atom, Number):
                    self.fail("A number with no unit follows", "Give one value with one unit.")
                factors = self.run() if self.starts_factor() else []
            else:
                return product(done + factors)

    def divide(self, done: list[Node], factors: list[Node]) -> list[Node]:
        self.bound = True
        below = self.signed_run()
        # Whoever brackets a product, as in k/(2a) (1 + x), has shown where the denominator ends.
        closed = isinstance(below[0], Product)
        while len(below) == 1 and self.accept("/"):
            after, closed = self.signed_run(), False
            below = [Product((*_factors(below[0]), after[0])), *after[1:]]
        self.bound = False
        # What is already a quotient stays outside, so a long chain does not nest.
        cut = max((i + 1 for i, f in enumerate(factors[:-1]) if isinstance(f, Quotient | Either)), default=0)
        kept, above = factors[:cut], factors[cut:]
        has_unit = bool(done)
        if not above:
            above = [done.pop()]
        numerator = product(above)
        if self.next.kind == "unit" and (has_unit or self.strict):
            return [*kept, Quotient(numerator, self.with_unit(product(below)))]
        if len(below) > _LONGEST_RUN:
            self.fail("The denominator is unclear", "Put it in brackets.")
        if _is_multiple_of_pi(below) and not self.tokens[self.at - 1].spaced and names_in(numerator):
            below = [product(below)]  # nobody who means (ω/2)π writes ω/2π
        cuts = range(len(below), 0, -1)
        options = [
            (product([Quotient(numerator, product(below[:k])), *below[k:]]), int(closed and k > 1))
            for k in cuts
        ]
        if self.next.kind == "unit" and not kept and len(below) == 1:
            units = self.take().units
            whole, under = _measure(options[0][0], units), Quotient(numerator, _measure(below[0], units))
            done.append(Either((whole, under), (0, 1)))
            return []
        return [*kept, _either(options)]

    def with_unit(self, magnitude: Node) -> Node:
        """A measure, or several added, as in `1 h 32 min`."""
        units = self.take().units
        parts: list[Node] = []
        while isinstance(self.next.atom, Number) and self.tokens[self.at + 1].kind == "unit":
            parts.append(Measure(magnitude, larger := units[0]))
            magnitude, units = self.next.atom, self.tokens[self.at + 1].units
            if (larger.text, units[0].text) == ("h", "m"):
                units = (parse_unit("min"),)
            if units[0].dimension != larger.dimension or magnitude.value * units[0].size >= larger.size:
                self.fail("A second value follows", "Give one value with one unit.")
            self.take()
            self.take()
        return Sum((*parts, Measure(magnitude, units[0]))) if parts else _measure(magnitude, units)

    def starts_factor(self) -> bool:
        return self.next.kind in _STARTS_FACTOR or (self.next.kind == "|" and not self.in_bars)

    def signed_run(self) -> list[Node]:
        negative = self.signs()
        run = self.run()
        return [Negative(run[0]), *run[1:]] if negative else run

    def run(self) -> list[Node]:
        """Factors side by side, with no sign between them."""
        run = [self.power()]
        while self.starts_factor():
            if self.strict:
                self.fail('A "*" is missing, or a unit is misspelt,', "Write every product with a *.")
            before = self.tokens[self.at - 1]
            if isinstance(self.next.atom, Number) and before.kind not in (")", "]", "}", "|"):
                self.fail("An operator is missing", 'Put "*" or "^" before the number.')
            if before.kind == ")" and self.is_fallen_power():
                self.fail("The number could be a power or a factor", 'Put "^" or "*" before it.')
            if isinstance(before.atom, Number) and self.is_plain_bracket():
                self.fail(
                    "The bracket could be a product or something else", 'Put "*" before it, or remove it.'
                )
            run.append(self.power())
        return run

    def is_fallen_power(self) -> bool:
        """Copying text turns `(x + y)²` into `(x + y)2`."""
        whole = isinstance(self.next.atom, Number) and self.next.atom.text in ("1", "2", "3", "4")
        return (
            whole and not self.next.spaced and self.tokens[self.at + 1].kind not in ("atom", "function", "^")
        )

    def is_plain_bracket(self) -> bool:
        """`7.66(2)` may give an uncertainty, and `1\\frac{1}{2}` may be a mixed number."""
        if self.next.kind != "(":
            return False
        ahead = self.tokens[self.at : self.at + 9]
        kinds = "".join("n" if isinstance(token.atom, Number) else token.kind for token in ahead)
        uncertainty = self.vocabulary.units and kinds.startswith("(n)") and not kinds.startswith("(n)^")
        return uncertainty or kinds == "((n)/(n))"

    def power(self) -> Node:
        base = self.primary()
        if self.strict and self.next.kind == "unit" and self.tokens[self.at - 2].kind != "^":
            return self.with_unit(base)
        if not self.accept("^"):
            return base
        bracketed = self.next.kind in _CLOSING
        exponent = self.exponent()
        if bracketed or self.strict:
            return Power(base, exponent)
        if base == Constant("e"):
            return self.exponential(exponent)
        return self.fractional_power(base, exponent)

    def exponent(self) -> Node:
        self.deeper()
        negative = self.signs()
        outer, self.bound, self.exponent_at = self.bound, True, self.at
        exponent = self.power()
        self.bound, self.depth = outer, self.depth - 1
        return Negative(exponent) if negative else exponent

    def exponential(self, exponent: Node) -> Node:
        """`e^-r/s` and `e^2x`: the exponent may go on for as long as there is no space."""
        euler = Constant("e")
        options = self.tight_tail(exponent, slashes=not self.bound)
        return _either([(_outside(Power(euler, inside), rest), 0) for inside, rest in options])

    def fractional_power(self, base: Node, exponent: Node) -> Node:
        """`a^3/2` is a³/2. Where only a^(3/2) would make sense, the student is asked."""
        top = exponent.operand if isinstance(exponent, Negative) else exponent
        slash, bottom = self.next, self.tokens[min(self.at + 1, len(self.tokens) - 1)]
        if not (isinstance(top, Number) and slash.kind == "/" and isinstance(bottom.atom, Number)):
            return Power(base, exponent)
        after = self.tokens[self.at + 2]
        goes_on = after.kind in ("^", "/") or after.kind in _STARTS_FACTOR
        if slash.spaced or bottom.spaced or not bottom.atom.value or top.value % bottom.atom.value == 0:
            return Power(base, exponent)
        if top == ONE and (goes_on or self.bound):
            self.fail("The power is unclear", "Put a fractional power in brackets, as in x^(1/2).")
        if goes_on or self.bound:
            return Power(base, exponent)
        self.take()
        self.take()
        literal = Quotient(Power(base, exponent), bottom.atom)
        root = Power(base, Quotient(exponent, bottom.atom))
        if top == ONE:  # nobody writes a first power, but only the dimension can confirm the root
            return Either((root, literal), (0, 0))
        return Either((literal, root), (0, DOUBTFUL))

    def tight_tail(self, first: Node, *, slashes: bool) -> list[tuple[Node, list[tuple[bool, Node]]]]:
        """Each way to cut an unspaced run, as what is inside and the (divided, factor) pairs left over."""
        return _cuts(first, self.tight_factors(slashes=slashes))

    def tight_factors(self, *, slashes: bool) -> list[tuple[bool, Node]]:
        tail: list[tuple[bool, Node]] = []
        while not self.next.spaced and self.next.kind != "function":
            after = self.tokens[self.at + 1] if slashes and self.next.kind == "/" else None
            divided = after is not None and not after.spaced and after.kind != "function"
            if not divided and (self.next.kind != "atom" or isinstance(self.next.atom, Number)):
                break
            if len(tail) == _LONGEST_RUN:
                self.fail("It is unclear how far this reaches", "Use brackets.")
            if divided:
                self.take()
            tail.append((divided, self.exponent()))
        return tail

    def loose_factors(self) -> list[tuple[bool, Node]]:
        """The names that follow after a space or a tight `*`, as in `cos omega t` and `cos omega*t`."""
        tail: list[tuple[bool, Node]] = []
        while len(tail) < _LONGEST_RUN:
            starred = self.next.kind == "*" and not self.next.spaced
            if not isinstance(self.tokens[self.at + starred].atom, Name | Constant):
                break
            self.accept("*")
            tail.append((False, self.exponent()))
        return tail

    def primary(self) -> Node:
        token = self.next
        if token.atom is not None:
            self.take()
            return token.atom
        if token.kind == "function":
            return self.call()
        if token.kind in _CLOSING:
            return self.bracket()[0]
        if token.kind == "|":
            self.deeper()
            self.take()
            outer, self.in_bars, self.bound = (self.in_bars, self.bound), True, False
            inner = self.sum()
            if not self.accept("|"):
                self.fail('A closing "|" is missing', "Add it, or use abs( ).")
            (self.in_bars, self.bound), self.depth = outer, self.depth - 1
            return Call("abs", (inner,))
        self.fail("A number or a name is missing", "Complete the expression there.")

    def bracket(self, *, several: bool = False) -> tuple[Node, ...]:
        depth = self.depth
        if self.at != self.exponent_at:  # a power and its brackets are one level
            self.deeper()
        closing = _CLOSING[self.take().kind]
        outer, self.in_bars, self.bound = (self.in_bars, self.bound), False, False
        items = [self.disjunction()]
        while several and self.accept(","):
            items.append(self.disjunction())
        if not self.accept(closing):
            if self.next.kind == ",":
                self.unexpected()
            self.fail(f'A closing "{closing}" is missing', "Close each bracket that you open.")
        (self.in_bars, self.bound), self.depth = outer, depth
        return tuple(items)

    def call(self) -> Node:
        token = self.take()
        name = token.function
        if self.strict:
            arguments = self.bracket(several=True)
            if name in FUNCTIONS and len(arguments) != 1:
                raise ExpressionError(f"{name} takes one argument, not {len(arguments)}.")
            return Call(name, arguments)
        check_comma(self.text, token.start, self.vocabulary.decimal)
        power = None
        if self.accept("^"):
            negative = self.signs()
            power = Negative(self.primary()) if negative else self.primary()
            if power == Negative(ONE) and name in INVERSES:
                name, power = INVERSES[name], None

        def applied(argument: Node) -> Node:
            inverse = raised(written_out(name, (argument,)))
            if not self.may_start_with_a(token):
                return inverse
            times_a = Product((Name("a"), raised(written_out(name[1:], (argument,)))))
            return self.inverse_or_product(name, inverse, times_a)

        def raised(call: Node) -> Node:
            return call if power is None else Power(call, power)

        if self.next.kind in _CLOSING:
            argument, *others = self.bracket(several=name in ("pow", "nthroot", "sqrt", "log"))
            if others:
                return raised(written_out(name, (argument, *others)))
            if name in _CIRCULAR and _is_fraction(argument) and self.next.kind == "atom":
                self.fail(
                    "It is unclear how far this reaches", 'Put the whole angle in brackets, or add a "*".'
                )
            return applied(argument)
        options = self.bare_arguments(name)
        return _either([(_outside(applied(inside), rest), rank) for inside, rest, rank in options])

    def may_start_with_a(self, function: Token) -> bool:
        """Whether `acos(x)` could be the declared a times cos(x)."""
        is_short_inverse = function.function in INVERSES.values()
        typed_so = self.text.startswith(function.function, function.start)
        return is_short_inverse and typed_so and "a" in self.vocabulary.names

    def inverse_or_product(self, name: str, inverse: Node, times_a: Node) -> Node:
        """Where the dimension does not decide, acos is the inverse, but the rarer asec is a times sec."""
        stands_alone = not self.bound and self.next.kind != "^"
        if name in FUNCTIONS:
            return Either((inverse, times_a), (0, 1)) if stands_alone else inverse
        if not stands_alone:
            self.fail(f'"{name}" is unclear', f'Write "a*{name[1:]}" or "arc{name[1:]}".')
        return Either((times_a, inverse), (0, 1))

    def bare_arguments(self, name: str) -> list[tuple[Node, list[tuple[bool, Node]], int]]:
        """`cos θ`, `sin 2θ` and `√GM/r`: how far an argument without brackets may reach."""
        first = self.exponent()
        is_root = name in _ROOTS
        if self.next.kind == "unit" and self.next.units[0].radians and not is_root:
            return [(self.with_unit(first), [], 0)]
        if isinstance(first, Number) and is_root and self.next.kind == "/":
            return [(first, [], 0)]
        if isinstance(first, Number) and not is_root and self.next.kind in _CLOSING:
            self.fail(
                "The number could be a power, a base or a factor", "Put the whole argument in brackets."
            )
        tail = self.tight_factors(slashes=not self.bound)
        if is_root:  # its bar may end anywhere
            return [(inside, rest, 0) for inside, rest in _cuts(first, tail)]
        # By custom sin 2ωt takes the whole product. A space may end it, but hardly after the 2 of cos 2 θ.
        gap = -1 if name in _CIRCULAR and isinstance(first, Number) and not tail else len(tail)
        if not any(divided for divided, _ in tail):
            tail += self.loose_factors()
        return [
            (inside, rest, int(bool(rest) and not rest[0][0] and at != gap))
            for at, (inside, rest) in enumerate(_cuts(first, tail))
        ]


def _cuts(first: Node, tail: list[tuple[bool, Node]]) -> list[tuple[Node, list[tuple[bool, Node]]]]:
    return [(_outside(first, tail[:k]), tail[k:]) for k in range(len(tail) + 1)]


def _is_multiple_of_pi(factors: list[Node]) -> bool:
    return isinstance(factors[0], Number) and factors[1:] == [Constant("pi")]


def _is_fraction(node: Node) -> bool:
    return isinstance(node, Quotient) and all(isinstance(part, Number) for part in children(node))


def _factors(node: Node) -> tuple[Node, ...]:
    return node.factors if isinstance(node, Product) else (node,)


def _outside(node: Node, rest: list[tuple[bool, Node]]) -> Node:
    """`node` followed by factors. In `a/2b` the product after the slash is below the line."""
    cut = next((i for i, (divided, _) in enumerate(rest) if divided), len(rest))
    above = product([node, *(factor for _, factor in rest[:cut])])
    return Quotient(above, product([factor for _, factor in rest[cut:]])) if rest[cut:] else above
