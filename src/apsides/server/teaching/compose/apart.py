"""Working on an instructor's specs in a process of their own, which is ended if they take too long.

The processes stay for the next request, since starting one takes a second and it remembers the specs it has read.
"""

import traceback
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from multiprocessing import get_context
from threading import Lock, Semaphore
from typing import Any, TypeVar

from ....errors import ApsidesError, SpecError
from ....parallel import prepare_worker

Returned = TypeVar("Returned")

SECONDS_TO_SHOW = 20
_SECONDS_TO_START = 60
_SECONDS_IN_LINE = 25
_MOST_PROCESSES = 2  # of each of the server's workers. One instructor gets one at a time.
_MOST_REQUESTS = 3  # of one instructor, waiting or under way, so that threads are left for everyone else
_BUSY = "The server is still busy with other previews or checks. Try again in a moment."


class Unfinished(ApsidesError):
    """The work was stopped, or could not start."""


class _SpecProcess:
    def __init__(self) -> None:
        context = get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self.process.start()
        far_end.close()

    def call(self, work: Callable[..., Any], arguments: tuple[Any, ...], seconds: float) -> Any:
        """What the work returned or raised."""
        try:
            self.pipe.send((work, arguments))
            self._receive(_SECONDS_TO_START)  # it has imported what it needs, so the clock starts
            return self._receive(seconds)
        except (EOFError, OSError):
            self.process.kill()
            self.process.join()
            self.pipe.close()
            raise Unfinished(
                f"This did not finish within {seconds:g} seconds, so it was stopped. Try again. If it happens "
                "again, a problem asks for too much work: look at its `require` and its orbits."
            ) from None

    def _receive(self, seconds: float) -> Any:
        if not self.pipe.poll(seconds):
            raise TimeoutError
        return self.pipe.recv()


def _serve(pipe: Any) -> None:
    prepare_worker()
    while True:
        try:
            work, arguments = pipe.recv()
        except EOFError:
            return
        pipe.send(None)
        try:
            pipe.send(work(*arguments))
        except SpecError as error:
            pipe.send(error)
        except ApsidesError as error:
            pipe.send(ApsidesError(str(error)))
        except Exception:
            pipe.send(RuntimeError(traceback.format_exc()))


_lock = Lock()
_idle: list[_SpecProcess] = []
_processes = Semaphore(_MOST_PROCESSES)
_requests: defaultdict[str, Semaphore] = defaultdict(lambda: Semaphore(_MOST_REQUESTS))
_turns: defaultdict[str, Semaphore] = defaultdict(Semaphore)


@contextmanager
def _holding(places: Semaphore, seconds: float) -> Iterator[None]:
    if not places.acquire(timeout=seconds):
        raise Unfinished(_BUSY)
    try:
        yield
    finally:
        places.release()


def _free_process() -> _SpecProcess:
    with _lock:
        while _idle:
            idle = _idle.pop()
            if idle.process.is_alive():
                return idle
    return _SpecProcess()


def apart(owner: str, work: Callable[..., Returned], *arguments: Any, seconds: float = 0) -> Returned:
    """Call a module's function for this instructor. Its arguments and its result must pickle."""
    with _lock:
        requests, turn = _requests[owner], _turns[owner]
    with _holding(requests, 0), _holding(turn, _SECONDS_IN_LINE), _holding(_processes, _SECONDS_IN_LINE):
        process = _free_process()
        result: Returned = process.call(work, arguments, seconds or SECONDS_TO_SHOW)
        with _lock:
            _idle.append(process)
    if isinstance(result, Exception):
        raise result
    return result
