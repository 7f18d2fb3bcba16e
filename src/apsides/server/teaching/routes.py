"""The instructor's pages, under /teach."""

from flask import Flask

from . import collect, desk, handing_out, home, jobs, results, scanning, signing_in
from .compose import routes as compose


def add_routes(app: Flask) -> None:
    for module in (handing_out, collect, scanning, desk, results, home, jobs, compose, signing_in):
        app.register_blueprint(module.routes)
