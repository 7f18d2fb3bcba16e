"""A quantity as people write it: with its last step, said twice, or with a remark after it."""

from ...errors import ExpressionError
from ...expressions.reading.units import scan_unit
from ...expressions.units.dimension import NUMBER, Dimension
from ...regex_later import RegexLater
from ..responses import chains, labels
from ..responses.chains import Step
from ..responses.trimming import outline
from .amounts import Amount, Tolerance
from .asides import AmountWithAside
from .rounding import same_amount, same_value
from .spellings import respelt

# In a longer text, no remark is looked for.
_LONGEST_PHRASE = 200

# The part's own label before its answer: (b), b) and 2), and also "2." before a number with a point of its own.
_PART_LETTER = RegexLater(r"(?:\([a-h]\)|[a-h1-9]\)) (?=[-\w])(?![^\W\d]+$)|[1-9]\. (?=-?\d+\.\d)")
_PART_LETTER_ALONE = RegexLater("[a-f]")
_COMPASS = r"(?:due[ ])?(?:(?:north|south)[ -]?(?:east|west)|north|south|east|west)(?:wards?)?"
_BODY = r"(?:the[ ])?(?:sun|earth|moon|star|planet|cent(?:re|er)|origin|focus|nucleus)"
# A direction at the end: "east", "(radially inward)", ", towards the Sun".
_DIRECTION = RegexLater(
    rf"""(?ix) ,?\ \(? (?:directed\ )? (?:radially\ |vertically\ |to\ the\ )? (?:
        {_COMPASS} | up | down | left | right | (?:up|down|in|out|for|back)wards? | prograde | retrograde
      | (?:anti|counter)?-?clockwise | tangential(?:ly)? | attractive | repulsive
      | (?:towards?|away\ from)\ {_BODY}
    ) \)? $"""
)
_FIGURES = r"(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures|digits)|decimal places)\.?"
# A remark on precision at the end: "approx.", "(to 3 s.f.)".
_REMARK = RegexLater(rf"(?i),? \(?(?:approx(?:\.|imately)?|roughly|rounded|exactly|{_FIGURES})\)?$")
# What joins an amount to the same in other units: "or", "i.e.".
_RESTATED_IN_WORDS = RegexLater(r"(?i),? (?:or|i\.e\.,?|that is,?|which is) ")
# What leads in to an amount in brackets: (= 7.66 km/s), (or about 7.7 km/s).
_ASIDE_OPENING = RegexLater(r"(?i)^(?:[=≈]|or |i\.e\.,? |about |approx\.? |roughly )+ ?")
# At the end of a label: v (km/s), v [km/s], speed in km/s.
_UNIT_IN_LABEL = RegexLater(r"(?:[ /]\((?:in )?([^()]+)\)| ?\[([^\[\]]+)\]| in (.+))$")
# What parts the ends of a range from its variable and from each other.
_BETWEEN_ENDS = RegexLater(r"([<>=!]+| and | or )")
_LONE_E = RegexLater(r"(?<![\w.])e\b")
# In "d = 2h = 800 km" the h is a height.
_SYMBOL_LIKE_A_UNIT = RegexLater(r"[\d)] ?[abcdghtuy]\b|\d[a-zA-Z]{1,2}$")


def read_quantity(text: str, tolerance: Tolerance, among: int = 1) -> Amount:
    """The amount that trimmed text gives. `among` is the number of items that share the work allowed."""
    if letter := _PART_LETTER.match(text):
        text = text[letter.end() :]
    chain = chains.sides(text)
    reader = _QuantityReader(tolerance, among * len(chain))
    if len(chain) == 1:
        return reader.with_remarks(text)
    amount = chains.last_value(chain, reader.with_remarks, reader.check)
    if amount.bare and (unit := unit_in_label(chain[0], tolerance.dimension)):
        return reader.plain(f"({chain[-1]}) {unit}")
    return amount


def with_ends_said_once(condition: str, tolerance: Tolerance) -> str:
    """`v > 11.2 km/s (11200 m/s)` as `v > 11.2 km/s`."""
    has_bracket = ")" in condition or "]" in condition
    if len(condition) > _LONGEST_PHRASE or not has_bracket:
        return condition
    pieces = _BETWEEN_ENDS.split(condition)
    reader = _QuantityReader(tolerance, len(pieces))
    # Every second piece is a sign or a joining word.
    pieces[::2] = [reader.said_once(end.strip()) for end in pieces[::2]]
    return " ".join(pieces)


def unit_in_label(label: str, wanted: Dimension) -> str:
    """The unit in `v (km/s) =` or `speed in km/s =`, where it is of the kind asked."""
    match = _UNIT_IN_LABEL.search(label[-40:])
    if not match:
        return ""
    text = "".join(match.groups(""))
    scanned = scan_unit(text, 0)
    if not scanned or scanned.end != len(text):
        return ""
    if any(unit.dimension == wanted for unit in scanned.units):
        return text
    return ""


class _QuantityReader:
    """Reads the pieces of one response, `among` which the work allowed is shared."""

    def __init__(self, tolerance: Tolerance, among: int) -> None:
        self.tolerance = tolerance
        self.among = among

    def plain(self, text: str) -> Amount:
        """Reads an amount with nothing round it."""
        return self.tolerance.read(respelt(text, self.tolerance.dimension), self.among)

    def attempt(self, text: str) -> Amount | None:
        """As `plain`, but None for what cannot be read."""
        try:
            return self.plain(text)
        except ExpressionError:
            return None

    def with_remarks(self, text: str) -> Amount:
        """Reads `7.66 km/s east`, `7.66 km/s (3 s.f.)` and `7660 m/s (7.66 km/s)`."""
        if len(text) > _LONGEST_PHRASE:
            return self.plain(text)
        text = _REMARK.sub("", text)
        text, directions = _DIRECTION.subn("", text)
        amount = self.restated_in_words(text) or self.plain(self.said_once(text))
        if directions:
            return amount._replace(directed=True)
        return amount

    def restated_in_words(self, text: str) -> Amount | None:
        """`7660 m/s or 7.66 km/s`. Two values in one unit are two guesses."""
        halves = _RESTATED_IN_WORDS.split(text)
        if len(halves) != 2:
            return None
        first, second = map(self.attempt, halves)
        if not first or not second or first.unit == second.unit:
            return None
        # In "7.66 or 7.66 km/s" the one unit serves both.
        if first.bare != second.bare and self.tolerance.dimension != NUMBER:
            return None
        if first.dimension == second.dimension and same_value(first, second):
            return first
        return None

    def said_once(self, text: str) -> str:
        """The A of `A (B)`, where B says A again. A bracket that is a factor or a unit is left."""
        if not text.endswith((")", "]")) or len(text) > _LONGEST_PHRASE:
            return text
        outside = outline(text)
        opening = max(outside.rfind("("), outside.rfind("["))
        if opening <= 0:
            return text
        main_text = text[:opening].strip()
        main = self.attempt(main_text)
        if main is None:
            return text
        aside_text = _ASIDE_OPENING.sub("", text[opening + 1 : -1].strip())
        is_spaced = text[opening - 1] == " "
        wanted = self.tolerance.dimension
        is_complete = is_spaced and not main.bare and main.dimension == wanted
        if is_complete and self._adds_nothing(aside_text, main):
            return main_text
        # After a complete answer, a number that cannot be read is refused rather than passed over.
        must_be_read = is_complete and aside_text[:1].isdigit()
        aside = self.plain(aside_text) if must_be_read else self.attempt(aside_text)
        if aside is None:
            return text
        both = AmountWithAside(main, main_text, aside, aside_text, is_spaced)
        if both.is_product(wanted):
            return text
        return both.said_once(wanted)

    def _adds_nothing(self, aside_text: str, main: Amount) -> bool:
        """Whether it is the letter of the part, or the unit again: `11.2 km/s (kilometres per second)`."""
        if _PART_LETTER_ALONE.fullmatch(aside_text):
            return True
        if not aside_text[:1].isalpha():
            return False
        repeated = self.attempt(f"1 {aside_text}")
        return repeated is not None and repeated.unit == main.unit

    def check(self, text: str, answer: Amount) -> Step:
        """Holds an earlier step against the last value."""
        if _LONE_E.search(text):
            return Step.UNKNOWN  # an eccentricity
        try:
            amount = self.with_remarks(text)
        except ExpressionError:
            if len(text) > _LONGEST_PHRASE or not labels.names_in_text(text):
                raise
            if self._runs_into_next_label(text):
                return Step.DIFFERS
            return Step.UNKNOWN
        if same_amount(amount, answer):
            return Step.AGREES
        if amount.dimension != answer.dimension and _SYMBOL_LIKE_A_UNIT.search(text):
            return Step.UNKNOWN
        return Step.DIFFERS

    def _runs_into_next_label(self, step: str) -> bool:
        """As the middle of `v = 5 km/s v = 7 km/s` does, which is two statements typed on two lines."""
        value_text, _, last_word = step.rpartition(" ")
        if not labels.is_name(last_word):
            return False
        value = self.attempt(value_text)
        return value is not None and not value.bare
