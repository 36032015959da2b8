"""Training the two models, each of which can then be had with any compounds held out."""

import csv
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from math import log
from operator import attrgetter
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from ljcalc.core.caveats import collect_warnings
from ljcalc.core.constants import GAS_CONSTANT
from ljcalc.core.parameters import Parameters
from ljcalc.methods.gases.transport import unchecked_viscosity
from ljcalc.methods.structure import composition, model
from ljcalc.methods.structure.features import Description, describe_composition
from ljcalc.methods.structure.heat_capacity import BANDS, RIGID, einstein, heat_capacity, modes
from ljcalc.methods.structure.model import TARGETS, Model
from ljcalc.methods.structure.shape import geometry_of
from ljcalc.methods.substances.lookup import recommended
from scripts.generate.structure.compounds import Compound, compound
from scripts.generate.structure.error_bars import (
    COVERAGE,
    FLAME,
    Pair,
    deviation,
    difference,
    fit_bar,
    viscosity,
)
from scripts.generate.structure.heads import Head, Layout, Weights
from scripts.generate.structure.regression import fit

SMALL = 12  # heavy atoms: the test of extrapolation trains on molecules up to this size
_ALL_LEVELS = {"D": 3, "0": 3, "1": 3, "2": 2, "3": 2, "4": 1}
_COARSE = {"D": 3, "0": 3, "1": 3}
_ADDITIVE = {"0": 1, "1": 1}
_KIND_TERMS = ("any", "small", "large", "polar", "donors", "heteroatoms", "inorganic")
_NEW_TERMS = tuple(f"new {level}" for level in model.LEVELS)


class Trained:
    """Fitted heads and the error bar that goes with them."""

    def __init__(self, compounds: Sequence[Compound], group: Callable[[Compound], Hashable]):
        self.compounds, self.group = compounds, group
        self.heads: dict[str, Head] = {}
        measured = (c for c in compounds if c.curve and c.curve[2] == "CoolProp")
        self.error: dict[str, Any] = {
            "largest": max(c.description.size for c in compounds if "Tc/Pc" in c.labels),
            "largest measured": max(c.description.size for c in measured),
        }
        self.support = _support(compounds)
        self.floor_errors: list[tuple[Hashable, float]] = []  # each after its compound's group
        self._groups: dict[Hashable, set[Compound]] = defaultdict(set)
        for each in compounds:
            self._groups[group(each)].add(each)

    def model(self, without: Collection[Compound] = ()) -> dict[str, Any]:
        """What the package reads, as if these compounds had not been in the training set."""
        weights = {name: head.weights(without) for name, head in self.heads.items()}
        left_out = {self.group(each) for each in without}
        errors = [error for group, error in self.floor_errors if group not in left_out]
        floor = {"floor": float(np.quantile(errors, COVERAGE)) if errors else 0.0}
        return weights | {"support": self.support - _support(without), "error": self.error | floor}

    def set_floor(
        self, pair: Callable[[Model, Compound], Pair], curves: Mapping[Compound, tuple[Any, Any]]
    ) -> None:
        """Let no bar be narrower than 90% of the held-out errors against these curves.

        The curves that the bar is fitted to are largely predictions, which flatter the model.
        """
        self.floor_errors = [
            (self.group(c), deviation(pair(weights, c), c.molecule.molar_mass, *curves[c]))
            for c, weights in self.held_out(curves)
        ]

    def held_out(self, compounds: Iterable[Compound]) -> Iterator[tuple[Compound, Model]]:
        """Each compound with a model from which its whole group was left out."""
        wanted = defaultdict(list)
        for each in compounds:
            wanted[self.group(each)].append(each)
        for key, members in wanted.items():
            weights = self.model(self._groups[key])
            yield from ((each, weights) for each in members)


def train_structure(compounds: Sequence[Compound], polarizabilities: Sequence[Compound]) -> Trained:
    """The model that reads a structure."""
    trained = Trained([*compounds, *polarizabilities], attrgetter("series"))
    for target in TARGETS:
        rows = [(c, c.description, *c.labels[target]) for c in compounds if target in c.labels]
        if target == "Tc":
            rows += _from_boiling_points(compounds, trained.heads["Tb/Tc"].weights())
        trained.heads[target] = Head(rows, 4, _ALL_LEVELS)
    weights, rows = trained.model(), []
    for each, (T, reference, kind) in ((c, best) for c in compounds if (best := _best_curve(c))):
        pair = model.uncorrected(model.constants(weights, each.description, {}))
        excess = np.log(viscosity(pair, each.molecule.molar_mass, T) / reference).mean() / 2
        rows.append((each, each.description, excess, kind if each.is_organic else "inorganic"))
    trained.heads["sigma"] = Head(rows, 3, _COARSE)
    trained.heads["polarizability"] = _polarizability(polarizabilities)
    trained.heads |= _heat_capacity(compounds)
    _calibrate(trained)
    return trained


def train_composition(structure: Trained) -> Trained:
    """The model that reads a formula. It learns each compound's best set, and so their mean."""
    weights = structure.model()
    compounds = [as_formula(each) for each in structure.compounds]
    best = {
        mine: _best_set(weights, each)
        for mine, each in zip(compounds, structure.compounds, strict=True)
        if {"Tc", "Tc/Pc"} <= each.labels.keys()
    }
    trained = Trained(compounds, attrgetter("molecule.formula"))
    kinds = {c: "inorganic" if not c.is_organic else "entry" if c.entry else "other" for c in best}
    rows = [(c, c.description, log(epsilon_k), kinds[c]) for c, (epsilon_k, _) in best.items()]
    trained.heads["epsilon_k"] = Head(rows, 4, _ALL_LEVELS)
    # σ is fitted at the predicted ε/k, so that their errors cancel in the viscosity.
    depths, rows = trained.heads["epsilon_k"].weights(), []
    for each, (_, reference) in best.items():
        pair = 5.0, np.exp(model.linear(depths, each.description))
        ratio = np.log(viscosity(pair, each.molecule.molar_mass, FLAME) / reference).mean()
        rows.append((each, each.description, log(pair[0]) + ratio / 2, kinds[each]))
    trained.heads["sigma"] = Head(rows, 4, _ALL_LEVELS)
    trained.heads["polarizability"] = _polarizability(
        [each for each in compounds if "polarizability" in each.labels]
    )
    trained.heads |= _heat_capacity(compounds)
    terms, errors = [], []
    for each, held in trained.held_out(c for c in compounds if c.curve):
        assert each.curve
        pair = formula_pair(held, each)
        terms.append(model.error_terms(held["support"], each.description))
        errors.append(deviation(pair, each.molecule.molar_mass, *each.curve[:2]))
    bar = fit_bar(terms, errors, _KIND_TERMS + _NEW_TERMS)
    # A formula says less than a structure, so no term may weigh less than it does there.
    bar |= {name: max(weight, bar.get(name, 0)) for name, weight in structure.error["kind"].items()}
    trained.error |= {"novelty": {}, "kind": bar, "growth": structure.error["growth"]}
    return trained


def read_polarizabilities(path: Path) -> list[Compound]:
    """Bosque and Sales' molecules, each labelled with its measured value."""
    found = []
    for row in csv.DictReader(path.read_text("utf-8").splitlines()):
        if one := compound(row["smiles"]):
            one.labels["polarizability"] = float(row["expt.(A^3)"]), "measured"
            found.append(one)
    return found


def labelled_constants(weights: Model, each: Compound) -> dict[str, float]:
    """The constants that a compound's labels stand for, with ω predicted if it has no label."""
    Tc, ratio = (float(np.exp(each.labels[target][0])) for target in ("Tc", "Tc/Pc"))
    omega = {"omega": each.labels["omega"][0]} if "omega" in each.labels else {}
    return model.constants(weights, each.description, {"Tc": Tc, "Pc": Tc / ratio} | omega)


def predicted_pair(weights: Model, each: Compound) -> Pair:
    """σ and ε/k from the structure alone."""
    return model.pair(weights, each.description, model.constants(weights, each.description, {}))


def as_formula(each: Compound) -> Compound:
    """The compound as the model for formulas sees it."""
    return replace(each, description=describe_composition(each.molecule.atoms))


def formula_pair(weights: Model, each: Compound) -> Pair:
    """σ and ε/k of such a compound."""
    return composition.pair(weights, each.description)


def heat_capacities(each: Compound) -> list[tuple[float, float]]:
    """The catalogue's Cp at those of a few temperatures that its source covers."""
    found = []
    for T in (200, 250, 300, 400, 500, 700, 1000, 1500, 2500) if each.entry else ():
        with collect_warnings() as outside:
            value = each.entry and each.entry.heat_capacity(T)
        if value and not outside:
            found.append((float(T), value))
    return found


def heat_capacity_error(weights: Model, each: Compound) -> float | None:
    """The mean error of the predicted Cp; None if the catalogue has none."""
    if not (points := heat_capacities(each)):
        return None
    T, Cp = np.array(points).T
    shape = geometry_of(each.molecule), sum(each.molecule.atoms.values()), 0
    return float(abs(heat_capacity(modes(weights, each.description, *shape), T) / Cp - 1).mean())


def _from_boiling_points(
    compounds: Iterable[Compound], ratio: Weights
) -> Iterator[tuple[Compound, Description, float, str]]:
    """Labels for the Tc of compounds that have only a boiling point."""
    for each in (c for c in compounds if "Tc" not in c.labels and "Tb" in c.measured):
        Tc = each.measured["Tb"] * (1 + np.exp(-model.linear(ratio, each.description)))
        yield each, each.description, log(Tc), "boiling point"


def _support(compounds: Iterable[Compound]) -> Counter[str]:
    """How many compounds with critical constants have each feature."""
    return Counter(name for c in compounds if "Tc/Pc" in c.labels for name in c.description.counts)


def _listed_set(each: Compound) -> Parameters | None:
    """The catalogue's set, unless it rests on guessed constants."""
    chosen = recommended(each.entry, "transport") if each.entry else None
    return chosen if chosen and (not chosen.method or {"Tc", "Pc"} <= {*each.measured}) else None


def _best_curve(each: Compound) -> tuple[Any, Any, str] | None:
    """The best that is known of a compound's viscosity, and its kind.

    The order is: CoolProp, a fitted or published pair, ChemSep, and the catalogue's estimate.
    """
    chosen = _listed_set(each)
    if not chosen or (each.curve and (each.curve[2] == "CoolProp" or chosen.method)):
        return each.curve
    low, high = chosen.temperature_range or (300, 700)
    T = np.linspace(low, high, 6).clip(200, 1000)
    values = unchecked_viscosity(chosen, T, each.molecule.molar_mass)
    return T, values, "estimate" if chosen.method else "pair"


def _best_set(weights: Model, each: Compound) -> tuple[float, Any]:
    """ε/k from a compound's constants, and the viscosities of its listed set or else of those."""
    pair = model.pair(weights, each.description, labelled_constants(weights, each))
    chosen = _listed_set(each) or Parameters(*pair)
    return pair[1], unchecked_viscosity(chosen, FLAME, each.molecule.molar_mass)


def _polarizability(compounds: Sequence[Compound]) -> Head:
    rows = [
        (c, c.description, c.labels["polarizability"][0] / (c.description.size + 2), "measured")
        for c in compounds
    ]
    return Head(rows, 2, _ADDITIVE)


class _Band(Head):
    """One band's share of a fit that the bands have in common."""

    def __init__(self, owners: Sequence[Compound], layout: Layout, shared: Any, index: int):
        self.owners, self.layout, self.fit, self.index = tuple(owners), layout, shared, index

    def weights(self, without: Collection[Hashable] = ()) -> Weights:
        return self.layout.named(self.vector(without).reshape(len(BANDS) - 1, -1)[self.index])


def _heat_capacity(compounds: Sequence[Compound]) -> dict[str, Head]:
    """Counts of modes in each band but the first, which takes the rest."""
    points = [(each, T, Cp) for each in compounds for T, Cp in heat_capacities(each)]
    owners, T, Cp = zip(*points, strict=True)
    excited = einstein(np.array(BANDS)[:, None] / T)
    rigid, freedoms = np.array([RIGID[geometry_of(each.molecule)] for each in owners]).T
    total = np.array([3 * sum(each.molecule.atoms.values()) for each in owners]) - freedoms
    sizes = np.array([each.description.size + 2 for each in owners])
    layout = Layout([each.description for each in dict.fromkeys(owners)], 2, _ADDITIVE | {"2": 1})
    X = layout.matrix([each.description for each in owners])
    shared = fit(
        sparse.hstack([X.multiply((band - excited[0])[:, None]) for band in excited[1:]]),
        (np.array(Cp) / GAS_CONSTANT - rigid - total * excited[0]) / sizes,
        [block and (band, block) for band in BANDS[1:] for block in layout.blocks],
        [each.is_organic for each in owners],
    )
    return {f"modes {band}": _Band(owners, layout, shared, i) for i, band in enumerate(BANDS[1:])}


def _calibrate(trained: Trained) -> None:
    """Fit the error bar to the errors that are left when whole series are held out."""
    known = [each for each in trained.compounds if {"Tc", "Tc/Pc"} <= each.labels.keys()]
    terms, of_constants, of_curves = {}, {}, {}
    for each, weights in trained.held_out(known):
        predicted = predicted_pair(weights, each)
        tabulated = model.pair(weights, each.description, labelled_constants(weights, each))
        terms[each] = model.error_terms(weights["support"], each.description)
        of_constants[each] = difference(predicted, tabulated)
        if each.curve:
            of_curves[each] = deviation(predicted, each.molecule.molar_mass, *each.curve[:2])
    # Only the constants are known for enough odd molecules to show what a new feature costs.
    bar = fit_bar([*terms.values()], [*of_constants.values()], _KIND_TERMS + _NEW_TERMS)
    novelty = {name: weight for name, weight in bar.items() if name in _NEW_TERMS}
    fixed = [sum(weight * terms[c][name] for name, weight in novelty.items()) for c in of_curves]
    kind = fit_bar([terms[c] for c in of_curves], [*of_curves.values()], _KIND_TERMS, fixed)
    trained.error |= {"novelty": novelty, "kind": kind, "growth": _growth(trained, known)}


def _growth(trained: Trained, known: Sequence[Compound]) -> float:
    """The error that each factor of e in size adds, from a model of small molecules alone."""
    large = {each for each in trained.compounds if len(each.molecule.nodes) > SMALL}
    weights = trained.model(large)
    edge = np.quantile([c.description.size for c in known if c not in large], 0.99) + 2
    slopes = [
        difference(
            predicted_pair(weights, each),
            model.pair(weights, each.description, labelled_constants(weights, each)),
        )
        / beyond
        for each in known
        if (beyond := log((each.description.size + 2) / edge)) > 0.4
    ]
    return float(np.quantile(slopes, COVERAGE))
