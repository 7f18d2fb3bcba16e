"""The instructor's pages, under /teach."""

from flask import Flask

from . import home, jobs


def add_routes(app: Flask) -> None:
    for module in (home, jobs):
        app.register_blueprint(module.routes)
