"""Names for the array types that pass between modules."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Singles: TypeAlias = NDArray[np.float32]
Ints: TypeAlias = NDArray[np.int64]
Bools: TypeAlias = NDArray[np.bool_]
Ranks: TypeAlias = NDArray[np.int32]
Shorts: TypeAlias = NDArray[np.int16]
Noise: TypeAlias = NDArray[np.uint32]
Words: TypeAlias = NDArray[np.uint64]
