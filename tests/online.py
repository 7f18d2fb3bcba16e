"""An exam with every kind of input, and students who sit it by their links."""

import csv
import re
import shutil
from html import unescape
from io import StringIO

from classroom import csv_text, read_csv
from serving import app_for, hidden_fields
from support import DATA, ROOT, run_here

from apsides.server.teaching.access import own_exam

COLLECT = "/teach/local/quiz/collect"
BANK_PROBLEM = "kepler-orbits/hohmann-transfer"
CLASS = [
    ("student", "name", "email"),
    ("001", "Ada", "ada@example.edu"),
    ("002", "Ben", ""),
    ("003", "Cy", ""),
]
# 1a is a quantity, 1b is written, 2a is a derivation, 3a is a sketch and 4a is a choice.
_EXAM = f"""
title: Quiz
seed: long-enough-to-be-secret
problems: [written.yaml, third-law.yaml, sketch.yaml, choice.yaml, {BANK_PROBLEM}]
"""
_SKETCH = """
title: A well
symbols: {r: positive}
statement: The effective potential is $1/r^2 - 1/r$.
parts:
  - {ask: Sketch it., type: sketch, variable: r, answer: 1/r^2 - 1/r}
"""
_CHOICE = """
title: What is conserved
statement: A force is central.
parts:
  - ask: What is always conserved?
    type: choice
    options: [Speed, Angular momentum]
    answer: Angular momentum
    conceptual: true
    hints: [Think of a spinning skater.]
"""


def write_course(folder, roster=CLASS):
    folder.mkdir()
    shutil.copy(DATA / "written.yaml", folder)
    shutil.copy(ROOT / "examples" / "third-law.yaml", folder)
    (folder / "sketch.yaml").write_text(_SKETCH)
    (folder / "choice.yaml").write_text(_CHOICE)
    (folder / "quiz.yaml").write_text(_EXAM)
    (folder / "roster.csv").write_text(csv_text(roster))
    build(folder)
    return folder


def build(folder, *options):
    files = [folder / "quiz.yaml", "--roster", folder / "roster.csv", "-o", folder / "quiz"]
    run_here("build", *files, "--format", "markdown", "--no-solutions", "--no-verify", *options)


def rows_in(reply):
    return list(csv.DictReader(StringIO(reply.data.decode("utf-8-sig"))))


class OnlineCourse:
    """The instructor's side."""

    def __init__(self, folder, database):
        self.folder = folder
        self.database = database
        self.app = app_for(database, exams_folder=folder)
        self.client = self.app.test_client()
        self.csrf = hidden_fields(self.client.get(COLLECT).text)["csrf"]

    def post(self, path, status=303, **fields):
        fields = {name: value for name, value in fields.items() if value is not None}
        reply = self.client.post(COLLECT + path, data={"csrf": self.csrf, **fields})
        assert reply.status_code == status, reply.text
        return reply.text

    def set_rules(self, status=303, **fields):
        usual = {"collects": "on", "zone": "UTC", "marks": "released", "solutions": "released"}
        return self.post("/rules", status, **usual | fields)

    def press(self, action, status=303, **fields):
        return self.post("/now", status, action=action, **fields)

    def extend(self, student, status=303, **fields):
        return self.post(f"/student?id={student}", status, action="extend", **fields)

    def links(self):
        return {row["student"]: row["link"] for row in rows_in(self.client.get(f"{COLLECT}/links.csv"))}

    def student(self, id):
        """They use another server than the instructor, as a shared one."""
        app = app_for(self.database, exams_folder=self.folder, shared=True)
        return OnlineStudent(app.test_client(), self.links()[id])

    def call(self, function, *arguments):
        with self.app.test_request_context():
            return function(own_exam("local", "quiz"), *arguments)

    def handed_in(self):
        """By student, the cells that are filled."""
        rows = rows_in(self.client.get(f"{COLLECT}/online.csv"))
        return {
            row["student"]: {item: row[item] for item in row if item[0].isdigit() and row[item]}
            for row in rows
        }

    def key(self, student, item):
        rows = read_csv(self.folder / "quiz" / "key.csv")
        return next(row["answer"] for row in rows if (row["student"], row["item"]) == (student, item))


class OnlineStudent:
    """A browser with no script. It sends the form of the last page that had one."""

    def __init__(self, client, link):
        self.client = client
        self.link = link
        self.fields = hidden_fields(client.get("/mock").text)
        self.form_url = link

    def open(self, url=None):
        reply = self.client.get(url or self.link)
        assert reply.status_code == 200, reply.text
        if form := re.search(r'action="([^"]+)" data-drafts', reply.text):
            self.form_url = unescape(form[1])
            self.fields = hidden_fields(reply.text)
        return reply.text

    def send(self, action, answers):
        typed = {f"answer-{item}": text for item, text in answers.items()}
        return self.client.post(self.form_url, data=self.fields | typed | {"action": action})

    def hand_in(self, answers, action="finish"):
        reply = self.send(action, answers)
        assert reply.status_code == 303, reply.text
        return self.open(reply.location)

    def post(self, path, **fields):
        return self.client.post(self.link.replace("/sit", f"/sit/{path}"), data=self.fields | fields)
