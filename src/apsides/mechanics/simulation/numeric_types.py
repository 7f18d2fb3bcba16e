"""Names for the arrays and functions that the simulator passes around."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
RealFunction = Callable[[float], float]
ArrayFunction = Callable[[Array], Array]
