"""How one server is set up, and what its pages share."""

from dataclasses import dataclass
from datetime import UTC, datetime
from secrets import token_hex
from typing import Any

from flask import Response, current_app, g, redirect, request

from ..errors import ExpressionError
from ..expressions.printing.maths import to_unicode
from ..rendering.html import to_mathml
from ..rendering.markup import Markup
from ..rendering.sheet import environment
from .practice.service import Practice


@dataclass(frozen=True)
class Site:
    practice: Practice
    shared: bool = False  # others can reach it, directly or through a proxy
    public_url: str = ""
    token: str = ""
    rate_limit: int | None = None
    log_requests: bool = False

    @property
    def has_previews(self) -> bool:
        return not self.shared and bool(self.practice.bank.own_folders)


def site() -> Site:
    found: Site = current_app.config["SITE"]
    return found


def page(name: str, status: int = 200, /, **values: Any) -> Response:
    shared = {
        "site": site(),
        "path": request.path,
        "csrf": g.get("csrf", ""),
        "once": token_hex(12),
        "framed": False,
    }
    helpers = {
        "maths": maths,
        "topic_name": topic_name,
        "when": when,
        "figure": lambda value: f"{round(value, 2):g}",
    }
    html = environment("html").get_template(f"site/{name}.html").render(shared | helpers | values)
    return Response(html.encode(errors="replace"), status, mimetype="text/html")


def see(url: str) -> Any:
    """After a form, so that a reload does not send it again."""
    return redirect(url, 303)


def maths(latex: str) -> str:
    try:
        return Markup(to_mathml(latex))
    except ExpressionError:
        return to_unicode(latex)


def topic_name(topic: str) -> str:
    names = {"kepler-laws": "Kepler’s laws", "kepler-time": "Time on Kepler orbits", "two-body": "Two bodies"}
    return (
        names.get(topic) or {"virial": "Virial averages"}.get(topic) or topic.replace("-", " ").capitalize()
    )


def when(time: float) -> Markup:
    """The page's script puts it in the reader's own time zone."""
    moment = datetime.fromtimestamp(time, UTC)
    return Markup(f'<time datetime="{moment:%Y-%m-%dT%H:%M:%SZ}">{moment:%Y-%m-%d %H:%M} UTC</time>')
