"""The HTTP API. It stores nothing, and never returns a key or a solution."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

from flask import Blueprint, Response, request
from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
)
from werkzeug.exceptions import RequestEntityTooLarge

from ... import grading
from ...errors import ApsidesError
from ...problems.assembly import CourseRules
from ...problems.problem import problem_of
from ...problems.variant import Variant
from ..failures import explain
from ..site import site

MOST_ITEMS = 1000


def _as_sent(value: object, check: ValidatorFunctionWrapHandler) -> object:
    """The value itself, once checked. Pydantic's copy of a number would lose its trailing zeros."""
    check(value)
    return value


Typed = Annotated[str | int | float | list[str | int | float] | None, WrapValidator(_as_sent)]

routes = Blueprint("api", __name__, url_prefix="/api/v1")


class Asking(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)


class Comparing(Asking):
    key: dict[str, Any] = Field(examples=[{"type": "quantity", "answer": "7660 m/s"}])
    response: Typed = Field(examples=["7,66 km/s"])
    diagnose: bool = True


class Drawing(Asking):
    problem: str = Field(description="A bank id.", examples=["kepler-orbits/hohmann-transfer"])
    seed: Annotated[int, Field(ge=-(2**63), lt=2**63, examples=[1])]

    def variant(self) -> Variant:
        practice = site().practice
        problem = problem_of(practice.spec(self.problem))
        return problem.variant_of(
            problem.draw(self.seed), self.seed, CourseRules(notation=practice.notation, worked=False)
        )


class Answering(Drawing):
    responses: dict[str, Typed] = Field(examples=[{"a": "19000 km"}])
    diagnose: bool = True


class Previewing(Asking):
    """Give either `key`, or `problem`, `seed` and `part`."""

    response: Typed = Field(examples=["7,66 km/s"])
    key: dict[str, Any] | None = Field(None, examples=[{"answer": "1 m/s"}])
    problem: str | None = None
    seed: Annotated[int, Field(ge=-(2**63), lt=2**63)] | None = None
    part: str | None = None


class Batch(Asking):
    items: list[Any]


def _compare(asked: Comparing) -> dict[str, Any]:
    return grading.compare_to_json(asked.key, asked.response, diagnose=asked.diagnose)


def _variants(asked: Drawing) -> dict[str, Any]:
    return asked.variant().to_json()


def _answers(asked: Answering) -> dict[str, Any]:
    return asked.variant().mark(asked.responses, diagnose=asked.diagnose).to_json()


def _preview(asked: Previewing) -> dict[str, Any]:
    if asked.key is not None and asked.problem is None:
        read_as, why = grading.preview(asked.key, asked.response)
    elif asked.key is None and asked.problem is not None and asked.seed is not None:
        read_as, why = (
            Drawing(problem=asked.problem, seed=asked.seed)
            .variant()
            .preview(asked.part or "", asked.response)
        )
    else:
        raise ApsidesError('Give either "key", or "problem", "seed" and "part".')
    return {"readable": bool(read_as), "read_as": read_as, "message": why}


@dataclass(frozen=True)
class Operation:
    summary: str
    asking: type[Asking]
    answer: Callable[[Any], dict[str, Any]]
    result: str  # the name of its schema


OPERATIONS = {
    "compare": Operation("Mark a response against a key", Comparing, _compare, "Verdict"),
    "variants": Operation("Make a variant of a bank problem", Drawing, _variants, "Variant"),
    "answers": Operation("Mark answers to a variant", Answering, _answers, "Result"),
    "preview": Operation(
        "Show how a response would be read, without marking it", Previewing, _preview, "Preview"
    ),
}
_NAMES = f"<any({', '.join(OPERATIONS)}):name>"


def reply(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data), status, mimetype="application/json")


def _checked(model: type[Asking], data: object) -> Any:
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        first = failure.errors()[0]
        if not first["loc"]:
            raise ApsidesError("The request must be a JSON object.") from None
        raise ApsidesError(f'"{str(first["loc"][0])[:40]}": {first["msg"]}.') from None


def _body() -> object:
    try:
        return grading.read_json(request.get_data())
    except (ValueError, RecursionError) as error:
        raise ApsidesError(f"The request is not JSON in UTF-8: {error}") from None


@routes.post(f"/{_NAMES}")
def single(name: str) -> Response:
    operation = OPERATIONS[name]
    return reply(operation.answer(_checked(operation.asking, _body())))


@routes.post(f"/{_NAMES}/batch")
def batch(name: str) -> Response:
    """A bad item gets an error in its place, and the rest go on."""
    operation, items = OPERATIONS[name], _checked(Batch, _body()).items
    if len(items) > MOST_ITEMS:
        raise RequestEntityTooLarge(f"A batch may have at most {MOST_ITEMS:,} items. Send it in several.")
    results = []
    for item in items:
        try:
            results.append(operation.answer(_checked(operation.asking, item)))
        except ApsidesError as error:
            results.append({"error": explain(error)[1]})
    return reply({"results": results})


@routes.get("/problems")
def problems() -> Response:
    return reply([entry.to_json() for entry in site().practice.entries()])
