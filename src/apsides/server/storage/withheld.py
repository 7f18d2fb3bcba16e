"""Problems that are set for a grade.

Many have few variants, so a student could find their own by trying seeds. The whole problem is kept back.
"""

from collections.abc import Iterable

import sqlalchemy as sa

from ...specs.bank import SpecCopy
from ..attempts import identifier
from .database import insert_new
from .tables import withheld


def hold(connection: sa.Connection, holder: str, specs: Iterable[SpecCopy]) -> None:
    for spec in specs:
        insert_new(connection, withheld, holder=holder, problem=spec.id, digest=identifier(spec.text))


def release(connection: sa.Connection, holder: str) -> None:
    connection.execute(withheld.delete().where(withheld.c.holder == holder))


def release_problems(connection: sa.Connection, ids: list[str]) -> None:
    connection.execute(withheld.delete().where(withheld.c.problem.in_(ids)))


def problems(connection: sa.Connection) -> set[str]:
    return set(connection.scalars(sa.select(withheld.c.problem).distinct()))


def holds(connection: sa.Connection, spec: SpecCopy) -> bool:
    """By its text too, since one file can have several names."""
    same = (withheld.c.problem == spec.id) | (withheld.c.digest == identifier(spec.text))
    return connection.scalar(sa.select(withheld.c.holder).where(same).limit(1)) is not None
