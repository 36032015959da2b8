"""A substance's set beside what the structure model and Joback's method give for it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from ljcalc.core.caveats import Caveat, collect_warnings, note, record_caveats, warn
from ljcalc.core.errors import LjcalcError
from ljcalc.core.frozen import FrozenDict
from ljcalc.core.parameters import Parameters
from ljcalc.data import catalogue
from ljcalc.data.catalogue import Substance
from ljcalc.equations.collision_table import evaluate
from ljcalc.equations.other_correlations import bird_critical_pressure
from ljcalc.methods.structure import caveats, model
from ljcalc.methods.structure.formulas import atoms_in, hill_formula
from ljcalc.methods.structure.joback import joback_constants
from ljcalc.methods.structure.keys import FORMULA_KEY
from ljcalc.methods.structure.matching import structure_of
from ljcalc.methods.structure.molecule import Molecule
from ljcalc.methods.structure.neighbours import nearest
from ljcalc.methods.structure.prediction import CONSTANTS, formula_substance, predicted_substance
from ljcalc.methods.substances import name_caveats
from ljcalc.methods.substances.entries import Reading
from ljcalc.methods.substances.formula_readings import reads_as_smiles
from ljcalc.methods.substances.identify import identify
from ljcalc.methods.substances.lookup import recommended

COMPARED_AT = 500  # K


@dataclass(frozen=True)
class Route:
    """One way to σ and ε/k.

    Attributes:
        method: "catalogue", "model", "joback-rmg" or "joback".
        constants: The Tc, Pc, ω and Tb that it rests on.
        parameters: Its set.
        viscosity_change: Its viscosity at `COMPARED_AT` over the first route's, less one.
    """

    method: str
    constants: Mapping[str, float | None]
    parameters: Parameters
    viscosity_change: float | None = None


@dataclass(frozen=True)
class Comparison:
    """The set to use, and what to judge it by.

    Attributes:
        substance: What the query was taken for.
        parameters: Its set for gas transport.
        routes: That set and its rivals; none for a substance with no structure.
        is_radical: Whether the routes' constants are those of a closed-shell molecule in its place.
        warnings: Why the result may be wrong.
        notes: Other remarks.
    """

    substance: Substance
    parameters: Parameters
    routes: tuple[Route, ...] = ()
    is_radical: bool = False
    warnings: tuple[Caveat, ...] = ()
    notes: tuple[Caveat, ...] = ()

    def relatives(self) -> tuple[tuple[Substance, float | None], ...]:
        """Similar substances with their likeness, or a formula's isomers. The search is slow."""
        if molecule := structure_of(self.substance):
            return tuple(nearest(molecule))
        return tuple((each, None) for each in catalogue.isomers(self.substance.formula or ""))


def compare_estimates(query: str, known: Mapping[str, float]) -> Comparison:
    """The catalogue's set, unless it has none or the user knows some of `CONSTANTS`."""
    with record_caveats() as (warnings, notes):
        reading = _reading(query)
        if isinstance(reading, Substance):
            result = _of_substance(reading, known)
        else:
            result = _of_molecule(reading.molecule, reading.name, known)
    return replace(result, warnings=tuple(warnings), notes=tuple(notes))


def _reading(query: str) -> Reading:
    """As elsewhere, except that a formula gets its estimate even if it has other meanings."""
    try:
        return identify(query)
    except LjcalcError as error:
        atoms = atoms_in(query)
        if reads_as_smiles(query) or not error.choices or not atoms:
            raise
        if not catalogue.isomers(hill_formula(atoms)):
            if tuple(error.choices) != (FORMULA_KEY + query.strip(),):
                raise
            warn(name_caveats.code_as_formula(query.strip(), hill_formula(atoms)))
    return formula_substance(atoms)


def _of_molecule(molecule: Molecule, name: str, known: Mapping[str, float]) -> Comparison:
    predicted = predicted_substance(molecule, name, known)
    routes = _routes(molecule, [_route("model", predicted, predicted.sets[0])])
    return Comparison(predicted, predicted.sets[0], routes, bool(molecule.vacancies))


def _of_substance(entry: Substance, known: Mapping[str, float]) -> Comparison:
    molecule, chosen = structure_of(entry), recommended(entry, "transport")
    if chosen and chosen.method == "formula-model":
        if known:
            warn(caveats.formula_takes_no_constants())
        return Comparison(entry, chosen)
    if known or not chosen:
        if not molecule:
            raise LjcalcError(f"ljcalc has no structure for {entry.name} to estimate it from.")
        if chosen:
            note(caveats.catalogue_has_set(entry.name))
        return _of_molecule(molecule, entry.name, known)
    if not molecule:
        return Comparison(entry, chosen)
    try:
        with collect_warnings():  # which are about the estimate, and not about the answer
            predicted = predicted_substance(molecule)
    except LjcalcError:
        note(caveats.no_model_estimate())
        return Comparison(entry, chosen)
    ours = [_route("catalogue", entry, chosen), _route("model", predicted, predicted.sets[0])]
    return Comparison(entry, chosen, _routes(molecule, ours), is_radical=bool(molecule.vacancies))


def _route(method: str, substance: Substance, parameters: Parameters) -> Route:
    return Route(method, FrozenDict({n: getattr(substance, n) for n in CONSTANTS}), parameters)


def _routes(molecule: Molecule, ours: list[Route]) -> tuple[Route, ...]:
    """Our routes and then Joback's, each compared with the first."""
    first, *others = ours
    try:
        with collect_warnings():
            values = FrozenDict(joback_constants(molecule))
            others += [
                Route("joback-rmg", values, bird_critical_pressure(values["Tc"], values["Pc"])),
                Route("joback", values, Parameters(*model.uncorrected(values))),
            ]
    except LjcalcError as error:
        note(caveats.no_joback_estimate(str(error)))
    # At one mass the viscosity is inversely proportional to the cross-section.
    ratios = (_cross_section(first.parameters) / _cross_section(r.parameters) for r in others)
    pairs = zip(others, ratios, strict=True)
    return first, *(replace(route, viscosity_change=ratio - 1) for route, ratio in pairs)


def _cross_section(p: Parameters) -> float:
    return float(p.sigma**2 * evaluate(COMPARED_AT / p.epsilon_k, 2, 2, p.delta))
