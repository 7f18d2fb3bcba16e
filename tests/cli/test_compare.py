import json

from support import run

UNCLEAR = {"type": "formula", "answer": "G*M/a(1+e)", "symbols": dict.fromkeys("GMae", "positive")}


def test_a_json_number_is_a_number():
    lines = [
        '{"key": {"answer": "1.234", "decimal": "comma"}, "response": 1.234}',
        '{"key": {"answer": 2.5, "figures": 3}, "response": 2.50}',
        '{"key": {"type": "set", "answer": "{1.234, 2.5}", "decimal": "comma"}, "response": [2.5, 1.234]}',
        '{"key": {"answer": 2.5, "figures": 3}, "response": 2.5}',
    ]
    replies = map(json.loads, run("compare", "--jsonl", stdin="\n".join(lines)).stdout.splitlines())
    assert [reply["status"] for reply in replies] == ["correct", "correct", "correct", "partial"]


def test_a_key_with_two_readings_is_warned_of():
    done = run("compare", "--key", "G*M/a(1+e)", "--symbols", "G, M, a, e", "--response", "GM/(a(1+e))")
    assert done.stdout.startswith("correct")
    assert done.stderr.startswith('Warning: The key "G*M/a(1+e)" can be read two ways.')


def test_json_lines_each_hold_the_warning_which_is_printed_once():
    line = json.dumps({"key": UNCLEAR, "response": "a"})
    done = run("compare", "--jsonl", stdin=f"{line}\n{line}")
    first, second = map(json.loads, done.stdout.splitlines())
    assert first == second
    assert first["message"] == "Not correct."
    assert done.stderr == f"Warning: {first['warnings'][0]}\n"
