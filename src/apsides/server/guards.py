"""What every request passes first: its size, its host, its rate, its token and its origin."""

import hmac
import re
from ipaddress import ip_address
from math import ceil
from secrets import token_hex

from flask import Flask, Response, g, request
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import BadRequest, Forbidden, RequestEntityTooLarge, TooManyRequests, Unauthorized

from .practice.service import LOCAL
from .site import Site
from .throttle import Throttle

MOST_BYTES = 1_000_000
_COOKIE = "apsides"
_YEAR = 365 * 86_400
# Requests a second. A class shares an address, but each of its browsers has a cookie.
_BROWSER_RATE, _ADDRESS_RATE = 20, 300
# The converter to MathML sets style attributes.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; font-src 'self'; "
    "img-src 'self'; connect-src 'self'; base-uri 'none'"
)


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return False


def same(sent: str, expected: str) -> bool:
    return hmac.compare_digest(sent.encode(errors="replace"), expected.encode(errors="replace"))


class Guards:
    def __init__(self, app: Flask, site: Site) -> None:
        self.site, self.secret = site, site.practice.database.secret("cookies").encode()
        self.browsers, self.addresses = Throttle(_BROWSER_RATE), Throttle(site.rate_limit or _ADDRESS_RATE)
        # One byte over, so that a body of no stated length is seen to be too long and is not cut short.
        app.config["MAX_CONTENT_LENGTH"] = app.config["MAX_FORM_MEMORY_SIZE"] = MOST_BYTES + 1
        app.before_request(self.admit)
        app.after_request(self.add_headers)

    def signed(self, purpose: str, text: str) -> str:
        return hmac.digest(self.secret, f"{purpose}/{text}".encode(), "sha256")[:16].hex()

    def admit(self) -> None:
        path = request.path
        if path == "/healthz":
            return
        if not self.site.shared and (
            not is_loopback(re.sub(r":\d+$", "", request.host)) or "X-Forwarded-For" in request.headers
        ):
            raise Forbidden(
                "This server is for its own machine. To put it behind a proxy, give it --public-url."
            )
        if path.startswith("/api/"):
            self.admit_program()
        elif not path.startswith("/static/"):
            self.admit_browser()
        if request.method == "POST":
            if (request.content_length or 0) > MOST_BYTES or len(request.get_data()) > MOST_BYTES:
                raise RequestEntityTooLarge
            # The LMS's own pages post to the others, and each of those carries its own proof.
            if "learner" in g and not same(request.form.get("csrf", ""), g.csrf):
                raise BadRequest(
                    "This form is not from this site, or your cookies are off. Go back, reload it and try again."
                )

    def admit_program(self) -> None:
        token = self.site.token
        sent = request.headers.get("Authorization", "") if token else ""
        is_known = same(sent[7:], token) and sent[:7].lower() == "bearer " if token else not self.site.shared
        if not is_known or self.site.rate_limit:
            self.slow(self.addresses, f"{is_known} {self.address()}")
        if not is_known and request.path != "/api/v1/openapi.json":
            how = (
                'Send it as "Authorization: Bearer TOKEN".'
                if token
                else "Start the server with APSIDES_TOKEN set."
            )
            raise Unauthorized(
                f"The API needs a token here. {how}", www_authenticate=WWWAuthenticate("bearer")
            )

    def admit_browser(self) -> None:
        browser, _, signature = request.cookies.get(_COOKIE, "").partition(".")
        is_known = bool(re.fullmatch("[0-9a-f]{32}", browser)) and same(
            signature, self.signed("browser", browser)
        )
        if is_known:
            self.slow(self.browsers, browser)
        if self.site.rate_limit != 0:
            # Apart, so that a flood with no cookie does not shut out the class beside it.
            self.slow(self.addresses, f"browser {is_known} {self.address()}")
        if not request.path.startswith("/lti/"):
            g.browser = browser if is_known else token_hex(16)
            g.learner, g.csrf = g.browser if self.site.shared else LOCAL, self.signed("csrf", g.browser)

    def address(self) -> str:
        """A proxy on this machine is believed about who is calling."""
        peer, forwarded = request.remote_addr or "", request.headers.get("X-Forwarded-For")
        return forwarded.rpartition(",")[2].strip()[:64] if forwarded and is_loopback(peer) else peer

    def slow(self, throttle: Throttle, client: str) -> None:
        if wait := ceil(throttle.wait(client)):
            raise TooManyRequests(
                f"There have been too many requests. Try again in {wait} s.", retry_after=wait
            )

    def add_headers(self, response: Response) -> Response:
        headers = response.headers
        headers["X-Content-Type-Options"] = "nosniff"
        if response.mimetype == "text/html":
            in_lms = request.path.startswith("/lti/")
            headers["Content-Security-Policy"] = _POLICY + (
                "" if in_lms else "; form-action 'self'; frame-ancestors 'none'"
            )
            headers["Referrer-Policy"] = "no-referrer"
            headers["Cache-Control"] = "no-store"
        if "browser" in g:
            value, secure = (
                f"{g.browser}.{self.signed('browser', g.browser)}",
                self.site.public_url.startswith("https"),
            )
            # Another site's form comes without the cookie, and must not be given a new one in its place.
            if request.method == "GET" and request.headers.get("Sec-Fetch-Dest", "document") == "document":
                response.set_cookie(_COOKIE, value, _YEAR, secure=secure, httponly=True, samesite="Lax")
        return response
