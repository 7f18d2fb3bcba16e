"""What a client is told when its request fails."""

import logging
from typing import NamedTuple

from sqlalchemy.exc import OperationalError, TimeoutError
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from ..errors import ApsidesError, SpecError
from .practice.service import NoSuchProblem, ProblemWithheld
from .site import site

_log = logging.getLogger("apsides")


class RequestFailure(NamedTuple):
    """An HTTP status, and a message that is safe to show."""

    status: int
    message: str


def explain(error: Exception) -> RequestFailure:
    """What to tell the client. An error that the client cannot mend is logged too."""
    if isinstance(error, HTTPException):
        return _explain_refusal(error)
    if isinstance(error, SpecError):
        return _explain_faulty_spec(error)
    if isinstance(error, NoSuchProblem):
        return RequestFailure(404, str(error))
    if isinstance(error, ProblemWithheld):
        return RequestFailure(403, str(error))
    if isinstance(error, ApsidesError):
        return RequestFailure(400, str(error))
    return _explain_our_fault(error)


def _explain_refusal(error: HTTPException) -> RequestFailure:
    has_stock_message = error.description == RequestEntityTooLarge.description
    if isinstance(error, RequestEntityTooLarge) and has_stock_message:
        return RequestFailure(413, "A request may have at most 1 MB.")
    return RequestFailure(error.code or 500, error.description or error.name)


def _explain_faulty_spec(error: SpecError) -> RequestFailure:
    """The error names the server's files and may quote the key, so a shared server only logs it."""
    _log.error("%s", error)
    if site().shared:
        return RequestFailure(422, "This problem has a fault. Please tell its author.")
    return RequestFailure(422, str(error))


def _explain_our_fault(error: Exception) -> RequestFailure:
    _log.error("A request failed", exc_info=error)
    if isinstance(error, OperationalError | TimeoutError):
        message = "The database cannot be reached, so nothing was saved. Try again in a moment."
        return RequestFailure(503, message)
    message = "This is a fault of ours, and it cost you nothing. The server's log has the details."
    return RequestFailure(500, message)
