"""NumPy's own threads make derivations many times slower on a busy machine."""

import os
import subprocess
import sys

import pytest


@pytest.mark.parametrize(("chosen", "threads"), [({}, "1"), ({"OPENBLAS_NUM_THREADS": "3"}, "3")])
def test_linear_algebra_has_one_thread_unless_the_user_chooses(chosen, threads):
    environment = {name: value for name, value in os.environ.items() if "NUM_THREADS" not in name}
    script = "import apsides, os; print(os.environ['OPENBLAS_NUM_THREADS'])"
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment | chosen, text=True)
    assert printed.strip() == threads
