"""A spec's images on the site and in an LMS."""

import shutil

import pytest
import sqlalchemy as sa
from lms_school import School
from pictured import encoded, pictured
from serving import answer, app_for, serving

from apsides.server.storage import tables

URL = "/problems/pictures?seed=1"


@pytest.fixture
def bank(tmp_path):
    return pictured(tmp_path / "bank").parent


def test_a_solutions_image_comes_with_the_solution(tmp_path, bank):
    client = app_for(tmp_path / "db", bank).test_client()
    page = answer(client, URL, a="1 km")
    assert encoded("orbit.svg") in page and encoded("photo.jpg") not in page
    assert encoded("photo.jpg") in answer(client, URL, "finish")


def test_an_assignment_keeps_one_copy_and_outlives_the_folder(tmp_path, bank):
    school = School(tmp_path / "db", bank)
    school.choose(problem="pictures")
    shutil.rmtree(bank)
    for student in ("ann", "bob"):
        url = school.launch(student, "physics/0").location
        school.answer(url, a="1 km")
        page = school.answer(url, **school.keys(student))
        assert "Correct." in page
        assert encoded("orbit.svg") in page and encoded("photo.jpg") not in page
    with school.database.reading() as connection:
        stored = [connection.execute(sa.select(table)).all() for table in tables.metadata.sorted_tables]
    assert sum(str(tuple(row)).count(encoded("orbit.svg")) for rows in stored for row in rows) == 1


@pytest.mark.slow
def test_a_browser_shows_them_within_a_phones_width(tmp_path, bank, browser):
    with serving("--bank", str(bank), "--database", str(tmp_path / "db")) as server:
        page = browser.new_page(viewport={"width": 320, "height": 800})
        page.goto(server.url + URL)
        sizes = page.eval_on_selector_all(
            "main img", "all => all.map(each => [each.naturalWidth, each.width])"
        )
    assert len(sizes) == 3
    assert all(natural > 0 and 0 < shown < 320 for natural, shown in sizes)
