"""Names for the array types that pass between the stages."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]

COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")
COMPONENT_UNITS = ("N",) * 3 + ("N mm",) * 3
