"""The API's OpenAPI document. Requests are described by the models that check them."""

from importlib.metadata import version
from typing import Any, get_args

from ...grading.verdict import Status
from .endpoints import MOST_ITEMS, OPERATIONS

Json = dict[str, Any]
_TEXT, _NUMBER, _WHOLE = {"type": "string"}, {"type": "number"}, {"type": "integer"}
_ERRORS = {
    "400": "The request or its key is faulty.",
    "401": "The token is missing or wrong.",
    "403": "The problem is set for a grade.",
    "404": "There is no such problem.",
    "413": "The body is over 1 MB, or the batch over 1,000 items.",
    "422": "The problem's spec is faulty.",
    "429": "Too many requests: see Retry-After.",
}


def _named(name: str) -> Json:
    return {"$ref": f"#/components/schemas/{name}"}


def _object(optional: Json | None = None, **properties: Json) -> Json:
    return {"type": "object", "properties": properties | (optional or {}), "required": list(properties)}


def _list(items: Json) -> Json:
    return {"type": "array", "items": items}


def _by_name(values: Json) -> Json:
    return {"type": "object", "additionalProperties": values}


def _content(schema: Json) -> Json:
    return {"content": {"application/json": {"schema": schema}}}


_PART = _object(
    {"figure": _TEXT, "options": _list(_TEXT), "several": {"type": "boolean"}},
    id=_TEXT,
    type=_TEXT,
    ask=_TEXT,
    points=_NUMBER,
)
_RESULTS = {
    "Error": _object(error=_TEXT),
    "Verdict": _object(
        {
            "warnings": _list(_TEXT)
            | {"description": "From compare, for a key with two readings. They show the key."}
        },
        status={"enum": list(get_args(Status))},
        credit=_NUMBER | {"minimum": 0, "maximum": 1},
        message=_TEXT | {"description": "Plain text. It never holds the key."},
        read_as=_TEXT | {"description": "LaTeX for what was understood."},
    ),
    "Result": _object(score=_NUMBER, points=_NUMBER, parts=_by_name(_named("Verdict"))),
    "Preview": _object(readable={"type": "boolean"}, read_as=_TEXT, message=_TEXT),
    "Variant": _object(
        {"figure": _TEXT | {"description": "The figure's alt text."}},
        problem=_TEXT,
        seed=_WHOLE,
        title=_TEXT,
        given=_by_name(_object(value={"type": ["number", "string"], "description": "In SI."}, text=_TEXT)),
        statement=_TEXT | {"description": "Markdown, with LaTeX between dollars."},
        parts=_list(_PART),
    ),
}


def _operation(id: str, summary: str, result: Json, asking: Json | None = None) -> Json:
    errors = {status: {"description": why, **_content(_named("Error"))} for status, why in _ERRORS.items()}
    body = {"requestBody": {"required": True, **_content(asking)}} if asking else {}
    return {
        "operationId": id,
        "summary": summary,
        **body,
        "responses": {"200": {"description": "Done.", **_content(result)}, **errors},
    }


def document() -> Json:
    listed = _list(_object(id=_TEXT, title=_TEXT, topic=_TEXT, level=_WHOLE))
    paths = {
        "/healthz": {
            "get": _operation("health", "Whether the server is up", _object(status=_TEXT)) | {"security": []}
        },
        "/api/v1/problems": {"get": _operation("problems", "List the bank", listed)},
    }
    for name, each in OPERATIONS.items():
        asking, result = _named(each.asking.__name__), _named(each.result)
        paths[f"/api/v1/{name}"] = {"post": _operation(name, each.summary, result, asking)}
        items, results = _list(asking) | {"maxItems": MOST_ITEMS}, _list({"anyOf": [result, _named("Error")]})
        summary = f"{each.summary}, many times. A bad item gets an error in its place."
        paths[f"/api/v1/{name}/batch"] = {
            "post": _operation(f"{name}_batch", summary, _object(results=results), _object(items=items))
        }
    requests = {each.asking.__name__: each.asking.model_json_schema() for each in OPERATIONS.values()}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Apsides", "version": version("apsides")},
        "paths": paths,
        "security": [{}, {"token": []}],
        "components": {
            "schemas": _RESULTS | requests,
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }
