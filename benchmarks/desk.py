"""The marking desk, with a class of 1,000 on loopback. Exits with 1 on a missed target.

- The time from sending a mark to having the next answer's page, beside that of `/healthz`. Target: 100 ms.
- The key presses that mark one written part for 120 students, in Chromium. Target: two for each student.
  The part has a rubric of three items. A third of the class meets them all and a sixth none. The rest meet
  one or two, and are the slow case: a press for each item, and one to go on.
"""

import csv
import random
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from html import unescape
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter

import requests
from playwright.sync_api import sync_playwright

TARGET_SECONDS = 0.1
TARGET_PRESSES = 2
SPEC = """
title: A comet
given: {r_p: {from: 0.3, to: 0.9, step: 0.01, unit: au}, r_a: {from: 20, to: 40, step: 1, unit: au}}
statement: A comet's distance from the Sun runs from {{ r_p }} to {{ r_a }}.
parts:
  - {ask: Find its semi-major axis., answer: (r_p + r_a)/2, unit: au}
  - ask: Explain why its orbit lies in a plane.
    type: written
    rubric: [{for: No torque, points: 1}, {for: L is constant, points: 1}, {for: r is normal to L, points: 1}]
"""
DESK = "/teach/local/quiz/desk/answer?item=1b&problem=comet.yaml"


def apsides(*arguments: object) -> list[str]:
    return [sys.executable, "-m", "apsides", *map(str, arguments)]


def graded_class(folder: Path, students: int) -> None:
    (folder / "comet.yaml").write_text(SPEC)
    problems = "[comet.yaml, kepler-orbits/ellipse-from-altitudes, stability/yukawa-circles]"
    (folder / "quiz.yaml").write_text(f"title: Quiz\nseed: a-seed-for-the-benchmark\nproblems: {problems}\n")
    (folder / "roster.csv").write_text(
        "student,name\n" + "".join(f"s{n},Student {n}\n" for n in range(students))
    )
    quick = ["--format", "markdown", "--no-verify", "--no-solutions"]
    build = apsides("build", "quiz.yaml", "--roster", "roster.csv", "-o", "quiz", *quick)
    subprocess.run(build, cwd=folder, check=True, capture_output=True)
    with (
        (folder / "quiz/key.csv").open(encoding="utf-8-sig") as key,
        (folder / "typed.csv").open("w") as typed,
    ):
        rows = csv.writer(typed)
        rows.writerow(["student", "item", "response"])
        for row in csv.DictReader(key):
            response = f"The words of {row['student']}." if row["item"] == "1b" else row["answer"]
            rows.writerow([row["student"], row["item"], response])
    subprocess.run(
        apsides("grade", "quiz", "typed.csv", "-o", "quiz-marks"), cwd=folder, check=True, capture_output=True
    )


@contextmanager
def serving(students: int) -> Iterator[str]:
    with TemporaryDirectory() as name:
        graded_class(Path(name), students)
        command = apsides("serve", "--port", 0, "--quiet", "--database", "db")
        server = subprocess.Popen(
            command, cwd=name, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        )
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()
            server.wait()


def time_next_answer(url: str) -> float:
    browser = requests.Session()
    browser.trust_env = False
    page = browser.get(url + DESK).text
    times, baseline = [], []
    for _ in range(80):
        fields = dict(re.findall(r'name="(csrf|stamp)" value="(\w+)"', page)) | {"action": "full"}
        action = unescape(re.search(r'action="([^"]+)" class="card marking"', page)[1])
        start = perf_counter()
        reply = browser.post(url + action, fields)
        times.append(perf_counter() - start)
        reply.raise_for_status()
        page = reply.text
        start = perf_counter()
        browser.get(f"{url}/healthz")
        baseline.append(perf_counter() - start)
    slow = quantiles(times, n=20)[-1]
    print(
        f"The next answer, in a class of 1,000: median {1000 * median(times):.0f} ms, 95% within {1000 * slow:.0f} ms. "
        f"That is {median(times) / median(baseline):.0f} times /healthz."
    )
    return slow


def count_presses(url: str, students: int) -> float:
    chance = random.Random(1)
    presses = points = 0
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(url + DESK)
        for number in range(1, students + 1):
            page.wait_for_selector(f"#whose:text-is('Answer {number}')")
            met = chance.choice([3, 3, 2, 2, 1, 0])
            keys = {3: ["f"], 0: ["0"]}.get(met) or [*chance.sample("123", met), "Enter"]
            for key in keys:
                page.keyboard.press(key)
            presses += len(keys)
            points += met
        page.wait_for_selector("text=Every answer has a mark")
        page.goto(f"{url}/teach/local/quiz/results")
        given = page.locator(".gradebook tbody td:nth-child(4)").all_inner_texts()
    assert sum(map(float, given)) == points
    print(f"One written part for {students} students: {presses} presses, or {presses / students:.2f} each.")
    return presses / students


def main() -> int:
    with serving(1000) as url:
        seconds = time_next_answer(url)
    with serving(120) as url:
        presses = count_presses(url, 120)
    return int(seconds > TARGET_SECONDS or presses > TARGET_PRESSES)


if __name__ == "__main__":
    sys.exit(main())
