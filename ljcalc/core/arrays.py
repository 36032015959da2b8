"""Elementary functions of a float or a NumPy array, so that one formula body serves both."""

import math
from typing import Any


def exp(x: Any) -> Any:
    """eˣ."""
    return math.exp(x) if isinstance(x, float | int) else _numpy().exp(x)


def log(x: Any) -> Any:
    """The natural logarithm."""
    return math.log(x) if isinstance(x, float | int) else _numpy().log(x)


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


def _numpy() -> Any:
    import numpy

    return numpy
