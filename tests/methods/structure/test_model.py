"""The shipped weights against peers and tables. docs/structure.md has the held-out scores."""

from itertools import pairwise

import chemicals
import numpy as np
import pytest
from thermo.group_contribution.joback import Joback

import ljcalc
from ljcalc import LjcalcError, RangeWarning, estimate
from ljcalc.core.constants import GAS_CONSTANT
from ljcalc.equations.group_contributions import joback
from ljcalc.methods.structure import model
from ljcalc.methods.structure.features import describe
from ljcalc.methods.structure.prediction import predicted_substance
from ljcalc.methods.structure.radicals import analogue
from ljcalc.methods.structure.smiles import read_smiles
from ljcalc.methods.structure.weight_table import WeightTable
from scripts.generate._reference import reference_fluids
from scripts.generate.structure.regression import fit

quietly = pytest.mark.filterwarnings("ignore::ljcalc.RangeWarning")


def predicted(smiles):
    return predicted_substance(read_smiles(smiles))


def organic_fluids():
    return [
        f for f in reference_fluids() if {"C", "H"} <= read_smiles(f.substance.smiles).atoms.keys()
    ]


@quietly
def test_sets_against_coolprop_in_sample():
    fluids = organic_fluids()
    by_structure = [f.viscosity_error(estimate(smiles=f.substance.smiles)) for f in fluids]
    by_formula = [f.viscosity_error(estimate(formula=f.substance.formula)) for f in fluids]
    assert len(fluids) >= 30
    assert all(np.percentile(by_structure, [50, 90]) < [3, 7])
    assert all(np.percentile(by_formula, [50, 90]) < [4.5, 11])


@quietly
def test_boiling_points_of_a_table_that_did_not_train_it():
    """Some of its compounds did, through their PC-SAFT parameters."""
    table = chemicals.miscdata.CRC_organic_data["Tb"].dropna()
    listed = {each.cas for each in ljcalc.substances()}
    errors = []
    for name in ("pubchem small", "example user db"):
        path = f"{chemicals.identifiers.folder}/chemical identifiers {name}.tsv"
        with open(path, encoding="utf-8") as file:  # noqa: PTH123
            for _, cas, _, _, smiles, *_ in (line.split("\t") for line in file):
                if cas in table.index and cas not in listed and not set(smiles) & set(".["):
                    errors.append(abs(predicted(smiles).Tb / table[cas] - 1))
    assert len(errors) > 300
    assert all(np.percentile(errors, [50, 90]) < [0.025, 0.08])


@quietly
@pytest.mark.parametrize("argument", ["smiles", "formula"])
def test_alkanes_rise_steadily(argument):
    texts = ("C" * n if argument == "smiles" else f"C{n}H{2 * n + 2}" for n in range(3, 101))
    for a, b in pairwise(estimate(**{argument: text}) for text in texts):
        assert 1 < b.sigma / a.sigma < 1.12
        assert 1 < b.epsilon_k / a.epsilon_k < 1.15


@quietly
def test_heat_capacities_against_coolprop_in_sample():
    errors = []
    for fluid in organic_fluids():
        T = fluid.temperatures()
        ours = predicted(fluid.substance.smiles).heat_capacity(T)
        errors.append(abs(ours / fluid.values("Cp0molar", T) - 1).mean())
    assert all(np.percentile(errors, [50, 90]) < [0.02, 0.05])  # Eucken's formula is no closer


@pytest.mark.parametrize(
    ("smiles", "limit"), [("CCCC(C)O[O]", 4 + 48), ("C#CC#CC#C", 3.5 + 19), ("[Si]", 2.5)]
)
@quietly
def test_heat_capacity_rises_to_its_classical_limit(smiles, limit):
    values = predicted(smiles).heat_capacity(np.geomspace(1, 1e6, 50)) / GAS_CONSTANT
    assert all(np.diff(values) >= 0)
    assert values[-1] == pytest.approx(limit, rel=1e-4)


def test_polarizabilities_against_those_that_the_catalogue_has_from_other_sources():
    entries = [fluid.substance for fluid in organic_fluids()]
    errors = [
        abs(estimate(smiles=each.smiles).polarizability / known.value - 1)
        for each in entries
        if (known := each.constants.get("polarizability")) and not known.flag
    ]
    assert len(errors) > 8
    assert np.median(errors) < 0.05


def test_a_radical_has_its_parents_pair_its_own_mass_and_a_wider_error():
    for argument, texts in {
        "smiles": ("CCC[CH]COO", "CCCCCOO"),
        "formula": ("C5H11O2", "C5H12O2"),
    }.items():
        radical, closed = (estimate(**{argument: text}) for text in texts)
        assert (radical.sigma, radical.epsilon_k) == (closed.sigma, closed.epsilon_k)
        assert closed.molar_mass - radical.molar_mass == pytest.approx(1.008, abs=1e-3)
        assert radical.viscosity_error > closed.viscosity_error
        assert "radical-from-parent" in [note.code for note in radical.notes]
        assert (radical.potential, radical.dipole) == ("lennard-jones", None)


@pytest.mark.parametrize(
    ("given", "gas"),
    [
        ({"smiles": "[N]=O"}, "nitric oxide"),
        ({"formula": "NO"}, "nitric oxide"),
        ({"smiles": "[O]N=O"}, "nitrogen dioxide"),
        ({"formula": "NO2"}, "nitrogen dioxide"),
        ({"smiles": "[N]"}, "atomic nitrogen"),
        # Nobody has measured these two. Their neighbours in size and shape have 41 µPa·s at 1000 K.
        ({"smiles": "[N]=C=O"}, "carbon dioxide"),
        ({"smiles": "[N]=C=[N]"}, "nitrous oxide"),
    ],
)
@quietly
def test_a_small_radical_is_within_its_error_of_a_set_fitted_to_measurements(given, gas):
    ours = estimate(**given)
    for T in (300, 1000):
        expected = pytest.approx(ljcalc.viscosity(gas, T), rel=ours.viscosity_error)
        assert ljcalc.viscosity(ours, T) == expected


@pytest.mark.parametrize(
    ("smiles", "partner", "measured"),
    [("[OH]", "air", 2.171e-5), ("O[O]", "helium", 5.658e-5)],  # Ivanov et al. (2007), at 296 K
)
@quietly
def test_radicals_that_make_hydrogen_bonds_keep_their_parents(smiles, partner, measured):
    ours = ljcalc.diffusion_coefficient(estimate(smiles=smiles), partner, 296, 101325)
    assert ours == pytest.approx(measured, rel=0.07)  # the measurements' least uncertainty


@pytest.mark.parametrize(
    "smiles",
    ["C[O]", "CCO[O]", "C[N]C", "C=[N]", "CC(=O)[O]", "[O]c1ccccc1", "C[N]", "[O]Cl", "OCC[O]"],
)
def test_the_analogue_has_no_hydrogen_bond_that_the_radical_lacks(smiles):
    def donors(molecule):
        return sum(atom.hydrogens for atom in molecule.nodes if atom.element in ("N", "O", "F"))

    radical = read_smiles(smiles)
    assert donors(analogue(radical)) == donors(radical)
    assert analogue(radical).vacancies == 0


@pytest.mark.parametrize(
    "spellings",
    [
        ("[O]N=O", "O=[N+][O-]", "O=[N]=O"),
        ("CN=[C]", "C[N+]#[C-]"),
        ("[N]=C=O", "N#C[O]"),
        ("CN(C)[O]", "C[N+](C)[O-]"),
    ],
)
@quietly
def test_formal_charges_do_not_change_an_estimate(spellings):
    first, *others = (predicted(smiles) for smiles in spellings)
    for other in others:
        assert other.sets[0].epsilon_k == pytest.approx(first.sets[0].epsilon_k)
        assert other.heat_capacity(500) == pytest.approx(first.heat_capacity(500))


@quietly
@pytest.mark.parametrize("smiles", ["CCCCCC(C)OO", "CC1CCCC1", "O=C(O)CCCCCCO", "NNN", "C" * 30])
def test_a_formula_is_no_surer_than_an_ordinary_structure(smiles):
    by_formula = estimate(formula=read_smiles(smiles).formula)
    assert by_formula.viscosity_error >= estimate(smiles=smiles).viscosity_error > 0.08


def test_known_constants_replace_their_predictions():
    plain, ethanol = estimate(smiles="CCO"), predicted("CCO")
    given = estimate(smiles="CCO", Tc=514, Pc="61.4 bar", omega=0.3)
    by_hand = estimate(Tc=514, Pc="61.4 bar", omega=0.3)
    unknown = estimate(Tc=ethanol.Tc, Pc=ethanol.Pc, omega=min(ethanol.omega, 0.45))
    assert given.epsilon_k == pytest.approx(by_hand.epsilon_k)
    assert given.sigma / by_hand.sigma == pytest.approx(plain.sigma / unknown.sigma)
    assert given.viscosity_error <= plain.viscosity_error
    for name, value in {"Tc": ethanol.Tc, "Tb": ethanol.Tb}.items():
        warmer = estimate(smiles="CCO", **{name: 1.1 * value})
        assert (warmer.sigma, warmer.epsilon_k) == pytest.approx(
            (plain.sigma, 1.1 * plain.epsilon_k)
        )


def test_an_estimate_never_takes_the_catalogues_set():
    assert estimate(smiles="smiles:c1ccccc1").method == "structure-model"
    assert estimate(formula="C6H6").method == "formula-model"


def test_other_arguments_beside_a_structure_or_a_formula():
    chosen = estimate(smiles="CCCCCC", Tc=500, method="bird-critical-pressure")
    assert chosen.epsilon_k == pytest.approx(0.77 * 500)
    enough = estimate(formula="C6H14", Tc=507.8, Pc="30.3 bar", omega=0.3)
    assert (enough.method, round(enough.molar_mass, 1)) == ("tee-gotoh-stewart", 86.2)
    with pytest.raises(LjcalcError, match="that of C2H6O, not of C2H4O"):
        estimate(smiles="CCO", formula="C2H4O")
    with pytest.raises(LjcalcError, match="must be below Tc"):
        estimate(smiles="CCO", Tb=520, Tc=514)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"smiles": "CCO", "Tc": 241}, "far from the 5.. K"),
        ({"smiles": "CCO", "dipole": 1.7}, "no use of the dipole"),
        ({"formula": "C2H6O", "Tc": 514}, "no use of the critical temperature"),
        ({"smiles": "C1CC[Sb]C1"}, "Sb in a ring bonded to 1 H and 2 other atoms"),
        ({"smiles": "C" * 120}, "so large"),
        ({"formula": "C120H242"}, "so large"),
    ],
)
def test_warnings(arguments, words):
    with pytest.warns(RangeWarning, match=words):
        estimate(**arguments)


def test_holding_labels_out_equals_fitting_without_them():
    rng = np.random.default_rng(0)
    X = rng.normal(size=(60, 8))
    y = X @ rng.normal(size=8) + rng.standard_t(3, size=60)
    whole = fit(X, y, [None, *"aaabbbb"], ["one"] * 60)
    prior = np.linalg.inv(whole.covariance) - (X.T * whole.precisions) @ X
    kept = X[10:].T * whole.precisions[10:]
    expected = np.linalg.solve(kept @ X[10:] + prior, kept @ y[10:])
    assert whole.without(list(range(10))) == pytest.approx(expected)


def test_jobacks_limits_are_as_its_page_says():
    def alkane(carbons):
        return joback(f"2 CH3, {carbons - 2} CH2").Tc

    assert alkane(40) == pytest.approx(1492, abs=0.5)
    assert Joback.Tc({1: 2, 2: 71}) > 0 > Joback.Tc({1: 2, 2: 72})
    for carbons in (73, 74):
        with pytest.raises(LjcalcError, match="break down"):
            alkane(carbons)


def test_the_one_pass_over_all_functions_gives_what_training_scored():
    for smiles in ("CCO", "c1ccccc1C(=O)Cl", "C[Si](C)(C)OO", "FS(F)(F)(F)(F)F"):
        description, weights = describe(read_smiles(smiles)), model.trained("structure")
        expected = {head: model.linear(weights[head], description) for head in model.HEADS}
        assert model.every_linear(description) == pytest.approx(expected, rel=1e-12)


def test_a_weight_table_sums_each_column_as_numpy_does():
    rng = np.random.default_rng(0)
    weights = rng.normal(0, 20, (60, 16)) * rng.integers(0, 2, (60, 16))
    table = WeightTable({f"row {i}": row for i, row in enumerate(weights.tolist())}, 16)
    for most in (1, 600):  # no molecule has more bonds
        counts = np.where(rng.random(60) < 0.5, 1, rng.uniform(0, most, 60))
        named = {f"row {i}": count for i, count in enumerate(counts.tolist())} | {"other": 3}
        assert table.sums(named) == pytest.approx(counts @ weights, rel=1e-12)
    assert table.sums({}) == [0] * 16
