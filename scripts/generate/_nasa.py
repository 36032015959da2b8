"""NASA's heat capacities and viscosities, from the Fortran records that the package `cea` ships."""

import math
import struct
from collections.abc import Iterator
from functools import cache
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from ljcalc.core.constants import GAS_CONSTANT

_GAS_RECORD = "<15si6s" + "2sd" * 5 + "i3d27d"
_LOWEST, _BREAK = 200.0, 1000.0  # K, where the two polynomials that matter start


class Gas(NamedTuple):
    """A species of the thermodynamic database, with Cp/R in the powers of T from −2 to 4."""

    atoms: dict[str, int]
    cold: tuple[float, ...]
    hot: tuple[float, ...]

    def heat_capacity(self, T: float) -> float:
        """Cp [J/(mol K)]."""
        terms = self.cold if T <= _BREAK else self.hot
        return GAS_CONSTANT * sum(a * T ** (n - 2) for n, a in enumerate(terms))


class Viscosity(NamedTuple):
    """A fit of ln η [μP] = A ln T + B/T + C/T² + D. Each piece is T₁, T₂, A, B, C and D."""

    pieces: tuple[tuple[float, ...], ...]

    def at(self, T: float) -> float:
        """η [Pa s]."""
        *_, A, B, C, D = next(piece for piece in self.pieces if piece[1] >= T)
        return 1e-7 * math.exp(A * math.log(T) + B / T + C / T**2 + D)


@cache
def gases() -> dict[str, Gas]:
    """Every neutral gas, by NASA's name."""
    header, *records = _records("thermo")
    by_name = {}
    for record in records[: struct.unpack_from("<i", header, 32)[0]]:
        name, _, _, *fields = struct.unpack(_GAS_RECORD, record)
        pairs = zip(fields[:10:2], fields[1:10:2], strict=True)
        atoms = {symbol.decode().strip().capitalize(): round(n) for symbol, n in pairs if n}
        if "E" not in atoms:
            terms = tuple(fields[14:])
            by_name[name.decode().strip("* ")] = Gas(atoms, terms[:7], terms[9:16])
    return by_name


def viscosities() -> dict[str, Viscosity]:
    """The fit of every pure gas that has one, by NASA's name."""
    return _transport_fits(0)


def conductivities() -> dict[str, Viscosity]:
    """The same for conductivity, whose fits have the same form."""
    return _transport_fits(18)


@cache
def _transport_fits(first: int) -> dict[str, Viscosity]:
    """A property has three pieces of six numbers, from its `first` place in a record."""
    by_name = {}
    for record in list(_records("trans"))[1:]:
        name, partner, *numbers = struct.unpack("<16s16s36d", record)
        if not partner.strip():
            pieces = (tuple(numbers[i : i + 6]) for i in (first, first + 6, first + 12))
            by_name[name.decode().strip()] = Viscosity(tuple(p for p in pieces if p[1]))
    return by_name


def _records(name: str) -> Iterator[bytes]:
    """Each record stands between two copies of its length."""
    path = Path(str(distribution("cea").locate_file(f"cea/data/{name}.lib")))
    with path.open("rb") as file:
        while head := file.read(4):
            yield file.read(struct.unpack("<i", head)[0])
            file.read(4)
