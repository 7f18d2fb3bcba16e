"""What a client is told when its request fails."""

import logging

from sqlalchemy.exc import OperationalError, TimeoutError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from ..errors import ApsidesError, SpecError
from .practice.service import NoSuchProblem, Withheld
from .site import site

_log = logging.getLogger("apsides")


def explain(error: Exception) -> tuple[int, str]:
    """The status, and a message that is safe to show."""
    if isinstance(error, RequestEntityTooLarge) and error.description == RequestEntityTooLarge.description:
        return 413, "A request may have at most 1 MB."
    if isinstance(error, HTTPException):
        return error.code or 500, error.description or error.name
    if isinstance(error, SpecError):
        # Its text names the server's files, and may quote the key.
        _log.error("%s", error)
        return 422, "This problem has a fault. Please tell its author." if site().shared else str(error)
    if isinstance(error, ApsidesError):
        return 404 if isinstance(error, NoSuchProblem) else 403 if isinstance(error, Withheld) else 400, str(
            error
        )
    _log.error("A request failed", exc_info=error)
    if isinstance(error, OperationalError | TimeoutError):
        return 503, "The database cannot be reached, so nothing was saved. Try again in a moment."
    return 500, "This is a fault of ours, and it cost you nothing. The server's log has the details."
