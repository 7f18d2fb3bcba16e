"""From the LMS to us: login and launch.

A launch must come through the browser that began the login, or one student could be made to work as another.
The login leaves a secret with that browser in every way that a frame may allow: a partitioned cookie, the
LMS's own storage, and the frame's session storage.
"""

from secrets import token_urlsafe
from typing import Any
from urllib.parse import parse_qs, urlencode, urlsplit

from flask import Blueprint, Response, request
from pylti1p3.registration import Registration
from werkzeug.exceptions import BadRequest, Forbidden

from ..api.endpoints import reply
from ..guards import same
from ..site import page, see, site
from . import choosing, links, messages, passes, platforms, tickets
from .messages import CLAIM, DEEP_LINKING

_LOGIN_SECONDS = 600
_LOGIN_FIELDS = ("iss", "client_id", "login_hint", "lti_message_hint", "lti_deployment_id", "target_link_uri")

routes = Blueprint("launching", __name__, url_prefix="/lti")


@routes.get("/jwks")
def jwks() -> Response:
    return reply({"keys": [Registration.get_jwk(platforms.signing_keys(site().practice.database)[1])]})


@routes.route("/login", methods=["GET", "POST"])
def login() -> Response:
    database = site().practice.database
    fields = {name: request.values[name][:8000] for name in _LOGIN_FIELDS if request.values.get(name)}
    platform = platforms.find(database, fields.get("iss", ""), fields.get("client_id", ""))
    url = messages.authorization_url(platform, database, fields, f"{site().public_url}/lti/launch")
    state, nonce = (parse_qs(urlsplit(url).query)[name][-1] for name in ("state", "nonce"))
    origin = "{}://{}".format(*urlsplit(platform.auth_url))
    storage = {"state": state, "target": request.values.get("lti_storage_target", "")[:200], "origin": origin}
    ticket = {
        "platform": platform.id,
        "nonce": nonce,
        "binding": token_urlsafe(24),
        "storage": storage,
        "fields": fields,
    }
    tickets.issue(database, "login", state, ticket, _LOGIN_SECONDS)
    response = page("lti-login", framed=True, url=url, binding=ticket["binding"], storage=storage)
    response.set_cookie(
        f"apsides-{state}",
        str(ticket["binding"]),
        _LOGIN_SECONDS,
        path="/lti/launch",
        secure=True,
        httponly=True,
        samesite="None",
        partitioned=True,
    )
    return response


@routes.post("/launch")
def launch() -> Any:
    database, form = site().practice.database, request.form
    state = form.get("state", "")
    if "error" in form:
        raise BadRequest(f"The LMS would not sign you in: {form.get('error_description') or form['error']}")
    used = Forbidden("This launch has expired, or was used already. Open it again from your course.")
    if not (ticket := tickets.look_at(database, "login", state)):
        raise used
    if not any(
        same(sent, ticket["binding"])
        for sent in (request.cookies.get(f"apsides-{state}", ""), form.get("binding", ""))
    ):
        if "binding" in form:
            return page("lti-window", 403, framed=True, url=f"/lti/login?{urlencode(ticket['fields'])}")
        fields = {"state": state, "id_token": form.get("id_token", ""), "binding": ""}
        return page("lti-post", framed=True, url="/lti/launch", fields=fields, storage=ticket["storage"])
    if not tickets.use(database, "login", state) or not (
        platform := platforms.registered(database).get(ticket["platform"])
    ):
        raise used
    return _enter(platform, messages.launch_claims(platform, database, form, ticket["nonce"]))


def _enter(platform: platforms.Platform, claims: dict[str, Any]) -> Any:
    database, teaches = site().practice.database, messages.is_instructor(claims)
    kind = claims[f"{CLAIM}message_type"]
    if kind == "LtiDeepLinkingRequest":
        if not teaches:
            raise Forbidden("Only an instructor can choose problems.")
        asked = claims[f"{DEEP_LINKING}deep_linking_settings"]
        settings = {
            "deep_link_return_url": platforms.secure_url(
                asked.get("deep_link_return_url"), "The LMS's return URL"
            )
        }
        settings |= {"data": asked.get("data")}
        deployment = claims[f"{CLAIM}deployment_id"]
        return choosing.form(
            passes.issue("choosing", platform=platform.id, deployment=deployment, settings=settings)
        )
    if kind != "LtiResourceLinkRequest" or not claims.get("sub"):
        raise BadRequest("Apsides can be opened only as an assignment, by someone who is signed in.")
    link, subject = links.open_link(database, platform, claims), str(claims["sub"])
    student = links.enrol(
        database,
        link,
        subject,
        str(claims.get("name") or claims.get("email") or subject),
        graded=not teaches and not messages.is_observer(claims),
    )
    own = passes.issue("instructor" if teaches else "student", link=link, student=student)
    return see(f"/lti/{'class' if teaches else 'work'}?pass={own}")
