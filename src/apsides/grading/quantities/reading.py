"""A quantity as people write it: with its last step, said twice, or with a remark after it."""

import re
from decimal import Decimal

from ...errors import ExpressionError
from ...expressions.numerals import significant_figures
from ...expressions.reading.units import scan_unit
from ...expressions.units.dimension import NUMBER, TIME, Dimension
from ..responses import chains, labels
from ..responses.chains import Step
from ..responses.trimming import outline
from .amounts import Amount, Tolerance

# Two values agree within this share, or within the rounding of the shorter, up to the second share.
_SAME, _MOST_ROUNDING = 0.01, 0.05
_LONGEST_PHRASE = 200

# (b), b) and 2), and also "2." before a number with a point of its own.
_PART_LETTER = re.compile(r"(?:\([a-h]\)|[a-h1-9]\)) (?=[-\w])(?![^\W\d]+$)|[1-9]\. (?=-?\d+\.\d)")
_COMPASS = r"(?:due[ ])?(?:(?:north|south)[ -]?(?:east|west)|north|south|east|west)(?:wards?)?"
_BODY = r"(?:the[ ])?(?:sun|earth|moon|star|planet|cent(?:re|er)|origin|focus|nucleus)"
_DIRECTION = re.compile(
    rf"""(?ix) ,?\ \(? (?:directed\ )? (?:radially\ |vertically\ |to\ the\ )? (?:
        {_COMPASS} | up | down | left | right | (?:up|down|in|out|for|back)wards? | prograde | retrograde
      | (?:anti|counter)?-?clockwise | tangential(?:ly)? | attractive | repulsive
      | (?:towards?|away\ from)\ {_BODY}
    ) \)? $"""
)
_FIGURES = r"(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures|digits)|decimal places)\.?"
_REMARK = re.compile(rf"(?i),? \(?(?:approx(?:\.|imately)?|roughly|rounded|exactly|{_FIGURES})\)?$")
_RESTATED_IN_WORDS = re.compile(r"(?i),? (?:or|i\.e\.,?|that is,?|which is) ")
_ASIDE_OPENING = re.compile(r"(?i)^(?:[=≈]|or |i\.e\.,? |about |approx\.? |roughly )+ ?")
_UNIT_IN_LABEL = re.compile(r"(?:[ /]\((?:in )?([^()]+)\)| ?\[([^\[\]]+)\]| in (.+))$")
_BETWEEN_ENDS = re.compile(r"([<>=!]+| and | or )")
_SUM = re.compile(r"[\d)] ?[-+]")
# In "d = 2h = 800 km" the h is a height.
_SYMBOL_LIKE_A_UNIT = re.compile(r"[\d)] ?[abcdghtuy]\b|\d[a-zA-Z]{1,2}$")

_NUMBER_WORDS = "zero one two three four five six seven eight nine ten".split()
_NUMBER_WORD = re.compile(rf"(?i)^(-?)({'|'.join(_NUMBER_WORDS)})(?= |$)(?! (?:half|third|quarter))")
_SPELLINGS = [
    (re.compile(r"(?<=[a-z])(?:,? and |, )(?=\d)"), " "),  # 23 hours, 56 minutes and 4 seconds
    (re.compile(r"(?i)\b(kilo|mega|giga|centi|milli|micro|nano|μ)[ -](?!per\b)(?=[a-z])"), r"\1"),
    (re.compile(r"^(?:np|numpy)\.float(?:32|64)(?=\()"), ""),
    (re.compile(r"^(-?)(\d+) and a half\b"), r"\1\2.5"),
    (re.compile(r"^(-?\d+) \.(?=\d)"), r"\1."),
    (re.compile(r"^(-?\d+(?:\.\d+)?) ?k (?=[^\W\d])"), r"\1e3 "),  # 5k m
    (re.compile(r"(?<=\d)(?:\^o|\^\{o\}|o)$"), "°"),
    (re.compile(r"^(\d+ ?h) ?([0-5]\d)$"), r"\1 \2 min"),
    (re.compile(r"^(-?\d+°) ?([0-5]\d)$"), r"\1 \2'"),
    (re.compile(r"^(-?\d+ ?(?:°|deg|degrees) [\d.]+) ?min(?:utes)?$"), r"\1'"),
]
_MIXED_NUMBER = re.compile(r"^(-?)(\d+) ([1-9])/([2-9])(?= [^\W\d]|$)")
_RATIO = re.compile(r"([\d.]+) ?: ?([1-9][\d.]*)")
_CLOCK = re.compile(r"(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)")


def read_quantity(text: str, tolerance: Tolerance, among: int = 1) -> Amount:
    """The amount that trimmed text gives. `among` is the number of items that share the work allowed."""
    if letter := _PART_LETTER.match(text):
        text = text[letter.end() :]
    chain = chains.sides(text)
    reader = _QuantityReader(tolerance, among * len(chain))
    if len(chain) == 1:
        return reader.with_remarks(text)
    amount = chains.last_value(chain, reader.with_remarks, reader.check)
    if amount.bare and (unit := _unit_in_label(chain[0], tolerance.dimension)):
        return reader.plain(f"({chain[-1]}) {unit}")
    return amount


def with_ends_said_once(condition: str, tolerance: Tolerance) -> str:
    """`v > 11.2 km/s (11200 m/s)` as `v > 11.2 km/s`."""
    if len(condition) > _LONGEST_PHRASE or not re.search(r"[)\]]", condition):
        return condition
    pieces = _BETWEEN_ENDS.split(condition)
    reader = _QuantityReader(tolerance, len(pieces))
    pieces[::2] = [reader.said_once(end.strip()) for end in pieces[::2]]
    return " ".join(pieces)


def same_amount(one: Amount, other: Amount) -> bool:
    """Whether two amounts agree but for rounding. A bare number is in SI or in the other's unit."""
    if one.bare != other.bare:
        bare, measured = (one, other) if one.bare else (other, one)
        return _close(bare, measured) or _close(bare.in_unit(measured.unit), measured)
    return one.dimension == other.dimension and _close(one, other)


def _close(one: Amount, other: Amount) -> bool:
    size = max(abs(one.value), abs(other.value))
    rounding = min(max(_half_digit(one), _half_digit(other)), _MOST_ROUNDING * size)
    return abs(one.value - other.value) <= max(_SAME * size, rounding)


def _half_digit(amount: Amount) -> float:
    """Half of the last digit that was typed, in SI."""
    if not amount.numeral or not amount.value:
        return 0.0
    least, _ = significant_figures(amount.numeral)
    return 0.5 * 10.0 ** (Decimal(amount.numeral).adjusted() - least + 1) * amount.unit.size


def _unit_in_label(label: str, wanted: Dimension) -> str:
    """The unit in `v (km/s) =` or `speed in km/s =`, where it is of the kind asked."""
    match = _UNIT_IN_LABEL.search(label[-40:])
    text = "".join(match.groups("")) if match else ""
    found = scan_unit(text, 0)
    fits = found and found[1] == len(text) and any(unit.dimension == wanted for unit in found[0])
    return text if fits else ""


def _respelt(text: str, wanted: Dimension) -> str:
    """Everyday ways to write a number, in the parser's own."""
    text = re.sub(r"(?i)^(?:minus|negative) ", "-", text)
    text = _NUMBER_WORD.sub(lambda word: f"{word[1]}{_NUMBER_WORDS.index(word[2].casefold())}", text)
    for pattern, plain in _SPELLINGS:
        text = pattern.sub(plain, text)
    if (mixed := _MIXED_NUMBER.match(text)) and mixed[3] < mixed[4]:
        return mixed.expand(r"\1(\2 + \3/\4)") + text[mixed.end() :]
    if wanted == NUMBER and (ratio := _RATIO.fullmatch(text)):
        return ratio.expand(r"\1/\2")
    if wanted == TIME and (clock := _CLOCK.fullmatch(text)):
        return clock.expand(r"\1 h \2 min \3 s")
    return text


class _QuantityReader:
    def __init__(self, tolerance: Tolerance, among: int) -> None:
        self.tolerance, self.among = tolerance, among

    def plain(self, text: str) -> Amount:
        return self.tolerance.read(_respelt(text, self.tolerance.dimension), self.among)

    def attempt(self, text: str) -> Amount | None:
        try:
            return self.plain(text)
        except ExpressionError:
            return None

    def with_remarks(self, text: str) -> Amount:
        """Reads `7.66 km/s east`, `7.66 km/s (3 s.f.)` and `7660 m/s (7.66 km/s)`."""
        if len(text) > _LONGEST_PHRASE:
            return self.plain(text)
        text, directions = _DIRECTION.subn("", _REMARK.sub("", text))
        amount = self.restated_in_words(text) or self.plain(self.said_once(text))
        return amount._replace(directed=True) if directions else amount

    def restated_in_words(self, text: str) -> Amount | None:
        """`7660 m/s or 7.66 km/s`. Two values in one unit are two guesses."""
        halves = _RESTATED_IN_WORDS.split(text)
        if len(halves) != 2:
            return None
        first, second = map(self.attempt, halves)
        if not first or not second or first.unit == second.unit:
            return None
        in_one_unit = first.bare != second.bare and self.tolerance.dimension != NUMBER
        return (
            first
            if first.dimension == second.dimension and _close(first, second) and not in_one_unit
            else None
        )

    def said_once(self, text: str) -> str:
        """The A of `A (B)`, where B says A again. A bracket that is a factor or a unit is left."""
        if not text.endswith((")", "]")) or len(text) > _LONGEST_PHRASE:
            return text
        opening = max(map(outline(text).rfind, "(["))
        before, inside = text[:opening], _ASIDE_OPENING.sub("", text[opening + 1 : -1].strip())
        main = self.attempt(before.strip()) if opening > 0 else None
        if main is None:
            return text
        is_complete = not main.bare and main.dimension == self.tolerance.dimension and before.endswith(" ")
        if is_complete and re.fullmatch("[a-f]", inside):
            return before.strip()  # the letter of the part
        repeated = self.attempt(f"1 {inside}") if is_complete and inside[:1].isalpha() else None
        if repeated and repeated.unit == main.unit:
            return before.strip()  # 11.2 km/s (kilometres per second)
        aside = self.plain(inside) if is_complete and inside[:1].isdigit() else self.attempt(inside)
        if aside is None or self.is_factor(main, aside, before, inside):
            return text
        product_fits = main.dimension != self.tolerance.dimension == main.dimension.times(aside.dimension)
        if not same_amount(main, aside) or (product_fits and not main.bare):
            raise ExpressionError(
                f'We cannot tell how "{inside[:40]}" goes with "{before.strip()[:40]}". '
                'Give one value, or put "*" between them for a product.'
            )
        only_aside_has_unit = main.bare and (aside.dimension != NUMBER or not _close(main, aside))
        return inside if only_aside_has_unit else before.strip()

    def is_factor(self, main: Amount, aside: Amount, before: str, inside: str) -> bool:
        """Whether the bracket multiplies, as in `2(450 km)`, `7000 km (1 - 0.1)` and `(2 kg)(3 m/s)`."""
        spaced = before.endswith(" ")
        if aside.bare and _SUM.search(inside):
            return True
        if main.bare and aside.bare:
            return not spaced or not (main.numeral or aside.numeral)
        if main.bare and aside.dimension != NUMBER:
            return not (main.numeral and (spaced or same_amount(main, aside)))
        if before.startswith("(") and before.endswith(")"):
            return True
        if main.bare or main.dimension == self.tolerance.dimension:
            return False
        return main.dimension != aside.dimension or not (spaced and same_amount(main, aside))

    def check(self, text: str, answer: Amount) -> Step:
        """Holds an earlier step against the last value."""
        if re.search(r"(?<![\w.])e\b", text):
            return Step.UNKNOWN  # an eccentricity
        try:
            amount = self.with_remarks(text)
        except ExpressionError:
            if len(text) > _LONGEST_PHRASE or not labels.names_in_text(text):
                raise
            # "v = 5 km/s v = 7 km/s" is two statements, typed on two lines.
            head, _, tail = text.rpartition(" ")
            value = self.attempt(head) if labels.is_name(tail) else None
            return Step.DIFFERS if value and not value.bare else Step.UNKNOWN
        if same_amount(amount, answer):
            return Step.AGREES
        if amount.dimension != answer.dimension and _SYMBOL_LIKE_A_UNIT.search(text):
            return Step.UNKNOWN
        return Step.DIFFERS
