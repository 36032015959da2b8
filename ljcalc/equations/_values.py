"""The former home of these names, until `ljcalc.methods` imports them from `core.arrays`."""

from ljcalc.core.arrays import Array, Number, Numbers, extremes, in_blocks

__all__ = ["Array", "Number", "Numbers", "extremes", "in_blocks"]
