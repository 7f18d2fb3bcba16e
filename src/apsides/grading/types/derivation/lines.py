"""A verdict on each line of working, from the findings on its equations."""

from collections.abc import Sequence

from ....errors import ExpressionError
from ....expressions.tree import ZERO, Comparison, Node
from ...verdict import LineStatus, LineVerdict
from .chains import Chain
from .equations import Equation, variables_of
from .judging import CARRIED, FOLLOWS, Finding, Judge
from .reading import Line, Working
from .slips import why_false
from .solutions import meets

# A line takes the status of its worst equation.
_BEST_FIRST: tuple[LineStatus, ...] = ("words", "sound", "unsupported", "carried", "unreadable", "false")
_WORDS = Finding("words", "There is no equation here.")
_DOUBTFUL = Finding(
    "unreadable",
    "We cannot tell whether this is meant to hold in general. Put its equation on a line of its own.",
)
_CANNOT_COMPARE = Finding("unreadable", "We cannot check this inequality.")


class LineMarker:
    """Goes down the lines of one response."""

    def __init__(self, working: Working, judge: Judge) -> None:
        self.working = working
        self.judge = judge
        # A chain may run over several lines.
        self.first_side: Node = ZERO
        self.last_equation: Equation | None = None

    def verdicts(self) -> tuple[LineVerdict, ...]:
        lines = self.working.lines
        verdicts = []
        for number, line in enumerate(lines):
            following = [chain for later in lines[number + 1 : number + 2] for chain in later.chains]
            finding = self._of_line(line, goes_on=any(chain.goes_on for chain in following))
            verdicts.append(LineVerdict(finding.status, finding.message, line.latex))
        return tuple(verdicts)

    def _of_line(self, line: Line, *, goes_on: bool) -> Finding:
        if line.problem:
            return Finding("unreadable", line.problem)
        try:
            findings = [self._of_chain(chain, goes_on=goes_on) for chain in line.chains]
            if len(findings) > 1:  # in "a = b, since c = d", the reason comes second
                for number, chain in enumerate(line.chains):
                    if findings[number].status == "unsupported":
                        findings[number] = self._of_chain(chain, goes_on=goes_on)
        except ExpressionError as error:
            return Finding("unreadable", str(error))
        return _worst(findings)

    def _of_chain(self, chain: Chain, *, goes_on: bool) -> Finding:
        if not chain.goes_on:
            self.first_side = chain.sides[0]
        findings = []
        for place, sign in enumerate(chain.signs):
            if sign == "=":
                is_worked_on = goes_on or place + 1 < len(chain.signs)
                findings.append(self._of_link(chain, place, is_worked_on=is_worked_on))
            else:
                findings.append(self._of_inequality(chain, place))
        if chain.is_constant:
            findings += self._of_constancy(chain)
        worst = _worst(findings)
        if chain.defines and worst == FOLLOWS:
            return Finding("sound", f"This defines {chain.defines}.")
        return worst

    def _of_link(self, chain: Chain, place: int, *, is_worked_on: bool) -> Finding:
        """In a = b = c, the link b = c also says that a = c. Either may be the one that shows the physics."""
        judge = self.judge
        link = judge.adopted(chain.equation(place, place + 1))
        whole = link
        if (place or chain.goes_on) and not chain.lower:
            whole = judge.adopted(Equation(self.first_side, chain.sides[place + 1]))
        self.last_equation = whole
        true_link = judge.true_form(link)
        if true_link is None:
            return self._of_untrue(link, chain, place)
        finding = judge.judge_true(true_link, is_worked_on=is_worked_on)
        if whole is link:
            return finding
        true_whole = judge.true_form(whole)
        if true_whole is None:
            return CARRIED if finding.status == "sound" and judge.slips.slips else finding
        of_whole = judge.judge_true(true_whole, is_worked_on=is_worked_on)
        if finding.status == "sound" and of_whole.status == "unsupported":
            return of_whole  # it only tidies what was unsupported
        return min(of_whole, finding, key=lambda each: (_BEST_FIRST.index(each.status), each == FOLLOWS))

    def _of_untrue(self, equation: Equation, chain: Chain, place: int | None) -> Finding:
        judge = self.judge
        finding = judge.judge_untrue(equation, is_approximate=chain.is_approximate)
        if finding.status != "false":
            return finding
        if chain.is_doubtful:
            return _DOUBTFUL
        judge.slips.add(equation)
        if place is None:
            return Finding("false", "This is not constant during the motion.")
        written = Comparison(chain.written[place : place + 2], ("=",))
        why = self.working.reader.wrong_dimensions(written) or why_false(equation, judge.points)
        if own := self.working.reader.own_symbols_in(written):
            why += f" The slip may be where you defined {' or '.join(sorted(own))}."
        return Finding("false", why)

    def _of_inequality(self, chain: Chain, place: int) -> Finding:
        """It proves nothing here, but it may be wrong."""
        self.first_side = chain.sides[place + 1]
        sides = self.judge.adopted(Equation(*chain.sides[place : place + 2]))
        holds = meets(Comparison((sides.left, sides.right), (chain.signs[place],)), self.judge.points)
        if holds.all():
            return Finding("sound", "This holds.")
        return _CANNOT_COMPARE

    def _of_constancy(self, chain: Chain) -> list[Finding]:
        """`= const` says that the derivative is zero."""
        calculus = self.judge.theory.calculus
        findings = []
        for side in chain.sides:
            quantity = self.judge.adopted(Equation(side))
            for variable in variables_of(quantity, calculus.varying):
                rate = Equation(calculus.derivative(quantity.left, variable))
                if self.judge.is_true(rate):
                    findings.append(self.judge.judge_true(rate))
                else:
                    findings.append(self._of_untrue(rate, chain, None))
        return findings


def _worst(findings: Sequence[Finding]) -> Finding:
    """Among equals, one that says more than that it follows."""
    return max(findings, key=lambda each: (_BEST_FIRST.index(each.status), each != FOLLOWS), default=_WORDS)
