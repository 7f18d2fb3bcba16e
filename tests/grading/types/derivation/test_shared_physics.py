"""Keys with the same physics share its solutions. Nothing else may pass from one to another."""

from apsides import compare

SPRING = {"type": "derivation", "answer": "omega^2 = k/m", "laws": ["m*omega^2 = k"]}


def key(omega, **more):
    return SPRING | {"symbols": {"k": "positive", "m": "positive", "omega": omega}} | more


def last_status(key, working):
    return compare(key, working).lines[-1].status


def test_a_line_is_judged_by_its_own_keys_domains_and_assumptions():
    working = "m omega^2 = k\nomega = sqrt(k/m)"
    assert last_status(key("positive"), working) == "sound"
    assert last_status(key("negative"), working) == "false"
    assert last_status(key("real", assume=["omega > 0"]), working) == "sound"
    assert last_status(key("real", assume=["omega < 0"]), working) == "false"


def test_a_key_accepts_only_its_own_letters():
    working = "m q^2 = k\nq^2 = k/m"
    assert compare(key({"domain": "positive", "aliases": ["q"]}), working).credit == 1
    assert compare(key("positive"), working).credit == 0
