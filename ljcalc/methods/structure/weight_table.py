"""A table of weights whose columns are all summed at once.

Python takes as long over one long integer as over a few floats. So a row is stored as one integer,
with each weight in fixed point in a field of its own, and adding rows adds every column.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

_ONE = 2**52  # of the fixed point, which so keeps all that a float near 1 has
_FIELD = 128  # bits, which hold a column's sum up to ±2²³
_MASK, _HALF = 2**_FIELD - 1, 2 ** (_FIELD - 1)
_UNIT = 1 / _ONE**2  # of a product


class WeightTable:
    """Rows of weights by name, all of one length."""

    def __init__(self, rows: Mapping[str, Sequence[float]], columns: int) -> None:
        self._shifts = range(0, columns * _FIELD, _FIELD)
        self._rows = {name: self._packed(row) for name, row in rows.items()}
        # Sums start half-way up their fields, so that a negative one borrows from no other.
        self._start = sum(_HALF << shift for shift in self._shifts)

    def sums(self, counts: Mapping[str, float]) -> list[float]:
        """For each column, the sum of each name's count times its weight. Other names add 0."""
        rows_by_count: dict[float, int] = defaultdict(int)  # most counts are 1 or 2
        for name, count in counts.items():
            rows_by_count[count] += self._rows.get(name, 0)
        total = self._start + sum([row * int(n * _ONE) for n, row in rows_by_count.items()])
        return [(((total >> shift) & _MASK) - _HALF) * _UNIT for shift in self._shifts]

    def _packed(self, row: Sequence[float]) -> int:
        fields = zip(row, self._shifts, strict=True)
        return sum([round(weight * _ONE) << shift for weight, shift in fields if weight])
