"""Keys written briefly, and tables of responses to them. The labels are model-labelled, from the mathematics."""

import pytest

from apsides import compare

STATUSES = {"right": "correct", "wrong": "incorrect", "unclear": "unreadable"}


def symbols(**names_by_domain):
    """`symbols(positive="m k", vector="r(t) p")`, where r(t) is a function of t."""
    declared = {}
    for domain, names in names_by_domain.items():
        for written in names.split():
            name, _, variable = written.rstrip(")").partition("(")
            declared[name] = {"domain": domain, "of": variable} if variable else {"domain": domain}
    return declared


def key(answer, declared, **options):
    return {
        "type": "equation" if "=" in answer else "formula",
        "answer": answer,
        "symbols": declared,
        **options,
    }


def cases(key, **responses_by_label):
    """Each label's responses are parted by " ;; " or by line breaks."""
    found = []
    for label, text in responses_by_label.items():
        for response in text.replace(" ;; ", "\n").strip().splitlines():
            response = response.strip()
            found.append(pytest.param(key, response, STATUSES[label], id=f"{key['answer']}: {response}"))
    return found


def check(key, response, status):
    """What we show of a response must get the same mark when it is pasted back."""
    verdict = compare(key, response)
    assert verdict.status == status, verdict.message
    assert "fault of ours" not in verdict.message
    if verdict.read_as:
        assert compare(key, verdict.read_as).status == status, verdict.read_as
