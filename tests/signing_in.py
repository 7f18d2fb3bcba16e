"""A shared server with accounts, and browsers that sign in to it."""

import re

from serving import app_for, hidden_fields
from support import run_here

PASSWORD = "equal areas in equal times"
EXAM = "format: 1\ntitle: Secret midterm\nseed: 7\nproblems:\n  - kepler-orbits/hohmann-transfer\n"


class Department:
    def __init__(self, place, folder, **settings):
        self.place = place
        self.folder = folder
        self.app = app_for(place, shared=True, exams_folder=folder, **settings)

    def accounts(self, *words, status=0):
        """Runs `apsides accounts`, and gives all that it printed."""
        exams = ["--exams", self.folder] if words[0] in ("add", "grant") else []
        return run_here("accounts", *words, *exams, "--database", self.place, status=status)

    def code_from(self, *words):
        return re.search(r"(?m)^[0-9a-f]{32}$", self.accounts(*words))[0]

    def join(self, name, *options):
        """Adds an account, and gives a browser in which its owner has chosen a password."""
        browser = self.app.test_client()
        assert choose_password(browser, self.code_from("add", name, *options)).status_code == 303
        return browser

    def write_exam(self, owner, name="midterm"):
        path = self.folder / owner / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(EXAM)
        return path


def token_of(browser):
    """The CSRF token, which anyone's browser can get."""
    return hidden_fields(browser.get("/teach/password", follow_redirects=True).text)["csrf"]


def send(browser, url, **fields):
    return browser.post(url, data={"csrf": token_of(browser)} | fields)


def choose_password(browser, code, password=PASSWORD):
    return send(browser, "/teach/welcome", code=code, password=password, again=password)


def sign_in(browser, name, password=PASSWORD, **fields):
    return send(browser, "/teach/sign-in", name=name, password=password, **fields)


def who(browser):
    """The name that the pages show, or None."""
    shown = re.search(r"Signed in as <strong>(.*?)<", browser.get("/teach").text)
    return shown and shown[1]
