"""Tickets, which expire, and which only one request on one server can use."""

import time
from typing import Any

import sqlalchemy as sa

from ..attempts import identifier
from ..storage.database import Database
from ..storage.tables import tickets


def issue(database: Database, kind: str, secret: str, content: dict[str, Any], seconds: float) -> None:
    """Store a ticket that `secret` finds again, and clear away those that have expired."""
    with database.writing() as connection:
        connection.execute(tickets.delete().where(tickets.c.expires < time.time()))
        connection.execute(
            tickets.insert().values(
                id=identifier(kind, secret), content=content, expires=time.time() + seconds
            )
        )


def _valid(kind: str, secret: str) -> sa.ColumnElement[bool]:
    return (tickets.c.id == identifier(kind, secret)) & (tickets.c.expires > time.time())


def look_at(database: Database, kind: str, secret: str) -> dict[str, Any] | None:
    """A valid ticket's content, without using it up."""
    with database.reading() as connection:
        content: dict[str, Any] | None = connection.scalar(
            sa.select(tickets.c.content).where(_valid(kind, secret))
        )
    return content


def use(database: Database, kind: str, secret: str) -> bool:
    """Use a ticket up. False if it has expired, or another request came first."""
    with database.writing() as connection:
        return connection.execute(tickets.delete().where(_valid(kind, secret))).rowcount == 1
