"""One thing that the audit found."""

from dataclasses import dataclass
from typing import Any

from ..errors import Place

# These are advice. Every other kind is a fault.
WARNINGS = frozenset({"no-verify", "few-variants", "strict-require", "unprinted-given", "two-readings"})


@dataclass(frozen=True)
class Finding:
    kind: str
    place: Place
    message: str
    seed: int | None = None

    @property
    def severity(self) -> str:
        return "warning" if self.kind in WARNINGS else "fault"

    def __str__(self) -> str:
        seed = "" if self.seed is None else f" [seed {self.seed}]"
        return f"{self.place}: {self.severity}: {self.message}{seed}"

    def to_json(self) -> dict[str, Any]:
        where = {
            "file": self.place.file,
            "line": self.place.line,
            "field": self.place.field,
            "seed": self.seed,
        }
        return where | {"kind": self.kind, "severity": self.severity, "message": self.message}
