"""What an export says of each set: where it came from, and what may spoil its use."""

from collections.abc import Sequence

from ljcalc.core.caveats import Caveat, as_caveat, note, warn
from ljcalc.core.parameters import FORCE_FIELD, POTENTIALS, Parameters
from ljcalc.core.words import error_percent
from ljcalc.data.atom_types import HEINZ, MIXING_RULES, atom_types
from ljcalc.data.references import references
from ljcalc.data.set_kinds import basis_code
from ljcalc.formats.exports import caveats
from ljcalc.formats.exports.species import NOBLE_NUMBERS, Species, energy
from ljcalc.methods.gases.checks import known_substance
from ljcalc.methods.gases.viscosity_laws import largest_difference, without_dipole
from ljcalc.methods.mechanisms.limits import out_of_limits
from ljcalc.methods.substances.lookup import recommended

_NEAR = 0.05  # the difference in viscosity at which one set can stand in for another
_PURPOSES = {"liquid": "liquids", "virial": "second virial coefficients"}
# The notes of the catalogue that could change a decision. The rest are on the substance's page.
_DECISIVE = {
    *("freezes", "shallower-set", "wrong-density", "density-error", "supercooled-score"),
    *("contradicted", "molten-salt-ion", "surface-tension-depth", "virial-size", "uff-metal"),
    *("contradicted-by-diffusion", "copied-pair"),
}


def provenance(species: Species) -> list[str]:
    """A set's source, purpose and error, and the notes that matter most."""
    p = species.parameters
    title = species.label + (f" ({p.name:.60})" if p.name and p.name != species.label else "")
    kind = "atom type" if p.purpose == FORCE_FIELD else f"{POTENTIALS[p.potential]} set"
    if p.purpose in _PURPOSES:
        kind += f" for {_PURPOSES[p.purpose]}"
    if p.temperature_range:
        kind += ", {:.0f} to {:.0f} K".format(*p.temperature_range)
    basis = (p.basis or "")[:200].rstrip(".")
    origin = _work(p) or basis or "values given by the user"
    if _work(p) and basis and (p.source == "ljcalc" or not basis_code(p)):
        origin += f", {basis}"
    summary = f"{title}: {kind}."
    if p.viscosity_error is not None:
        summary += f" Viscosity within {error_percent(p.viscosity_error)} (90% of cases)."
    notes = [n for n in p.notes if not p.source or as_caveat(n).code in _DECISIVE]
    return [summary, f"Source: {origin}.", *(() if p.doubtful else notes)]  # a warning has those


def warn_implausible(species: Species) -> None:
    """Warn of the values that the check of a transport file would call faults."""
    p = species.parameters
    values = {"epsilon_k": p.epsilon_k, "sigma": p.sigma, "polarizability": p.polarizability}
    values |= {"dipole": p.dipole, "rotational_relaxation": species.rotational_relaxation}
    for fault in out_of_limits(values) if p.purpose != FORCE_FIELD else ():
        warn(caveats.implausible(species.label, fault))


def warn_lost_dipole(species: Species, is_simulator: bool = False) -> None:
    """Warn that a Stockmayer set is spoilt, and name a Lennard-Jones set to use."""
    p, name = species.parameters, species.label
    dipole = p.dipole or 0.0
    if is_simulator and (other := liquid_set(p)):
        warn(caveats.loses_dipole(name, dipole, other.sigma, other.epsilon_k, is_liquid=True))
    elif other := _lennard_jones_set(p):
        warn(caveats.loses_dipole(name, dipole, other.sigma, other.epsilon_k, _work(other)))
    else:
        sigma, epsilon_k, error = without_dipole(p)
        warn(caveats.loses_dipole(name, dipole, sigma, epsilon_k, error=error))


def caution_simulator(species: Species) -> Caveat | None:
    """Say that a simulator is getting a set for the gas, and name the one that it probably wants.

    For an atom of a vapour that is a warning. Otherwise it is a note, which is also returned.
    """
    p = species.parameters
    symbol = "".join(species.atoms) if sum(species.atoms.values()) == 1 else ""
    if symbol not in NOBLE_NUMBERS and p.source and (types := atom_types(symbol)):
        depths = energy(p, "kcal/mol"), energy(types[0], "kcal/mol")
        warn(caveats.vapour_atom(symbol, *depths, any(each.source == HEINZ for each in types)))
        return None
    liquid = liquid_set(p)
    pair = (liquid.sigma, liquid.epsilon_k) if liquid else (None, None)
    note(remark := caveats.gas_set_in_simulator(species.label, *pair))
    return remark


def mixing_rule(species: Sequence[Species]) -> str:
    """The mean, "arithmetic" or "geometric", that gives a simulator the σ of unlike pairs."""
    types = [each for each in species if each.parameters.purpose == FORCE_FIELD]
    rules = {MIXING_RULES.get(str(each.parameters.source), "arithmetic") for each in types}
    rule = "geometric" if "geometric" in rules else "arithmetic"
    if len(rules) > 1:
        warn(caveats.two_force_fields())
    others = [each.label for each in species if each.parameters.purpose != FORCE_FIELD]
    if types and others:
        warn(caveats.atom_types_with_other_sets([each.label for each in types], others, rule))
    return rule


def liquid_set(p: Parameters) -> Parameters | None:
    """The set for liquids of the substance that `p` is for, if the catalogue has one."""
    substance = known_substance(p)
    return recommended(substance, "liquid") if substance else None


def _lennard_jones_set(p: Parameters) -> Parameters | None:
    """A set without a dipole that gives nearly the same viscosity, and that its source selects."""
    substance, seen = known_substance(p), set()
    for other in substance.parameter_sets if substance else ():
        if other.purpose == "transport" and other.source not in seen:
            seen.add(other.source)
            is_sound = other.potential == "lennard-jones" and not other.doubtful
            if is_sound and largest_difference(p, other) < _NEAR:
                return other
    return None


def _work(p: Parameters) -> str:
    work = references().get(p.source or "")
    return work.short if work else (p.source or "")[:120]
