"""The instructor's pages, under /teach."""

from flask import Flask

from . import desk, handing_out, home, jobs, results


def add_routes(app: Flask) -> None:
    for module in (home, jobs, handing_out, desk, results):
        app.register_blueprint(module.routes)
