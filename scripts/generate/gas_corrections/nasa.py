"""NASA's conductivities and free energies, from the package `cea`."""

import math
import struct
from functools import cache

from scripts.generate._nasa import _BREAK, _GAS_RECORD, _records, conductivities

_PER_VISCOSITY_UNIT = 1e3  # the fits have the form of the viscosity's, in µW/(cm K) for µP


def conductivity(name: str, T: float) -> float | None:
    """λ [W/(m K)] of a gas that does not react, if it has a fit."""
    fit = conductivities()[name]
    return _PER_VISCOSITY_UNIT * fit.at(T) if fit.pieces else None


@cache
def _polynomials() -> dict[str, tuple[float, ...]]:
    header, *records = _records("thermo")
    gases = records[: struct.unpack_from("<i", header, 32)[0]]
    unpacked = (struct.unpack(_GAS_RECORD, record) for record in gases)
    return {fields[0].decode().strip("* "): fields[17:] for fields in unpacked}


def enthalpy_and_entropy(name: str, T: float) -> tuple[float, float]:
    """H/R [K] and S/R at 1 bar: the integrals of Cp/R, which is in the powers of T from −2 to 4."""
    first = 0 if T <= _BREAK else 9
    *a, H, S = _polynomials()[name][first : first + 9]
    for n, coefficient in enumerate(a, -2):
        H += coefficient * (math.log(T) if n == -1 else T ** (n + 1) / (n + 1))
        S += coefficient * (math.log(T) if n == 0 else T**n / n)
    return H, S
