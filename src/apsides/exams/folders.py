"""Writing a folder of results so that nobody's work is lost, at whatever moment the program is killed.

New files wait in a hidden staging folder until all are made. A manifest in the results records the
hash of each file that we wrote, which tells ours from those that the instructor made or edited.
To put the files in place:

1. the manifest is told which files are incoming, so that both the old and the new count as ours;
2. the files are moved, one at a time, in an order in which every step leaves all decisions on disk;
3. the manifest is told that all have arrived.

After a kill, the same command simply runs again, and clears away the old staging folder.
"""

import json
import os
import re
import shutil
import signal
import threading
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from ..errors import ApsidesError
from ..files import write_bytes

_STAGING = ".apsides-partial-"
_LOCK = "lock"
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?")


@dataclass
class Manifest:
    """What one command last wrote to a folder."""

    exam: str | None = None  # its id
    files: dict[str, str] = field(default_factory=dict)  # the hash of each that we wrote
    memory: dict[str, Any] = field(default_factory=dict)  # what the command wants to know next time
    incoming: dict[str, str] = field(default_factory=dict)  # the hash of each that is on its way

    @staticmethod
    def name(command: str) -> str:
        return f".apsides-{command}.json"

    @classmethod
    def read(cls, folder: Path, command: str) -> "Manifest":
        """An empty one if there is none, or if it is damaged: then no file counts as ours."""
        try:
            stored = json.loads((folder / cls.name(command)).read_bytes())
            manifest = cls(stored["exam"], dict(stored["files"]), dict(stored["memory"]))
            incoming = dict(stored.get("incoming", {}))
        except (OSError, ValueError, LookupError, TypeError):
            return cls()
        for name, digest in incoming.items():
            if _digest_of(folder / name) == digest:
                manifest.files[name] = digest
        return manifest

    def to_bytes(self) -> bytes:
        return json.dumps(vars(self)).encode()


class Results:
    """The files that one command writes to one folder. Use it in a `with`, and end with `finish`."""

    def __init__(self, folder: Path, command: str, exam: str, *, replace: bool = False) -> None:
        if folder.exists() and not folder.is_dir():
            raise ApsidesError(f"{folder} is a file. Give a folder after -o.")
        self.folder = folder
        self.command = command
        self.exam = exam
        self.replace = replace  # whether files that are not ours may be written over
        self.made: dict[str, str] = {}  # the hash of each new file
        self._taken_in: dict[str, str | None] = {}  # and of each that was read
        self._staging = _staging_folder(folder, command)
        self._lock = FileLock(self._staging / _LOCK, timeout=0)

    def __enter__(self) -> "Results":
        self._claim_staging()
        try:
            self._read_manifest()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        shutil.rmtree(self._waiting, ignore_errors=True)
        self._lock.release()
        shutil.rmtree(self._staging, ignore_errors=True)

    @property
    def _waiting(self) -> Path:
        return self._staging / "files"

    def _claim_staging(self) -> None:
        """Lock the staging folder, so that no other run writes these results."""
        for place in (self.folder, self.folder.parent):
            _clear_abandoned(place)
        try:
            self._staging.mkdir(mode=0o700, parents=True, exist_ok=True)  # it will hold solutions
            self._lock.acquire()
        except Timeout:
            raise ApsidesError(
                f"Another `apsides` is writing to {self.folder}. Wait for it to end."
            ) from None
        except OSError as error:
            raise ApsidesError(f"{self.folder}: cannot be written: {error.strerror}.") from None

    def _read_manifest(self) -> None:
        self.before = Manifest.read(self.folder, self.command)
        self.is_same_exam = self.before.exam in (None, self.exam)
        if not self.is_same_exam and not self.replace:
            raise ApsidesError(
                f"{self.folder} holds the results of another exam. Choose another folder, or give --replace."
            )
        self.memory: dict[str, Any] = {} if self.replace else dict(self.before.memory)

    def take_in(self, name: str) -> Path | None:
        """A file to read now, whose new version will keep the instructor's edits. None if there is none."""
        self._taken_in[name] = _digest_of(self.folder / name)
        return self.folder / name if self._taken_in[name] else None

    def add(self, name: str, data: bytes) -> None:
        """A new file, which waits in the staging folder until `finish`."""
        self.made[name] = sha256(data).hexdigest()
        if self.is_foreign(name) and name not in self._taken_in and not self.replace:
            raise ApsidesError(
                f"{self.folder / name} is not ours, or has been edited, and would be written over. "
                "Move it, choose another folder, or give --replace."
            )
        write_bytes(self._waiting / name, data)

    def latest(self, name: str) -> Path:
        """Where the newest version of a file is, until `finish`."""
        if name in self.made:
            return self._waiting / name
        return self.folder / name

    def is_foreign(self, name: str) -> bool:
        """Whether the folder has a file of this name that the instructor made or edited."""
        if not self.folder.exists():
            return False
        path = self.folder / name
        if path.is_dir() or _is_in_a_file(path):
            raise ApsidesError(
                f"{path} cannot be written: something else has its name or its folder's. Move that."
            )
        return _digest_of(path) not in (None, self.before.files.get(name), self.made.get(name))

    def finish(
        self,
        keep: Callable[[str], bool] = lambda _: False,
        *,
        last: Sequence[str] = (),
        warning: str | None = None,
    ) -> None:
        """Puts the files in place, and removes our earlier ones that were not made again, unless `keep` names them.

        The files in `last` move after the others, in that order, and are flushed to the disk first.
        If we are killed on the way, `warning` is left set in the folder's memory.
        """
        left = [name for name in self.before.files if name not in self.made and _is_inside(name)]
        kept = {name: self.before.files[name] for name in left if keep(name)}
        stale = [name for name in left if name not in kept and not self.is_foreign(name)]
        finished = Manifest(self.exam, kept | self.made, self.memory)
        with _naming_unwritable_file(), _uninterrupted():
            if not self.folder.exists():
                write_bytes(self._waiting / Manifest.name(self.command), finished.to_bytes())
                self._waiting.rename(self.folder)
                return
            self.check_ready()
            self._put_manifest(self._unfinished_manifest(warning))
            self._move_files(last)
            for name in stale:
                (self.folder / name).unlink(missing_ok=True)
            self._put_manifest(finished)

    def _unfinished_manifest(self, warning: str | None) -> Manifest:
        """While the files move, both the old and the new count as ours."""
        memory = dict(self.before.memory)
        if warning:
            memory[warning] = True
        return Manifest(self.before.exam or self.exam, self.before.files, memory, incoming=self.made)

    def check_ready(self) -> None:
        """Whatever would stop the move half way, or lose an edit, stops it before any file has moved."""
        for name, digest in self._taken_in.items():
            if _digest_of(self.folder / name) != digest:
                raise ApsidesError(
                    f"{self.folder / name} was saved while we worked. Nothing was written: run again."
                )
        for name in self.made:
            with _naming_unwritable_file(), suppress(FileNotFoundError):
                (self.folder / name).open("r+b").close()  # fails while Excel has the file open

    def _move_files(self, last: Sequence[str]) -> None:
        for name in self.made:
            if name not in last:
                self._move(name)
        for name in last:
            if name in self.made:
                _flush(self._waiting / name)
                self._move(name)

    def _move(self, name: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self._waiting / name).replace(self.folder / name)

    def _put_manifest(self, manifest: Manifest) -> None:
        name = Manifest.name(self.command)
        write_bytes(self._waiting / name, manifest.to_bytes())
        _flush(self._waiting / name)
        self._move(name)


def _staging_folder(folder: Path, command: str) -> Path:
    """On the same disk as the results, so that a move is one step. A new folder appears whole."""
    if folder.exists():
        return folder / f"{_STAGING}{command}"
    return folder.parent / f"{_STAGING}{command}-{file_stem(folder.name)}"


def _clear_abandoned(place: Path) -> None:
    """Removes the staging folders of runs that were killed. A living run holds its folder's lock."""
    for staging in place.glob(f"{_STAGING}*"):
        # A run of version 0.1.0 that was killed may have left the only copy of the decisions there.
        if (staging / "overrides.csv").exists() or staging.is_symlink():
            continue
        with suppress(OSError):  # `Timeout` is one
            with FileLock(staging / _LOCK, timeout=0):
                shutil.rmtree(staging / "files", ignore_errors=True)
            shutil.rmtree(staging)


def _is_in_a_file(path: Path) -> bool:
    """Whether a file stands where one of the path's folders should."""
    for parent in path.parents:
        if parent.exists():
            return parent.is_file()
    return False


def _digest_of(path: Path) -> str | None:
    """A file's hash, or None if there is no such file."""
    try:
        return sha256(path.read_bytes()).hexdigest()
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
        return None
    except OSError as error:
        raise ApsidesError(f"{path}: cannot be read: {error.strerror}.") from None


def _flush(path: Path) -> None:
    with path.open("r+b") as file:
        os.fsync(file.fileno())


def _is_inside(name: str) -> bool:
    """A manifest that was edited must not make us remove a file outside its folder."""
    return not Path(name).is_absolute() and ".." not in Path(name).parts


@contextmanager
def _naming_unwritable_file() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ApsidesError(f"{error.filename}: cannot be written: {error.strerror}.") from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ignores Ctrl-C and a polite request to stop. Only the main thread can."""
    is_main = threading.current_thread() is threading.main_thread()
    stops = (signal.SIGINT, signal.SIGTERM) if is_main else ()
    before = {stop: signal.signal(stop, signal.SIG_IGN) for stop in stops}
    try:
        yield
    finally:
        for stop, handler in before.items():
            signal.signal(stop, handler)


def file_stem(id: str) -> str:
    """The id itself where every system allows that. Otherwise what is safe of it, made unique."""
    without_accents = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", id))
    safe = re.sub(r"[^A-Za-z0-9@._-]+", "_", without_accents).strip("._-")[:60]
    if safe == id and not _RESERVED_ON_WINDOWS.fullmatch(safe):
        return safe
    return f"{safe.replace('.', '_') or 'student'}~{sha256(id.encode()).hexdigest()[:6]}"
