"""Checking a file's shape against a model, with errors in an author's terms."""

import json
import re
from typing import Annotated, Any, TypeVar, cast

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, WithJsonSchema, model_validator

from ..errors import SpecError, did_you_mean
from .yaml_file import Document, Trail

FORMAT = 1

# Scalars reach the models as text. Editors see YAML's own types, so the schema allows those too.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
Scalars = Annotated[
    list[Scalar],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value,
        json_schema_input_type=list[Scalar] | Scalar,
    ),
]
Model = TypeVar("Model", bound=BaseModel)

_EXPECTED = {
    "string_type": 'text or a number, not a list or a mapping. Quote text that starts with { or [, or holds ": "',
    "list_type": "a list, with each item after a dash or all in [ ]",
    "dict_type": "a mapping of names to values",
    "model_type": "a mapping of keys to values",
    "int_parsing": "a whole number",
    "float_parsing": "a number",
    "bool_parsing": "true or false",
}


class Schema(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False, use_attribute_docstrings=True
    )

    @classmethod
    def known_keys(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, data: Any) -> Any:
        """A key with no value counts as left out. An unknown key is reported first, since it is often a typo."""
        if not isinstance(data, dict):
            return data
        known = cls.known_keys()
        for key, value in data.items():
            if key not in known:
                cure = did_you_mean(key, known) or f" The keys here are {', '.join(known)}."
                if value is None and not key.isidentifier():
                    cure = (
                        " Inside { } a comma ends a value: put a formula or text that has commas in quotes."
                    )
                raise UnknownKey(key, cure)
        return {key: value for key, value in data.items() if value is not None}


class UnknownKey(ValueError):
    pass


def validated(document: Document, model: type[Model], what: str) -> Model:
    if not isinstance(document.data, dict):
        raise SpecError(document.place(), f"this is not {what}: it should start with `format: {FORMAT}`.")
    version = document.data.get("format", str(FORMAT))
    if version != str(FORMAT):
        reason = f"this version of apsides reads format {FORMAT}. Correct the number, or upgrade apsides."
        raise SpecError(document.place("format"), reason)
    try:
        return model.model_validate(document.data)
    except ValidationError as failure:
        errors = failure.errors()
    # Of the branches of a union, the one that got furthest is the one that the author meant.
    first = _trail(document.data, errors[0]["loc"])
    error = max(
        (error for error in errors if _trail(document.data, error["loc"])[: len(first)] == first),
        key=lambda error: (len(_trail(document.data, error["loc"])), not error["type"].endswith("_type")),
    )
    trail, cause = _trail(document.data, error["loc"]), error.get("ctx", {}).get("error")
    if isinstance(cause, UnknownKey):
        raise SpecError(document.place(*trail, cause.args[0]), f"this key is not known.{cause.args[1]}")
    if error["type"] == "missing":
        last = error["loc"][-1:]
        raise SpecError(
            document.place(*trail, *(() if trail[-1:] == last else last)), "this is missing. Add it."
        )
    if error["input"] is None:
        raise SpecError(document.place(*trail), "this has no value. Give it one, or remove it.")
    if error["type"] in _EXPECTED:
        raise SpecError(document.place(*trail), f"this should be {_EXPECTED[error['type']]}.")
    raise SpecError(
        document.place(*trail), str(cause) if cause else error["msg"].replace("Input", "this") + "."
    )


def _trail(data: Any, location: Trail) -> Trail:
    """The steps of a Pydantic location that are in the file, without its names for union branches."""
    trail = []
    for step in location:
        if (isinstance(data, dict) and step in data) or (isinstance(data, list) and isinstance(step, int)):
            data = cast(Any, data)[step]
            trail.append(step)
    return tuple(trail)


def json_schema(model: type[Schema]) -> dict[str, Any]:
    """For an editor. Other schemas may refer to its definitions, so these keep their published names."""
    text = json.dumps(model.model_json_schema())
    text = re.sub(r'\b(Case|Grid|Pick)Schema"', r'\1"', text)
    schema = json.loads(re.sub(r'\BSchema"', 'Shape"', text))
    schema["$defs"] = dict(sorted(schema["$defs"].items()))
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
