"""The calculators for Ben-Amotz and Herschbach, Tahery and Modarress, and Nain."""

import pickle

import numpy as np
import pytest
from pytest import approx

import ljcalc
from ljcalc.calculators.frame.report import Grid, Plot
from ljcalc.calculators.frame.run import find_calculator, run
from ljcalc.calculators.frame.saving import saved_result
from ljcalc.core.caveats import collect_warnings
from ljcalc.core.quantities import check
from ljcalc.equations.liquid_measurements import HardSphereFluid
from ljcalc.methods.liquids import scaled_particle
from ljcalc.methods.liquids.compression import compress
from ljcalc.methods.liquids.known import gather
from ljcalc.methods.liquids.routes import ROUTES
from scripts.generate.catalogue.judges import liquid_density

NAMES = [
    *("liquid-parameters", "high-pressure", "effective-diameter"),
    *("scaled-particle", "surface-tension", "second-virial"),
]


def report(name, **typed):
    outcome = run(find_calculator(name), typed)
    assert outcome.errors == ()
    return outcome.report


def example_inputs(name, start):
    (typed,) = (v for title, v in find_calculator(name).examples.items() if title.startswith(start))
    return typed


def example(name, start):
    return report(name, **example_inputs(name, start))


def outcome_of(name, start):
    return run(find_calculator(name), example_inputs(name, start))


def results(shown):
    return (vars(shown.parameters) if shown.parameters else {}) | shown.data


def blocks(shown, kind):
    return [block for block in shown.blocks if isinstance(block, kind)]


@pytest.mark.parametrize(
    ("name", "title", "published", "tolerance"),
    [
        ("liquid-parameters", "Bromobenzene", {"sigma_hs": 5.706, "tau": 2608}, 1.5e-3),
        ("liquid-parameters", "Isooctane", {"sigma_hs": 6.58, "tau": 2230}, 5e-4),
        ("liquid-parameters", "n-Hexane", {"sigma": 5.82, "epsilon_k": 517}, 1e-3),
        ("high-pressure", "Bromobenzene from data", {"density": 1759}, 5e-4),
        ("high-pressure", "Bromobenzene from data", {"compressibility": 0.0122e-8}, 5e-3),
        ("high-pressure", "Bromobenzene from the", {"density": 1759}, 3e-4),
        ("high-pressure", "Isooctane", {"density": 849}, 6e-4),
        ("scaled-particle", "Argon", {"epsilon_k": 133.13}, 1e-3),
        ("scaled-particle", "Benzene", {"epsilon_k": 506.9}, 1e-3),
        ("surface-tension", "Argon near", {"surface_tension": 1.77e-3}, 0.02 / 1.77),
        ("surface-tension", "Argon near", {"cavity_surface_tension": 9.16e-3}, 0.02 / 9.16),
        ("second-virial", "Carbon dioxide", {"B": -113.19e-6}, 0.35 / 113),
        ("second-virial", "Neopentane", {"B": -829.7e-6}, 0.35 / 830),
        ("second-virial", "Methane", {"B": -41.6e-6}, 0.25 / 41.6),
        ("second-virial", "Methane", {"T_boyle": 3.42 * 148.2}, 1.5e-3),
    ],
)
def test_example_gives_its_publications_numbers(name, title, published, tolerance):
    found = results(example(name, title))
    assert {key: found[key] for key in published} == approx(published, rel=tolerance, abs=0)


def test_hexane_gets_back_its_hard_sphere_diameter_from_table_iii():
    typed = {"substance": "n-hexane", "source": "ben-amotz-1990", "density": "0.6594 g/cm³"}
    diameters = run(find_calculator("effective-diameter"), typed).report.data["diameters"]
    assert diameters["monte-carlo"] == approx(5.959, abs=0.005)
    assert len(diameters) == 5


@pytest.mark.parametrize("name", NAMES)
def test_examples_run_without_stray_warnings_and_cite_real_equations(name):
    calculator = find_calculator(name)
    for title, typed in calculator.examples.items():
        outcome = run(calculator, typed)
        # The theory's tensions always carry a caution, and so does toluene's doubtful row.
        cautions = name == "surface-tension" or (name, title[:7]) == ("scaled-particle", "Toluene")
        assert (outcome.errors, len(outcome.warnings)) == ((), cautions)
        assert all(ljcalc.equation(id) for id in outcome.report.equations)


def codes(saved):
    return [(each["level"], each["code"]) for each in saved["caveats"]]


@pytest.mark.parametrize("title", find_calculator("liquid-parameters").examples)
def test_from_liquid_data_gives_the_set_and_the_caveats_of_the_json(title):
    typed = find_calculator("liquid-parameters").examples[title]
    typed = {name: value for name, value in typed.items() if name[-2:] != "_2"}
    if typed.pop("substance", None):  # Python has its row of Table III by `parameters`
        typed["molar_mass"] = "86.18"
    saved = saved_result(run(find_calculator("liquid-parameters"), typed))
    p = ljcalc.from_liquid_data(**typed)
    assert (saved["sigma"], saved["epsilon_k"], saved["reason"]) == (p.sigma, p.epsilon_k, p.reason)
    assert codes(saved) == [("note", note.code) for note in p.notes]


def by_method(name, substance=None, solute=None, groups=None, **typed):
    values = {key: check(key, value) for key, value in typed.items()}
    if name == "high-pressure":
        own = None
        if "tau" in values:
            own = HardSphereFluid(values.pop("sigma_hs"), values.pop("tau"))
        P = values.pop("P")
        return compress(gather(substance, values | {"groups": groups}), P, own)
    if name == "scaled-particle":
        return scaled_particle.well_depth(scaled_particle.component(substance, values))
    state = values.pop("T"), values.pop("P", 101325.0), values.pop("density")
    guest = scaled_particle.component(solute, {}, is_solute=True) if solute else None
    return scaled_particle.surface_tension(
        *state, scaled_particle.component(substance, values), guest
    )


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("high-pressure", ["density", "compressibility", "packing_fraction"]),
        ("scaled-particle", ["packing_fraction"]),
        ("surface-tension", ["surface_tension", "cavity_surface_tension"]),
    ],
)
def test_the_json_has_the_values_and_caveats_of_the_method(name, keys):
    for typed in find_calculator(name).examples.values():
        saved = saved_result(run(find_calculator(name), typed))
        with collect_warnings():
            result = pickle.loads(pickle.dumps(by_method(name, **typed)))
        assert [saved[key] for key in keys] == [getattr(result, key) for key in keys]
        assert codes(saved) == [(c.level, c.code) for c in (*result.warnings, *result.notes)]


def test_routes_stand_side_by_side_with_the_chosen_one_marked():
    grid = blocks(example("liquid-parameters", "n-Hexane"), Grid)[-1]
    assert len(grid.rows) == 1 + len(ROUTES) - 2
    assert [grid.rows[index][0].text for index in grid.marked] == ["Table III"]


def test_own_measurements_come_before_table_iii():
    shown = report(
        "liquid-parameters", substance="benzene", density="878.8", compressibility="9.3e-10"
    )
    assert shown.parameters.method == "cs-vdw-from-compressibility"


def test_two_temperatures_give_slopes_like_those_of_table_iii():
    data = example("liquid-parameters", "Benzene").data
    # The paper puts the scatter of ∂σ/∂T at 40%.
    assert data["sigma_slope"] == approx(-0.1792, rel=0.45)
    assert data["tau_slope"] == approx(-625, rel=0.1)


@pytest.mark.parametrize(
    ("substance", "T", "P", "density"),
    [
        ("methanol", "25 °C", "2 kbar", 897.4),  # CoolProp
        ("n-hexane", "60 °C", "900 bar", 698.5),  # CoolProp
        ("argon", "50 °C", "1 kbar", 917.9),  # CoolProp
    ],
)
def test_table_iii_predicts_densities_within_one_per_cent(substance, T, P, density):
    shown = report("high-pressure", substance=substance, T=T, P=P)
    assert shown.data["density"] == approx(density, rel=0.01)


def test_every_row_of_table_iii_gives_a_plausible_density():
    for name in ljcalc.table("ben-amotz-1990", 3).substances:
        density = report("high-pressure", substance=name, P="2 kbar").data["density"]
        assert 400 < density < (14500 if name == "7439-97-6" else 3100)


def test_each_ion_of_the_molten_salt_is_one_sphere():
    salt = report("high-pressure", substance="tetrabutylammonium tetrabutylborate", P="1 atm")
    assert 700 < salt.data["density"] < 900


def test_doubtful_rows_say_so():
    assert report("liquid-parameters", substance="107-08-4").parameters.doubtful
    assert "doubtful" in outcome_of("scaled-particle", "Toluene").warnings[0]


def test_surface_tension_says_how_poor_it_is():
    assert "poorly" in outcome_of("surface-tension", "Benzene").warnings[0]


def test_nains_formula_stands_beside_the_exact_result_and_his_data():
    (plot,) = blocks(example("second-virial", "Carbon dioxide"), Plot)
    assert [(s.mark, len(s.x)) for s in plot.series] == [("line", 50), ("dashed", 50), ("dots", 15)]


HEXANE = {"molar_mass": "86.18", "sigma_hs": "5.959", "tau": "2017"}


@pytest.mark.parametrize(
    ("name", "typed", "field", "cause"),
    [
        ("liquid-parameters", {"Tb": "27.1", "Vc": "41.7 cm³/mol"}, "Tb", "negative"),
        (
            "liquid-parameters",
            {"density": "0.66", "molar_mass": "86", "Tb": "342"},
            "density",
            "g/cm³",
        ),
        ("liquid-parameters", {"substance": "benzene", "T_2": "330"}, "density_2", "all three"),
        ("high-pressure", HEXANE | {"P": "50 kbar"}, "P", "packing fraction"),
        ("high-pressure", HEXANE | {"P": "1 atm", "T": "740"}, "P", "no liquid root"),
        ("high-pressure", {"P": "1 kbar", "molar_mass": "86", "tau": "2017"}, "sigma_hs", "both"),
        ("high-pressure", {"P": "1 kbar"}, "molar_mass", "name a substance"),
        ("effective-diameter", {"sigma": "3.4"}, "epsilon_k", "both"),
        ("effective-diameter", {"substance": "argon", "density": "3000"}, "density", "packing"),
        ("scaled-particle", {"substance": "acetone"}, "sigma", "not known"),
        ("scaled-particle", {"substance": "argon", "sigma": "6"}, "Vc", "packing fraction"),
        ("scaled-particle", {"substance": "octane", "sigma": "9.2", "Tc": "1e4"}, "Tc", "depth"),
        ("surface-tension", {"substance": "argon", "T": "300", "density": "877"}, "T", "no liquid"),
        ("second-virial", {}, "substance", "Name a substance"),
        ("second-virial", {"substance": "argon", "T_min": "500", "T_max": "400"}, "T_max", "above"),
    ],
)
def test_bad_input_names_its_field_and_its_cause(name, typed, field, cause):
    (error,) = run(find_calculator(name), typed).errors
    assert error.field == field
    assert cause in str(error)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"substance": "CO2", "P": "1 bar"}, "may be a gas"),  # it sublimes, and so has no Tb
        ({"substance": "xenon", "T": "348 K", "P": "100 bar"}, "nearly critical"),
        ({"substance": "diethylenetriamine", "P": "1 bar"}, "fails a check"),
        ({"substance": "heavy water", "P": "100 bar"}, "so small a molecule"),
    ],
)
def test_a_density_that_is_far_from_the_real_one_is_warned_of(typed, words):
    assert words in " ".join(run(find_calculator("high-pressure"), typed).warnings)


def test_densities_from_the_critical_volume_are_as_good_as_their_note_says():
    errors = []
    for each in ljcalc.substances():
        if expected := liquid_density(each.cas or ""):
            outcome = run(find_calculator("high-pressure"), {"substance": each.slug, "P": "1 atm"})
            if "within 9% in 90% of cases" in " ".join(outcome.notes):
                errors.append(abs(outcome.report.data["density"] / expected - 1))
    assert len(errors) > 400
    assert (np.percentile(errors, [50, 90]) < [0.03, 0.09]).all()
