"""500 students open their papers, type and hand in, on loopback. The server is then killed, and its work counted."""

import csv
import os
import re
import signal
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from html import unescape
from io import StringIO
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import requests

STUDENTS = 500
AT_ONCE = 50
APSIDES = [sys.executable, "-m", "apsides"]
COLLECT = "/teach/local/midterm/collect"
EXAM = """
title: Midterm
seed: a-seed-for-the-benchmark
problems: [kepler-orbits/hohmann-transfer, kepler-orbits/ellipse-from-altitudes, stability/yukawa-circles]
"""


def build(folder: Path) -> dict[str, dict[str, str]]:
    """Build the papers, and return each student's right answers."""
    (folder / "midterm.yaml").write_text(EXAM)
    rows = [f"s{number},Student {number}" for number in range(STUDENTS)]
    (folder / "roster.csv").write_text("\n".join(["student,name", *rows]))
    options = [
        "--roster",
        "roster.csv",
        "-o",
        "midterm",
        "--format",
        "markdown",
        "--no-solutions",
        "--no-verify",
    ]
    subprocess.run([*APSIDES, "build", "midterm.yaml", *options], cwd=folder, check=True, capture_output=True)
    answers = defaultdict(dict)
    for row in table((folder / "midterm" / "key.csv").read_bytes()):
        answers[row["student"]][row["item"]] = row["answer"].strip()
    return answers


def table(data: bytes) -> list[dict[str, str]]:
    return list(csv.DictReader(StringIO(data.decode("utf-8-sig"))))


@contextmanager
def server(folder: Path) -> Iterator[str]:
    """Its address. It is killed at the end, with no time to tidy up."""
    options = ["--port", "0", "--workers", "2", "--database", folder / "db", "--exams", folder, "--quiet"]
    command = [*APSIDES, "serve", *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, start_new_session=True
    ) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            os.killpg(process.pid, signal.SIGKILL)


def browser() -> requests.Session:
    session = requests.Session()
    session.trust_env = False
    return session


def token_in(page: str) -> dict[str, str]:
    return {"csrf": re.search(r'name="csrf" value="(\w+)"', page)[1]}


def open_exam(url: str) -> dict[str, str]:
    """Set the rules, and return each student's link."""
    instructor = browser()
    rules = {"collects": "on", "zone": "UTC", "marks": "released", "solutions": "released"}
    token = token_in(instructor.get(url + COLLECT).text)
    instructor.post(f"{url}{COLLECT}/rules", rules | token).raise_for_status()
    return {row["student"]: row["link"] for row in table(instructor.get(f"{url}{COLLECT}/links.csv").content)}


class Student:
    """One who has opened their paper and typed their answers."""

    def __init__(self, url: str, link: str, answers: dict[str, str]) -> None:
        self.browser = browser()
        page = self.browser.get(link).text
        self.form_url = url + unescape(re.search(r'action="([^"]+)" data-drafts', page)[1])
        self.form = token_in(page) | {f"answer-{item}": answer for item, answer in answers.items()}
        self.browser.post(self.form_url, self.form | {"action": "draft"}).raise_for_status()
        self.browser.close()  # the connection, and not the cookie

    def hand_in(self) -> float:
        """Returns the seconds until the receipt has come."""
        start = time.perf_counter()
        with self.browser:
            assert "Your receipt" in self.browser.post(self.form_url, self.form | {"action": "finish"}).text
        return time.perf_counter() - start


def main(folder: Path) -> None:
    answers = build(folder)
    with server(folder) as url, ThreadPoolExecutor(AT_ONCE) as pool:
        links = open_exam(url)
        start = time.perf_counter()
        students = list(pool.map(lambda id: Student(url, links[id], answers[id]), links))
        all_typed = time.perf_counter()
        waits = list(pool.map(Student.hand_in, students))
        all_handed_in = time.perf_counter()
    with server(folder) as url:
        instructor = browser()
        instructor.get(url + COLLECT).raise_for_status()
        download = instructor.get(f"{url}{COLLECT}/online.csv")
    kept = 0
    for row in table(download.content):
        own = answers[row["student"]]
        kept += own == {item: row[item].removeprefix("'") for item in own}
    print(f"{STUDENTS} students, {AT_ONCE} at once, opened and typed in {all_typed - start:.1f} s")
    print(f"they all handed in within {all_handed_in - all_typed:.1f} s")
    print(f"from handing in to the receipt: median {median(waits):.2f} s, longest {max(waits):.2f} s")
    print(
        f"after a kill, {kept} of {STUDENTS} papers are whole; their file took {download.elapsed.total_seconds():.2f} s"
    )
    assert kept == STUDENTS


if __name__ == "__main__":
    with TemporaryDirectory() as temporary:
        main(Path(temporary))
