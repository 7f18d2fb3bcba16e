"""Spreading work over the cores."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from threading import Thread
from typing import TYPE_CHECKING, NamedTuple, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Task = TypeVar("Task")
TaskResult = TypeVar("TaskResult")
# Told the name of a stage, how many of its steps are done, and how many there are.
Progress = Callable[[str, int, int], None]

_MOST_WORKERS = 8


def silent(_stage: str, _done: int, _total: int) -> None:
    """A `Progress` that shows nothing."""


def cores() -> int:
    """How many processes to run at once."""
    if hasattr(os, "sched_getaffinity"):
        available = len(os.sched_getaffinity(0))
    else:
        available = os.cpu_count() or 1
    return min(available, _MOST_WORKERS)


def each(
    work: Callable[[Task], TaskResult],
    tasks: Sequence[Task],
    stage: str,
    progress: Progress = silent,
    *,
    least: int = 2,
    chunk: int = 1,
) -> Iterator[TaskResult]:
    """Do `work` on each task, and yield the results in order.

    Progress is reported under the name `stage`. Fewer than `least` tasks are not worth starting a process
    for, and are done in this one. A worker is handed `chunk` tasks at a time.
    """
    progress(stage, 0, len(tasks))
    if len(tasks) < least or cores() == 1:
        yield from _reporting(map(work, tasks), stage, len(tasks), progress)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(cores(), mp_context=get_context(_start_method()), initializer=prepare_worker)
    try:
        yield from _reporting(pool.map(work, tasks, chunksize=chunk), stage, len(tasks), progress)
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def meanwhile(work: Callable[[], TaskResult], *, is_long: bool = True) -> Iterator[Callable[[], TaskResult]]:
    """Do some work in a fork while the body of the `with` runs. Gives a function that waits for its result.

    Where the work is short, or a fork is not safe, that function does the work itself. It also does if the fork
    fails, so an error is raised just as it would be without one. The work must therefore change nothing.
    """
    fork = _forked(work) if is_long else None
    if fork is None:
        yield work
        return

    def result() -> TaskResult:
        try:
            sent: TaskResult = fork.pipe.recv()
        except (EOFError, OSError):
            return work()
        return sent

    try:
        yield result
    finally:
        fork.process.kill()
        fork.process.join()
        fork.pipe.close()


class _Fork(NamedTuple):
    process: "BaseProcess"
    pipe: "Connection"  # from which its result comes


def _forked(work: Callable[[], object]) -> _Fork | None:
    """A process that has begun the work, if there can be one."""
    if cores() == 1 or _start_method() != "fork":
        return None
    from multiprocessing import current_process, get_context

    if current_process().daemon:  # which may have no children
        return None
    context = get_context("fork")
    receiving, sending = context.Pipe(duplex=False)
    process = context.Process(target=_send_result, args=(work, sending))
    with sending:
        try:
            process.start()
        except OSError:
            receiving.close()
            return None
    return _Fork(process, receiving)


def _send_result(work: Callable[[], object], pipe: "Connection") -> None:
    prepare_worker()
    with suppress(Exception):
        pipe.send(work())


def _start_method() -> str:
    """A forked worker has all that we have imported and read, where a spawned one takes seconds to catch up.

    But a fork would copy the locks of any other thread, such as the server's or the typesetter's.
    Only Linux lists them all.
    """
    try:
        threads = os.listdir("/proc/self/task")
    except OSError:
        return "spawn"
    return "fork" if len(threads) == 1 else "spawn"


def _reporting(
    results: Iterator[TaskResult], stage: str, total: int, progress: Progress
) -> Iterator[TaskResult]:
    """Pass the results on, and report each as it comes."""
    for done, result in enumerate(results, 1):
        progress(stage, done, total)
        yield result


def prepare_worker() -> None:
    """Make a worker leave Ctrl-C to its parent, and not outlive it."""
    gc.freeze()  # what a fork inherits need never be searched for garbage
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    parent = parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)
