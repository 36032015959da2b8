"""Fit σ and ε/k to the reference viscosities and virial coefficients. Run it after `catalogue`."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ljcalc.core.constants import CM3
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.core.solvers import minimise
from ljcalc.data.catalogue import Substance, sets_from
from ljcalc.data.compiled_files import set_row
from ljcalc.methods.fitting.virial import fit_virial
from ljcalc.methods.fitting.viscosity import fit_viscosity
from scripts.generate._output import write_csv
from scripts.generate._reference import Fluid, all_fluids, reference_fluids

# A free ε/k follows the errors of the model: benzene's goes to 880 K and helium's to 95 K, which
# spoils diffusion coefficients. So it stays within this factor of an accepted value.
LATITUDE = 1.25
# Virial coefficients of larger molecules want a shallower well, or else an absurdly deep one
# (toluene's free fit has 3.0 Å and 1430 K). These factors admit the first and not the second.
VIRIAL_LATITUDE = (0.5, LATITUDE)
_ROOM = 290.0  # K; people ask for vapours at room temperature, however far below Tc that is
_STEP, _CEILING = 10, 2000  # K, in widening the range
_ADEQUATE = 2.0  # %, the error up to which a fit is offered beyond the range it was fitted to


def main() -> None:
    """Write `fits.csv`."""
    write_csv("fits", (set_row(f.substance.slug, each) for f in all_fluids() for each in _fits(f)))


def _fits(fluid: Fluid) -> Iterator[Parameters]:
    if fluid in reference_fluids():
        yield viscosity_fit(fluid)
    yield virial_fit(fluid)


def accepted_set(substance: Substance) -> Parameters:
    """The set that gives a fit its potential and the middle of its range of ε/k."""
    # The correlations fail for the quantum gases, which Mourits and Rummens leave out.
    source = "bird-2002" if substance.name in ("helium", "hydrogen") else "mourits-1977"
    estimates = (each for each in sets_from(substance, "ljcalc") if each.method)
    return [*sets_from(substance, source), *estimates][0]


def viscosity_fit(fluid: Fluid) -> Parameters:
    """The best pair for viscosity whose well depth is physical."""
    T = fluid.temperatures()
    if (room := max(_ROOM, fluid.limits()[0])) < T[0]:
        T = np.insert(T, 0, room)
    accepted = accepted_set(fluid.substance)
    dipole = accepted.dipole if accepted.potential == "stockmayer" else None
    data = T, fluid.values("viscosity", T), accepted.molar_mass or math.nan

    free = fit_viscosity(*data, dipole=dipole).parameters.epsilon_k
    held = min(max(free, accepted.epsilon_k / LATITUDE), accepted.epsilon_k * LATITUDE)
    best = fit_viscosity(
        *data, dipole=dipole, epsilon_k=round(held, 1 if held > 20 else 2)
    ).parameters
    best = replace(best, sigma=round(best.sigma, 3))

    low, high = _reach(fluid, best, T[0], T[-1])
    errors = fluid.viscosity_errors(best, span := np.geomspace(low, high, 100))
    worst, paper = math.ceil(10 * errors.max()) / 10, fluid.citation()
    notes = [f"It is within {worst:g}% of the viscosities of {paper}, as CoolProp gives them."]
    if worst > _ADEQUATE:
        notes[0] += f" The error is largest near {span[errors.argmax()]:.0f} K."
    if held != free:
        notes.append(
            f"To keep the pair physical, ε/k is held within a factor of {LATITUDE} of the"
            f" {'estimated' if accepted.source == 'ljcalc' else 'published'}"
            f" {accepted.epsilon_k:g} K; a free fit gives {free:.0f} K."
        )
    return _labelled(best, "a fit to reference viscosities", (low, high), notes)


def virial_fit(fluid: Fluid) -> Parameters:
    """The best pair for the second virial coefficient whose well depth is physical."""
    T, accepted = fluid.temperatures(), accepted_set(fluid.substance)
    B = fluid.values("Bvirial", T)
    dipole = accepted.dipole if accepted.potential == "stockmayer" else None

    def held(epsilon_k: float) -> Parameters:
        return fit_virial(T, B, dipole=dipole, epsilon_k=epsilon_k).parameters

    def error(epsilon_k: float) -> float:
        try:
            return fluid.virial_error(held(epsilon_k))
        except LjcalcError:
            return math.inf  # with this depth B has the wrong sign

    depths = (accepted.epsilon_k * np.geomspace(*VIRIAL_LATITUDE, 12)).tolist()
    i = int(np.argmin(list(map(error, depths))))
    depth, _ = minimise(error, depths[max(i - 1, 0)], depths[min(i + 1, 11)], 1e-3)
    best = held(round(depth, 1 if depth > 20 else 2))
    best = replace(best, sigma=round(best.sigma, 3))

    errors = fluid.virial_errors(best, span := np.linspace(T[0], T[-1], 100))
    worst = errors.argmax()
    there = fluid.values("Bvirial", span)[worst] / CM3
    note = (
        f"It is within {math.ceil(10 * errors[worst] / CM3) / 10:g} cm³/mol of the second virial"
        " coefficients of CoolProp’s equation of state. The error is largest near"
        f" {span[worst]:.0f} K, where B is {there:.0f} cm³/mol."
    )
    notes = [note.replace(" -", " −")]
    if abs(best.sigma / accepted.sigma - 1) > 0.2:
        notes.append(
            f"This σ only serves to give B. It is not the molecule’s size, {accepted.sigma:.1f} Å."
        )
    basis = "a fit to reference virial coefficients"
    return _labelled(best, basis, (round(T[0]), round(T[-1])), notes)


def _labelled(
    best: Parameters, basis: str, span: tuple[float, float], notes: list[str]
) -> Parameters:
    return replace(
        best,
        source="ljcalc",
        method=None,
        basis=basis,
        temperature_range=span,
        doubtful=False,
        notes=tuple(notes),
    )


def _reach(fluid: Fluid, best: Parameters, low: float, high: float) -> tuple[float, float]:
    """Widen a fit's range for as long as it stays adequate, or no worse than it is inside."""
    allowed = max(_ADEQUATE, fluid.viscosity_errors(best, np.linspace(low, high, 50)).max())
    Tmin, Tmax = fluid.limits()

    def holds(T: float) -> bool:
        return Tmin <= T <= min(Tmax, _CEILING) and fluid.viscosity_errors(best, [T])[0] <= allowed

    while holds(colder := _STEP * (math.ceil(low / _STEP) - 1)):
        low = colder
    while holds(hotter := _STEP * (math.floor(high / _STEP) + 1)):
        high = hotter
    return math.floor(low), math.ceil(high)


if __name__ == "__main__":
    main()
