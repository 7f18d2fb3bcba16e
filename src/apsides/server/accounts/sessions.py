"""Who is signed in. A browser holds a random token, and the database holds its digest for every server."""

import time
from secrets import token_urlsafe

import sqlalchemy as sa

from ..storage.database import Database
from ..storage.tables import accounts, sessions
from .passwords import digest
from .register import Account, select_accounts

SESSION_COOKIE = "apsides-teach"

_MOST_IDLE_SECONDS = 12 * 3600
_MOST_SECONDS = 7 * 86_400
_SECONDS_BETWEEN_WRITES = 300  # so that most pages write nothing


def begin(connection: sa.Connection, name: str) -> str:
    """Start a session, and clear away those that have expired. Gives the token for the browser."""
    now = time.time()
    token = token_urlsafe(32)
    connection.execute(sessions.delete().where(~_is_alive(now)))
    connection.execute(sessions.insert().values(digest=digest(token), account=name, started=now, used=now))
    return token


def end(connection: sa.Connection, token: str) -> None:
    connection.execute(sessions.delete().where(sessions.c.digest == digest(token)))


def account_of(database: Database, token: str) -> Account | None:
    """Whose session this is, if it is alive. Asking counts as using it."""
    if not token:
        return None
    now = time.time()
    is_this_one = sessions.c.digest == digest(token)
    query = select_accounts().add_columns(sessions.c.used)
    query = query.where(is_this_one, _is_alive(now), sessions.c.account == accounts.c.name)
    with database.reading() as connection:
        row = connection.execute(query).first()
    if row is None:
        return None
    *account, used = row
    if now - used > _SECONDS_BETWEEN_WRITES:
        with database.writing() as connection:
            connection.execute(sessions.update().where(is_this_one).values(used=now))
    return Account(*account)


def _is_alive(now: float) -> sa.ColumnElement[bool]:
    return (sessions.c.used > now - _MOST_IDLE_SECONDS) & (sessions.c.started > now - _MOST_SECONDS)
