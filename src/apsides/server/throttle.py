"""Refusing a flood. Each worker counts for itself, and losing the counts harms nothing."""

import time
from collections import OrderedDict
from threading import Lock
from typing import NamedTuple

_MOST_CLIENTS = 20_000
_BURST_SECONDS = 10


class TokenBucket(NamedTuple):
    """How many requests a client had in hand, and when they were counted."""

    tokens: float
    counted_at: float


class Throttle:
    """Allows each client `rate` requests a second, of which ten seconds' worth may come at once.

    Each client has a bucket of tokens that fills at that rate, and each request takes one out.
    """

    def __init__(self, rate: float) -> None:
        self.rate = rate
        self.capacity = _BURST_SECONDS * rate
        self.buckets: OrderedDict[str, TokenBucket] = OrderedDict()  # the latest client comes last
        self.lock = Lock()

    def wait(self, client: str) -> float:
        """Count a request. Gives 0 if it may go on, and otherwise the seconds until it may."""
        now = time.monotonic()
        with self.lock:
            tokens = self._take_tokens(client, now)
            if tokens >= 1:
                self._keep_tokens(client, tokens - 1, now)
                return 0.0
            self._keep_tokens(client, tokens, now)
            return (1 - tokens) / self.rate

    def _take_tokens(self, client: str, now: float) -> float:
        """Remove a client's bucket, and say how full it is by now. A new client's is full."""
        bucket = self.buckets.pop(client, None)
        if bucket is None:
            return self.capacity
        gained = (now - bucket.counted_at) * self.rate
        return min(self.capacity, bucket.tokens + gained)

    def _keep_tokens(self, client: str, tokens: float, now: float) -> None:
        """Put a client's bucket back. If there are too many, forget the one that has been quiet for longest."""
        self.buckets[client] = TokenBucket(tokens, now)
        if len(self.buckets) > _MOST_CLIENTS:
            self.buckets.popitem(last=False)
