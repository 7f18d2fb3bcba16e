"""The WSGI application."""

import logging
from functools import cache
from urllib.parse import quote

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException

from ..files import shipped
from ..rendering.html import maths_woff
from .api import endpoints as api
from .api import openapi
from .failures import explain
from .guards import Guards
from .practice import pages
from .site import Site, page
from .teaching import authoring

_log = logging.getLogger("apsides")


def create_app(site: Site) -> Flask:
    app = Flask(__name__, static_folder=shipped("templates") / "site" / "static", static_url_path="/static")
    app.config["SITE"] = site
    Guards(app, site)
    app.register_blueprint(pages.routes)
    app.register_blueprint(api.routes)
    if site.has_previews:
        app.register_blueprint(authoring.routes)
    if site.public_url:
        from .lti import choosing, launching, registering, teaching, working

        for module in (choosing, launching, registering, teaching, working):
            app.register_blueprint(module.routes)
    app.register_error_handler(Exception, _failure)
    if site.log_requests:
        app.after_request(_log_request)
    document = cache(openapi.document)

    @app.get("/healthz")
    def health() -> Response:
        return api.reply({"status": "ok"})

    @app.get("/api/v1/openapi.json")
    def describe() -> Response:
        return api.reply(document())

    @app.get("/static/maths.woff")
    def font() -> Response:
        return Response(maths_woff(), mimetype="font/woff", headers={"Cache-Control": "max-age=604800"})

    return app


def _failure(error: Exception) -> Response:
    status, message = explain(error)
    if request.path.startswith(("/api/", "/healthz")):
        response = api.reply({"error": message}, status)
    else:
        response = page(
            "failure", status, message=message, code=status, framed=request.path.startswith("/lti/")
        )
    if isinstance(error, HTTPException):
        response.headers.extend([header for header in error.get_headers() if header[0] != "Content-Type"])
    return response


def _log_request(response: Response) -> Response:
    """Without the query, which may hold a student's pass."""
    if request.path.startswith("/static/") or request.path == "/author/stamp":
        return response
    _log.info(
        "%s %s %s %d",
        request.remote_addr,
        request.method,
        quote(request.path[:200], errors="replace"),
        response.status_code,
    )
    return response
