"""`serve`."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import ApsidesError
from .common import Banks, DatabasePlace, Notation, note

if TYPE_CHECKING:
    from ..server.site import Site

_SCHEME = r"https?://"
_HOST_AND_PORT = r"[\w.:\[\]-]+"  # an IPv6 address stands in square brackets
_URL_WITH_NO_PATH = re.compile(f"{_SCHEME}{_HOST_AND_PORT}/?")


def serve(
    host: Annotated[str, typer.Option(help="Any but loopback makes it a shared server.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    workers: Annotated[int, typer.Option(min=1, max=64, help="How many processes.")] = 1,
    database: DatabasePlace = None,
    public_url: Annotated[
        str,
        typer.Option(
            envvar="APSIDES_PUBLIC_URL", metavar="URL", help="Its address behind a proxy. LTI needs it."
        ),
    ] = "",
    token: Annotated[
        str, typer.Option(envvar="APSIDES_TOKEN", help="What the API's callers must send.")
    ] = "",
    rate_limit: Annotated[
        int | None,
        typer.Option(min=0, help="Requests a second from one address, for each worker; 0 for no limit."),
    ] = None,
    browser: Annotated[
        bool, typer.Option("--browser/--no-browser", help="Open the site, from a terminal.")
    ] = True,
    quiet: Annotated[bool, typer.Option("--quiet", help="Log errors only, not each request.")] = False,
    exams: Annotated[
        Path,
        typer.Option(
            envvar="APSIDES_EXAMS",
            metavar="DIR",
            file_okay=False,
            help="Where the instructor's pages keep exams.",
        ),
    ] = Path(),
    notation: Notation = "",
    banks: Banks = None,
) -> None:
    """Run the practice site, the instructor's pages, the HTTP API and LTI."""
    from ..problems.notation import course_notation
    from ..server import running
    from ..server.app import create_app, start_background_work
    from ..server.guards import is_shared
    from ..server.practice.service import Practice
    from ..server.site import Site
    from ..server.storage.database import Database
    from ..specs.bank import Bank

    if public_url:
        public_url = checked_public_url(public_url)
    practice = Practice(Database(database), Bank(banks or []), course_notation([notation]))
    site = Site(
        practice,
        shared=is_shared(host, public_url),
        public_url=public_url,
        token=token.strip(),
        rate_limit=rate_limit,
        log_requests=not quiet,
        exams_folder=exams.resolve(),
    )
    app = create_app(site)
    listener = running.listen(host, port)
    url = running.url_of(host, listener)
    _announce(site, url)
    if browser and not site.shared and sys.stdout.isatty():
        typer.launch(url)
    practice.database.engine.dispose()  # a forked worker must not share its parent's connections
    running.run(app, listener, workers, in_each_worker=lambda: start_background_work(site))


def _announce(site: "Site", url: str) -> None:
    """Say where the site is, and what its owner should know."""
    note(f"Progress is kept in {site.practice.database.name}.")
    if site.shared and not site.token:
        note("The API refuses all callers until you set APSIDES_TOKEN.")
    note(f"Set and mark exams at {site.public_url or url}/teach")
    if site.shared:
        _advise_on_sharing(site)
    if site.has_previews:
        note(f"Preview your own problems at {url}/author")
    print(f"Serving on {url} (Ctrl-C stops it)", flush=True)


def _advise_on_sharing(site: "Site") -> None:
    from ..server.accounts import register

    with site.practice.database.reading() as connection:
        accounts = register.everyone(connection)
    if not accounts:
        note("Nobody can sign in there until you run `apsides accounts add NAME`.")
    if not site.is_on_https:
        note(
            "Warning: this server is shared over plain HTTP, so passwords, marks and students' links can be read "
            "on the network. Put it behind a proxy with HTTPS, and give that address as --public-url."
        )
    folders = [site.exams_folder, *(Path(account.folder) for account in accounts if account.folder)]
    for folder in folders:
        if any(folder.is_relative_to(bank.resolve()) for bank in site.practice.bank.own_folders):
            note(f"Warning: {folder} is in a --bank folder, so anyone can practise its exams' own problems.")


def checked_public_url(url: str) -> str:
    """The value of --public-url, without a slash at its end."""
    if not _URL_WITH_NO_PATH.fullmatch(url):
        raise ApsidesError(
            f'"{url}" cannot be the public URL. Give one with no path, as in https://apsides.example.edu.'
        )
    return url.rstrip("/")
