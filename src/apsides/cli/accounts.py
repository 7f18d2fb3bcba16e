"""`accounts`: who may sign in to the instructor's pages of a shared server."""

import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import ApsidesError
from .common import DatabasePlace, note
from .serving import checked_public_url
from .typer_app import TyperApp

if TYPE_CHECKING:
    from ..server.accounts.register import Account, Grant

app = TyperApp(
    help="Let instructors and markers sign in to a shared server.",
    no_args_is_help=True,
    rich_markup_mode=None,
)

AccountName = Annotated[str, typer.Argument(metavar="NAME", help="What they sign in as, such as e.noether.")]
ExamAddress = Annotated[
    str, typer.Argument(metavar="OWNER/EXAM", help="As in the exam's address, after /teach/.")
]
PublicUrl = Annotated[
    str, typer.Option(envvar="APSIDES_PUBLIC_URL", metavar="URL", help="The server's address, for the link.")
]
ExamsFolder = Annotated[
    Path, typer.Option(envvar="APSIDES_EXAMS", metavar="DIR", file_okay=False, help="As given to `serve`.")
]


@app.command()
def add(
    name: AccountName,
    marker: Annotated[
        bool, typer.Option("--marker", help="They only mark the exams that you grant them.")
    ] = False,
    folder: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="A folder of exams that exists, in place of NAME in --exams."),
    ] = None,
    public_url: PublicUrl = "",
    exams: ExamsFolder = Path(),
    database: DatabasePlace = None,
) -> None:
    """Add an instructor or a marker, and print the link with which they choose a password."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    home = checked_public_url(public_url) if public_url else ""
    if folder and marker:
        raise ApsidesError("A marker has no folder of exams. Give --folder or --marker, not both.")
    if folder and not folder.is_dir():
        raise ApsidesError(f"{folder}: there is no such folder.")
    store = Database(database)
    with store.writing() as connection:
        chosen_folder = str(folder.resolve()) if folder else ""
        account = register.add(connection, name, is_marker=marker, folder=chosen_folder)
        other = None if marker else register.sharing_a_folder(connection, account, exams.resolve())
        if other:
            raise ApsidesError(
                f"{name}'s folder, {account.folder_of_exams(exams.resolve())}, would overlap {other.name}'s, "
                f"{other.folder_of_exams(exams.resolve())}. Each instructor needs a separate one: give "
                "--folder or --exams. To mark another's exam, use `accounts grant`."
            )
        code = register.new_code(connection, name)
    note(f"Added {name} to {store.name}: {_role(account)}.")
    _print_link(name, code, home)


@app.command()
def grant(
    name: AccountName, exam: ExamAddress, exams: ExamsFolder = Path(), database: DatabasePlace = None
) -> None:
    """Let someone mark one exam of another's. They reach its marking desk, and nothing else of it."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    wanted = _grant_of(exam)
    with Database(database).writing() as connection:
        register.existing(connection, name)
        owner = register.existing(connection, wanted.owner)
        if owner.name == name:
            raise ApsidesError(f"{name} needs no grant for an exam of their own.")
        _check_has_exam(owner, wanted.exam, exams.resolve())
        register.grant(connection, name, wanted)
    print(f"{name} may now mark {wanted}.")


@app.command()
def revoke(name: AccountName, exam: ExamAddress, database: DatabasePlace = None) -> None:
    """Take an exam from a marker. The marks that they gave stay."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    granted = _grant_of(exam)
    with Database(database).writing() as connection:
        register.existing(connection, name)
        register.revoke(connection, name, granted)
    print(f"{name} may no longer mark {granted}.")


@app.command()
def reset(name: AccountName, public_url: PublicUrl = "", database: DatabasePlace = None) -> None:
    """Cancel someone's password, sign them out everywhere, and print a link for choosing a new one."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    home = checked_public_url(public_url) if public_url else ""
    with Database(database).writing() as connection:
        register.existing(connection, name)
        code = register.new_code(connection, name)
    note(f"{name} is signed out, and their old password and link no longer work.")
    _print_link(name, code, home)


@app.command()
def remove(name: AccountName, database: DatabasePlace = None) -> None:
    """Remove an account, and sign it out everywhere. Exams and marks are kept."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    with Database(database).writing() as connection:
        account = register.existing(connection, name)
        register.remove(connection, name)
    print(f"Removed {name}. No exam or mark was deleted.")
    if not account.is_marker:
        note(
            f"Their exams stay in {_folder_in_words(account)}. An account that is given that folder gets them."
        )


@app.command("list")
def list_accounts(database: DatabasePlace = None) -> None:
    """List the accounts, and the exams that each may mark."""
    from ..server.accounts import register
    from ..server.storage.database import Database

    store = Database(database)
    with store.reading() as connection:
        accounts = register.everyone(connection)
        for account in accounts:
            facts = [_role(account)]
            if granted := register.grants_to(connection, account.name):
                facts.append(f"marks {', '.join(map(str, granted))}")
            if not account.password_hash:
                has_expired = account.code_expires < time.time()
                facts.append("their link has expired" if has_expired else "no password yet")
            print(f"{account.name}: {'; '.join(facts)}")
    if not accounts:
        note(f"{store.name} has no accounts. Add one with `apsides accounts add NAME`.")


def _role(account: "Account") -> str:
    if account.is_marker:
        return "marker"
    return f"instructor, with exams in {_folder_in_words(account)}"


def _folder_in_words(account: "Account") -> str:
    return account.folder or f"the subfolder {account.name} of `serve --exams`"


def _print_link(name: str, code: str, home: str) -> None:
    if home:
        note(f"Send {name} this link, to choose a password. It works once, within a week.")
        print(f"{home}/teach/welcome?code={code}")
    else:
        note(
            f"Send {name} this code, to enter at /teach/welcome on the server. It works once, within a week."
        )
        print(code)


def _grant_of(address: str) -> "Grant":
    from ..server.accounts.register import Grant

    owner, _, exam = address.partition("/")
    if not owner or not exam or "/" in exam:
        raise ApsidesError(f'"{address}" names no exam. Give its instructor and its name, as in ada/midterm.')
    return Grant(owner, exam)


def _check_has_exam(owner: "Account", exam: str, exams_folder: Path) -> None:
    from ..server.teaching.workspace import Workspace
    from ..specs.bank import Bank

    if owner.is_marker:
        raise ApsidesError(f"{owner.name} is a marker, and has no exams.")
    workspace = Workspace(owner.name, owner.folder_of_exams(exams_folder), Bank())
    names = sorted(each.name for each in workspace.exams())
    if exam in names:
        return
    message = f'There is no exam "{exam}" in {workspace.folder}.'
    if names:
        message += f" It has {', '.join(names)}."
    elif not owner.folder:
        message += " Give the same --exams as to `serve`."
    raise ApsidesError(message)
