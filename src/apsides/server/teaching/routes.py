"""The instructor's pages, under /teach."""

from flask import Flask

from . import home, jobs
from .compose import routes as compose


def add_routes(app: Flask) -> None:
    for module in (home, jobs, compose):
        app.register_blueprint(module.routes)
