"""Helpers for values that may be one float or a NumPy array."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias, Union

if TYPE_CHECKING:
    from numpy import float64
    from numpy.typing import NDArray

Number: TypeAlias = float | str  # text carries its unit
Array: TypeAlias = "NDArray[float64]"
Numbers: TypeAlias = Union["NDArray[Any]", list[float], list[int], tuple[float, ...], range]

_BLOCK = 16384  # temporaries of this length stay in the processor's cache


def extremes(values: Any) -> tuple[float, ...]:
    """The least and the greatest value; nothing for an empty array."""
    if isinstance(values, float):
        return values, values
    return (float(values.min()), float(values.max())) if values.size else ()


def in_blocks(function: Callable[[Any], Any], values: Any) -> Any:
    """Apply an elementwise function, to a long array a block at a time."""
    if isinstance(values, float) or values.size <= _BLOCK:
        return function(values)
    import numpy as np

    result = np.empty_like(values)
    flags: Any = ["external_loop", "buffered"]
    with np.nditer([values, result], flags, [["readonly"], ["writeonly"]], buffersize=_BLOCK) as it:
        for source, target in it:
            target[...] = function(source)
    return result
