"""The values of PDF's own language (ISO 32000, section 7.3), read from text and written back.

A dictionary is a `dict`, and an array a `list`. A name, number or string stays as it was written, such as `/Page`.
"""

import re
from typing import Any, NamedTuple, TypeAlias

PdfValue: TypeAlias = Any  # a dict, a list, a `Reference` or a str
Dictionary: TypeAlias = dict[str, PdfValue]

_TOKEN = re.compile(
    r"""
    \s* (?:
        (?P<reference> \d+ ) \s+ \d+ \s+ R \b
      | (?P<dictionary> << )
      | (?P<numbers> \[ [-+.\d\s]* \] )   # an array of nothing else, which is quicker read at once
      | (?P<array> \[ )
      | (?P<end> >> | \] )
      | (?P<string> \( )
      | (?P<word> < [^>]* > | /? [^\s/<>\[\]()]+ | / )
    )
    """,
    re.VERBOSE | re.ASCII,
)
_ESCAPE_OR_BRACKET = re.compile(r"\\.|[()]", re.DOTALL)


class Reference(NamedTuple):
    """Stands for the object with this number."""

    number: int


class ValueReader:
    """Reads values one after another from a place in a text."""

    def __init__(self, text: str, position: int = 0) -> None:
        self.text = text
        self.position = position

    def next_value(self) -> PdfValue:
        """None at the end of an array or a dictionary."""
        token = _TOKEN.match(self.text, self.position)
        if token is None:
            raise ValueError(f"no PDF value at {self.position}")
        self.position = token.end()
        match token.lastgroup:
            case "word":
                return token["word"]
            case "reference":
                return Reference(int(token["reference"]))
            case "numbers":
                return token["numbers"][1:-1].split()
            case "array":
                return self._values_to_the_end()
            case "dictionary":
                values = self._values_to_the_end()
                return dict(zip(values[::2], values[1::2], strict=True))
            case "string":
                return self._string()
        return None

    def _values_to_the_end(self) -> list[PdfValue]:
        return list(iter(self.next_value, None))

    def _string(self) -> str:
        """It may hold brackets, if they are escaped or in pairs."""
        start = self.position - 1
        depth = 0
        for sign in _ESCAPE_OR_BRACKET.finditer(self.text, start):
            if sign[0] == "(":
                depth += 1
            elif sign[0] == ")":
                depth -= 1
            if depth == 0:
                self.position = sign.end()
                return self.text[start : self.position]
        raise ValueError(f"the PDF string at {start} does not end")


def written(value: PdfValue) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, Reference):
        return f"{value.number} 0 R"
    if isinstance(value, list):
        return f"[{' '.join(map(written, value))}]"
    entries = [f"{key} {written(entry)}" for key, entry in value.items()]
    return f"<<{''.join(entries)}>>"
