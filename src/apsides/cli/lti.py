"""`lti`: which LMSs the server trusts."""

from secrets import token_urlsafe
from typing import Annotated

import typer

from ..errors import ApsidesError
from . import lti_keys
from .common import DatabasePlace, counted, note
from .serving import checked_public_url
from .typer_app import TyperApp

_WEEK = 7 * 86_400  # seconds

app = TyperApp(help="Register an LMS for LTI 1.3.", no_args_is_help=True, rich_markup_mode=None)


@app.command()
def invite(
    public_url: Annotated[
        str, typer.Option(envvar="APSIDES_PUBLIC_URL", metavar="URL", help="As given to `serve`.")
    ],
    database: DatabasePlace = None,
) -> None:
    """Print a link for an LMS's dynamic registration. It works once, within a week."""
    from ..server.lti import tickets
    from ..server.storage.database import Database

    home = checked_public_url(public_url)
    invitation = token_urlsafe(24)
    tickets.issue(Database(database), "invitation", invitation, {}, _WEEK)
    print(f"{home}/lti/register?invitation={invitation}")


@app.command()
def register(
    issuer: Annotated[str, typer.Option(help="Moodle calls it the platform ID.")],
    client_id: Annotated[str, typer.Option()],
    auth_url: Annotated[str, typer.Option(help="Its authentication request URL.")],
    token_url: Annotated[str, typer.Option(help="Its access token URL.")],
    jwks_url: Annotated[str, typer.Option(help="Its public keyset URL.")],
    deployments: Annotated[
        list[str] | None, typer.Option("--deployment", help="Admit only this one. Repeatable.")
    ] = None,
    audience: Annotated[str, typer.Option(help="For access tokens, if it is not the token URL.")] = "",
    pasted_key: Annotated[
        bool | None,
        typer.Option(
            "--pasted-key/--no-pasted-key",
            help="Whether the LMS has our public key, and not our key set's URL.",
        ),
    ] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Change a registration. Its work is kept.")
    ] = False,
    database: DatabasePlace = None,
) -> None:
    """Register an LMS by hand."""
    from ..server.lti import platforms
    from ..server.storage.database import Database

    platform = platforms.Platform(
        issuer,
        client_id,
        auth_url,
        token_url,
        jwks_url,
        deployments or [],
        audience,
        has_pasted_key=pasted_key,
    )
    platforms.register(Database(database), platform, replace=replace)
    print(f"Registered {issuer} with the client id {client_id}.")


@app.command()
def remove(
    issuer: Annotated[str, typer.Option()],
    client_id: Annotated[str, typer.Option()],
    database: DatabasePlace = None,
) -> None:
    """Stop trusting an LMS. Its work is kept, and returns if it is registered again."""
    from ..server.lti import platforms
    from ..server.storage.database import Database

    store = Database(database)
    platforms.remove(store, platforms.find(store, issuer, client_id))
    print(f"Removed {issuer} with the client id {client_id}.")


@app.command()
def status(database: DatabasePlace = None) -> None:
    """List the registered LMSs, the scores not yet sent, and the problems kept out of practice."""
    from ..server.lti import outbox, pauses, platforms
    from ..server.storage import withheld
    from ..server.storage.database import Database

    store = Database(database)
    for platform in platforms.registered(store).values():
        deployments = ", ".join(platform.deployments) or "any"
        print(f"LMS: {platform.issuer}, client id {platform.client_id}, deployments {deployments}")
    with store.reading() as connection:
        print(f"Not yet sent: {counted(outbox.count_unsent(connection), 'score')}")
        if given_up := outbox.count_unsent(connection, given_up=True):
            print(f"Given up on: {counted(given_up, 'score')}. Their class pages say why.")
        if paused := pauses.count(connection):
            print(f"Held back since a restore: the grades of {counted(paused, 'assignment')}")
        print(f"Kept out of practice: {', '.join(sorted(withheld.problems(connection))) or 'nothing'}")


@app.command()
def resume(database: DatabasePlace = None) -> None:
    """Send the grades that a restore held back. They may replace newer ones in the LMS."""
    from ..server.lti import pauses
    from ..server.storage.database import existing_database

    with existing_database(database).writing() as connection:
        paused = pauses.count(connection)
        pauses.resume_all(connection)
    print(f"Resumed the grades of {counted(paused, 'assignment')}.")


app.command("keys")(lti_keys.show_keys)
app.command()(lti_keys.rotate_key)


@app.command()
def release(
    problems: Annotated[list[str], typer.Argument(metavar="PROBLEM...")], database: DatabasePlace = None
) -> None:
    """Open problems for practice again, as when their assignment was deleted in the LMS."""
    from ..server.storage import withheld
    from ..server.storage.database import Database

    with Database(database).writing() as connection:
        held = withheld.problems(connection)
        for problem in problems:
            if problem not in held:
                raise ApsidesError(
                    f'"{problem}" is not kept out of practice. `apsides lti status` lists those that are.'
                )
        withheld.release_problems(connection, problems)
    note(f"Released {counted(len(problems), 'problem')}.")
