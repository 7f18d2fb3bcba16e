"""Scanning simulated piles. Needs Linux. Exits with 1 on a missed target.

- 120 papers, spoilt in each way of tests/piles.py and shuffled. Targets: 99.5% of pages placed, none on the
  wrong student, every box within 2 mm, and no writing taken for blank.
- The CPU time for a copier's page at 200 dpi, beside that of only rendering it. Target: 0.3 s.
- Peak memory at 100 and 1,000 pages. Target: it grows by less than a quarter.
"""

import random
import resource
import shutil
import subprocess
import sys
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter, process_time, sleep
from typing import NamedTuple

import pypdfium2

from apsides.exams.scans.pile import ScannedPile

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))
import piles  # noqa: E402

STUDENTS = 120


def apsides(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "apsides", *map(str, arguments)]


def built_exam(folder: Path) -> Path:
    shutil.copy(ROOT / "examples" / "satellite.yaml", folder)
    problems = "[satellite.yaml, kepler-orbits/ellipse-from-altitudes]"
    (folder / "quiz.yaml").write_text(f"title: Quiz\nseed: a-seed-for-the-benchmark\nproblems: {problems}\n")
    rows = "".join(f"s{number},Student {number}\n" for number in range(STUDENTS))
    (folder / "roster.csv").write_text(f"student,name\n{rows}")
    options = ["--roster", folder / "roster.csv", "-o", folder / "quiz", "--no-verify", "--no-solutions"]
    subprocess.run(apsides("build", folder / "quiz.yaml", *options), check=True, stdout=subprocess.DEVNULL)
    return folder / "quiz"


def spoilt_pile(exam: Path) -> bool:
    simulated = piles.make_pile(exam, exam.parent / "spoilt")
    subprocess.run(apsides("scan", exam, *simulated.files), check=True, capture_output=True)
    pile = ScannedPile(exam)
    counts: Counter[str] = Counter()
    errors = []
    crop_times = []
    for student in pile.students():
        for page in pile.pages_of(student.id):
            true = simulated.truth[page.file, page.place].sat
            counts["placed"] += 1
            counts["wrong"] += (student.id, page.sheet) != (true.copy.student, true.number)
            counts["located"] += page.is_located
            for item, part in true.copy.parts.items():
                if page.is_located and part.answer and part.answer.page == true.number:
                    start = process_time()
                    (crop,) = pile.crop(student.id, item, "answer")
                    crop_times.append(process_time() - start)
                    errors.append(piles.box_error(crop, part.answer))
                    kind = "written" if item in true.written else "blank"
                    counts[kind] += 1
                    counts[f"{kind} looks blank"] += pile.looks_blank(student.id, item)
    total = len(simulated.truth)
    print(f"{STUDENTS} papers, {total} pages, {len(piles.SPOILINGS)} conditions: {dict(counts)}")
    print(f"{len(errors)} boxes: median error {median(errors):.2f} mm, worst {max(errors):.2f} mm")
    print(f"A crop takes {1000 * median(crop_times):.0f} ms")
    for entry in pile.queue():
        print(f"Queued ({simulated.truth[entry.page.file, entry.page.place].spoiling}): {entry.reason}")
    is_sound = not counts["wrong"] and not counts["written looks blank"]
    return is_sound and counts["placed"] >= 0.995 * total and max(errors) <= 2


class ScanRun(NamedTuple):
    cpu_seconds: float
    clock_seconds: float
    megabytes: float  # the peaks of all its processes, added up


def cpu_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def note_peaks(pid: int, peaks: dict[int, float]) -> None:
    with suppress(OSError, IndexError):  # it may have just ended
        status = Path(f"/proc/{pid}/status").read_text()
        peaks[pid] = int(status.split("VmHWM:")[1].split()[0]) / 1024
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                note_peaks(int(child), peaks)


def scan_afresh(exam: Path, file: Path) -> ScanRun:
    shutil.rmtree(exam / "scans", ignore_errors=True)
    peaks: dict[int, float] = {}
    cpu_before, start = cpu_of_children(), perf_counter()
    with subprocess.Popen(apsides("scan", exam, file), stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            note_peaks(process.pid, peaks)
            sleep(0.2)
    if process.returncode:
        sys.exit("The scan failed.")
    return ScanRun(cpu_of_children() - cpu_before, perf_counter() - start, sum(peaks.values()))


def seconds_to_render(file: Path) -> float:
    start = process_time()
    with pypdfium2.PdfDocument(file) as document:
        for page in document:
            page.render(scale=200 / 72, grayscale=True)
        return (process_time() - start) / len(document)


def speed_and_memory(exam: Path) -> bool:
    """The large pile is the small one ten times over. Each page of it is still read in full."""
    chance = random.Random(2)
    pages = []
    for page in piles.sat_pages(exam, chance):
        pages.append(piles.file_bytes(piles.SPOILINGS["200 dpi"](page.image, chance)))
        if len(pages) == 100:
            break
    runs = {}
    for times in (1, 10):
        file = exam.parent / f"pile-{times}.pdf"
        piles.join_pdfs(pages * times, file)
        run = runs[times] = scan_afresh(exam, file)
        count = len(pages) * times
        print(
            f"{count} pages: {run.cpu_seconds / count:.3f} s of CPU a page, "
            f"{run.clock_seconds / count:.3f} s by the clock, {run.megabytes:.0f} MB"
        )
    each_page = runs[10].cpu_seconds / (10 * len(pages))
    rendering = seconds_to_render(exam.parent / "pile-1.pdf")
    print(
        f"Rendering alone takes {rendering:.3f} s, so scanning takes {each_page / rendering:.1f} times as long"
    )
    return each_page <= 0.3 and runs[10].megabytes < 1.25 * runs[1].megabytes


def main() -> None:
    with TemporaryDirectory() as folder:
        exam = built_exam(Path(folder))
        met = [spoilt_pile(exam), speed_and_memory(exam)]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
