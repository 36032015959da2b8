"""σ and ε/k, critical constants and a heat capacity, predicted from a structure."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ljcalc.core.caveats import Caveat, warn
from ljcalc.core.checked import unchecked
from ljcalc.core.errors import LjcalcError
from ljcalc.core.gaps import keeps_gaps
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check_values, quantity
from ljcalc.data import catalogue
from ljcalc.data.catalogue import Unlisted
from ljcalc.data.compiled_files import Constant
from ljcalc.methods.structure import caveats, model
from ljcalc.methods.structure.composition import from_composition, likely_geometry
from ljcalc.methods.structure.features import Description, describe, describe_composition
from ljcalc.methods.structure.formulas import hill_formula, molar_mass, read_formula
from ljcalc.methods.structure.heat_capacity import heat_capacity, modes
from ljcalc.methods.structure.keys import SMILES_KEY
from ljcalc.methods.structure.molecule import Molecule
from ljcalc.methods.structure.radicals import analogue, main_form, noble_gas, parent
from ljcalc.methods.structure.scope import check_atoms, plausible_polarizability
from ljcalc.methods.structure.shape import geometry_of
from ljcalc.methods.structure.smiles import read_smiles

CONSTANTS = ("Tc", "Pc", "omega", "Tb")
_SURPRISING = {"Tc": 1.25, "Tb": 1.25, "Pc": 1.6}  # factors that few predictions are out by
_POLARITY_INCLUDED, _ROUGH_VIRIAL_SET = caveats.polarity_included(), caveats.rough_virial_set()


@dataclass(frozen=True, repr=False, kw_only=True)
class Predicted(Unlisted):
    """A molecule whose constants, set and heat capacity come from its structure or formula."""

    _critical: tuple[float, float, float] | None = None  # Tc, Pc and ω, however implausible

    @cached_property
    def parameter_sets(self) -> tuple[Parameters, ...]:
        """Its set for transport and, if it has a structure, one for virial coefficients."""
        if self._critical is None:
            return self.sets
        return (*self.sets, _virial_set(self.sets[0], *self._critical))

    @property
    def heat_capacity_source(self) -> str:
        """The id of the source of `heat_capacity`."""
        return "ljcalc"

    @keeps_gaps("T")
    def heat_capacity(self, T: Any) -> Any:
        """The predicted heat capacity of the ideal gas [J/(mol K)] at a temperature [K]."""
        return heat_capacity(self._modes, check_values("T", T))

    @cached_property
    def _modes(self) -> tuple[float, ...]:
        """Few callers need them, so they are worked out only now."""
        if self.smiles:
            molecule = main_form(read_smiles(self.smiles))
            weights, description = model.trained("structure"), describe(parent(molecule))
            atoms, vacancies = molecule.atoms, molecule.vacancies
        else:
            atoms = read_formula(str(self.formula))
            weights, description = model.trained("composition"), describe_composition(atoms)
            vacancies = int(description.counts.get("0 H", 0)) - atoms.get("H", 0)
        return modes(weights, description, self.geometry, sum(atoms.values()), vacancies)


def from_structure(
    molecule: Molecule, name: str | None = None, known: Mapping[str, float] | None = None
) -> Parameters:
    """The set for gas transport that a structure predicts, whatever the catalogue holds.

    Args:
        molecule: A neutral molecule or radical.
        name: What to call it; by default "smiles:" and its SMILES.
        known: Checked values of any of `CONSTANTS`, which replace their predictions.

    Raises:
        LjcalcError: For an ion, or an element that the model has not seen.

    Warns:
        RangeWarning: If the molecule has a type of atom or a size that is new to the model.
    """
    return _predict(molecule, name, known or {})[0]


def predicted_substance(
    molecule: Molecule,
    name: str | None = None,
    known: Mapping[str, float] | None = None,
) -> Predicted:
    """The same set within a substance, which also has the constants and a heat capacity."""
    result, values = _predict(molecule, name, known or {})
    molecule = main_form(molecule)
    whose = (
        "Predicted for its closed-shell analogue."
        if molecule.vacancies
        else "Predicted from the structure."
    )
    constants = {"molar_mass": Constant(molecule.molar_mass, "ljcalc")}
    for key, value in (values | {"polarizability": result.polarizability}).items():
        # A huge molecule's Pc and ω are past any measured, and no equation would take them.
        limits = quantity(key)
        if value is not None and limits.low <= value <= limits.high:
            remark = ("", "") if key in (known or {}) else (whose, "estimated")
            constants[key] = Constant(value, "ljcalc", *remark)
    return Predicted(
        name=str(result.name),
        formula=molecule.formula,
        geometry=geometry_of(molecule),
        smiles=molecule.smiles,
        known=tuple(constants.items()),
        sets=(result,),
        _critical=(values["Tc"], values["Pc"], values["omega"]),
    )


def formula_substance(atoms: Mapping[str, int], name: str | None = None) -> Predicted:
    """A substance with the set, the shape and the heat capacity that are typical of a formula."""
    result, geometry = from_composition(atoms, name), likely_geometry(atoms)
    constants = {"molar_mass": Constant(molar_mass(atoms), "ljcalc")}
    if result.polarizability:
        remark = "Predicted from the formula.", "estimated"
        constants["polarizability"] = Constant(result.polarizability, "ljcalc", *remark)
    return Predicted(
        name=str(result.name),
        formula=hill_formula(atoms),
        geometry=geometry,
        known=tuple(constants.items()),
        sets=(result,),
    )


def _predict(
    molecule: Molecule, name: str | None, known: Mapping[str, float]
) -> tuple[Parameters, dict[str, float]]:
    _check_neutral(molecule)
    check_atoms(molecule.atoms)
    closed, weights = analogue(molecule), model.trained("structure")
    description, radical = describe(closed), closed.atoms != molecule.atoms
    linears = model.every_linear(description)
    values = model.constants_from(linears, known)
    pair, stand_in = model.corrected(values, linears["sigma"]), closed.formula
    polarizability = linears["polarizability"] * (description.size + 2)
    if radical:  # it follows the radical's own atoms, which only the parent keeps
        polarizability = model.polarizability(weights, describe(parent(molecule)))
    if radical and not known and (name_of_gas := noble_gas(molecule)):
        gas = catalogue.substance(name_of_gas)
        values = {name: getattr(gas, name) for name in CONSTANTS}
        pair, stand_in = model.uncorrected(values), str(gas.formula)
    if known:
        _check_known(known, values, model.constants_from(linears, {}))
    notes = [caveats.estimated_structure(molecule.smiles, molecule.formula)]
    if radical:
        notes.append(caveats.radical_from_parent(stand_in))
    notes.append(_POLARITY_INCLUDED)
    if doubt := _new_to_model(weights, description):
        warn(doubt)
        notes.append(doubt)
    predicted = not {"Tc", "Pc"} <= known.keys()
    given = " and the constants given" if known else ""
    result = Parameters(
        *pair,
        molar_mass=molecule.molar_mass,
        polarizability=plausible_polarizability(polarizability),
        name=name or SMILES_KEY + molecule.smiles,
        key=SMILES_KEY + molecule.smiles,
        source="ljcalc",
        method="structure-model",
        basis=f"an estimate from the structure{given}",
        purpose="transport",
        viscosity_error=model.viscosity_error(
            weights, description, radical=radical, predicted=predicted
        ),
        reason=f"ljcalc’s model predicts it from the molecule’s atoms and bonds{given}.",
        notes=tuple(notes),
    )
    return result, values


def _virial_set(transport: Parameters, Tc: float, Pc: float, omega: float) -> Parameters:
    """By the correlation that the catalogue uses, unchecked as in `model.uncorrected`."""
    from ljcalc.equations.other_correlations import tee_gotoh_stewart_joint

    joint = unchecked(tee_gotoh_stewart_joint)(Tc, Pc, omega)
    return replace(
        transport,
        sigma=joint.sigma,
        epsilon_k=joint.epsilon_k,
        method=joint.method,
        basis="an estimate from predicted critical constants",
        purpose="virial",
        viscosity_error=None,
        reason="This is the correlation that gives second virial coefficients best.",
        notes=(transport.notes[0], _ROUGH_VIRIAL_SET),
    )


def _check_known(
    known: Mapping[str, float], values: Mapping[str, float], predicted: Mapping[str, float]
) -> None:
    """Catch a wrong unit, or another molecule's constants."""
    if values["Tb"] >= values["Tc"]:
        message = f"The boiling point, {values['Tb']:g} K, must be below Tc = {values['Tc']:g} K."
        raise LjcalcError(message, "Tb")
    for name, factor in _SURPRISING.items():
        if name in known and not 1 / factor < known[name] / predicted[name] < factor:
            warn(caveats.constant_far_from_prediction(name, known[name], predicted[name]))


def _check_neutral(molecule: Molecule) -> None:
    if molecule.charge:
        raise LjcalcError(
            f"“{molecule.smiles:.60}” is an ion. Its forces are mainly electrostatic, so no"
            " Lennard-Jones set describes it.",
            "substance",
        )
    nodes = molecule.nodes
    for i in [i for i, atom in enumerate(nodes) if atom.charge]:
        if not any(nodes[j].charge * nodes[i].charge < 0 for j in molecule.bonds[i]):
            raise LjcalcError(
                f"{molecule.formula} is written as a zwitterion, with charges on atoms that are not"
                " neighbours. Give its uncharged form, which is the one in a gas.",
                "substance",
            )


def _new_to_model(weights: model.Model, description: Description) -> Caveat | None:
    """A caveat if the molecule has a type of atom or a size that no training compound has."""
    unseen = set(description.counts).difference(weights["support"])
    new = sorted({_atom_in_words(name) for name in unseen if name.startswith("1 atom ")})
    too_large = description.size > weights["error"]["largest"]
    return caveats.new_to_model(new, too_large) if new or too_large else None


def _atom_in_words(feature: str) -> str:
    match = re.fullmatch(r"1 atom ([A-Za-z]+)\W?(\d+)H(\d+)(\w?)", feature)
    assert match
    element, neighbours, hydrogens, ring = match.groups()
    place = {"": "", "r": " in a ring", "a": " in an aromatic ring"}[ring]
    others = f"{neighbours} other atom{'' if neighbours == '1' else 's'}"
    return f"{element}{place} bonded to {hydrogens} H and {others}"
