"""`typer.Option` and `typer.Argument`, written down without importing Typer, which is slow to import.

The quick commands declare their parameters with these. `shortcut.py` reads them, and `typer_app.py` hands them
to Typer.
"""

from typing import Any


class Argument:
    """Takes what `typer.Argument` takes."""

    def __init__(self, **settings: Any) -> None:
        self.settings = settings


class Option:
    """Takes what `typer.Option` takes."""

    def __init__(self, *flags: str, **settings: Any) -> None:
        self.flags = flags
        self.settings = settings
