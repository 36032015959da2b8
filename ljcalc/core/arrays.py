"""Values that may be a float or a NumPy array, so that one formula body serves both."""

import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, Union

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray


class SupportsArray(Protocol):
    """A column of pandas or polars, or anything else that NumPy can read."""

    def __array__(self) -> Any: ...


Number: TypeAlias = float | str  # text carries its unit
Array: TypeAlias = "NDArray[float64]"
Numbers: TypeAlias = Union[
    "NDArray[Any]",
    SupportsArray,
    list[float],
    list[int],
    list[float | None],
    tuple[float | None, ...],
    range,
]

_SCALARS = (float, int)
_BLOCK = 16384  # temporaries of this length stay in the processor's cache


def exp(x: Any) -> Any:
    """eˣ."""
    return math.exp(x) if isinstance(x, _SCALARS) else _numpy().exp(x)


def log(x: Any) -> Any:
    """The natural logarithm."""
    return math.log(x) if isinstance(x, _SCALARS) else _numpy().log(x)


def clip(x: Any, low: float, high: float) -> Any:
    """A value, or each of an array's, held between two limits."""
    if not isinstance(x, _SCALARS):
        return x.clip(low, high)
    x = low if x < low else x
    return high if x > high else x


def where(condition: Any, if_true: Any, if_false: Any) -> Any:
    """One value or the other, point by point."""
    if isinstance(condition, bool):
        return if_true if condition else if_false
    return _numpy().where(condition, if_true, if_false)


def maximum(a: Any, b: Any) -> Any:
    """The greater of two values, point by point."""
    return where(a > b, a, b)


def minimum(a: Any, b: Any) -> Any:
    """The lesser of two values, point by point."""
    return where(a < b, a, b)


def anywhere(condition: Any) -> bool:
    """Whether a condition holds at any point."""
    return condition if isinstance(condition, bool) else bool(condition.any())


def first_where(condition: Any, *values: Any) -> tuple[float, ...]:
    """The values at the first point where a condition holds."""
    if isinstance(condition, bool):
        return values
    np = _numpy()
    place = condition.argmax()
    return tuple(float(np.broadcast_to(value, condition.shape).flat[place]) for value in values)


def horner(coefficients: Iterable[float], x: Any) -> Any:
    """A polynomial in x, with its highest power first."""
    total = 0.0
    for coefficient in coefficients:
        total = total * x + coefficient
    return total


def power(base: float, exponent: float) -> float:
    """A power of a positive base, which, unlike `**`, type checkers know to be real."""
    result: float = base**exponent
    return result


def linspace(first: float, last: float, count: int) -> list[float]:
    """`count` evenly spaced values, both ends included."""
    return [first + (last - first) * i / (count - 1) for i in range(count - 1)] + [last]


def geomspace(first: float, last: float, count: int) -> list[float]:
    """`count` values in constant ratio, both ends included."""
    return [first * (last / first) ** share for share in linspace(0, 1, count)[:-1]] + [last]


def extremes(values: Any) -> tuple[float, ...]:
    """The least and the greatest value; nothing for an empty array."""
    if isinstance(values, float):
        return values, values
    return (float(values.min()), float(values.max())) if values.size else ()


def in_blocks(function: Callable[[Any], Any], values: Any) -> Any:
    """Apply an elementwise function, to a long array a block at a time."""
    if isinstance(values, float) or values.size <= _BLOCK:
        return function(values)
    np = _numpy()
    result = np.empty_like(values)
    flags = ["external_loop", "buffered"]
    with np.nditer([values, result], flags, [["readonly"], ["writeonly"]], buffersize=_BLOCK) as it:
        for source, target in it:
            target[...] = function(source)
    return result


def _numpy() -> Any:
    import numpy

    return numpy
