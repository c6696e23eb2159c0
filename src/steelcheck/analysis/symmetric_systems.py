"""Many symmetric positive definite 3 x 3 systems at once, several times faster than LAPACK."""

import numpy as np

from steelcheck.arrays import Floats

_LEAST_PIVOT = 1e-14  # of the diagonal term: anything smaller is rounding
_NOT_ZERO = 1e-100


class SymmetricSystems:
    """The L D L' factors of m matrices, each given by the (m,) terms of its upper triangle.

    A singular matrix is stiffened just enough to give a finite, very large, solution.
    """

    def __init__(
        self, k00: Floats, k01: Floats, k02: Floats, k11: Floats, k12: Floats, k22: Floats
    ) -> None:
        self._d0 = np.maximum(k00, _NOT_ZERO)
        self._l10 = k01 / self._d0
        self._l20 = k02 / self._d0
        self._d1 = np.maximum(k11 - self._l10 * k01, _LEAST_PIVOT * k11 + _NOT_ZERO)
        coupling = k12 - self._l10 * k02
        self._l21 = coupling / self._d1
        self._d2 = np.maximum(
            k22 - self._l20 * k02 - self._l21 * coupling, _LEAST_PIVOT * k22 + _NOT_ZERO
        )

    def solve(self, right: Floats) -> Floats:
        """The (3, m) solutions for (3, m) right-hand sides."""
        second = right[1] - self._l10 * right[0]
        solution = np.empty_like(right)
        solution[2] = (right[2] - self._l20 * right[0] - self._l21 * second) / self._d2
        solution[1] = second / self._d1 - self._l21 * solution[2]
        solution[0] = right[0] / self._d0 - self._l10 * solution[1] - self._l20 * solution[2]
        return solution


def column_dots(first: Floats, second: Floats) -> Floats:
    """(m,): the dot products of the columns of two (k, m) arrays."""
    dots: Floats = np.einsum("ij,ij->j", first, second)
    return dots
