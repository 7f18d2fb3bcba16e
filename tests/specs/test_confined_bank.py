import pytest
from support import ROOT

from apsides import ApsidesError
from apsides.exams.exam import read_exam
from apsides.specs.bank import Bank
from apsides.specs.confined_bank import ConfinedBank

SPEC = (ROOT / "templates" / "new-problem.yaml").read_text(encoding="utf-8")
PLANETS = (ROOT / "problem_banks" / "tables" / "planets.yaml").read_text(encoding="utf-8")


@pytest.fixture
def home(tmp_path):
    """An instructor's folder. The files in the folder above it are not theirs."""
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "planets.yaml").write_text(PLANETS + "# private\n")
    (tmp_path / "macros.yaml").write_text("macros: {private: x}\n")
    (tmp_path / "other.yaml").write_text(SPEC)
    (tmp_path / "other.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    home = tmp_path / "ada"
    home.mkdir()
    (home / "own.yaml").write_text(SPEC)
    (home / "link.yaml").symlink_to(tmp_path / "other.yaml")
    (home / "link.svg").symlink_to(tmp_path / "other.svg")
    (home / "up").symlink_to(tmp_path)
    return home


def spec_in_exam(home, name):
    (home / "quiz.yaml").write_text(f"title: Quiz\nseed: s\nproblems: [{name}]\n")
    return read_exam(home / "quiz.yaml", ConfinedBank(Bank(), home)).specs()[0]


@pytest.mark.parametrize(
    "name", ["../other.yaml", "../absent.yaml", "link.yaml", "up/other.yaml", "{}/other.yaml"]
)
def test_a_name_that_leads_out_is_refused(home, name):
    with pytest.raises(ApsidesError, match="outside your folder"):
        spec_in_exam(home, name.format(home.parent))


def test_tables_and_macros_above_the_folder_are_not_read(home):
    spec = spec_in_exam(home, "own.yaml")
    assert dict(spec.tables)["planets"] == PLANETS
    assert spec.own_files.macros == ()
    assert dict(Bank().by_file_or_id("own.yaml", home).tables)["planets"].endswith("# private\n")


@pytest.mark.parametrize("name", ["tables", "macros.yaml"])
def test_a_link_to_tables_or_macros_is_refused(home, name):
    (home / name).symlink_to(home.parent / name)
    with pytest.raises(ApsidesError, match="leads out"):
        spec_in_exam(home, "own.yaml")


@pytest.mark.parametrize("name", ["../other.svg", "link.svg", "up/other.svg"])
def test_an_image_outside_is_refused(home, name):
    (home / "own.yaml").write_text(
        SPEC.replace("A satellite of mass", f"![An orbit]({name}) A satellite of mass")
    )
    with pytest.raises(ApsidesError, match="outside the spec's folder"):
        spec_in_exam(home, "own.yaml")
