import pytest
from classroom import ROSTER, Class


@pytest.fixture(scope="session")
def midterm(tmp_path_factory):
    """The sample exam, unchanged, built for a class with awkward names."""
    from support import SAMPLES

    return Class(tmp_path_factory.mktemp("midterm"), SAMPLES / "midterm.yaml", ROSTER)


@pytest.fixture
def quiz(tmp_path, monkeypatch):
    """Works in a folder that holds the files of `quiz_class`."""
    from quiz_class import lay_out

    monkeypatch.chdir(tmp_path)
    lay_out()
