"""An author's text before its values are known."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ...errors import Place
from ...expressions.units.unit import Unit
from ..formulas import Formula, blame
from .material import NO_MATERIAL, Material
from .text import SLOT, Text, Value, assemble


@dataclass(frozen=True, slots=True)
class Insert:
    """A value to print: `{{ formula | unit | figures }}`."""

    formula: Formula
    unit: Unit | None = None
    figures: int | None = None
    exact: bool = False  # as a fraction or a root, not a decimal


@dataclass(frozen=True, slots=True)
class Branch:
    """What follows an `if`, an `elif`, or an `else`, which has no condition."""

    condition: Formula | None
    body: "list[TemplateItem]" = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class IfBlock:
    """All from an `{% if %}` to its `{% endif %}`."""

    branches: list[Branch] = field(default_factory=list)

    def chosen_body(self, holds: Callable[[Formula], bool]) -> "list[TemplateItem]":
        """The body of the first branch that applies."""
        for branch in self.branches:
            if branch.condition is None or holds(branch.condition):
                return branch.body
        return []


TemplateItem = str | Insert | IfBlock


@dataclass(frozen=True, slots=True)
class Template:
    body: list[TemplateItem]
    place: Place
    material: Material = field(default=NO_MATERIAL, repr=False)

    def tags(self) -> Iterator[Insert | Formula]:
        """Every insert and condition, in all branches."""
        pending = list(reversed(self.body))  # the next one last
        while pending:
            item = pending.pop()
            if isinstance(item, Insert):
                yield item
            elif isinstance(item, IfBlock):
                yield from (branch.condition for branch in item.branches if branch.condition)
                for branch in reversed(item.branches):
                    pending.extend(reversed(branch.body))

    def chosen(self, holds: Callable[[Formula], bool]) -> Iterator[str | Insert]:
        """The text and inserts of the branches that apply."""
        pending = list(reversed(self.body))  # the next one last
        while pending:
            item = pending.pop()
            if isinstance(item, IfBlock):
                pending.extend(reversed(item.chosen_body(holds)))
            else:
                yield item

    def fill(self, show: Callable[[Insert], Value | str], holds: Callable[[Formula], bool]) -> Text:
        """The text, where `show` gives each insert its value and `holds` decides each condition."""
        source = ""
        inserts = []
        for item in self.chosen(holds):
            if isinstance(item, Insert):
                source += SLOT
                inserts.append(item)
            else:
                source += item
        with blame(self.place):
            values = [show(insert) for insert in inserts]
            return assemble(source.strip(), values, self.material)
