"""All the pages of this step, as one blueprint."""

from flask import Blueprint

from . import paper, starting

routes = Blueprint("composing", __name__)
for module in (paper, starting):
    routes.register_blueprint(module.routes)
