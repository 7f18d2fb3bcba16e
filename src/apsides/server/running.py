"""Listening, and running the application under a production server."""

import logging
import os
import socket
from collections.abc import Callable

from flask import Flask

from ..errors import ApsidesError

_THREADS_PER_WORKER = 8


def listen(host: str, port: int) -> socket.socket:
    """Open the server's socket. Port 0 takes any free one."""
    family = socket.AF_INET6 if _is_ipv6(host) else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise ApsidesError(
            f"Cannot listen on {host}:{port}: {_cause(error)}. Choose another --host or --port."
        ) from None
    # Or a page waits 40 ms behind its own headers, until the browser acknowledges those.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def url_of(host: str, listener: socket.socket) -> str:
    """The address to open in a browser, with the port that the socket was given."""
    port = listener.getsockname()[1]
    if _is_ipv6(host):
        return f"http://[{host}]:{port}"
    return f"http://{host}:{port}"


def run(app: Flask, listener: socket.socket, workers: int, in_each_worker: Callable[[], object]) -> None:
    """Serve until Ctrl-C or SIGTERM. Requests under way are finished first."""
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("apsides").setLevel(logging.INFO)
    if os.name == "nt":
        _run_in_threads(app, listener, workers, in_each_worker)
    else:
        _run_in_processes(app, listener, workers, in_each_worker)


def _run_in_threads(
    app: Flask, listener: socket.socket, workers: int, in_each_worker: Callable[[], object]
) -> None:
    """Serve from one process with Waitress, since Windows cannot fork."""
    from waitress import serve

    in_each_worker()
    serve(app, sockets=[listener], threads=_THREADS_PER_WORKER * workers)


def _run_in_processes(
    app: Flask, listener: socket.socket, workers: int, in_each_worker: Callable[[], object]
) -> None:
    """Serve with Gunicorn, which forks a process for each worker."""
    from gunicorn.app.base import BaseApplication

    settings = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": _THREADS_PER_WORKER,
        "keepalive": 5,
        "graceful_timeout": 10,
        "loglevel": "warning",
        "control_socket_disable": True,
        "post_worker_init": lambda _worker: in_each_worker(),
    }

    class GunicornServer(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name, value in settings.items():
                if name in self.cfg.settings:  # an older Gunicorn lacks some
                    self.cfg.set(name, value)

        def load(self) -> Flask:
            return app

    GunicornServer().run()


def _is_ipv6(host: str) -> bool:
    return ":" in host


def _cause(error: OSError) -> str | None:
    """The system's words for an error, without the address that Python adds to them."""
    if error.errno and error.errno > 0:
        return os.strerror(error.errno)
    return error.strerror  # a host name was not found
