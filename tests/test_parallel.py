"""Workers are forked only from a process with no other thread, and leave nothing behind."""

import os
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

SCRIPT = """
import sys, threading
from apsides import parallel
from apsides.rendering.pdf import typst_pdf

was_set_by_parent = False

def work(_):
    typst_pdf("A page")  # which makes a temporary folder
    return was_set_by_parent

if __name__ == "__main__":
    was_set_by_parent = True
    parallel.cores = lambda: 2
    if sys.argv[1] == "threaded":
        threading.Thread(target=threading.Event().wait, daemon=True).start()
    print(set(parallel.each(work, range(2), "Work")))
"""


@pytest.mark.slow
@pytest.mark.parametrize(("parent", "is_forked"), [("alone", True), ("threaded", False)])
def test_workers_are_forked_only_where_that_is_safe(tmp_path, parent, is_forked):
    script = tmp_path / "script.py"
    script.write_text(SCRIPT)
    temporary = tmp_path / "temporary"
    temporary.mkdir()
    environment = os.environ | {"TMPDIR": str(temporary), "OPENBLAS_NUM_THREADS": "1"}
    printed = subprocess.check_output([sys.executable, script, parent], env=environment, text=True)
    assert printed.strip() == str({is_forked})
    assert list(temporary.iterdir()) == []


MEANWHILE = """
import os, sys
from apsides import ApsidesError, parallel

def work(fails):
    if fails:
        raise ApsidesError("It failed.")
    return os.getpid()

if __name__ == "__main__":
    parallel.cores = lambda: 2
    is_long = sys.argv[1] == "long"
    with parallel.meanwhile(lambda: work(False), is_long=is_long) as result:
        print(result() != os.getpid())
    try:
        with parallel.meanwhile(lambda: work(True), is_long=is_long) as result:
            result()
    except ApsidesError as error:
        print(error)
"""


@pytest.mark.parametrize(("task", "is_elsewhere"), [("long", True), ("short", False)])
def test_only_a_long_task_goes_to_another_core_and_its_error_comes_back(tmp_path, task, is_elsewhere):
    script = tmp_path / "script.py"
    script.write_text(MEANWHILE)
    printed = subprocess.check_output([sys.executable, script, task], text=True)
    assert printed.splitlines() == [str(is_elsewhere), "It failed."]


WITH_AN_IMAGE = """
import multiprocessing
from apsides import parallel
from apsides.specs.texts.images.files import checked_image

def width(inches):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="{inches}in" height="1in"/>'
    return round(checked_image(svg.encode()).width, 1)

def work(_):
    return was_set_by_parent

was_set_by_parent = False
if __name__ == "__main__":
    was_set_by_parent = True
    parallel.cores = lambda: 2
    print(width(2), set(parallel.each(work, range(2), "Work")))
    with multiprocessing.get_context("fork").Pool(1) as pool:
        print(pool.apply(width, [3]))
"""


def test_an_image_does_not_stop_workers_being_forked_and_can_be_read_in_a_programs_own_pool(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(WITH_AN_IMAGE)
    printed = subprocess.check_output([sys.executable, script], text=True)
    assert printed.splitlines() == ["50.8 {True}", "76.2"]
