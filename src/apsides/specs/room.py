"""Room for working on paper, as a spec or an exam file gives it: in mm, cm or lines."""

import re
from typing import Annotated

from pydantic import BeforeValidator, WithJsonSchema

LINE = 8  # millimetres, as on ruled paper
_MOST = 2000  # millimetres: about eight pages
_MILLIMETRES_IN = {"mm": 1, "cm": 10, "line": LINE, "lines": LINE}
_LENGTH = re.compile(r"(?P<number>\d+(?:\.\d*)?|\.\d+) *(?P<unit>mm|cm|lines?)")


def _millimetres(written: object) -> float:
    if written in ("0", "none"):
        return 0
    length = _LENGTH.fullmatch(str(written))
    if not length:
        raise ValueError("this should be a length in mm, cm or lines, such as 6 cm or 10 lines, or else 0.")
    millimetres = float(length["number"]) * _MILLIMETRES_IN[length["unit"]]
    if millimetres > _MOST:
        raise ValueError(f"a part may have at most {_MOST // 10} cm of room, which is about eight pages.")
    return millimetres


Room = Annotated[float, BeforeValidator(_millimetres), WithJsonSchema({"type": ["string", "number"]})]
