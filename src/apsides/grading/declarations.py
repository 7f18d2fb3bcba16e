"""What an answer type declares for the later packages: specs, pages, paper and quiz files.

The grader knows nothing of those, so a type says what it needs as data, and they act on it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, Flag, auto
from typing import NamedTuple

# In a spec


class Syntax(Enum):
    """What an author writes under a part's `answer`."""

    FORMULA = auto()  # sqrt(G*M/r)
    COMPONENTS = auto()  # formulas in order: (v_x, v_y)
    MEMBERS = auto()  # formulas in any order: {r_p, r_a}
    EQUATION = auto()  # T^2 = 4*pi^2*a^3/(G*M)
    WORKING = auto()  # an equation to be shown, from the part's `laws` and `definitions`
    INEQUALITY = auto()  # r > 3*a, in the part's `variable`
    OPTIONS = auto()  # which of the part's `options` are right
    TEXT = auto()  # words, perhaps with {{ values }} and {% if %}, which the type reads for itself


class SymbolUse(Enum):
    """Whether the answer's formulas keep symbols, or are worked out to numbers."""

    NEVER = auto()
    IF_ANY = auto()
    ALWAYS = auto()


class InSpec(NamedTuple):
    """How a spec's part becomes a key. The part may also set each option that the type's key has."""

    syntax: Syntax
    symbols: SymbolUse = SymbolUse.NEVER
    needs: tuple[str, ...] = ()  # the options that a part must set
    is_marked_by_hand: bool = False  # so that a part needs no `answer`, and has no key to prove

    @property
    def has_formulas(self) -> bool:
        return self.syntax not in (Syntax.OPTIONS, Syntax.TEXT)

    @property
    def is_list(self) -> bool:
        return self.syntax in (Syntax.COMPONENTS, Syntax.MEMBERS)

    @property
    def is_condition(self) -> bool:
        return self.syntax in (Syntax.EQUATION, Syntax.WORKING, Syntax.INEQUALITY)

    @property
    def is_one_number(self) -> bool:
        return self.syntax is Syntax.FORMULA and self.symbols is SymbolUse.NEVER

    @property
    def may_be_numeric(self) -> bool:
        """Whether the part may have a `unit` to print its answer in."""
        return self.has_formulas and self.symbols is not SymbolUse.ALWAYS


class Instruction(NamedTuple):
    """A sentence that follows the question, because the mark depends on it."""

    sentence: str
    said_already: str = ""  # a pattern for a whole sentence of the author's that makes it needless


# On a page, and on paper


class LineReading(NamedTuple):
    """How one line of a response is read, or else why it cannot be. Both are empty for a line of words."""

    text: str
    read_as: str
    why_not: str


class Typeset(NamedTuple):
    """Maths among the words of a line."""

    latex: str


class Signs(Flag):
    """What the keypad offers. With any of these it also has the part's symbols, or units if it is in numbers."""

    NONE = 0
    ARITHMETIC = auto()
    EQUALS = auto()
    COMPARISONS = auto()
    SEPARATOR = auto()  # between the items of a list
    NEW_LINE = auto()


class OnPage(NamedTuple):
    """The student's input on the practice site and in an LMS assignment."""

    prompt: str  # what to type, without a full stop
    template: str = "line"  # in templates/site/inputs
    has_preview: bool = True  # whether the page shows how it is read while the student types
    is_multiline: bool = False  # in the terminal, the response then ends at an empty line
    signs: Signs = Signs.NONE  # without any, the box has no keypad


class OnPaper(NamedTuple):
    """The room under the question on an exam paper, where no spec or exam sets it. Lengths are in millimetres."""

    extra_room: float = 0  # for working, beyond what every part gets
    room_per_point: float = 12  # for each of the part's points after the first
    has_answer_box: bool = True  # without one, the answer is all that is written in the room
    is_ruled: bool = False


class Axes(NamedTuple):
    """What an answer is drawn on. The frame's x runs from 0 to 1, and its y from -1 to 1."""

    x_label: str  # LaTeX
    y_label: str  # as the author wrote it, if they did
    zero_at: float  # the x of the upright axis
    left_label: str = ""  # LaTeX for the variable's value at that edge
    right_label: str = ""


Strokes = tuple[tuple[tuple[float, float], ...], ...]  # each a line through points (x, y) of that frame


# In a quiz file. Every LMS can mark two things: a number in a range, and a choice. The rest is an essay.


@dataclass(frozen=True)
class Window:
    """The numbers within `tolerance` of `value`, and what they earn."""

    value: float
    tolerance: float
    credit: float = 1.0
    say: str = ""

    @property
    def ends(self) -> tuple[float, float]:
        return self.value - self.tolerance, self.value + self.tolerance


class AskedNumber(NamedTuple):
    name: str  # as in "Give the first component"
    key: Window  # in SI
    mistakes: Sequence[Window] = ()


class AskedOption(NamedTuple):
    text: str
    is_right: bool
    credit: float = 0.0  # of a listed mistake
    say: str = ""


class AsNumbers(NamedTuple):
    """A box for each number. They share the part's points."""

    numbers: Sequence[AskedNumber]


class AsOptions(NamedTuple):
    options: Sequence[AskedOption]
    several: bool = False


@dataclass(frozen=True)
class AsPickTheFormula:
    """A multiple choice, whose wrong options are made by altering the part's formulas."""


@dataclass(frozen=True)
class AsEssay:
    """A box for free text and pictures, which the instructor marks in the LMS."""

    how_to_hand_in: str = ""  # a sentence for the student, where the answer is not typed


InQuiz = AsNumbers | AsOptions | AsPickTheFormula | AsEssay
