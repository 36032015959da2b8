"""What every gas property does first: find the parameters, and say where they do not apply."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import wraps
from math import pi
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, TypeVar, Union

from ljcalc.core.caveats import notes_as_warnings, warn
from ljcalc.core.constants import ANGSTROM, AVOGADRO, BOLTZMANN, PLANCK
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check_values
from ljcalc.equations.collision_integrals import check_reach
from ljcalc.equations.collision_table import DELTA_LIMIT, T_STAR_RANGE
from ljcalc.methods.gases import caveats

if TYPE_CHECKING:
    from ljcalc.data.catalogue import Substance

R = TypeVar("R")


class _RdkitMolecule(Protocol):
    def GetNumAtoms(self) -> int: ...


Gas: TypeAlias = Union[Parameters, str, "Substance", _RdkitMolecule]
Parts = Sequence[tuple[Parameters, float]]  # sets with mole fractions that add up to 1

BOUND_PAIRS = 0.3  # T* below which orbiting pairs spoil the Boltzmann equation (Bird, Table E.2)
_CACHED = 4096  # results of each function
_NOBLE_MASSES = (4.0026, 20.180, 39.948, 83.798, 131.29)

_caches: list[dict[tuple[int, int], Any]] = []


def cached_by_sets(function: Callable[..., R]) -> Callable[..., R]:
    """Cache a function of one set or two, by their identity, since hashing a set is slow."""
    # An entry holds its sets, so that no other object can get their ids.
    entries: dict[tuple[int, int], tuple[R, tuple[Parameters, ...]]] = {}
    _caches.append(entries)

    @wraps(function)
    def of_sets(*sets: Parameters) -> R:
        ids = id(sets[0]), id(sets[-1])
        entry = entries.get(ids)
        if entry is None:
            if len(entries) >= _CACHED:
                entries.clear()
            entry = entries[ids] = function(*sets), sets
        return entry[0]

    return of_sets


def forget_sets() -> None:
    """Empty the caches of `cached_by_sets`."""
    for entries in _caches:
        entries.clear()


def resolved(gas: Gas, purpose: str = "transport") -> Parameters:
    """The set itself, or the best one of a substance. Only a substance loads the catalogue."""
    if isinstance(gas, Parameters):
        return gas
    from ljcalc.methods.substances.lookup import resolve

    query: Any = gas
    with notes_as_warnings():  # such as which structure a name was taken for
        return resolve(query, purpose)


def suited(gas: Gas, purpose: str) -> Parameters:
    """Like `resolved`, with a warning if the set is doubtful or was made for something else."""
    p = resolved(gas, purpose)
    if purpose != "virial":
        refuse_nain(p)
    if p.purpose is not None and p.purpose != purpose:
        warn(caveats.other_purpose(p.name, p.source, p.purpose, purpose))
    if p.doubtful:
        warn(caveats.doubtful(p.name, p.source, p.notes))
    return p


def refuse_nain(p: Parameters) -> None:
    """Nain's σ and ε mean nothing outside his formula."""
    if p.potential == "nain":
        raise LjcalcError(
            f"{subject(p)} belong to Nain’s eq. 11, which gives only second virial coefficients."
            " Use a Lennard-Jones or Stockmayer set.",
            "gas",
        )


def flag(name: str, value: object) -> bool:
    """An argument that is true or false. Text such as "no" would otherwise count as true."""
    if getattr(value, "ndim", 0) or value not in (True, False):
        raise LjcalcError(f"{name} takes True or False, not {value!r:.60}.", name)
    return bool(value)


def molar_mass(p: Parameters) -> float:
    """The molar mass, which every transport property needs."""
    if p.molar_mass is None:
        raise LjcalcError(f"{subject(p)} have no molar mass: give one.", "molar_mass")
    return p.molar_mass


def subject(p: Parameters) -> str:
    """How a message begins when it is about a set."""
    return caveats.subject(p.name, p.source)


@cached_by_sets
def known_substance(p: Parameters) -> "Substance | None":
    """The substance of a set, by its key or else its name, unless its molar mass says otherwise."""
    if not p.name and not p.key:
        return None
    from ljcalc.methods.substances.identify import substance_of

    return substance_of(p)


def slug_of(p: Parameters) -> str:
    """The catalogue's key of a set's substance; empty if it is not listed."""
    substance = known_substance(p)
    return substance.slug if substance else ""


def has_noble_mass(p: Parameters) -> bool:
    """Whether a set of no known substance is plainly that of a noble gas."""
    mass = p.molar_mass or 0
    return not p.dipole and any(abs(mass - M) < min(0.05, 0.002 * M) for M in _NOBLE_MASSES)


def warn_unfitted(p: Parameters, span: tuple[float, ...]) -> None:
    """Warn if the coldest or the hottest temperature is not one that the set was made for."""
    if p.temperature_range is None:
        return
    low, high = p.temperature_range
    if outside := [T for T in span if not low <= T <= high]:
        warn(caveats.unfitted(p.name, p.source, low, high, outside[0]))


def quantum_limit(p: Parameters) -> float:
    """The temperature [K] below which the thermal wavelength is over half of σ."""
    if not p.molar_mass:
        return 0.0
    mass = 1e-3 * p.molar_mass / AVOGADRO
    return (2 * PLANCK / (p.sigma * ANGSTROM)) ** 2 / (2 * pi * mass * BOLTZMANN)


def warn_quantum(p: Parameters, span: tuple[float, ...]) -> None:
    """Warn if a gas is too cold and light for classical theory."""
    if span and span[0] < (limit := quantum_limit(p)):
        warn(caveats.quantum(p.name, span[0], limit))


@contextmanager
def in_kelvins(p: Parameters, T: float) -> Iterator[None]:
    """Make an error about T* name the temperature that the user gave."""
    try:
        yield
    except LjcalcError as error:
        if error.field != "T_star":
            raise
        raise LjcalcError(f"T = {T:.6g} K with ε/k = {p.epsilon_k:.4g} K: {error}", "T") from None


def check_collisions(p: Parameters, span: tuple[float, ...], classical: bool = True) -> None:
    """Refuse temperatures that the collision integrals cannot reach, and warn of poor ones."""
    for T in span:
        if not T_STAR_RANGE[0] <= T / p.epsilon_k <= T_STAR_RANGE[1]:
            with in_kelvins(p, T):
                check_reach((T / p.epsilon_k,), 0.0)
    check_reach((), p.delta)
    if classical:
        warn_quantum(p, span)
    coldest, hottest = span or (p.epsilon_k, p.epsilon_k)
    if coldest < BOUND_PAIRS * p.epsilon_k:
        T_star = coldest / p.epsilon_k
        warn(caveats.bound_pairs(coldest, T_star, BOUND_PAIRS, T_star < T_STAR_RANGE[0]))
    if hottest > T_STAR_RANGE[1] * p.epsilon_k:
        warn(caveats.above_table(hottest, hottest / p.epsilon_k))
    if p.delta > DELTA_LIMIT:
        warn(caveats.dipole_above_table(p.delta))


def check_beside(T: Any, name: str, values: object) -> Any:
    """Check values that go with checked temperatures: as arrays they must broadcast together."""
    checked = check_values(name, values)
    if not isinstance(T, float) and not isinstance(checked, float):
        import numpy as np

        try:
            np.broadcast_shapes(T.shape, checked.shape)
        except ValueError:
            raise LjcalcError(f"The arrays T and {name} differ in shape.", name) from None
    return checked
