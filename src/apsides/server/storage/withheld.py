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
    """Keep problems out of practice. The holder is the id of the assignment or link that sets them."""
    for spec in specs:
        insert_new(connection, withheld, holder=holder, problem=spec.id, digest=identifier(spec.text))


def release(connection: sa.Connection, holder: str) -> None:
    """Let go of one holder's problems. Another may still hold them."""
    connection.execute(withheld.delete().where(withheld.c.holder == holder))


def release_problems(connection: sa.Connection, ids: list[str]) -> None:
    """Open these problems for practice, whoever holds them."""
    connection.execute(withheld.delete().where(withheld.c.problem.in_(ids)))


def problems(connection: sa.Connection) -> set[str]:
    """The ids of all the problems that are kept out of practice."""
    return set(connection.scalars(sa.select(withheld.c.problem).distinct()))


def holds(connection: sa.Connection, spec: SpecCopy) -> bool:
    """Whether a problem is kept out of practice. Its text is compared too, since a file can have several ids."""
    has_same_id = withheld.c.problem == spec.id
    has_same_text = withheld.c.digest == identifier(spec.text)
    any_holder = sa.select(withheld.c.holder).where(has_same_id | has_same_text).limit(1)
    return connection.scalar(any_holder) is not None
