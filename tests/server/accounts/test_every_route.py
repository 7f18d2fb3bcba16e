"""Every route under /teach, taken from the application's own map, so that a new one is covered at once."""

import pytest
from signing_in import Department, token_of
from support import run_here
from werkzeug.routing.converters import AnyConverter, NumberConverter

from apsides.server.accounts import register

pytestmark = pytest.mark.slow

API_TOKEN = "a-long-secret"
OPEN_TO_ALL = {"/teach/sign-in", "/teach/sign-out", "/teach/welcome"}
OWN_ACCOUNT = OPEN_TO_ALL | {"/teach/password"}
EXAM = "/teach/<owner>/<name>"


@pytest.fixture(scope="module")
def department(tmp_path_factory):
    """Ada has a marked midterm, which Mia may mark. Max may mark only her final. Bob is another instructor."""
    home = tmp_path_factory.mktemp("department")
    department = Department(home / "db", home / "exams", token=API_TOKEN, rate_limit=0)
    department.browsers = {name: department.join(name) for name in ("ada", "bob")}
    department.browsers |= {name: department.join(name, "--marker") for name in ("mia", "max")}
    exam = department.write_exam("ada")
    department.write_exam("ada", "final")
    department.write_exam("bob").write_text(exam.read_text().replace("Secret", "Bob's"))
    department.accounts("grant", "mia", "ada/midterm")
    department.accounts("grant", "max", "ada/final")
    roster, responses, built = home / "roster.csv", home / "responses.csv", exam.with_suffix("")
    roster.write_text("id,name\n1,Sofia Kovalevskaya\n")
    responses.write_text("id,1a\n1,5 km/s\n")
    run_here("build", exam, "--roster", roster, "--format", "markdown", "--no-verify", "-o", built)
    run_here("grade", built, responses, "-o", exam.with_name("midterm-marks"))
    # The walk is quicker than any person, and a refusal for that would prove nothing.
    (admit,) = department.app.before_request_funcs[None]
    admit.__self__.browser_throttle.wait = lambda _client: 0
    return department


def address_of(rule):
    """The route's address for Ada's midterm, with any value that fits for its other arguments."""
    values = {}
    for argument, converter in rule._converters.items():
        if isinstance(converter, AnyConverter):
            values[argument] = min(converter.items)
        else:
            values[argument] = 1 if isinstance(converter, NumberConverter) else "1"
    if rule.rule.startswith(EXAM):
        values |= {"owner": "ada", "name": "midterm"}
    return rule.build(values)[1]


def routes(department):
    """Each route's pattern, an address for it, and a method. Flask answers OPTIONS without the route's code."""
    rules = [rule for rule in department.app.url_map.iter_rules() if rule.rule.startswith("/teach")]
    found = [(rule.rule, address_of(rule), method) for rule in rules for method in rule.methods - {"OPTIONS"}]
    assert (f"{EXAM}/job", "/teach/ada/midterm/job", "GET") in found
    return sorted(found)


def files_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def replies(department, browser, wanted, *, watched="", token=None, **headers):
    """Tries each wanted route, and checks that no file changes and that nothing of Ada's shows."""
    form = {"csrf": token_of(browser) if token is None else token}
    before = files_in(department.folder / watched)
    for pattern, address, method in routes(department):
        if wanted(pattern, method):
            data = None if method in ("GET", "HEAD") else form
            reply = browser.open(address, method=method, data=data, headers=headers)
            assert files_in(department.folder / watched) == before, (method, pattern)
            assert b"Secret midterm" not in reply.data, (method, pattern)
            assert b"Kovalevskaya" not in reply.data, (method, pattern)
            yield (method, pattern), reply


def is_refusal(reply, status, *reasons):
    """The reason matters: a route that let us in might still not find our made-up arguments."""
    has_reason = reply.request.method == "HEAD" or any(reason in reply.text for reason in reasons)
    return reply.status_code == status and has_reason


@pytest.mark.parametrize("headers", [{}, {"Authorization": f"Bearer {API_TOKEN}"}], ids=["stranger", "api"])
def test_whoever_is_not_signed_in_gets_nowhere(department, headers):
    browser = department.app.test_client()
    for route, reply in replies(
        department, browser, lambda pattern, _: pattern not in OPEN_TO_ALL, **headers
    ):
        if reply.request.method == "GET":
            assert (reply.status_code, reply.location.partition("?")[0]) == (303, "/teach/sign-in"), route
        else:
            assert is_refusal(reply, 403, "You are not signed in"), route


@pytest.mark.parametrize("name", ["bob", "max"])
def test_another_instructor_and_another_exams_marker_find_no_such_exam(department, name):
    browser = department.browsers[name]
    for route, reply in replies(department, browser, lambda pattern, _: pattern.startswith(EXAM)):
        assert is_refusal(reply, 404, "You have no exam of that name") or (
            name == "max" and is_refusal(reply, 403, "for marking only")
        ), route


def test_an_instructors_other_pages_neither_show_nor_change_what_is_anothers(department):
    def is_about_no_exam(pattern, _method):
        return not pattern.startswith(EXAM) and pattern not in OWN_ACCOUNT

    for route, reply in replies(department, department.browsers["bob"], is_about_no_exam, watched="ada"):
        assert reply.status_code < 500, route


def test_a_marker_reaches_only_the_desk(department):
    def is_for_instructors(pattern, method):
        is_desk = f"{pattern}/".startswith(f"{EXAM}/desk/")
        leads_to_desk = pattern in ("/teach", EXAM) and method in ("GET", "HEAD")
        return not (is_desk or leads_to_desk or pattern in OWN_ACCOUNT)

    mia = department.browsers["mia"]
    for route, reply in replies(department, mia, is_for_instructors):
        assert is_refusal(reply, 403, "instructor can do that", "for marking only"), route
    assert mia.get("/teach/ada/midterm").location == "/teach/ada/midterm/desk"
    assert "Secret midterm" in mia.get("/teach/ada/midterm/desk", follow_redirects=True).text


@pytest.mark.parametrize("fault", ["no token", "another's token", "another site"])
def test_every_form_must_be_our_own(department, fault):
    def sends(_pattern, method):
        return method not in ("GET", "HEAD")

    faults = {
        "no token": {"token": ""},
        "another's token": {"token": token_of(department.browsers["bob"])},
        "another site": {"Sec-Fetch-Site": "same-site"},
    }
    for route, reply in replies(department, department.browsers["ada"], sends, **faults[fault]):
        assert is_refusal(reply, 400, "This form is not from this site"), route


def test_no_account_can_have_a_name_that_a_route_would_hide(department):
    for pattern, _, _ in routes(department):
        first, *rest = pattern.removeprefix("/teach/").split("/")
        if rest and first and not pattern.startswith(EXAM):
            assert first in register._RESERVED_NAMES, pattern
