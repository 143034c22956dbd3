"""Values by time step that differ between cases, left where they are in memory.

Many cases share one weather or load file, and stacking a copy for each would cost more than the
calculation. A kernel reads them through their addresses instead.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from joulebook.evaluation.shapes import Array


@dataclass(frozen=True)
class Streams:
    distinct: Sequence[Array]
    """Each is one unbroken run of float64, with a value for every step."""
    which: NDArray[np.intp]
    """A position in `distinct` for each case, and along each axis other than time."""

    @cached_property
    def addresses(self) -> NDArray[np.int64]:
        """In the shape of `which`, and good for as long as this is kept."""
        for stream in self.distinct:
            assert stream.flags.c_contiguous
            assert (stream.dtype, stream.shape) == (np.dtype(float), self.distinct[0].shape)
        return np.array([stream.ctypes.data for stream in self.distinct], np.int64)[self.which]

    def stacked(self) -> Array:
        if self.which.size == 1:
            return self.distinct[self.which.item()].reshape(*self.which.shape, -1)
        rows = [self.distinct[number] for number in self.which.ravel().tolist()]
        return np.stack(rows).reshape(*self.which.shape, -1)
