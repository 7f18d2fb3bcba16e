"""A derivation part for one draw: its laws for the key, and the author's working for the solution."""

from collections.abc import Sequence

from ..expressions.printing.maths import checked_maths
from ..expressions.printing.plain import to_text
from ..expressions.tree import Comparison, Name, Number
from ..grading.declarations import Typeset
from ..specs.formulas import Formula, blame
from ..specs.scope import Scope
from ..specs.spec import DerivationSpec, StatedEquation
from ..specs.texts.text import Maths, Text, assemble

_NEW_PARAGRAPH = Text(("\n\n",))


def laws_for_key(scope: Scope, derivation: DerivationSpec) -> dict[str, list[str]]:
    """The key's `laws` and `definitions`."""
    return {
        "laws": [_equation_text(scope, law) for law in derivation.laws],
        "definitions": [_equation_text(scope, definition) for definition in derivation.definitions],
    }


def _equation_text(scope: Scope, equation: StatedEquation) -> str:
    """With its givens put in. It is not tidied, since a student's line is compared with a law's own form."""
    with blame(equation.formula.place):
        tree = scope.with_kinds_sorted(scope.expanded(equation.formula.tree))
    assert isinstance(tree, Comparison)
    sign = " ≈ " if equation.is_approximate else " = "
    return sign.join(map(to_text, tree.operands))


def working_text(scope: Scope, derivation: DerivationSpec, result: str) -> str:
    """The author's working, as a student would type it. Without any, the laws and then the result."""
    if not derivation.working:
        return "\n".join([*laws_for_key(scope, derivation)["laws"], result])
    lines = []
    for line in derivation.working:
        lines.append("".join(piece if isinstance(piece, str) else _inserted(scope, piece) for piece in line))
    return "\n".join(lines)


def _inserted(scope: Scope, formula: Formula) -> str:
    tree = scope.formula(formula)
    text = to_text(tree)
    needs_no_brackets = isinstance(tree, Name | Number | Comparison) and not text.startswith("-")
    return text if needs_no_brackets else f"({text})"


def printed_working(lines: Sequence[Sequence[str | Typeset]]) -> Text:
    """A paragraph for each line. An equation that ends a line, and is its only one, is displayed."""
    printed = Text()
    for line in lines:
        equations = [piece for piece in line if isinstance(piece, Typeset)]
        if len(equations) == 1 and _is_last(equations[0], line):
            line = line[: line.index(equations[0]) + 1]
        for piece in line:
            if isinstance(piece, Typeset):
                is_displayed = equations == [line[-1]]
                printed += Text((Maths(checked_maths(piece.latex), display=is_displayed),))
            else:
                printed += assemble(piece, [])
        printed += _NEW_PARAGRAPH
    return printed


def _is_last(equation: Typeset, line: Sequence[str | Typeset]) -> bool:
    """But for a full stop or a comma."""
    after = line[line.index(equation) + 1 :]
    return all(isinstance(piece, str) and not piece.strip(" .,") for piece in after)
