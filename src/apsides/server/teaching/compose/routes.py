"""All the pages of this step, as one blueprint."""

from flask import Blueprint

from . import browsing, copying, editor, paper, settings, starting

routes = Blueprint("composing", __name__)
for module in (starting, paper, browsing, settings, copying, editor):
    routes.register_blueprint(module.routes)
