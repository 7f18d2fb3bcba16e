"""Taking files in. All originals are kept and logged before any page is read, so a kill loses nothing."""

import shutil
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from hashlib import file_digest
from pathlib import Path
from time import time
from typing import NamedTuple

from ...errors import ApsidesError
from ...parallel import Progress, each, silent
from ..folders import file_stem
from .entries import SCANS, FileKept
from .log import ScanLog
from .reading import ORIGINALS, PARTIAL, PICTURES, PageToRead, read_page, written_whole
from .scan_files import count_pages

_LEAST_FOR_WORKERS = 12  # pages


class IntakeReport(NamedTuple):
    new_files: list[str]  # their names
    known_files: list[str]  # those that had been taken in before
    pages: list[str]  # the ids of those that were read now


def take_files_in(folder: Path, log: ScanLog, paths: Sequence[Path], progress: Progress) -> IntakeReport:
    _clear_partial_files(folder)
    report = IntakeReport([], [], [])
    for path, count in zip(paths, page_counts(paths, progress), strict=True):
        if _keep_original(folder, log, path, count):
            report.new_files.append(path.name)
        else:
            report.known_files.append(path.name)
    try:
        report.pages.extend(_read_the_rest(folder, log, progress))
    except BrokenExecutor:
        raise ApsidesError(
            "Reading was cut short, perhaps for lack of memory. The files are kept: scan again to go on."
        ) from None
    return report


def _read_the_rest(folder: Path, log: ScanLog, progress: Progress) -> Iterator[str]:
    """Yields the id of each page that it adds."""
    unread = unread_pages(folder, log.catch_up())
    for page in unread:
        if not page.original.exists():
            raise ApsidesError(
                f"{page.original} is gone, and was not read to its end. Give {page.file.name} again."
            )
    for read in each(read_page, unread, "Reading pages", progress, least=_LEAST_FOR_WORKERS):
        with log.locked():
            if read.id in log.pages:  # another process was quicker
                (folder / PICTURES / read.picture.file).unlink()
                continue
            log.add(read)
        yield read.id


def _clear_partial_files(folder: Path) -> None:
    """Those that a kill left. One that is being written is never a day old."""
    for path in (folder / SCANS).glob(f"*/{PARTIAL}*"):
        with suppress(OSError):
            if time() - path.stat().st_mtime > 24 * 60 * 60:
                path.unlink()


def unread_pages(folder: Path, log: ScanLog) -> list[PageToRead]:
    return [
        PageToRead(folder, file, place)
        for file in list(log.files.values())
        for place in range(1, file.pages + 1)
        if file.page_id(place) not in log.pages
    ]


def page_counts(paths: Sequence[Path], progress: Progress = silent) -> list[int]:
    """Refuses the whole batch, and names each bad file, if there is any."""
    counts = []
    refusals = []
    for done, path in enumerate(paths, 1):
        try:
            counts.append(count_pages(path))
        except ApsidesError as error:
            refusals.append(f"{path.name}: {error}")
        progress("Checking files", done, len(paths))
    if refusals:
        raise ApsidesError("\n".join([*refusals, "No file was taken in."]))
    return counts


def _keep_original(folder: Path, log: ScanLog, path: Path, pages: int) -> bool:
    """False if we have it already, under any name."""
    with path.open("rb") as original:
        file_id = file_digest(original, "sha256").hexdigest()[:12]
        known = log.catch_up().files.get(file_id)
        name = path.name.encode(errors="replace").decode()
        kept_as = f"{file_id}-{file_stem(name)}"
        if not kept_as.endswith(path.suffix):
            kept_as += "." + file_stem(Path(name).suffix.removeprefix("."))
        file = known or FileKept(id=file_id, name=name, kept_as=kept_as, pages=pages)
        kept_path = folder / ORIGINALS / file.kept_as
        if not kept_path.exists():
            original.seek(0)
            with written_whole(kept_path) as kept:
                shutil.copyfileobj(original, kept)
    with log.locked():
        if file_id in log.files:
            return False
        log.add(file)
    return True
