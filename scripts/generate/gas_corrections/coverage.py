"""Calibrate the constants of the stated errors, and count how often those errors hold."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ljcalc.core.constants import BAR
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.equations.gas_corrections import HOT, constants
from ljcalc.methods.gases import checks
from ljcalc.methods.gases.bounds import DENSITY_TERMS
from ljcalc.methods.gases.properties import gas_properties
from ljcalc.methods.structure.smiles import read_smiles
from scripts.generate._curves import read_rows
from scripts.generate.gas_corrections.cases import PROPERTIES, Case
from scripts.generate.gas_corrections.common import shares

HEADINGS = ("Kind of case", "Viscosity", "Conductivity", "Diffusion")
# Each constant with its property, in the order of calibration. Each is set on the cases that it
# bears on and that no later one does.
_CONSTANTS = (
    ("cold end of a fit", 0),
    ("cold viscosity", 0),
    ("warm viscosity", 0),
    ("hot viscosity", 0),
    *((name, 0) for name in DENSITY_TERMS[:3]),
    ("conductivity of atoms", 1),
    ("conductivity of gases", 1),
    ("conductivity of vapours", 1),
    ("cold conductivity", 1),
    ("warm conductivity", 1),
    ("hot conductivity", 1),
    *((name, 1) for name in DENSITY_TERMS[3:]),
    ("diffusion of gases", 2),
    ("hot diffusion", 2),
    ("diffusion of vapours", 2),
    ("cold diffusion", 2),
    ("large diffusion", 2),
)
_NAMES = [name for name, _ in _CONSTANTS]
_NEGLIGIBLE = 1e-4  # a size that bears on no error, such as the density at 1 Pa
# Just outside a range, a deviation says more of the reference than of the extrapolation.
_EXTRAPOLATIONS = (
    "cold viscosity",
    "warm viscosity",
    "hot viscosity",
    "cold conductivity",
    "warm conductivity",
    "hot conductivity",
    "cold diffusion",
    "large diffusion",
)
_WELL_OUTSIDE = 0.15  # in ln T, or in ln σ
_CROWDED = 0.005  # the departure from the ideal gas from which density begins to matter
_FOLDS = 5
_LARGE = 8  # atoms besides hydrogen
_POLAR = 1.0  # debye


@cache
def _structure(p: Parameters) -> tuple[int, int]:
    """The numbers of atoms besides hydrogen, and of missing hydrogens."""
    substance = checks.known_substance(p)
    try:
        molecule = read_smiles((substance.smiles if substance else None) or "")
    except LjcalcError:
        return 1, 0
    return len(molecule.nodes), molecule.vacancies


_KINDS: dict[str, Callable[[Case], bool]] = {
    "All": lambda case: True,
    "Hot: above 1000 K": lambda case: case.T > HOT,
    "Cold: below 200 K": lambda case: case.T < 200,
    "Polar: 1 D or more": lambda case: any((p.dipole or 0) >= _POLAR for p in case.gases),
    "Large: 8 or more atoms besides H": lambda case: any(
        _structure(p)[0] >= _LARGE for p in case.gases
    ),
    "Radical or free atom": lambda case: any(_structure(p)[1] for p in case.gases),
    "Under pressure: 2 to 300 bar": lambda case: case.P > 2 * BAR,
}


class _Problem:
    """The cases that have an error, as arrays."""

    def __init__(self, cases: Sequence[Case]):
        stated = [(case, case.bound()) for case in cases]
        stated = [(case, bound) for case, bound in stated if not any(bound.limits.values())]
        self.cases = [case for case, _ in stated]
        self.known = np.array([sum(term**2 for term in bound.known) for _, bound in stated])
        self.sizes = np.array([[bound.sizes.get(n, 0.0) for n in _NAMES] for _, bound in stated])
        self.deviations = np.array([abs(case.deviation) for case in self.cases])
        self.properties = np.array([PROPERTIES.index(case.property) for case in self.cases])
        self.series = np.array([case.series for case in self.cases])
        # By the gas that is least well known, so that no fold sees it.
        gases = [max(case.gases, key=lambda p: p.viscosity_error or 0) for case in self.cases]
        self.folds = np.array([zlib.crc32(str(p.name).encode()) % _FOLDS for p in gases])

    def errors(self, scales: Any) -> Any:
        linear = np.isin(_NAMES, DENSITY_TERMS)
        squares = self.known + self.sizes**2 @ (scales * ~linear) ** 2
        return np.sqrt(squares) + self.sizes @ (scales * linear)

    def calibrated(self, used: Any) -> Any:
        """The least constants with which 90% of their cases are within their errors."""
        scales, bears = np.zeros(len(_NAMES)), self.sizes > _NEGLIGIBLE
        for k, (name, property) in enumerate(_CONSTANTS):
            chosen = used & (self.properties == property) & bears[:, k]
            chosen &= ~bears[:, k + 1 :].any(axis=1)
            if name in _EXTRAPOLATIONS:
                chosen &= self.sizes[:, k] > _WELL_OUTSIDE
            power = 2
            if name in DENSITY_TERMS:
                chosen &= self.sizes[:, k] > _CROWDED
                power = 1
            excess = np.maximum(self.deviations**power - self.errors(scales) ** power, 0)
            needed = excess[chosen] ** (1 / power) / self.sizes[chosen, k]
            weights = shares(self.series[chosen])
            scale = np.quantile(needed, 0.9, weights=weights, method="inverted_cdf")
            scales[k] = np.ceil(1000 * scale) / 1000
        return scales


def calibrate(cases: Sequence[Case], folder: Path) -> Iterator[Sequence[str]]:
    """Set the constants, and give the rows of the table, each case scored by the other folds'."""
    problem = _Problem(cases)
    scales = problem.calibrated(np.ones(len(problem.cases), bool))
    constants()["errors"] = dict(zip(_NAMES, scales.tolist(), strict=True))
    holds = np.zeros(len(problem.cases), bool)
    for fold in range(_FOLDS):
        inside = problem.folds == fold
        errors = problem.errors(problem.calibrated(~inside))
        holds[inside] = (problem.deviations <= errors)[inside]
    for kind, belongs in _KINDS.items():
        of_kind = np.array(list(map(belongs, problem.cases)))
        chosen = [of_kind & (problem.properties == i) for i in range(len(PROPERTIES))]
        yield kind, *(_cell(holds[each], problem.series[each]) for each in chosen)
    yield "Mixtures", _of_mixtures(folder / "mixture_viscosity.csv"), "not tested", "–"


def _cell(holds: Any, series: Any) -> str:
    if not holds.size:
        return "not tested"
    return f"{np.average(holds, weights=shares(series)):.0%} of {len(set(series))}"


def _of_mixtures(path: Path) -> str:
    holds, series = [], []
    for row in read_rows(path):
        fractions = map(float, row["mole_fractions"].split(";"))
        mixture = dict(zip(row["cas"].split(";"), fractions, strict=True))
        gas = gas_properties(mixture, float(row["T_K"]), float(row["P_Pa"]))
        if (error := gas.errors["viscosity"]) is not None:
            holds.append(abs(gas.viscosity / float(row["eta_Pa_s"]) - 1) <= error)
            series.append(row["gases"])
    return _cell(np.array(holds), np.array(series))
