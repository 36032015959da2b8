"""The words for the catalogue's facts. The stored data hold only codes and their figures.

A code that a release has recorded must stay here, with the same figures. Its words may change.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from ljcalc.core.caveats import Caveat
from ljcalc.core.parameters import PURPOSES
from ljcalc.core.quantities import quantity
from ljcalc.core.words import joined

Remark = tuple[str, Mapping[str, Any]]  # a code, and its facts

# T* of the Lennard-Jones fluid, where Mastny and de Pablo's freezing line meets its boiling line.
TRIPLE_POINT = 0.69

# What a set was derived from.
BASES = {
    "viscosity-fit": "a fit to reference viscosities",
    "nasa-fit": "a fit to NASA’s viscosities",
    "isotopologue": "the fit of the ordinary isotope",
    "virial-fit": "a fit to reference virial coefficients",
    "liquid-fit": "a fit to reference liquid densities",
    "estimate": "an estimate from critical constants",
    "boiling-estimate": "an estimate from the boiling liquid",
    "structure": "an estimate from the structure",
    "virial-estimate": "an estimate from critical constants",
    "liquid-from-density": "an estimate from Tc and the density of the boiling liquid",
    "liquid-from-volume": "an estimate from Tc, Pc and Vc",
    "route-from-density": "the paper’s route from the density of the boiling liquid",
    "route-from-volume": "the paper’s route from the critical volume",
    "svehla": "gas viscosity, by Svehla (1962)",
    "monchick": "gas viscosity, by Monchick and Mason (1961)",
    "hirschfelder": "gas viscosity, by Hirschfelder, Curtiss and Bird (1964)",
    "tee": "gas viscosity, by Tee, Gotoh and Stewart (1966)",
    "flynn": "gas viscosity, by Flynn and Thodos (1962)",
    "viscosity": "gas viscosity",
    "diffusion": "diffusion coefficients",
    "calculated": "a calculated intermolecular potential",
    "virial": "second virial coefficients",
    "refrigerant": "the dilute-gas part of a viscosity model",
    "radiometer": "measurements with a Knudsen radiometer gauge",
    "properties": "the boiling or the critical point",
    "rules": "rules that combine the pairs of other species",
    "mechanism": "the mechanism’s transport file",
    "assigned": "a transport file that gives no origin",
    "critical": "critical constants",
    "liquid-volume": "liquid volume and P(n)",
    "compression": "densities at high pressure",
    "critical-point": "the critical point, with σ from the literature",
    "unstated": "not stated",
}
UNFITTED = ("calculated", "properties", "rules", "assigned")  # those that rest on no measurement
REFERENCES = {
    "coolprop": "CoolProp’s reference correlation",
    "nasa": "NASA’s fit",
    "refprop": "REFPROP’s correlation",
    "handbooks": "the handbooks’ curve",
}

# Why a set was chosen.
_REASONS = {
    "chosen-viscosity-fit": "It is fitted to this fluid’s reference viscosities, and such fits are"
    " several times more accurate than published pairs.",
    "chosen-isotope-fit": "It is fitted to the reference viscosities of the ordinary isotope.",
    "chosen-structure": "No pair was fitted to this substance’s viscosities. An estimate from its"
    " structure is more reliable than a pair assigned by analogy, or than an estimate from"
    " constants that are uncertain or beyond the correlation’s range.",
    "chosen-reviewed": "A critical review recommends this pair, and ljcalc has no fit of its own.",
    "chosen-published": "This is the first choice among the published pairs. ljcalc has no fit of"
    " its own, and no reviewed pair is within 3% of the measured viscosities.",
    "chosen-estimate": "It is estimated from the substance’s constants, because ljcalc’s sources"
    " have no better pair.",
    "chosen-assigned": "ljcalc has no better pair for this substance, and no constants to estimate"
    " one from.",
    "chosen-closer": "The usual first choice, that of {source}, is not used: its viscosities are"
    " {deviations}. This pair is closer.",
    "chosen-virial-fit": "It is fitted to the second virial coefficients of this fluid’s equation"
    " of state.",
    "chosen-virial-estimate": "No set was fitted to this substance’s second virial coefficients,"
    " so this one is estimated by the correlation that gives them best.",
    "chosen-liquid-fit": "It is fitted to the saturated liquid densities of this fluid’s equation"
    " of state.",
    "chosen-boiling-density": "With this set the Lennard-Jones fluid has the substance’s critical"
    " temperature, and its density at the boiling point. ljcalc has no fit for this liquid.",
    "chosen-compression-fit": "It was fitted to the densities of the compressed fluid.",
    "chosen-critical-point": "It is estimated from the critical point, because ljcalc has no"
    " density of this liquid.",
    "chosen-route": "The reliable constants of this substance allow only this one of Ben-Amotz and"
    " Herschbach’s routes.",
    "chosen-only-set": "It is the only reliable set that was made for the dense fluid.",
    "chosen-source": "This source was asked for.",
    "transport-stands-in": "No reliable set for {name} was made for {purpose}, so the one for gas"
    " transport stands in. Expect large errors.",
}
_NOTES = {
    # Estimates from constants.
    "stockmayer-set": "These are Stockmayer parameters: use them only with the dipole moment.",
    "dipole-unknown": "Its dipole moment is not known, so the molecule was assumed to be"
    " non-polar.",
    "polar-without-volume": "The molecule is polar, but a Stockmayer set would need its critical"
    " volume.",
    "chain-dipole-ignored": "The non-polar correlation is used, because the dipole matters little"
    " in a chain of this length. The polar one gives viscosities that are too high.",
    "omega-limited": "ω = {omega:.2f} is beyond the correlation’s range, so it is held at {limit}.",
    "omega-outside-range": "ω = {omega:.2f} is outside the correlation’s range.",
    "omega-typical": "Its ω is not known, so {omega:.2f} is taken, which is typical of its size.",
    "derived-constant": "{symbol} = {value:.3f} was derived from {names}.",
    "fluorinated-sigma": "σ is {factor} times the correlation’s, which makes highly fluorinated"
    " molecules too small.",
    "estimated-constants": "It rests on estimated constants: {names}.",
    "doubtful-constants": "It rests on constants that fail a check: {names}.",
    "joback-constants": "Some of the constants are themselves estimates, by Joback’s method.",
    "virial-association": "It is far out for molecules that associate, as acids and alcohols do.",
    # The structure model.
    "stored-prediction": "It is predicted by ljcalc’s model from the atoms and bonds. Any polarity"
    " is already in σ and ε/k, so use them with no dipole moment.",
    "stored-radical": "Nobody has measured the viscosity of this radical. It is given the σ and ε/k"
    " of its parent, with its own mass and a wider error.",
    "stored-analogue": "The viscosity of this radical has not been measured. It is given the σ and"
    " ε/k of {formula}, the most similar closed-shell molecule, with its own mass and a wider"
    " error.",
    "stored-beyond-model": "The model was not trained on such a molecule, so its error is itself a"
    " guess.",
    "unlike-structure": "Its viscosities are {miss:.0%} from those that the structure suggests, so"
    " its error is widened.",
    # Published pairs.
    "assigned-by-analogy": "Nobody has measured the viscosity of this species: its pair was"
    " assigned by analogy with others.",
    "mechanism-pair": "Many of this mechanism’s pairs are copied from a similar species.",
    "copied-pair": "The pair is the same as that of {name}, so it was probably copied.",
    "not-from-data": "The source estimated this pair: it was not fitted to measurements.",
    "far-from-estimate": "σ is more than 25% from the {sigma:.2f} Å that the critical constants"
    " suggest.",
    "from-viscosity-model": "It is from the viscosity model of {paper}, as CoolProp gives it.",
    "implied-dipole": "The dipole moment is the one that the table’s μ*² implies.",
    "fails-paper-test": "By the paper’s own test this pair gives viscosities {percent}.",
    "mean-of-two-potentials": "This pair is the mean of three Lennard-Jones and three Stockmayer"
    " fits, so it belongs wholly to neither potential.",
    "molten-salt-ion": "The values, and the molar mass, are the mean for one ion of the molten"
    " salt.",
    "surface-tension-depth": "Its well depth holds only within the paper’s theory of surface"
    " tension.",
    # ljcalc's fits for gases.
    "fitted-viscosities": "It is within {worst:g}% of the viscosities of {paper}, as CoolProp gives"
    " them.",
    "fitted-reference": "It is fitted to the viscosities of {paper}, as CoolProp gives them. Its"
    " stated error is its own, and holds at 90% of the temperatures in its range.",
    "worse-extreme": "The error is larger near {T:.0f} K, where it reaches {worst:.1%}.",
    "depth-from-estimate": "Its viscosities hardly determine ε/k, so that is the estimate’s, as for"
    " the other long chains.",
    "fitted-to-nasa": "It is fitted to NASA’s viscosities, which every published pair misses by"
    " more than 10%.",
    "worst-temperature": "The error is largest near {T:.0f} K.",
    "depth-near-estimate": "To keep the pair physical, ε/k is held within a factor of {factor} of"
    " the estimated {accepted:g} K; a free fit gives {free:.0f} K.",
    "depth-near-published": "To keep the pair physical, ε/k is held within a factor of {factor} of"
    " the published {accepted:g} K; a free fit gives {free:.0f} K.",
    "isotope-pair": "Isotopes share their potential, so this is the pair of {name}. It misses"
    " their different quantum effects in a cold gas.",
    "fitted-virial": "It is within {worst:g} cm³/mol of the second virial coefficients of"
    " CoolProp’s equation of state. The error is largest near {T:.0f} K, where B is {B:.0f}"
    " cm³/mol.",
    "virial-size": "This σ only serves to give B. It is not the molecule’s size, {sigma:.1f} Å.",
    # Sets for liquids.
    "fitted-densities": "As a Lennard-Jones fluid, with tail corrections, it is within {worst:g}%"
    " of CoolProp’s saturated liquid densities.",
    "vapour-pressure-missed": "It is fitted to densities alone: at 0.7 Tc its vapour pressure is"
    " {ratio:.2g} times the true one.",
    "density-error": "As a Lennard-Jones fluid, such sets give the saturated liquid’s density"
    " within {median:.1%} for half of CoolProp’s fluids, and within {high:.0%} for 90%.",
    "density-error-elsewhere": "For other substances, whose Vc is often itself a prediction, they"
    " are within {median:.1%} and {high:.0%} at the boiling point.",
    "wrong-density": "This set is far out: at 20 °C it gives {ratio} times the density in the CRC"
    " Handbook. Fit a pair to measured densities instead.",
    "own-density-error": "The errors of its own Tc and boiling density come on top.",
    "only-density": "It is made for the density alone, and will miss the vapour pressure.",
    "supercooled-score": "That error includes temperatures at which the liquid is supercooled.",
    "freezes": "As a Lennard-Jones fluid it freezes below {T:g} K (T* = {T_star}), so a colder"
    " simulation may crystallize.",
    "shallower-set": "For a simulation use ljcalc’s own set for liquids, σ = {sigma:.3f} Å and"
    " ε/k = {epsilon_k:.1f} K, which is liquid down to {T:.0f} K.",
    "several-sites": "If the real liquid is colder, use a force field with several sites.",
    # Checks against references.
    "contradicted": "Its viscosities are {deviations}.",
    "kept-for-diffusion": "Its viscosities are {deviations}. It is kept because a flame depends on"
    " the atom’s diffusion in other gases, which it gives better than a pair fitted to viscosity.",
    "contradicted-by-diffusion": "Measurements contradict this pair. Near room temperature its"
    " diffusion coefficient is {partners}, compared with {source}.",
    "suspect-reference": "The handbooks’ curve for this substance is itself suspect, and is not"
    " used to judge the set.",
}
_OF_SETS = _REASONS | _NOTES

_OF_CONSTANTS = {
    "differs": "{source} has {value}.",
    "rejected": "{source} has {value}, which {test}.",
    "fails": "Doubtful: it {test}.",
    "zero-by-symmetry": "Zero by symmetry.",
    "from-boiling": "From Tb, Tc and Pc.",
    "from-groups": "Estimated from the molecule’s groups.",
    "calculated": "Calculated or predicted, as far as we know, and not measured.",
    "no-measurement": "Treated as a prediction: no table of measurements confirms it.",
    "from-components": "The mean of its components’, by mole fraction.",
    "from-isotope": "That of {name}: isotopes hardly differ in it.",
    "like-its-family": "Estimated: it is that of other molecules with the same group.",
}
_TESTS = {
    "tables": "is {miss:.0%} or more from every independent table that has it",
    "unconfirmed": "no second source confirms",
    "dipole-table": "is {miss:.1f} D from an independent table",
    "symmetric": "symmetry forbids",
    "placeholder": "stands for “unknown”",
    "too-small": "is too small for an alcohol, as if its unit were wrong",
    "series": "is {miss:.0%} from its neighbours in the homologous series",
    "model": "is {miss:.0%} from what the structure suggests",
    "isomers": "is {miss:.0%} or more from those of its isomers, and the structure supports theirs",
    "copied": "is part of a critical point that the source also gives to {other}",
    "reduced-boiling": "is an implausible {ratio} of Tc",
    "size": "implies an acentric factor far too small for the molecule",
    "acentric": "is far from the {expected} that Tb, Tc and Pc imply",
    "Zc": "gives an unusual Zc of {Zc}",
    "volumes": "is an implausible {ratio} of Vc",
}


class Basis(str):
    """The words for a code of `BASES`, which keep that code."""

    code: str

    def __new__(cls, code: str) -> "Basis":
        basis = super().__new__(cls, BASES[code])
        basis.code = code
        return basis

    def __reduce__(self) -> tuple[Any, ...]:
        return Basis, (self.code,)


def set_note(code: str, /, **facts: Any) -> Caveat:
    """A note on a set, or the reason for choosing it."""
    words = {name: _in_words(name, value) for name, value in facts.items()}
    return Caveat(_with_minus_signs(_OF_SETS[code].format_map(words)), code, facts)


def set_notes(remarks: Iterable[Remark]) -> tuple[Caveat, ...]:
    """A note for each stored remark on a set."""
    return tuple(set_note(code, **facts) for code, facts in remarks)


def freezing(epsilon_k: float) -> Remark:
    """Where a set for liquids freezes, to three figures."""
    return "freezes", {"T": float(f"{TRIPLE_POINT * epsilon_k:.3g}"), "T_star": TRIPLE_POINT}


def freezing_note(epsilon_k: float) -> Caveat:
    """The same in words, with what to do about it."""
    freezes, advice = set_notes([freezing(epsilon_k), ("several-sites", {})])
    return Caveat(f"{freezes} {advice}", freezes.code, freezes.facts)


def constant_note(name: str, remarks: Iterable[Remark]) -> str:
    """The facts about a constant, in one paragraph."""
    sentences = (
        _OF_CONSTANTS[code].format_map({k: _of_constant(name, k, v) for k, v in facts.items()})
        for code, facts in remarks
    )
    return _with_minus_signs(" ".join(sentences))


def short_title(source: str) -> str:
    """A work's name in running text."""
    from ljcalc.data.references import references  # a plain look-up reads no bibliography

    return references()[source].short


def _in_words(fact: str, value: Any) -> Any:
    """The facts that are codes, or that have a direction; any other is formatted as it is."""
    match fact:
        case "symbol":
            return quantity(value).symbol
        case "names":
            return ", ".join(quantity(name).symbol for name in value)
        case "source":
            return short_title(value)
        case "purpose":
            return PURPOSES[value]
        case "percent":
            return _too_high_or_low(value)
        case "partners":
            return joined(f"{_too_high_or_low(100 * x)} in {name}" for name, x in value.items())
        case "deviations":
            return joined(f"{_above_or_below(x)} {REFERENCES[key]}" for key, x in value.items())
    return value


def _too_high_or_low(percent: float) -> str:
    return f"{abs(percent):.0f}% too {'high' if percent > 0 else 'low'}"


def _above_or_below(deviation: float) -> str:
    return f"{abs(deviation):.0%} {'above' if deviation > 0 else 'below'}"


def _of_constant(name: str, fact: str, value: Any) -> Any:
    match fact:
        case "source":
            return short_title(value)
        case "value":
            return quantity(name).show(value, spec=".4g")
        case "test":
            code, figures = value
            return _TESTS[code].format_map(figures)
    return value


def _with_minus_signs(text: str) -> str:
    return re.sub(r"(?<= )-(?=\d)", "−", text)
