"""One piece of pasted maths, rewritten in the commands of `expressions.printing.maths`."""

import re
from functools import lru_cache

from ....errors import ExpressionError, did_you_mean
from ....expressions.printing.maths import COMMANDS, TOKEN
from ..neighbours import awaits_argument, commands, last_neighbour, tokens_of
from . import physics, siunitx, standard
from .environments import environment_rules
from .expanding import Rule, expanded
from .numbering import EquationNumbers
from .reading import END_OF_ROW, LatexReader, is_word_command, joined, nesting_change
from .refusals import ADVICE

RULES = standard.RULES | siunitx.RULES | physics.RULES
_INFIX = {r"\over": r"\frac", r"\choose": r"\binom"}
_OTHER_TEXT_FONTS = commands("mbox", "hbox", "textnormal", "textup")
_TEXT_FONTS = commands("text", "textrm") | _OTHER_TEXT_FONTS
_UNSEEN_IN_WORDS = commands("rm", "tiny", "scriptsize", "footnotesize", "small", "normalsize", "normalfont")
_SWITCHES_IN_WORDS = {r"\bf": r"\textbf", r"\it": r"\textit", r"\em": r"\textit"}
# Every command that an author may write in maths.
KNOWN = frozenset(
    {*commands(*COMMANDS), *RULES, *_INFIX, *_TEXT_FONTS, *commands("tag", "label", "ref", "eqref")}
)

_GAP_AFTER_ROW = re.compile(r"\\\\\*?\[\s*-?[\d.]+\s*(?:pt|mm|cm|em|ex|in)\s*\]")
_DIFFERENTIAL = re.compile(r"\\dd(?![A-Za-z])")
_MOST_INFIXES = 50
_CHARACTERS_TO_LOOK_BACK = 200


def standard_maths(latex: str, numbers: EquationNumbers) -> str:
    """Maths that is standard already comes back as it is."""
    latex = _GAP_AFTER_ROW.sub(lambda _: END_OF_ROW, latex).replace(r"\operatorname*", r"\operatorname")
    latex = _DIFFERENTIAL.sub(_spaced_differential, latex)
    latex = expanded(_with_plain_words(latex), _rules(numbers))
    latex, number = numbers.split_off(latex)
    latex = _with_plain_words(_without_infix(latex) + number)  # a tag may hold maths
    for token in TOKEN.findall(latex):
        if is_word_command(token) and token[1:] not in (*COMMANDS, "begin", "end"):
            raise _unknown(token)
    return latex


@lru_cache(maxsize=64)
def _rules(numbers: EquationNumbers) -> dict[str, Rule]:
    def reference(reader: LatexReader) -> str:
        return rf"\text{{{numbers.referred_to(reader)}}}"

    return RULES | environment_rules(numbers) | {r"\ref": reference, r"\eqref": reference}


def _unknown(command: str) -> ExpressionError:
    advice = ADVICE.get(command)
    if advice is None:
        guess = did_you_mean(command, filter(is_word_command, KNOWN))
        advice = f"{guess} If it is your own, define it under `macros`.".strip()
    return ExpressionError(f"{command} is not one of the LaTeX commands that a spec may use. {advice}")


def _spaced_differential(match: re.Match[str]) -> str:
    r"""A thin space parts `\dd` from a factor before it."""
    before = match.string[: match.start()][-_CHARACTERS_TO_LOOK_BACK:].rstrip()
    tokens = tokens_of(before)
    if last_neighbour(tokens).is_operand and not awaits_argument(tokens) and not before.endswith(r"\,"):
        return r"\,\dd"
    return r"\dd"


def _with_plain_words(latex: str) -> str:
    r"""Maths and commands that stand inside a `\text` are moved out of it."""
    reader = LatexReader(latex)
    written = []
    while reader:
        token = reader.command = reader.take()
        if token in _TEXT_FONTS and reader.peek() == "{":
            written.append(_words(token, reader.argument()))
        elif token in _OTHER_TEXT_FONTS:
            written.append(r"\text")
        else:
            written.append(token)
    return joined(written)


def _words(font: str, words: str) -> str:
    if font in _OTHER_TEXT_FONTS:
        font = r"\text"
    tokens = TOKEN.findall(words)
    if not any(map(is_word_command, tokens)) and tokens.count("$") < 2:
        return f"{font}{{{words}}}"

    reader = LatexReader(words)
    latex = ""
    plain = ""
    while reader:
        token = reader.command = reader.take()
        if token in _UNSEEN_IN_WORDS:
            reader.skip_spaces()
        elif token == "$" or is_word_command(token):
            if plain:
                latex += f"{font}{{{plain}}}"
            latex += _maths_in_words(token, reader)
            plain = ""
        elif token not in ("{", "}"):
            plain += token
    if plain:
        latex += f"{font}{{{plain}}}"
    return f"{{{latex}}}"


def _maths_in_words(first: str, reader: LatexReader) -> str:
    """What starts with a dollar or a command, which was just taken."""
    if first == "$":
        return f" {reader.up_to('$')} "
    if first in _SWITCHES_IN_WORDS:
        return f"{_SWITCHES_IN_WORDS[first]}{{{reader.rest_of_group()}}}"
    if first == r"\boldmath":
        reader.skip_spaces()
        return first + " "
    latex = first
    while reader.next_is("{"):
        latex += f"{{{reader.argument()}}}"
    return latex + " "


def _without_infix(latex: str) -> str:
    r"""`{a \over b}` as `{\frac{a}{b}}`."""
    reader = LatexReader(latex)
    if sum(token in _INFIX for token in reader.waiting) > _MOST_INFIXES:
        raise ExpressionError(rf"\over may stand {_MOST_INFIXES} times in one piece of maths. Use \frac.")
    written: list[str] = []
    while reader:
        token = reader.take()
        if token not in _INFIX:
            written.append(token)
            continue
        start = _start_of_group(written)
        top = joined(written[start:]).strip()
        del written[start:]
        written += TOKEN.findall(f"{_INFIX[token]}{{{top}}}")
        reader.put_back(f"{{{reader.rest_of_group()}}}")
    return joined(written)


def _start_of_group(tokens: list[str]) -> int:
    """Where the group or cell that is still open has its first token."""
    depth = 0
    for at in reversed(range(len(tokens))):
        depth += nesting_change(tokens[at])
        if depth > 0 and tokens[at] == r"\left":
            return at + 2  # after its bracket
        if depth > 0 or (depth == 0 and tokens[at] in ("&", END_OF_ROW)):
            return at + 1
    return 0
