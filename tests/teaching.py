"""An instructor's folder with one small exam in it, and a browser without script to use its pages."""

import re
import shutil
import time
from html import unescape
from io import BytesIO

from classroom import csv_text, read_csv
from serving import app_for
from support import DATA

EXAM = "/teach/local/quiz"
ROSTER = [("student", "name"), ("001", "Ada"), ("002", "Ben"), ("003", "Cy"), ("004", "Di")]
WRITTEN = {"001": "No torque, so L is fixed.", "002": "Gravity is flat.", "003": "No torque."}


def write_exam(folder):
    folder.mkdir(exist_ok=True)
    shutil.copy(DATA / "teaching" / "comet.yaml", folder)
    (folder / "quiz.yaml").write_text("title: Quiz\nseed: long-enough-to-be-secret\nproblems: [comet.yaml]\n")


def text_of(page):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", page.text)).split())


class Instructor:
    def __init__(self, folder):
        self.folder = folder
        self.client = app_for(folder.parent / "db", exams_folder=folder).test_client()
        self.csrf = re.search(r'name="csrf" value="(\w+)"', self.get(f"{EXAM}/papers").text)[1]

    def get(self, url):
        """Follows redirects, and waits at a progress bar."""
        deadline = time.time() + 120
        page = self.client.get(url, follow_redirects=True)
        while "data-job" in page.get_data().decode(errors="replace"):
            assert time.time() < deadline
            time.sleep(0.05)
            page = self.client.get(page.request.url, follow_redirects=True)
        return page

    def post(self, url, **fields):
        reply = self.client.post(url, data={"csrf": self.csrf, **fields})
        return self.get(reply.location) if reply.status_code == 303 else reply

    def upload(self, url, rows, name="class.csv"):
        return self.post(url, file=(BytesIO(csv_text(rows).encode()), name))

    def press(self, page, action, **fields):
        """Sends the desk's form on a page, as it was when that page was loaded."""
        url = unescape(re.search(r'action="([^"]+)" class="card marking"', page.text)[1])
        hidden = dict(
            re.findall(
                r'type="hidden" name="(stamp|was-comment|comment-\d|mistake-\d)" value="([^"]*)"', page.text
            )
        )
        hidden = {name: unescape(value) for name, value in hidden.items()}
        return self.post(url, **{"comment": hidden["was-comment"], **hidden, "action": action, **fields})

    def desk(self, item, answer=None, **flags):
        query = f"item={item}&problem=comet.yaml" + "".join(f"&{flag}=1" for flag in flags)
        return self.get(f"{EXAM}/desk/answer?{query}" + ("" if answer is None else f"&answer={answer}"))

    def keys(self):
        return {
            row["student"]: row["answer"]
            for row in read_csv(self.folder / "quiz" / "key.csv")
            if row["item"] == "1a"
        }

    def gradebook(self):
        """As the instructor downloads it: each student's 1a, 1b and total."""
        self.post(f"{EXAM}/results/update")
        assert self.get(f"{EXAM}/results/files/gradebook.csv").status_code == 200
        return gradebook_in(self.folder / "quiz-marks")


def gradebook_in(folder):
    return {row["name"]: (row["1a"], row["1b"], row["total"]) for row in read_csv(folder / "gradebook.csv")}
