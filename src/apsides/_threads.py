"""Keeps NumPy's linear algebra on one thread. To take effect, this must be imported before NumPy.

Our matrices are small, and we spread work over processes. On a busy machine the library's own threads wait
for each other, and a derivation in vectors then takes ten times as long to prepare.
"""

import os

if "OMP_NUM_THREADS" not in os.environ:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
