"""The recommended sets and their error bars, against references that are installed."""

import json
import re
from contextlib import suppress
from itertools import pairwise

import numpy as np
import pytest
from chemicals.dippr import EQ105
from chemicals.viscosity import mu_data_Perrys_8E_2_312 as perry
from chemicals.volume import rho_data_Perry_8E_105_l as densities
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

from ljcalc import diffusion_coefficient, export, parameters, substance, substances, viscosity
from ljcalc.core.caveats import collect_warnings
from ljcalc.core.constants import AVOGADRO
from ljcalc.core.errors import LjcalcError
from ljcalc.data.compiled_files import record
from ljcalc.data.remarks import TRIPLE_POINT
from ljcalc.data.set_kinds import basis_code, set_kind
from ljcalc.equations import cs_vdw_density
from ljcalc.equations.hard_sphere_diameters import diameter_ratio
from ljcalc.methods.substances.lookup import first_uncontradicted, recommended
from scripts.generate._curves import nasa_curves, reference_curves
from scripts.generate._reference import all_fluids
from scripts.generate.catalogue.error_bars import bar, model_bar
from scripts.generate.catalogue.liquids import density_error, liquid_estimates, saturated_density
from scripts.generate.catalogue.model_sets import model_set


def codes(p):
    return [note.code for note in p.notes]


def error_against_perry(found):
    A, B, C, D, low, high = perry.loc[found.cas][["C1", "C2", "C3", "C4", "Tmin", "Tmax"]]
    T = np.linspace(max(low, 0.7 * found.Tc), min(high, 1000), 8)
    with collect_warnings():
        return abs(viscosity(found.slug, T) * (1 + C / T + D / T**2) / A / T**B - 1).mean()


def test_the_defaults_and_their_bars_hold_against_perrys_handbook():
    # In-sample, since the errors are calibrated on these curves among others.
    listed = [each for each in substances() if each.cas in perry.index and each.Tc]
    errors = np.array([error_against_perry(each) for each in listed])
    bars = np.array([parameters(each.slug).viscosity_error for each in listed])
    assert len(listed) > 250
    assert np.all(np.percentile(errors, [50, 90]) <= [0.033, 0.105])
    assert 0.85 <= np.mean(errors <= bars) <= 0.95


def test_a_bar_holds_for_nine_in_ten_new_cases():
    samples = np.random.default_rng(0).exponential(0.05, (2000, 30))
    held = [new <= bar(enumerate(known)) for new, *known in samples.tolist()]
    assert np.mean(held) == pytest.approx(0.9, abs=0.02)


def test_a_pair_that_references_contradict_is_passed_over_and_says_why():
    chosen = parameters("fluorine")
    assert (chosen.sigma, chosen.epsilon_k) == (3.357, 112.6)  # Svehla's
    assert "Mourits and Rummens (1977), is not used" in chosen.reason
    assert "below NASA’s fit" in parameters("fluorine", "mourits-1977").notes[-1]


def test_the_closest_set_stands_if_all_are_contradicted():
    first, second = parameters("argon", "mourits-1977"), parameters("argon", "bird-2002")
    assert first_uncontradicted([(first, {"nasa": 0.14}), (second, {"nasa": -0.13})]) is first
    chosen = first_uncontradicted([(first, {"nasa": 0.3}), (second, {"nasa": -0.11})])
    assert chosen.source == "bird-2002"


def test_a_default_that_nasa_contradicts_says_so_and_has_a_bar_as_wide():
    for found, curve in nasa_curves().items():
        p = parameters(found.slug)
        miss = min(abs(each.deviations(p).mean()) for each in [curve, *reference_curves(found)])
        if miss > 0.1:
            assert "NASA’s fit" in " ".join(p.notes), found
            assert p.viscosity_error >= miss, found


@pytest.mark.parametrize("name", ["CH", "SiH3", "CF"])
def test_a_radicals_assigned_pair_says_so(name):
    assert "assigned-by-analogy" in codes(parameters(name))
    assert parameters(name).viscosity_error > 0.3


# Ivanov et al. (2007), at 296 K, in Torr cm²/s.
@pytest.mark.parametrize(
    ("name", "partner", "measured", "uncertainty"),
    [("OH", "helium", 662, 33), ("OH", "air", 165, 20), ("HO2", "helium", 430, 30)],
)
def test_a_radical_follows_its_measured_diffusion_and_a_pair_that_does_not_says_so(
    name, partner, measured, uncertainty
):
    with collect_warnings():
        ours = 760e4 * diffusion_coefficient(name, partner, 296, 101325)
    assert ours == pytest.approx(measured, abs=uncertainty + 0.1 * measured)
    assert "contradicted-by-diffusion" not in codes(parameters(name))
    tuned = parameters(name, "gri-mech")
    assert tuned.notes[-1].facts["partners"][partner] > 0.15


def test_the_hydrogen_atom_keeps_the_mechanisms_pair_and_says_what_contradicts_it():
    p = parameters("H")
    assert (p.sigma, p.epsilon_k) == (2.05, 145)
    assert "too low in argon" in p.notes[-1]


@pytest.mark.parametrize(("name", "like"), [("NCO", "CO2"), ("NCN", "N2O"), ("NH2", "NH3")])
def test_a_small_radical_is_like_its_stable_neighbour(name, like):
    p = parameters(name)
    assert viscosity(p, 700) == pytest.approx(viscosity(like, 700), rel=p.viscosity_error)


def test_a_copied_pair_names_its_origin_and_gives_way():
    assert parameters("germane", "cantera-transport").notes[-1].facts == {"name": "silane"}
    assert parameters("germane").method == "tee-gotoh-stewart"


def test_viscosity_falls_and_the_well_deepens_along_the_alkanes():
    for p, q in pairwise(parameters("smiles:" + "C" * n) for n in range(9, 41)):
        with collect_warnings():  # a fit's range may end below 700 K
            assert viscosity(q, 700) < 1.01 * viscosity(p, 700), q.name
        assert p.epsilon_k < q.epsilon_k < 1.08 * p.epsilon_k, q.name


def test_no_hydrocarbon_beyond_the_correlations_range_has_the_error_of_the_small_ones():
    small = parameters("1-hexene").viscosity_error
    for each in substances():
        if (each.omega or 0) > 0.45 and set_kind(p := parameters(each.slug)) != "fit":
            assert p.source != "ljcalc" or p.viscosity_error > 1.5 * small, each


@pytest.mark.parametrize(
    ("name", "like"),
    [
        ("HCCO", "ketene"),
        ("methyl nitrite", "nitromethane"),
        ("p-toluidine", "m-toluidine"),
        ("CH3O2", "methyl hydroperoxide"),
        ("ethyl hydroperoxide", "1-propanol"),
    ],
)
def test_a_placeholder_or_a_bad_constant_gives_way_to_the_structure(name, like):
    p = parameters(name)
    assert p.method == "structure-model"
    assert "analogy" in p.reason
    # Molecules so alike differ by less than their two bars; the placeholders were out by half.
    assert viscosity(p, 1000) == pytest.approx(viscosity(like, 1000), rel=0.25)
    assert ("stored-analogue" in codes(p)) == (name in ("HCCO", "CH3O2"))


def test_the_stored_model_sets_are_what_the_model_gives_now():
    for found in substances():
        fits = [
            each for each in record(found.slug).get("fits", ()) if each["purpose"] == "transport"
        ]
        if all(each["basis"] == "structure" for each in fits):
            assert fits == json.loads(json.dumps(list(model_set(found)))), found
            assert not fits or parameters(found.slug).viscosity_error >= model_bar(found), found


def test_a_set_far_from_the_structures_says_so():
    p = parameters("NH2", "gri-mech")  # nearly twice the viscosity of ammonia
    assert "unlike-structure" in codes(p)
    assert p.viscosity_error > 0.8


def test_deuterium_has_hydrogens_pair():
    assert viscosity("D2", 900) == pytest.approx(
        nasa_curves()[substance("D2")].viscosity[-2], rel=0.04
    )


@pytest.mark.parametrize(
    "names",
    [
        [f"nC{n}" for n in range(13, 30)],
        [f"1-{stem}anol" for stem in ("but", "pent", "hex", "hept", "oct", "non", "dec", "undec")],
        [f"1-{stem}ene" for stem in ("pent", "hex", "hept", "oct", "non", "dec", "undec")],
    ],
)
def test_estimates_rise_steadily_along_a_series(names):
    for p, q in pairwise(map(parameters, names)):
        # σ follows Pc, which for the longest chains is known to no better than 10%.
        assert 0.97 * p.sigma < q.sigma < 1.08 * p.sigma, q.name
        assert p.epsilon_k < q.epsilon_k < 1.08 * p.epsilon_k, q.name


def test_the_lennard_jones_fluid_has_argons_density():
    # With the textbook pair that simulations of liquid argon use.
    true = PropsSI("Dmolar", "T", 100, "Q", 0, "Argon")
    assert saturated_density(3.405, 119.8, 100.0) == pytest.approx(true, rel=0.01)


def by_two_equations_of_state(set_of):
    """The median errors of the saturated density: as the true fluid, and by hard spheres."""
    errors = []
    for fluid in all_fluids():
        p = set_of(fluid.substance)
        if p and (error := density_error(fluid, p)) is not None:
            T = fluid.liquid_temperatures(0.6, 0.7)[-1]
            diameter = p.sigma * diameter_ratio(T / p.epsilon_k, "monte-carlo")
            state = {"T": T, "P": fluid.saturated("P", T), "molar_mass": fluid.substance.molar_mass}
            density = 0  # if the set has no liquid there
            with collect_warnings(), suppress(LjcalcError):
                density = cs_vdw_density(**state, sigma_hs=diameter, tau=3.9 * p.epsilon_k)
            errors.append((error, abs(density / fluid.saturated("Dmass", T) - 1)))
    assert len(errors) > 110
    return np.median(errors, axis=0)


def test_the_liquid_sets_give_the_saturated_densities_by_two_equations_of_state():
    assert all(by_two_equations_of_state(lambda found: recommended(found, "liquid")) < 0.015)


@pytest.mark.parametrize("data", ["density", "volume"])
def test_a_liquid_estimate_beats_the_route_that_it_outranks(data):
    ours, route = (
        by_two_equations_of_state(lambda found, code=code: liquid_estimates(found).get(code))
        for code in (f"liquid-from-{data}", f"route-from-{data}")
    )
    assert all(ours < route)


def test_the_liquid_estimates_hold_against_perrys_densities():
    errors = []
    for found in substances():
        p = recommended(found, "liquid")
        if p and basis_code(p) == "liquid-from-density" and found.cas in densities.index:
            T = np.linspace(0.6, 0.7, 3) * found.Tc
            true = [EQ105(t, *densities.loc[found.cas][["C1", "C2", "C3", "C4"]]) for t in T]
            errors.append(abs(saturated_density(p.sigma, p.epsilon_k, T) / true - 1).mean())
    assert len(errors) > 100
    assert np.median(errors) < 0.015


def test_the_triple_point_is_where_the_freezing_line_meets_the_saturated_liquid():
    # Mastny and de Pablo's eq. 21, as SklogWiki gives it.
    line = np.polynomial.Polynomial([0.90735, -0.27120, 0.91784, -1.16270, 0.68012, -0.15284])

    def gap(T):
        return T**0.25 * line(1 / T) - saturated_density(1, 1, T) * AVOGADRO * 1e-30

    assert brentq(gap, 0.6, 0.8) == pytest.approx(TRIPLE_POINT, abs=0.005)


def test_every_set_for_a_simulation_says_where_it_freezes():
    for found in substances():
        for p in found.parameter_sets:
            if p.purpose == "liquid" and p.source != "tahery-2007":
                said = re.search(r"freezes below ([\d.]+) K", " ".join(p.notes))
                assert float(said[1]) == pytest.approx(0.69 * p.epsilon_k, rel=0.006), found


@pytest.mark.parametrize("name", ["aniline", "hexadecane"])
@pytest.mark.parametrize("format", ["lammps-real", "gromacs"])
def test_the_export_of_a_deep_well_names_the_set_to_use(name, format):
    text = export(parameters(name, "ben-amotz-1990", "liquid"), format)
    words = " ".join(re.sub("(?m)^[#;]", "", text).split())
    assert all(each in words for each in ("freezes below", "supercooled", "for 90%"))
    assert f"{parameters(name, purpose='liquid').epsilon_k} K" in words


def test_a_liquids_well_depth_follows_its_critical_temperature():
    air, nitrogen, oxygen = (parameters(name, purpose="liquid") for name in ("air", "N2", "O2"))
    assert nitrogen.epsilon_k < air.epsilon_k < oxygen.epsilon_k
    depths = [parameters(f"nC{n}", purpose="liquid").epsilon_k for n in range(12, 21)]
    assert depths == sorted(depths)
    for found in substances():
        if (p := recommended(found, "liquid")) and found.Tc and found.name != "mercury":
            assert 0.7 < p.epsilon_k / found.Tc < (1 if p.source == "ljcalc" else 1.4), found


def test_tahery_is_never_the_default():
    chosen = filter(None, (recommended(each, "liquid") for each in substances()))
    assert {p.source for p in chosen} == {"ljcalc", "ben-amotz-1990"}
