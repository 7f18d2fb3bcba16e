"""The instructor's pages, under /teach."""

from flask import Flask

from . import desk, handing_out, home, jobs, results
from .compose import routes as compose


def add_routes(app: Flask) -> None:
    for module in (handing_out, desk, results, home, jobs, compose):
        app.register_blueprint(module.routes)
