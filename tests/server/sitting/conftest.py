import shutil
import time
from datetime import UTC, datetime

import pytest
from online import OnlineCourse, write_course


@pytest.fixture(scope="session")
def online_course_built(tmp_path_factory):
    return write_course(tmp_path_factory.mktemp("online") / "course")


@pytest.fixture
def folder(online_course_built, tmp_path):
    return shutil.copytree(online_course_built, tmp_path / "course")


@pytest.fixture
def course(folder, tmp_path):
    return OnlineCourse(folder, tmp_path / "db")


@pytest.fixture
def at(monkeypatch):
    """Sets the clock to a time on 11 March 2031, in UTC."""

    def set_clock(hour, minute=0, second=0):
        moment = datetime(2031, 3, 11, hour, minute, second, tzinfo=UTC)
        monkeypatch.setattr(time, "time", moment.timestamp)

    set_clock(9)
    return set_clock
