"""Replacing commands by what they stand for, within a limit of size."""

from collections.abc import Callable, Mapping

from ....errors import ExpressionError
from ....expressions.printing.maths import TOKEN
from ..neighbours import awaits_argument, commands
from .reading import LatexReader, joined

# Takes a command's arguments from the reader, and returns what the command stands for.
Rule = Callable[[LatexReader], str]

AS_IT_IS = "\ue002"  # the command after this character is not replaced

# A text may grow by this many characters, and by so many more for each that it has.
_LEAST_GROWTH = 4000
_GROWTH_PER_CHARACTER = 20
_MOST_GROWTH = 100_000
_TOKENS_TO_LOOK_BACK = 200
_PASTED_WITH_ARGUMENT = commands("bm", "vb", "va", "vu", "abs", "norm", "expval", "widehat", "widetilde")


def expanded(latex: str, rules: Mapping[str, Rule]) -> str:
    """The LaTeX once no command in it has a rule. What a rule returns is read again."""
    reader = LatexReader(latex)
    written: list[str] = []
    room = min(_LEAST_GROWTH + _GROWTH_PER_CHARACTER * len(latex), _MOST_GROWTH)
    while reader:
        token = reader.take()
        if token == AS_IT_IS and reader:
            written.append(reader.take())
        elif token in rules:
            reader.command = token
            replacement = rules[token](reader)
            room -= len(replacement) + 1
            if room < 0:
                raise ExpressionError(f"{token} makes this text grow too long. Use fewer commands in others.")
            if len(TOKEN.findall(replacement)) > 1 and _is_argument(written):
                replacement = f"{{{replacement}}}"
            reader.put_back(replacement)
        else:
            written.append(token)
    return joined(written)


def _is_argument(written: list[str]) -> bool:
    r"""Whether the next thing must stay in one piece, as `\half` must in `x^\half`."""
    recent = [token for token in written[-_TOKENS_TO_LOOK_BACK:] if not token.isspace()]
    if recent and recent[-1] in _PASTED_WITH_ARGUMENT:
        return True
    return awaits_argument(recent)


def fixed(latex: str) -> Rule:
    """The rule for a command that has no arguments."""
    return lambda _reader: latex


def around(before: str, after: str) -> Rule:
    """The rule for a command that puts its one argument between two things."""
    return lambda reader: f"{before}{reader.argument()}{after}"
