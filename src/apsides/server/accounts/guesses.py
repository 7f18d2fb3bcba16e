"""Slowing those who guess at a password, without shutting out its owner.

Tries are counted for each name at each address, and never for a name alone. A browser in which the owner
has signed in before has a count of its own, so even a stranger at the same address cannot hold it up.
"""

import time
from ipaddress import IPv6Address, IPv6Network, ip_address
from math import ceil
from typing import NamedTuple

import sqlalchemy as sa
from werkzeug.exceptions import TooManyRequests

from ..storage.database import Database, insert_new
from ..storage.tables import guesses, known_browsers
from . import register
from .passwords import digest

_FIRST_WAIT = 5  # seconds; it doubles with each further try
_LONGEST_WAIT = 300
_SECONDS_REMEMBERED = 3600
_FREE_TRIES_AT_ONE_NAME = 5
_FREE_TRIES_AT_ALL_NAMES = 50


class Guesser(NamedTuple):
    """Someone who offers a password for a name."""

    name: str
    browser: str
    address: str


class GuessCount(NamedTuple):
    """Where tries are counted, and how many may be made before there is a wait."""

    digest: str
    free_tries: int


def count_try(database: Database, guesser: Guesser) -> None:
    """Count a try, or refuse it as too soon. Call it first, so that tries sent together are all counted."""
    now = time.time()
    with database.writing() as connection:
        connection.execute(guesses.delete().where(guesses.c.latest < now - _SECONDS_REMEMBERED))
    with database.writing() as connection:
        for count in _counts_of(connection, guesser):
            is_this_one = guesses.c.digest == count.digest
            insert_new(connection, guesses, digest=count.digest, tries=0, latest=now)
            row = connection.execute(sa.select(guesses).where(is_this_one).with_for_update()).one()
            _refuse_if_too_soon(row.tries - count.free_tries, now - row.latest)
            connection.execute(guesses.update().where(is_this_one).values(tries=row.tries + 1, latest=now))


def forgive(connection: sa.Connection, guesser: Guesser) -> None:
    """The password was right. Tries at other names still count, or one account would buy guesses at the rest."""
    *at_all_names, at_this_name = _counts_of(connection, guesser)
    for count in at_all_names:
        one_fewer = guesses.update().values(tries=guesses.c.tries - 1)
        connection.execute(one_fewer.where(guesses.c.digest == count.digest))
    connection.execute(guesses.update().values(tries=0).where(guesses.c.digest == at_this_name.digest))


def remember_browser(connection: sa.Connection, name: str, browser: str) -> None:
    insert_new(connection, known_browsers, account=name, digest=digest(browser))


def _counts_of(connection: sa.Connection, guesser: Guesser) -> list[GuessCount]:
    """The count for this name comes last."""
    if _is_known_browser(connection, guesser):
        return [GuessCount(digest(f"browser {guesser.browser} {guesser.name}"), _FREE_TRIES_AT_ONE_NAME)]
    network = _network_of(guesser.address)
    return [
        GuessCount(digest(f"network {network}"), _FREE_TRIES_AT_ALL_NAMES),
        GuessCount(digest(f"name {network} {guesser.name}"), _FREE_TRIES_AT_ONE_NAME),
    ]


def _is_known_browser(connection: sa.Connection, guesser: Guesser) -> bool:
    if register.find(connection, guesser.name) is None:
        return False
    is_known = (known_browsers.c.account == guesser.name) & (
        known_browsers.c.digest == digest(guesser.browser)
    )
    return connection.scalar(sa.select(known_browsers.c.account).where(is_known)) is not None


def _network_of(address: str) -> str:
    """One machine on IPv6 can choose the last 64 bits of its address freely."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return address
    if isinstance(parsed, IPv6Address) and not parsed.ipv4_mapped:
        return str(IPv6Network((int(parsed), 64), strict=False))
    return address


def _refuse_if_too_soon(extra_tries: int, seconds_since_last: float) -> None:
    if extra_tries < 0:
        return
    wait = min(_FIRST_WAIT * 2**extra_tries, _LONGEST_WAIT)
    seconds = ceil(wait - seconds_since_last)
    if seconds > 0:
        message = f"There have been too many wrong passwords. Try again in {seconds} s."
        raise TooManyRequests(message, retry_after=seconds)
