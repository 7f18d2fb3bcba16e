from support import ROOT

from apsides.exams.composing.exam_text import ExamText
from apsides.exams.composing.own_problems import files_of_copy
from apsides.specs.bank import Bank


def test_a_copy_brings_its_image_table_and_macros(tmp_path):
    spec = (ROOT / "templates" / "new-problem.yaml").read_text(encoding="utf-8")
    files = {
        "topic/orbit.yaml": spec.replace("A satellite of mass", "![An orbit](orbit.svg) A satellite of mass"),
        "topic/orbit.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
        "topic/tables/planets.yaml": "# the department's own\n",
        "topic/macros.yaml": "macros: {eff: x}\n",
    }
    (tmp_path / "bank" / "topic" / "tables").mkdir(parents=True)
    for name, text in files.items():
        (tmp_path / "bank" / name).write_text(text)
    exam = ExamText("problems:\n", str(tmp_path / "quiz.yaml"))
    copied = files_of_copy(Bank([tmp_path / "bank"]), exam, "topic/orbit")
    assert copied == {tmp_path / "quiz-own" / name: text.encode() for name, text in files.items()}
