"""Gases whose molecules join into clusters. Every formula here is for the single molecules."""

import json
from collections.abc import Sequence
from functools import cache
from math import inf
from typing import TYPE_CHECKING, Any

from ljcalc.core.arrays import anywhere, clip, exp, first_where, minimum
from ljcalc.core.caveats import warn
from ljcalc.core.constants import BAR
from ljcalc.core.parameters import Parameters
from ljcalc.core.resources import read_text
from ljcalc.methods.gases import caveats, checks
from ljcalc.methods.gases.density import vapour_pressure

if TYPE_CHECKING:
    from ljcalc.methods.structure.molecule import Molecule

CLUSTERS_PATH = "data/gases/clusters.json"
MODEL_ACID = "acetic-acid"  # whose constants every carboxylic acid without its own takes
MOST_IN_CLUSTERS = 0.2  # the share of the molecules past which no error can be stated
MOST_EXTRA_HEAT = 0.3  # the same, for the heat that clusters carry over that of the molecules
_LEAST_HEAT_CAPACITY = 3.5  # Cp/R of a rigid diatomic molecule, so that the extra heat errs high
_LARGEST_EXPONENT = 50.0

# A cluster's number of molecules n, and ΔH/R [K] and ΔS/R of forming it at 1 bar.
Cluster = Sequence[float]


@cache
def _stored() -> dict[str, Any]:
    stored: dict[str, Any] = json.loads(read_text(CLUSTERS_PATH))
    return stored


@checks.cached_by_sets
def clusters(p: Parameters) -> Sequence[Cluster] | None:
    """Those of a set's substance. None if it has some but their constants are unknown."""
    substance = checks.known_substance(p)
    if substance is None:
        return ()
    stored = _stored()
    if substance.slug in stored["unknown"]:
        return None
    key = substance.slug
    if key in stored["acids"] or (not key and _is_acid_smiles(substance.smiles or "")):
        key = MODEL_ACID
    known: Sequence[Cluster] = stored["constants"].get(key, ())
    return known


def _is_acid_smiles(smiles: str) -> bool:
    if smiles.count("O") < 2 or "=" not in smiles:
        return False
    from ljcalc.methods.structure.smiles import read_smiles  # a listed gas needs no parser

    return is_acid(read_smiles(smiles, keep_stereo=False))


def is_acid(molecule: "Molecule") -> bool:
    """Whether a molecule has a carboxyl group, and is no radical."""
    nodes = molecule.nodes
    hydroxyls = [i for i, atom in enumerate(nodes) if atom.hydrogens == 1 and atom.element == "O"]
    for bearer in (j for i in hydroxyls for j in molecule.bonds[i]):
        bonds = molecule.bonds[bearer].items()
        oxygens = {(order, nodes[i].hydrogens) for i, order in bonds if nodes[i].element == "O"}
        if nodes[bearer].element == "C" and oxygens >= {(2, 0), (1, 1)}:
            return not molecule.vacancies
    return False


def effects(p: Parameters, T: Any, P: Any) -> tuple[Any, Any]:
    """The share of the molecules in clusters, and the heat that those carry over the molecules'.

    Both are first-order in the clusters' mole fractions, and so are right only while small. The
    second is the reacting part of the conductivity at a Lewis number of 1. P is the partial one.
    """
    known = clusters(p)
    if known is None:
        return inf, inf
    share = extra_heat = 0.0
    if known:
        P = minimum(P, vapour_pressure(p, T))  # the rest would condense
    for size, enthalpy, entropy in known:
        constant = exp(clip(entropy - enthalpy / T, -inf, _LARGEST_EXPONENT))
        fraction = constant * (P / BAR) ** (size - 1)
        share = share + size * fraction
        extra_heat = extra_heat + fraction * (enthalpy / T) ** 2 / _LEAST_HEAT_CAPACITY
    return share, extra_heat


def warn_associated(p: Parameters, T: Any, P: Any, of_heat: bool) -> None:
    """Warn if clusters spoil a gas's viscosity or, if that is asked for, its conductivity."""
    if clusters(p) == ():
        return
    if clusters(p) is None:
        warn(caveats.association_unknown(p.name))
        return
    share, extra_heat = effects(p, T, P)
    if anywhere(spoils_all := share > MOST_IN_CLUSTERS):
        warn(caveats.associated(p.name, *first_where(spoils_all, T, P)))
    elif of_heat and anywhere(spoils_heat := extra_heat > MOST_EXTRA_HEAT):
        warn(caveats.clusters_carry_heat(p.name, *first_where(spoils_heat, T, P)))
