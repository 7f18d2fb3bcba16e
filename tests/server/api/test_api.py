import json
import subprocess
import sys

import pytest
from serving import PROBLEM, app_for, serving, session
from support import DATA, run, sample

import apsides
from apsides.server.throttle import Throttle

KEY = {"type": "quantity", "answer": "7660 m/s"}
ASK = {"key": KEY, "response": "7,66 km/s"}


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    return app_for(tmp_path_factory.mktemp("api") / "db").test_client()


def test_the_shared_cases_pass_as_one_batch(client):
    rows = [json.loads(line) for line in (DATA / "answers.jsonl").read_text(encoding="utf-8").splitlines()]
    items = [{"key": row["key"], "response": row["response"]} for row in rows]
    *results, bad = client.post("/api/v1/compare/batch", json={"items": [*items, 7]}).json["results"]
    assert all(result["status"] in row["accept"] for row, result in zip(rows, results, strict=True))
    assert bad == {"error": "The request must be a JSON object."}


def test_it_gives_what_the_commands_give_and_no_key(client):
    asked = {"problem": PROBLEM, "seed": 3}
    variant = client.post("/api/v1/variants", json=asked)
    assert variant.json == json.loads(run("generate", PROBLEM, "--seed", 3, "--format", "json").stdout)
    first, second, _ = apsides.load(PROBLEM).variant(3).parts
    marked = client.post("/api/v1/answers", json=asked | {"responses": {"a": first.answer, "b": "1 km/s"}})
    assert [verdict["status"] for verdict in marked.json["parts"].values()] == [
        "correct",
        "incorrect",
        "blank",
    ]
    assert second.answer.split()[0] not in variant.text + marked.text


def test_a_preview_reads_without_marking(client):
    right, wrong = (
        client.post("/api/v1/preview", json={"key": {"answer": a}, "response": "2 km"}).json
        for a in ("2 km", "9 m")
    )
    assert right == wrong == {"readable": True, "read_as": r"2\,\mathrm{km}", "message": ""}
    unclear = client.post(
        "/api/v1/preview", json={"problem": PROBLEM, "seed": 1, "part": "a", "response": "7,660 km"}
    ).json
    assert not unclear["readable"]
    assert "7660" in unclear["message"]


@pytest.mark.parametrize(
    ("path", "body", "status", "cause"),
    [
        ("compare", b"{", 400, "not JSON"),
        ("compare", b"[" * 100_000, 400, "not JSON"),
        ("compare", {"key": KEY}, 400, '"response": Field required'),
        ("compare", {"key": {"answer": "x +"}, "response": "1"}, 400, "key"),
        ("compare", b" " * 1_000_001, 413, "1 MB"),
        ("compare/batch", {"items": [ASK] * 1001}, 413, "1,000"),
        ("variants", {"problem": PROBLEM, "seed": 1.5}, 400, '"seed"'),
        ("variants", {"problem": "../examples/satellite", "seed": 1}, 404, "no problem"),
        ("variants", {"problem": str(DATA / "every-figure.yaml"), "seed": 1}, 404, "no problem"),
        ("variants", {"problem": "tables/planets", "seed": 1}, 404, "no problem"),
        ("answers", {"problem": PROBLEM, "seed": 1, "responses": {"z": "1"}}, 400, 'no part "z"'),
        ("nothing", {}, 404, "not found"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_errors_are_json_and_name_the_cause(client, path, body, status, cause):
    reply = client.post(f"/api/v1/{path}", data=body if isinstance(body, bytes) else json.dumps(body))
    assert reply.status_code == status
    assert cause in reply.json["error"]


def test_a_shared_server_needs_the_token_and_shows_no_previews(tmp_path):
    (tmp_path / "broken.yaml").write_text(sample("kepler-probe.yaml", "2*pi*", "2*pie*"))
    client = app_for(tmp_path / "db", tmp_path, shared=True, token="sesame").test_client()
    for header, status in [("", 401), ("Bearer wrong", 401), ("Bearer é", 401), ("Bearer sesame", 200)]:
        assert (
            client.post("/api/v1/compare", json=ASK, headers={"Authorization": header}).status_code == status
        )
    assert client.get("/healthz").status_code == 200
    assert client.get("/author").status_code == client.get("/author/view/broken").status_code == 404
    assert "broken.yaml" not in client.get("/problems/broken?seed=1").text
    closed = app_for(tmp_path / "db", shared=True).test_client()
    assert closed.post("/api/v1/compare", json=ASK, headers={"Authorization": "Bearer "}).status_code == 401


def test_any_other_address_makes_it_shared(tmp_path):
    with serving("--host", "0.0.0.0", "--database", tmp_path / "db") as server:
        url = server.url.replace("0.0.0.0", "127.0.0.1")
        assert session().post(f"{url}/api/v1/compare", json=ASK).status_code == 401
        taken = run("serve", "--port", url.rpartition(":")[2], "--database", tmp_path / "db", status=2)
        assert "already in use" in taken.stderr


def test_a_local_server_refuses_another_host_name_or_a_proxy(client):
    assert client.get("/", headers={"Host": "rebound.example"}).status_code == 403
    assert "--public-url" in client.get("/", headers={"X-Forwarded-For": "192.0.2.1"}).text


def test_a_flood_is_refused_but_the_class_beside_it_is_not(tmp_path, monkeypatch):
    monkeypatch.setattr("apsides.server.throttle.time.monotonic", lambda: 0.0)
    app = app_for(tmp_path / "db", shared=True)
    flooder, nameless = app.test_client(), app.test_client(use_cookies=False)
    students = [app.test_client() for _ in range(200)]
    assert all(student.get("/help").status_code == 200 for student in students)
    for client, count in ((flooder, 250), (nameless, 3000)):
        *_, last = (client.get("/help") for _ in range(count))
        assert (last.status_code, last.headers["Retry-After"]) == (429, "1")
    assert all(student.get("/help").status_code == 200 for student in students for _ in range(3))


def test_a_throttle_refills_and_forgets(monkeypatch):
    now = [0.0]
    monkeypatch.setattr("apsides.server.throttle.time.monotonic", lambda: now[0])
    throttle = Throttle(2)
    assert [throttle.wait("a") for _ in range(21)] == [0] * 20 + [0.5]
    now[0] = 0.5
    assert throttle.wait("a") == 0
    assert not any(throttle.wait(str(client)) for client in range(30_000))
    assert len(throttle.buckets) == 20_000


def test_a_body_of_no_stated_length_is_limited_too(tmp_path):
    with serving("--database", tmp_path / "db") as server:
        chunks = iter([json.dumps(ASK).encode(), b" " * 1_000_000])
        assert session().post(f"{server.url}/api/v1/compare", data=chunks).status_code == 413


@pytest.mark.slow
def test_schemathesis_finds_no_server_error(tmp_path):
    with serving("--database", tmp_path / "db", "--quiet") as server:
        checks = (
            "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
        )
        options = [
            "--checks",
            checks,
            "--max-examples",
            "25",
            "--seed",
            "1",
            "--phases",
            "examples,coverage,fuzzing",
        ]
        command = [sys.executable, "-c", "from schemathesis.cli import schemathesis; schemathesis()", "run"]
        done = subprocess.run(
            [*command, f"{server.url}/api/v1/openapi.json", *options],
            capture_output=True,
            text=True,
            cwd=tmp_path,
        )
        assert done.returncode == 0, done.stdout[-4000:] + done.stderr
        assert "Traceback" not in server.said()


def test_a_json_number_is_a_number_on_every_route(client):
    def post(path, body):
        return client.post(f"/api/v1/{path}", data=body).json

    comma = '{"key": {"answer": "1.234", "decimal": "comma"}, "response": 1.234}'
    figures = '{"key": {"answer": "2.5", "figures": 3}, "response": 2.50}'
    listed = '{"key": {"type": "vector", "answer": "(1.234, 2)", "decimal": "comma"}, "response": [1.234, 2]}'
    assert [post("compare", body)["status"] for body in (comma, figures, listed)] == ["correct"] * 3
    results = post("compare/batch", f'{{"items": [{figures}, {figures.replace("2.50", "2.5")}]}}')["results"]
    assert [result["status"] for result in results] == ["correct", "partial"]
    assert post("preview", comma)["read_as"] == "1{,}234"
    drawn = f'"problem": "{PROBLEM}", "seed": 1'
    assert post("preview", f'{{{drawn}, "part": "a", "response": 2.50}}')["read_as"] == "2.50"
    assert post("answers", f'{{{drawn}, "responses": {{"a": 2.50}}}}')["parts"]["a"]["read_as"] == "2.50"
    assert "response" in post("compare", '{"key": {"answer": "1"}, "response": NaN}')["error"]


def test_a_key_with_two_readings_is_warned_of_apart_from_the_message(client):
    key = {"type": "formula", "answer": "2*k/a(1+e)", "symbols": dict.fromkeys("kae", "positive")}
    verdict = client.post("/api/v1/compare", json={"key": key, "response": "k"}).json
    assert verdict["message"] == "Not correct."
    assert "read as 2*k/(a*(1 + e))" in verdict["warnings"][0]
    assert "warnings" not in client.post("/api/v1/compare", json=ASK).json
