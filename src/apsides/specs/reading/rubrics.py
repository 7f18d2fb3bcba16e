"""Reading a part's rubric, and the points that follow from it."""

from collections.abc import Sequence
from math import isclose

from ...errors import SpecError
from ..schema import PartSchema
from ..spec import CriterionSpec, PartSpec
from ..yaml_file import Trail
from .fields import FieldReader


def read_rubric(reader: FieldReader, part: PartSchema, trail: Trail) -> tuple[CriterionSpec, ...]:
    rubric = []
    for number, line in enumerate(part.rubric):
        text_trail = (*trail, number, "for")
        if not line.earned_for.strip():
            raise SpecError(reader.place(text_trail), "this is empty. Say what earns the points.")
        rubric.append(CriterionSpec(reader.template(line.earned_for, text_trail), line.points))
    return tuple(rubric)


def points_of(reader: FieldReader, part: PartSchema, rubric_trail: Trail) -> float:
    """The part's points. If it gives none, they are the sum of its rubric's."""
    if not part.rubric:
        return part.points
    total = round(sum(line.points for line in part.rubric), 10)
    if "points" in part.model_fields_set and not isclose(total, part.points):
        reason = f"its points add up to {total:g}, but the part has `points: {part.points:g}`."
        raise SpecError(reader.place(rubric_trail), f"{reason} Make them agree, or leave out the part's.")
    return total


def refuse_unequal_points(cases: Sequence[PartSpec]) -> None:
    """A part is worth the same to every student, whichever of its cases they get."""
    for case in cases:
        if not isclose(case.points, cases[0].points):
            worth = f"{cases[0].points:g} in one case and {case.points:g} in another"
            raise SpecError(
                case.ask.place, f"this part is worth {worth}. Give it `points`, and rubrics to match."
            )
