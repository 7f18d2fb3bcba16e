"""Spreading work over the cores."""

import gc
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from threading import Thread
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor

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
    with _pool(cores()) as pool:
        yield from _reporting(pool.map(work, tasks, chunksize=chunk), stage, len(tasks), progress)


@contextmanager
def meanwhile(
    work: Callable[[Task], TaskResult], task: Task, *, is_long: bool
) -> Iterator[Callable[[], TaskResult]]:
    """Do one task on another core while the body of the `with` runs, if it is long enough to gain by that.

    Gives a function that waits for the result.
    """
    if not is_long or cores() == 1 or _start_method() != "fork":
        yield lambda: work(task)
        return
    with _pool(workers=1) as pool:
        yield pool.submit(work, task).result


@contextmanager
def _pool(workers: int) -> Iterator["Executor"]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, mp_context=get_context(_start_method()), initializer=prepare_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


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
