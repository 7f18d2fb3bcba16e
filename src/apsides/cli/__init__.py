"""The `apsides` command. Each module imports what it needs only when its command runs."""

import gc
import io
import os
import signal
import sys
from typing import NoReturn

from ..errors import ApsidesError

# Exit statuses. A command that ran but found faults exits with 1.
_BAD_INPUT = 2
_OUR_BUG = 70

# Importing makes many objects and no garbage. At Python's 700, looking for some takes a fifth of a short run.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
# A quick command is mostly over before it has made this many, and so never looks.
_OBJECTS_IN_A_QUICK_COMMAND = 200_000


def main() -> None:
    """Run the command line. An error is shown as a message, not as a traceback."""
    # Or Pydantic reads the records of every installed package, in search of plugins that we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    _write_utf8()
    signal.signal(signal.SIGTERM, _exit_on_signal)
    try:
        _run(sys.argv[1:])
    except ApsidesError as error:
        print(error, file=sys.stderr)
        sys.exit(_BAD_INPUT)
    except Exception as error:
        if os.environ.get("APSIDES_DEBUG"):
            raise
        print(
            f"This is a bug in apsides, not in your input ({type(error).__name__}: {error}).\n"
            "Set APSIDES_DEBUG=1 for the details, and please report it.",
            file=sys.stderr,
        )
        sys.exit(_OUR_BUG)
    finally:
        gc.freeze()  # so that Python does not look through everything again as it exits


def _run(arguments: list[str]) -> None:
    from .shortcut import run_quickly

    gc.set_threshold(_OBJECTS_IN_A_QUICK_COMMAND)
    if not run_quickly(arguments):
        from .commands import app

        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        app(arguments, prog_name="apsides")


def _write_utf8() -> None:
    """Print in UTF-8, whatever the system's own encoding is."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _exit_on_signal(number: int, _frame: object) -> NoReturn:
    """Exit by an exception, so that half-made results are cleared away. A shell expects 128 plus the signal."""
    sys.exit(128 + number)
