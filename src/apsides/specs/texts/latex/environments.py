"""Environments of equations and matrices, as the few that our typesetters know."""

from functools import partial

from .expanding import Rule
from .numbering import EquationNumbers
from .reading import END_OF_ROW, LatexReader, split_at

_ONE_EQUATION = ["equation", "displaymath", "subequations"]
_IN_ROWS = ["align", "flalign", "alignat", "eqnarray", "gather", "multline"]
# These are maths on a line of its own, with or without dollars round them.
DISPLAYED = [name + star for name in _ONE_EQUATION + _IN_ROWS for star in ("", "*")]

_OTHER_NAMES = {"split": "aligned", "dcases": "cases", "smallmatrix": "matrix"}
_BRACKETS = {
    "bmatrix": ("[", "]"),
    "Bmatrix": (r"\{", r"\}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": (r"\|", r"\|"),
}


def environment_rules(numbers: EquationNumbers) -> dict[str, Rule]:
    names = [*DISPLAYED, *_OTHER_NAMES, *_BRACKETS, "array", "alignedat"]
    return {rf"\begin{{{name}}}": partial(_rewritten, name, numbers) for name in names}


def _rewritten(name: str, numbers: EquationNumbers, reader: LatexReader) -> str:
    body = reader.up_to(rf"\end{{{name}}}", opening=rf"\begin{{{name}}}")
    name = name.removesuffix("*")
    if name in _ONE_EQUATION:
        return body
    if name in _OTHER_NAMES:
        return _environment(_OTHER_NAMES[name], body)
    if name in _BRACKETS:
        opening, closing = _BRACKETS[name]
        return rf"\left{opening}{_environment('matrix', body)}\right{closing}"

    columns = ""
    if name in ("array", "alignat", "alignedat"):
        inside = LatexReader(body)
        inside.command = reader.command
        inside.option()
        columns = inside.argument().replace(" ", "")
        body = "".join(reversed(inside.waiting))
    rows = [row for row in split_at(body, END_OF_ROW) if row.strip()]
    if name == "array":
        return _array(reader, columns, rows)
    if name in ("gather", "multline"):
        return _gathered(rows, numbers)
    if name == "eqnarray":
        rows = [_with_one_alignment(row) for row in rows]
    return _aligned(rows, numbers)


def _environment(name: str, *rows: str) -> str:
    # After a line break or the start, LaTeX would take a square bracket for an option.
    guarded = ["{}" + row if row.lstrip().startswith("[") else row for row in rows]
    return rf"\begin{{{name}}}" + f" {END_OF_ROW} ".join(guarded) + rf"\end{{{name}}}"


def _with_one_alignment(row: str) -> str:
    """`a &=& b` as `a &= b`."""
    left, *rest = split_at(row, "&")
    return f"{left} & {' '.join(rest)}"


def _gathered(rows: list[str], numbers: EquationNumbers) -> str:
    return _environment("gathered", *("".join(numbers.split_off(row)) for row in rows))


def _aligned(rows: list[str], numbers: EquationNumbers) -> str:
    """The numbers of the rows stand in a column of their own."""
    columns = max((len(split_at(row, "&")) for row in rows), default=1)
    columns += columns % 2  # they come in pairs
    written = []
    for row in rows:
        equation, number = numbers.split_off(row)
        if number:
            equation += " &" * (columns - len(split_at(equation, "&")) + 1) + number
        written.append(equation)
    return _environment("aligned", *written)


def _array(reader: LatexReader, columns: str, rows: list[str]) -> str:
    """A matrix, unless its columns are those of equations or of cases."""
    if not columns or set(columns) - set("lcr"):
        raise reader.error("takes only the columns l, c and r here. For rules, write a Markdown table.")
    if columns == "rcl":
        return _environment("aligned", *map(_with_one_alignment, rows))
    if columns == "rl":
        return _environment("aligned", *rows)
    if set(columns) == {"l"}:
        return _environment("aligned", *("& " + r" &\quad& ".join(split_at(row, "&")) for row in rows))
    return _environment("matrix", *rows)
