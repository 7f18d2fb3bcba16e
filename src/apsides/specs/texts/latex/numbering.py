r"""The numbers of equations. One has a number if it has a `\tag`, or if the spec refers to its `\label`."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import count

from ....errors import ExpressionError, did_you_mean
from .reading import LatexReader, joined

_LABEL = re.compile(r"\\label\s*\{([^{}]*)\}")
_TAG = re.compile(r"\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}")
_REFERENCE = re.compile(r"\\(?:eq)?ref\s*\{([^{}]*)\}")
_END_OF_EQUATION = re.compile(r"\\\\|\$\$|\\\]|\\end\{(?:equation|align|gather|eqnarray|multline)\*?\}")


@dataclass(frozen=True)
class EquationNumbers:
    by_label: tuple[tuple[str, str], ...] = ()

    @classmethod
    def of(cls, texts: Iterable[str]) -> "EquationNumbers":
        """Counted through all the texts of a spec, so that a part can refer to the statement."""
        whole = "$$".join(texts)
        referred_to = set(_REFERENCE.findall(whole))
        tags = set(_TAG.findall(whole))
        free_numbers = (str(number) for number in count(1) if str(number) not in tags)
        numbers: dict[str, str] = {}
        for equation in _END_OF_EQUATION.split(whole):
            tag = _TAG.search(equation)
            for label in _LABEL.findall(equation):
                if label in referred_to and label not in numbers:
                    numbers[label] = tag[1] if tag else next(free_numbers)
        return cls(tuple(numbers.items()))

    def referred_to(self, reader: LatexReader) -> str:
        r"""What the `\ref` or `\eqref` that was just taken prints."""
        label = reader.argument()
        numbers = dict(self.by_label)
        if label not in numbers:
            advice = did_you_mean(label, numbers)
            raise ExpressionError(f"{reader.command}{{{label}}} has no equation with that \\label.{advice}")
        if reader.command == r"\eqref":
            return f"({numbers[label]})"
        return numbers[label]

    def split_off(self, equation: str) -> tuple[str, str]:
        r"""An equation without its `\tag` and `\label`, and its number as LaTeX, which may be empty."""
        reader = LatexReader(equation)
        kept = []
        tags = []
        labelled = []
        numbers = dict(self.by_label)
        while reader:
            token = reader.command = reader.take()
            if token == r"\tag":
                is_bare = reader.accept("*")
                tags.append(reader.argument() if is_bare else f"({reader.argument()})")
            elif token == r"\label":
                if number := numbers.get(reader.argument()):
                    labelled.append(number)
            else:
                kept.append(token)
        tags += [f"({number})" for number in labelled if number not in tags and f"({number})" not in tags]
        if len(tags) > 1:
            raise ExpressionError(
                r"\tag or \label gives this equation two numbers. For one a row, use align."
            )
        if not tags:
            return joined(kept), ""
        return joined(kept), rf"\qquad\text{{{tags[0]}}}"
