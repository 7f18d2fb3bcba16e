"""Granting access from the command line, and signing in."""

import io
import json
import re
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa
from alembic import command
from serving import app_for, hidden_fields, serving
from signing_in import PASSWORD, Department, choose_password, send, sign_in, token_of, who
from support import SAMPLES

from apsides.server.storage import tables
from apsides.server.storage.database import Database, migrations

HOUR = 3600
DAY = 24 * HOUR
COOKIE = "apsides-teach"
OTHER_PASSWORD = "the square of the period"


@pytest.fixture
def department(tmp_path):
    return Department(tmp_path / "db", tmp_path / "exams")


@pytest.fixture
def on_each_database(place, tmp_path):
    return Department(place, tmp_path / "exams")


@pytest.fixture
def wait(monkeypatch):
    """Stops the clock, and gives a function that moves it on."""
    now = [time.time()]
    monkeypatch.setattr(time, "time", lambda: now[0])
    return lambda seconds: now.__setitem__(0, now[0] + seconds)


def browser_at(department, address="127.0.0.1"):
    browser = department.app.test_client()
    browser.environ_base["REMOTE_ADDR"] = address
    return browser


def copy_of(browser, app):
    copy = app.test_client()
    copy.set_cookie(COOKIE, browser.get_cookie(COOKIE, path="/teach").value, path="/teach")
    return copy


def test_on_its_own_machine_the_server_needs_no_account(tmp_path):
    browser = app_for(tmp_path / "db", exams_folder=tmp_path).test_client()
    assert "Your exams" in browser.get("/teach").text
    assert browser.get("/teach/sign-in").location == "/teach"


@pytest.mark.slow
def test_a_link_sets_a_password_once_and_no_secret_is_stored(on_each_database):
    department = on_each_database
    said = department.accounts("add", "ada", "--public-url", "https://apsides.example.edu/")
    link, code = re.search(r"https://apsides.example.edu(/teach/welcome\?code=(\w+))", said).groups()
    browser = browser_at(department)
    assert sign_in(browser, "ada", "").status_code == 400
    assert hidden_fields(browser.get(link).text)["code"] == code
    assert "from 12 to 200 characters" in choose_password(browser, code, "too short").text
    assert "differ" in send(browser, "/teach/welcome", code=code, password=PASSWORD, again="x").text
    assert choose_password(browser, code).location == "/teach"
    assert who(browser) == "ada"
    for used in (code, "", "\0"):
        assert "wrong, used or" in choose_password(browser_at(department), used, OTHER_PASSWORD).text
    with Database(department.place).reading() as connection:
        stored = str([connection.execute(table.select()).all() for table in tables.metadata.sorted_tables])
    assert "scrypt:" in stored
    for secret in (PASSWORD, code, browser.get_cookie(COOKIE, path="/teach").value):
        assert secret not in stored


def test_a_link_lasts_a_week(department, wait):
    code = department.code_from("add", "ada")
    wait(7 * DAY + 1)
    assert choose_password(browser_at(department), code).status_code == 400
    assert "their link has expired" in department.accounts("list")


def test_signing_in_leads_back_to_the_page_and_signing_out_ends_the_session(department):
    department.join("ada")
    browser = browser_at(department)
    form = hidden_fields(browser.get("/teach/ada/é 1/job?a=b c", follow_redirects=True).text)
    reply = browser.post("/teach/sign-in", data=form | {"name": " Ada ", "password": PASSWORD})
    assert reply.location == "/teach/ada/%C3%A9%201/job?a=b+c"
    first = copy_of(browser, department.app)
    sign_in(browser, "ada")
    second = copy_of(browser, department.app)
    assert (who(first), who(second)) == (None, "ada")
    send(browser, "/teach/sign-out")
    assert (who(browser), who(second)) == (None, None)
    assert send(second, "/teach/sign-out").location == "/teach/sign-in"


def test_signing_in_leads_to_no_other_site(department):
    browser = department.join("ada")
    elsewhere = ["https://a.example", "//a.example", "/\\a.example", "/teach/..//a.example", "/teach\n"]
    for wanted in [*elsewhere, "/teach/%2e%2e/x", "/teach@a.example", "javascript:1"]:
        assert browser.get("/teach/sign-in", query_string={"next": wanted}).location == "/teach"
    assert sign_in(browser, "ada", next="//a.example").location == "/teach"


def test_the_cookie_is_kept_from_scripts_and_plain_http(tmp_path):
    department = Department(tmp_path / "db", tmp_path, public_url="https://apsides.example.edu")
    browser = department.join("ada")
    cookie = browser.get_cookie(COOKIE, path="/teach")
    assert (cookie.secure, cookie.http_only, cookie.same_site) == (True, True, "Lax")
    assert "HTTPS" not in browser.get("/teach/password").text


def test_a_session_ends_after_twelve_idle_hours_or_a_week(department, wait):
    busy, idle = department.join("ada"), department.join("bob")
    for _ in range(15):
        wait(11 * HOUR)
        assert who(busy) == "ada"
    assert who(idle) is None
    wait(4 * HOUR)
    assert who(busy) is None


@pytest.mark.slow
def test_servers_share_sessions_and_a_change_a_reset_or_removal_ends_them(on_each_database):
    department = on_each_database
    browser = department.join("ada")
    exam = department.write_exam("ada")
    other_server = Department(department.place, department.folder).app
    elsewhere = copy_of(browser, other_server)
    change = {"password": OTHER_PASSWORD, "again": OTHER_PASSWORD}
    assert "not your current" in send(browser, "/teach/password", current="wrong", **change).text
    assert who(elsewhere) == "ada"
    send(browser, "/teach/password", current=PASSWORD, **change)
    assert (who(browser), who(elsewhere)) == ("ada", None)
    assert sign_in(elsewhere, "ada").status_code == 400
    assert sign_in(elsewhere, "ada", OTHER_PASSWORD).status_code == 303

    cancelled, code = department.code_from("reset", "ada"), department.code_from("reset", "ada")
    assert (who(browser), who(elsewhere)) == (None, None)
    assert sign_in(browser, "ada", OTHER_PASSWORD).status_code == 400
    assert choose_password(browser, cancelled).status_code == 400
    assert choose_password(browser, code).status_code == 303

    department.accounts("remove", "ada")
    assert exam.exists()
    assert "Secret midterm" in department.join("ada").get("/teach").text
    assert who(browser) is None


@pytest.mark.slow
def test_wrong_guesses_are_slowed_but_do_not_shut_out_the_owner(on_each_database, wait):
    department = on_each_database
    own = department.join("ada")
    send(own, "/teach/sign-out")

    def guess(_number):
        return sign_in(browser_at(department), "ada", "a wrong guess").status_code

    assert sorted(ThreadPoolExecutor(4).map(guess, range(8))) == [400] * 5 + [429] * 3
    assert sign_in(browser_at(department), "ada").headers["Retry-After"] == "5"
    assert sign_in(own, "ada").status_code == 303
    assert sign_in(browser_at(department, "192.0.2.7"), "ada").status_code == 303
    wait(5)
    assert guess(9) == 400
    assert sign_in(browser_at(department), "ada").headers["Retry-After"] == "10"
    wait(10)
    assert sign_in(browser_at(department), "ada").status_code == 303
    assert "do not match" in sign_in(own, "no\0body").text


def test_guesses_at_many_names_from_one_network_are_slowed(department, wait, monkeypatch):
    monkeypatch.setattr("apsides.server.accounts.passwords._hash", str)  # only to save time
    replies = [sign_in(browser_at(department, f"2001:db8::{n}"), f"name{n}") for n in range(51)]
    assert [reply.status_code for reply in replies] == [400] * 50 + [429]


def test_only_someone_who_is_signed_in_can_send_a_large_upload(department):
    def upload(browser, url, size):
        """Gives the status, and how many bytes the server read."""
        head = f'--x\r\nContent-Disposition: form-data; name="csrf"\r\n\r\n{token_of(browser)}\r\n'
        head += '--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
        body = io.BytesIO(head.encode() + b"a" * size + b"\r\n--x--\r\n")
        reply = browser.post(url, input_stream=body, content_type="multipart/form-data; boundary=x")
        return reply.status_code, body.tell()

    stranger, ada = browser_at(department), department.join("ada")
    assert upload(stranger, "/teach/ada/midterm/papers", 2_000_000) == (403, 0)
    assert upload(stranger, "/teach/sign-in", 2_000_000) == (413, 0)
    assert upload(ada, "/teach/sign-out", 20_000_000) == (413, 0)
    assert upload(ada, "/teach/sign-out", 2_000_000)[0] == 303


@pytest.mark.slow
def test_a_grant_opens_one_exam_until_it_is_revoked_or_its_owner_is_removed(on_each_database):
    department = on_each_database
    department.accounts("add", "ada")
    department.write_exam("ada")
    mia = department.join("mia", "--marker")
    assert "no exam to mark yet" in mia.get("/teach").text
    department.accounts("grant", "mia", "ada/midterm")
    assert "Secret midterm" in mia.get("/teach").text
    assert "mia: marker; marks ada/midterm\n" in department.accounts("list")
    department.accounts("revoke", "mia", "ada/midterm")
    assert mia.get("/teach/ada/midterm").status_code == 404
    department.accounts("grant", "mia", "ada/midterm")
    department.accounts("remove", "ada")
    department.accounts("add", "ada")
    assert mia.get("/teach/ada/midterm").status_code == 404


def test_an_instructor_can_bring_a_folder_but_not_one_that_holds_anothers(department, tmp_path):
    brought = department.write_exam("../laptop").parent
    ada = department.join("ada", "--folder", brought)
    assert "Secret midterm" in ada.get("/teach").text
    assert "would overlap ada's" in department.accounts("add", "bob", "--folder", tmp_path, status=2)
    department.accounts("add", "bob")
    started_in_her_folder = Department(department.place, brought.resolve()).app
    assert "overlaps" in copy_of(ada, started_in_her_folder).get("/teach").text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("add ada", "has an account already"),
        ("add ../ada", "cannot be a name"),
        ("add Bob", "cannot be a name"),
        ("add local", "uses the name"),
        ("add bob --folder nowhere", "no such folder"),
        ("add bob --marker --folder .", "not both"),
        ("add bob --public-url apsides", "cannot be the public URL"),
        ("grant mia midterm", "as in ada/midterm"),
        ("grant mia ada/final", "It has midterm."),
        ("grant ada mia/midterm", "is a marker"),
        ("grant ada ada/midterm", "needs no grant"),
        ("revoke mia ada/midterm", "was not granted"),
        ("reset adda", 'Did you mean "ada"?'),
        ("remove bob", 'no account "bob"'),
    ],
)
def test_a_bad_command_says_why_and_changes_nothing(department, words, message):
    department.accounts("add", "ada")
    department.accounts("add", "mia", "--marker")
    department.write_exam("ada")
    before = department.accounts("list")
    assert message in department.accounts(*words.split(), status=2)
    assert department.accounts("list") == before


@pytest.mark.slow
def test_a_shared_server_warns_of_plain_http_and_of_exams_in_the_bank(tmp_path):
    options = ["--database", tmp_path / "db", "--exams", tmp_path / "exams", "--bank", tmp_path]
    with serving("--public-url", "http://apsides.example.edu", *options) as server:
        for advice in ("plain HTTP", "is in a --bank folder", "apsides accounts add"):
            assert advice in server.said()


@pytest.mark.slow
def test_the_first_releases_database_keeps_every_row_and_takes_accounts(place, tmp_path):
    released = json.loads((SAMPLES / "database.json").read_text(encoding="utf-8"))
    version = released.pop("alembic_version")[0]["version_num"]
    url = place.replace("postgresql:", "postgresql+psycopg:") if "://" in place else f"sqlite:///{place}"
    engine = sa.create_engine(url)
    with engine.begin() as connection:
        command.upgrade(migrations(connection), version)
        old_tables = {name: sa.Table(name, sa.MetaData(), autoload_with=connection) for name in released}
        for name, rows in released.items():
            for row in rows:
                connection.execute(old_tables[name].insert().values(row))
    assert who(Department(place, tmp_path).join("ada")) == "ada"
    with engine.connect() as connection:
        for name, rows in released.items():
            kept = [dict(row) for row in connection.execute(old_tables[name].select()).mappings()]
            assert [row for row in rows if row not in kept] == [], name
