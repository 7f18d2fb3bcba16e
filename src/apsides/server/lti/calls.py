"""Our own requests to an LMS."""

import time
from typing import Any

import requests
from pylti1p3.service_connector import ServiceConnector
from requests.adapters import HTTPAdapter, Retry

from ..storage.database import Database
from .platforms import Platform

TIMEOUT = (5, 15)  # seconds to connect, and to wait for the reply

# By LMS and scope: an access token, and when it expires.
_tokens: dict[tuple[str, str], tuple[str, float]] = {}


class Session(requests.Session):
    """It times out, and tries a GET again. The library's own does neither."""

    def __init__(self) -> None:
        super().__init__()
        self.headers["User-Agent"] = "Apsides"
        retry = Retry(
            2,
            backoff_factor=0.3,
            status_forcelist=[502, 503, 504],
            allowed_methods=["GET"],
            respect_retry_after_header=False,
        )
        for scheme in ("https://", "http://"):
            self.mount(scheme, HTTPAdapter(max_retries=retry))

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        options["timeout"] = TIMEOUT
        return super().send(request, **options)


class Connector(ServiceConnector):
    """The library would share one access token among all the clients of an issuer."""

    def __init__(self, platform: Platform, database: Database, session: Session) -> None:
        super().__init__(platform.registration(database), session)
        self.owner = f"{platform.id} {platform.token_url}"

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, expires = _tokens.get((self.owner, scope_key), ("", 0))
        return token if expires > time.time() else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        _tokens[self.owner, scope_key] = access_token, time.time() + float(expires_in) - 60

    def forget_tokens(self) -> None:
        for owner, scope in list(_tokens):
            if owner == self.owner:
                _tokens.pop((owner, scope), None)
