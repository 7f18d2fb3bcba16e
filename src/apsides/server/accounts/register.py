"""The accounts, and the exams that each may mark. Nothing here touches an exam's files."""

import re
import time
from dataclasses import dataclass, field, fields
from pathlib import Path
from secrets import token_hex
from typing import Any, NamedTuple

import sqlalchemy as sa

from ...errors import ApsidesError, did_you_mean
from ..storage.database import insert_new
from ..storage.tables import accounts, grants, known_browsers, sessions
from .passwords import digest

# A name is also a folder's, and stands in addresses after /teach/.
_NAME = re.compile(r"[a-z0-9](?:[a-z0-9._-]{0,38}[a-z0-9])?")
_RESERVED_NAMES = ("local", "tables", "bank", "problems", "new", "sign-in", "sign-out", "password", "welcome")
_SECONDS_FOR_A_CODE = 7 * 86_400


@dataclass(frozen=True)
class Account:
    name: str
    is_marker: bool
    folder: str  # empty for the usual one
    password_hash: str = field(repr=False)  # empty until its owner has chosen a password
    code_expires: float

    def folder_of_exams(self, exams_folder: Path) -> Path:
        """An instructor's folder, on a server that was given this as --exams."""
        return Path(self.folder) if self.folder else exams_folder / self.name


class Grant(NamedTuple):
    """An exam that someone other than its instructor may mark."""

    owner: str
    exam: str

    def __str__(self) -> str:
        return f"{self.owner}/{self.exam}"


def select_accounts() -> sa.Select[*tuple[Any, ...]]:
    """A query whose rows are the arguments of `Account`."""
    return sa.select(*(accounts.c[each.name] for each in fields(Account)))


def everyone(connection: sa.Connection) -> list[Account]:
    return [Account(*row) for row in connection.execute(select_accounts().order_by(accounts.c.name))]


def find(connection: sa.Connection, name: str, *, lock: bool = False) -> Account | None:
    """With `lock`, nobody else can change the account until the transaction ends."""
    if not _NAME.fullmatch(name):
        return None
    query = select_accounts().where(accounts.c.name == name)
    row = connection.execute(query.with_for_update() if lock else query).first()
    return Account(*row) if row else None


def existing(connection: sa.Connection, name: str) -> Account:
    """The account that a command names, locked."""
    account = find(connection, name, lock=True)
    if account is None:
        names = [each.name for each in everyone(connection)]
        cure = did_you_mean(name, names) or " `apsides accounts list` shows those in this database."
        raise ApsidesError(f'There is no account "{name}".{cure}')
    return account


def add(connection: sa.Connection, name: str, *, is_marker: bool, folder: str) -> Account:
    """A new account, which nobody can use until it has a code."""
    if not _NAME.fullmatch(name):
        raise ApsidesError(
            f'"{name}" cannot be a name. Use up to 40 of a-z and 0-9, with . _ or - between them, as in e.noether.'
        )
    if name in _RESERVED_NAMES:
        raise ApsidesError(f'The server uses the name "{name}" itself. Choose another.')
    account = Account(name, is_marker, folder, password_hash="", code_expires=0)
    if not insert_new(connection, accounts, code_digest="", **vars(account)):
        raise ApsidesError(f'"{name}" has an account already. For a new password, use `accounts reset`.')
    return account


def sharing_a_folder(connection: sa.Connection, account: Account, exams_folder: Path) -> Account | None:
    """Another instructor whose folder is this one's, or is inside it, or holds it."""
    own = account.folder_of_exams(exams_folder)
    for other in everyone(connection):
        if other.is_marker or other.name == account.name:
            continue
        theirs = other.folder_of_exams(exams_folder)
        if own.is_relative_to(theirs) or theirs.is_relative_to(own):
            return other
    return None


def remove(connection: sa.Connection, name: str) -> None:
    """Its markers lose its exams too, so that a later account of the same name starts with none."""
    _sign_out_everywhere(connection, name)
    connection.execute(grants.delete().where((grants.c.account == name) | (grants.c.owner == name)))
    connection.execute(accounts.delete().where(accounts.c.name == name))


# Passwords


def new_code(connection: sa.Connection, name: str) -> str:
    """A code with which to choose a password, once. The old password, code and sessions stop working."""
    code = token_hex(16)
    expires = time.time() + _SECONDS_FOR_A_CODE
    _replace_secrets(connection, name, password_hash="", code_digest=digest(code), code_expires=expires)
    return code


def with_code(connection: sa.Connection, code: str, *, lock: bool = False) -> Account | None:
    """The account that a code is for, while the code is good."""
    is_good = (accounts.c.code_digest == digest(code)) & (accounts.c.code_expires > time.time())
    query = select_accounts().where(is_good)
    row = connection.execute(query.with_for_update() if lock else query).first()
    return Account(*row) if row else None


def set_password(connection: sa.Connection, name: str, password_hash: str) -> None:
    """This uses up the account's code, and ends its sessions."""
    _replace_secrets(connection, name, password_hash=password_hash, code_digest="", code_expires=0)


def _replace_secrets(connection: sa.Connection, name: str, /, **columns: str | float) -> None:
    connection.execute(accounts.update().where(accounts.c.name == name).values(columns))
    _sign_out_everywhere(connection, name)


def _sign_out_everywhere(connection: sa.Connection, name: str) -> None:
    connection.execute(sessions.delete().where(sessions.c.account == name))
    connection.execute(known_browsers.delete().where(known_browsers.c.account == name))


# Grants


def grants_to(connection: sa.Connection, name: str) -> list[Grant]:
    query = sa.select(grants.c.owner, grants.c.exam).where(grants.c.account == name)
    return sorted(Grant(*row) for row in connection.execute(query))


def grant(connection: sa.Connection, name: str, exam: Grant) -> None:
    insert_new(connection, grants, account=name, owner=exam.owner, exam=exam.exam)


def revoke(connection: sa.Connection, name: str, exam: Grant) -> None:
    held = grants_to(connection, name)
    if exam not in held:
        listed = ", ".join(map(str, held)) or "none"
        raise ApsidesError(f"{name} was not granted {exam}. Their exams to mark: {listed}.")
    is_this_exam = (grants.c.owner == exam.owner) & (grants.c.exam == exam.exam)
    connection.execute(grants.delete().where((grants.c.account == name) & is_this_exam))
