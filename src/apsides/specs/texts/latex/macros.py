r"""A course's own commands, written as pairs of a name and a meaning, or as pasted `\newcommand` lines."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter

from ....errors import ExpressionError, Place, SpecError
from ....expressions.printing.maths import TOKEN
from ....regex_later import RegexLater
from ...formulas import blame
from .expanding import AS_IT_IS, expanded
from .reading import LatexReader, is_word_command, joined, nesting_change

DEFINERS = (
    r"\newcommand",
    r"\renewcommand",
    r"\providecommand",
    r"\DeclareMathOperator",
    r"\DeclarePairedDelimiter",
    r"\DeclareSIUnit",
    r"\def",
    r"\let",
)
_MOST_MACROS = 500
_MOST_CHARACTERS = 2000
_ARGUMENT = RegexLater(r"(?<!\\)#([1-9])")
_COMMENT = RegexLater(r"(?m)(?<!\\)%.*$")
_PRIVATE_CHARACTERS = RegexLater("[\ue000-\uf8ff]")
_PARAMETERS_OF_DEF = "#1#2#3#4#5#6#7#8#9"
_STRUCTURAL = (r"\begin", r"\end", r"\left", r"\right")


@dataclass(frozen=True)
class Macro:
    """In the body, `#1` stands for the first argument. With a `default`, that one is optional."""

    name: str  # with its backslash
    body: str
    place: Place = field(compare=False)
    arguments: int = 0
    default: str | None = None
    has_star: bool = False  # a star may follow its name, and changes nothing

    def __call__(self, reader: LatexReader) -> str:
        """The body, with the arguments that come next in the reader."""
        if self.has_star:
            reader.accept("*")
        values = []
        if self.default is not None:
            option = reader.option()
            values.append(self.default if option is None else option)
        while len(values) < self.arguments:
            values.append(reader.argument())

        pieces = _ARGUMENT.split(self.body)  # LaTeX and the numbers of arguments, by turns
        pieces[1::2] = [values[int(number) - 1] for number in pieces[1::2]]
        if sum(map(len, pieces)) > 50 * _MOST_CHARACTERS:
            raise reader.error("makes this text grow too long. Use fewer commands in others.")
        return joined(token for piece in pieces for token in TOKEN.findall(piece))

    def commands_used(self) -> set[str]:
        latex = f"{self.body} {self.default or ''}"
        return set(re.findall(rf"(?<!{AS_IT_IS})\\[A-Za-z]+", latex.replace("\\\\", " ")))


def with_macros_expanded(text: str, macros: Iterable[Macro]) -> str:
    """The text, with each macro replaced by its meaning."""
    rules = {macro.name: macro for macro in macros}
    if not rules:
        return text
    return expanded(text, rules)


class MacroCollector:
    """Takes definitions in order. A later one replaces an earlier one of the same name."""

    def __init__(self) -> None:
        self.by_name: dict[str, Macro] = {}

    def macros(self) -> tuple[Macro, ...]:
        """All that were defined. None of them leads back to itself."""
        uses = {name: macro.commands_used() & self.by_name.keys() for name, macro in self.by_name.items()}
        try:
            TopologicalSorter(uses).prepare()
        except CycleError as error:
            circle = error.args[1][::-1]
            reason = f"a macro cannot use itself, but {' uses '.join(circle)}."
            raise SpecError(self.by_name[circle[0]].place, reason) from None
        return tuple(self.by_name.values())

    def add_pair(self, name: str, body: str, place: Place) -> None:
        """It takes as many arguments as its body uses."""
        body = _PRIVATE_CHARACTERS.sub("", body).strip()
        count = max(map(int, _ARGUMENT.findall(body)), default=0)
        with blame(place):
            self._add(Macro("\\" + name.removeprefix("\\"), body, place, count))

    def add_pasted(self, lines: str, place: Place) -> None:
        """`place` is that of the first line."""
        reader = LatexReader(_COMMENT.sub("", _PRIVATE_CHARACTERS.sub("", lines)))
        last_line = place.line + lines.count("\n")
        while reader.peek():
            reader.skip_spaces()
            here = replace(place, line=last_line - reader.waiting.count("\n"))
            with blame(here):
                self._read_definition(reader, here)

    def _read_definition(self, reader: LatexReader, place: Place) -> None:
        definer = reader.command = reader.take()
        if definer == r"\usepackage":  # what we know of a package is always at hand
            reader.option()
            reader.argument()
            return
        if definer not in DEFINERS:
            raise ExpressionError(f'"{definer}" does not define a macro. Use {", ".join(DEFINERS)}.')
        reader.accept("*")
        macro = Macro(reader.argument().strip(), "", place)
        if definer == r"\let":
            macro = self._copy_of_command(reader, macro)
        else:
            macro = _with_meaning(reader, macro, definer)
        if definer != r"\providecommand" or macro.name not in self.by_name:
            self._add(macro)

    def _copy_of_command(self, reader: LatexReader, macro: Macro) -> Macro:
        r"""`\let` keeps the meaning that a command has now, whatever it is given later."""
        reader.accept("=")
        original = reader.argument()
        if original in self.by_name:
            return replace(self.by_name[original], name=macro.name, place=macro.place)
        return replace(macro, body=AS_IT_IS + original)

    def _add(self, macro: Macro) -> None:
        if not is_word_command(macro.name) or macro.name in _STRUCTURAL:
            raise ExpressionError(
                f'"{macro.name[:40]}" cannot name a macro. Use a new name, of letters only.'
            )
        if len(macro.body) > _MOST_CHARACTERS or len(self.by_name) >= _MOST_MACROS:
            raise ExpressionError(
                f"there may be {_MOST_MACROS} macros, of {_MOST_CHARACTERS:,} characters each."
            )
        braces = [token for token in TOKEN.findall(macro.body) if token in ("{", "}")]
        if sum(map(nesting_change, braces)) != 0:
            raise ExpressionError(f"the braces of {macro.name} do not match. Close each one that you open.")
        for number in _ARGUMENT.findall(macro.body):
            if int(number) > macro.arguments:
                raise ExpressionError(f"{macro.name} uses #{number}. Put [{number}] after its name.")
        self.by_name[macro.name] = macro


def _with_meaning(reader: LatexReader, macro: Macro, definer: str) -> Macro:
    """Reads what follows the name in a definition."""
    if definer == r"\DeclareMathOperator":
        return replace(macro, body=rf"\operatorname{{{reader.argument()}}}")
    if definer == r"\DeclareSIUnit":
        return replace(macro, body=f"{{{reader.argument()}}}")
    if definer == r"\DeclarePairedDelimiter":
        body = rf"\left{reader.argument()} #1\right{reader.argument()}"
        return replace(macro, body=body, arguments=1, has_star=True)
    if definer == r"\def":
        parameters = reader.up_to("{").replace(" ", "")
        if len(parameters) % 2 or not _PARAMETERS_OF_DEF.startswith(parameters):
            raise reader.error("takes only plain arguments here, as in #1#2.")
        return replace(macro, body=reader.up_to("}"), arguments=len(parameters) // 2)

    count = (reader.option() or "0").strip()
    if not re.fullmatch("[0-9]", count):
        raise reader.error("takes a number of arguments from 0 to 9.")
    default = reader.option()
    return replace(macro, body=reader.argument(), arguments=int(count), default=default)
