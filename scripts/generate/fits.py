"""Fit σ and ε/k to the reference viscosities. Run it after `catalogue`."""

import math
from dataclasses import replace

import numpy as np

from ljcalc.core.parameters import Parameters
from ljcalc.data.catalogue import Substance, sets_from
from ljcalc.data.compiled_files import set_row
from ljcalc.methods.fitting.viscosity import fit_viscosity
from scripts.generate._output import write_csv
from scripts.generate._reference import Fluid, reference_fluids

# A free ε/k follows the errors of the model: benzene's goes to 880 K and helium's to 95 K, which
# spoils diffusion coefficients. So it stays within this factor of an accepted value.
LATITUDE = 1.25
_ROOM = 290.0  # K; people ask for vapours at room temperature, however far below Tc that is
_STEP, _CEILING = 10, 2000  # K, in widening the range
_ADEQUATE = 2.0  # %, the error up to which a fit is offered beyond the range it was fitted to


def main() -> None:
    """Write `fits.csv`."""
    write_csv("fits", (set_row(f.substance.slug, fit(f)) for f in reference_fluids()))


def accepted_set(substance: Substance) -> Parameters:
    """The set that gives a fit its potential and the middle of its range of ε/k."""
    # The correlations fail for the quantum gases, which Mourits and Rummens leave out.
    source = "bird-2002" if substance.name in ("helium", "hydrogen") else "mourits-1977"
    return (sets_from(substance, source) or sets_from(substance, "ljcalc"))[-1]


def fit(fluid: Fluid) -> Parameters:
    """The best pair whose well depth is physical."""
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
    worst = math.ceil(10 * fluid.viscosity_errors(best, np.geomspace(low, high, 100)).max()) / 10
    notes = [
        f"It is within {worst:g}% of the viscosities of {fluid.citation()}, as CoolProp gives them."
    ]
    if held != free:
        notes.append(
            f"To keep the pair physical, ε/k is held within a factor of {LATITUDE} of the"
            f" {'estimated' if accepted.source == 'ljcalc' else 'published'}"
            f" {accepted.epsilon_k:g} K; a free fit gives {free:.0f} K."
        )
    return replace(
        best,
        source="ljcalc",
        method=None,
        basis="a fit to reference viscosities",
        temperature_range=(low, high),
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
