"""A place in a list of tokens, which every rule of the grammar reads from and moves on."""

from abc import ABC, abstractmethod
from typing import NoReturn

from ....errors import ExpressionError
from ...tree import Node
from ..nesting import MOST_NESTING, TOO_DEEP
from ..tokens import CLOSING_BRACKET, Token, refuse_at
from ..vocabulary import Vocabulary

STARTS_FACTOR = frozenset({"atom", "function", "(", "[", "{"})
# Each factor of an unbracketed denominator or argument adds a reading.
MOST_UNBRACKETED_FACTORS = 8
_MOST_REREADINGS = 60


class TokenCursor(ABC):
    """The tokens of one text, how far they have been read, and what encloses that place.

    The two abstract rules lead back to the top of the grammar, so the parser itself supplies them.
    """

    def __init__(self, text: str, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.text = text
        self.tokens = tokens
        self.vocabulary = vocabulary
        self.strict = vocabulary.strict
        self.position = 0
        self.next = tokens[0]  # the token at `position`
        self.depth = 0  # of nesting
        self.rereadings = 0
        self.exponent_start = -1  # the position at which the latest exponent began
        self.in_bars = False  # inside |x|, where the next bar closes
        self.slash_ends_operand = False  # below a slash, or in an exponent

    @abstractmethod
    def read_primary(self) -> Node:
        """A number, a name, a call, a bracket or an absolute value."""

    @abstractmethod
    def read_bracket(self, *, commas: bool = False) -> tuple[Node, ...]:
        """What a pair of brackets holds: one item, or several where `commas` are allowed."""

    def peek(self, offset: int) -> Token:
        """The token so many places after the next one. The one just taken is at -1."""
        return self.tokens[self.position + offset]

    def take(self) -> Token:
        """Moves past the next token, and returns it."""
        token = self.next
        self.position += 1
        self.next = self.tokens[self.position]
        return token

    def go_back_to(self, position: int) -> None:
        """Returns to an earlier token, to read on from there in another way."""
        self.rereadings += 1
        if self.rereadings > _MOST_REREADINGS:  # each level of brackets doubles them
            raise ExpressionError(TOO_DEEP)
        self.position = position
        self.next = self.tokens[position]

    def accept(self, kind: str) -> bool:
        """Takes the next token if it is of this kind, and says whether it was."""
        if self.next.kind != kind:
            return False
        self.take()
        return True

    def take_signs(self) -> bool:
        """Takes up to two signs, as in `a + -b`, and says whether they come to a minus."""
        is_negative = False
        count = 0
        while self.next.kind in ("+", "-"):
            count += 1
            if count > 2 or (count == 2 and self.next.kind == "+"):
                self.refuse("There are too many signs", "Keep one.")
            if self.take().kind == "-":
                is_negative = not is_negative
        return is_negative

    def starts_factor(self) -> bool:
        """Whether a factor begins at the next token."""
        return self.next.kind in STARTS_FACTOR or (self.next.kind == "|" and not self.in_bars)

    def go_deeper(self) -> None:
        """Counts one more level of nesting, and refuses one too many."""
        self.depth += 1
        if self.depth > MOST_NESTING:
            raise ExpressionError(TOO_DEEP)

    def refuse(self, problem: str, advice: str) -> NoReturn:
        """Refuses the text, pointing to the next token."""
        refuse_at(self.text, self.next.start, problem, advice)

    def refuse_next_token(self) -> NoReturn:
        """Refuses the text because no rule can use the next token."""
        kind = self.next.kind
        if kind in CLOSING_BRACKET.values():
            self.refuse(f'The "{kind}" closes nothing', "Check the brackets.")
        if kind == ",":
            self.refuse("There is a comma", "Give a single expression.")
        self.refuse("Something is out of place", "Check the operators and brackets there.")
