"""The catalogue: every substance, and finding one."""

import re

import cantera
import numpy as np
import pytest
from chemicals.elements import molecular_weight, nested_formula_parser
from chemicals.identifiers import check_CAS
from chemicals.lennard_jones import LJ_data_Poling
from hypothesis import given
from hypothesis import strategies as st

from ljcalc import LjcalcError, RangeWarning, parameters, substance, substances
from ljcalc.core.constants import GAS_CONSTANT
from ljcalc.core.quantities import check
from ljcalc.core.resources import read_text
from ljcalc.data.catalogue import candidates, sets_from
from ljcalc.data.references import references


def test_there_are_at_least_500_substances_with_distinct_addresses():
    slugs = [each.slug for each in substances()]
    assert len(set(slugs)) == len(slugs) >= 500
    assert all(re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", slug) for slug in slugs)


def test_every_substance_is_found_by_each_of_its_names():
    for each in substances():
        names = [each.name, each.name.upper(), each.slug, each.cas, each.mechanism_name]
        for name in filter(None, [*names, *each.synonyms]):
            assert substance(name) is each, name
        assert each.formula is None or each in candidates(each.formula) or each.formula == "CH2"


def test_cas_numbers_have_their_check_digits():
    assert all(check_CAS(each.cas) for each in substances() if each.cas)
    assert {each.name for each in substances() if not each.cas} == {
        "diazomethyl radical",
        "propyl radical",
        "singlet methylene",
        "tetrabutylammonium tetrabutylborate",
    }


def test_every_constant_is_plausible_and_has_a_source():
    for each in substances():
        for name, constant in each.constants.items():
            assert check(name, constant.value) == getattr(each, name)
            assert constant.source in references()
        if each.formula:
            mass = molecular_weight(nested_formula_parser(each.formula))
            assert each.molar_mass == pytest.approx(mass, rel=1e-3)
        if each.Tc and each.Pc and each.Vc:
            # Hydrogen fluoride, which associates, has the lowest Zc.
            assert 0.11 < each.Pc * each.Vc / (GAS_CONSTANT * each.Tc) < 0.5, each
        assert not (each.Tb and each.Tc) or each.Tb < each.Tc


def test_every_set_says_where_it_is_from_and_what_it_is_for():
    for each in substances():
        assert each.parameter_sets
        for p in each.parameter_sets:
            assert p.name == each.name
            assert p.source in references()
            assert all([p.basis, p.purpose, p.molar_mass])
            assert (p.delta > 0) == (p.potential == "stockmayer")
            assert p.notes or not p.doubtful


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("mourits-1977", 75),
        ("bird-2002", 44),
        ("ben-amotz-1990", 57),
        ("tahery-2007", 38),
        ("nain-1980", 7),
        ("poling-2001", 75),
        ("gri-mech", 53),
        ("chemsep", 424),
    ],
)
def test_each_source_has_all_its_sets(source, count):
    assert sum(len(sets_from(each, source)) for each in substances()) == count


def test_svehlas_pairs_are_polings():
    for cas, row in LJ_data_Poling.iterrows():
        p = parameters(cas, "poling-2001")
        assert (p.sigma, p.epsilon_k) == (row["molecular_diameter"], row["Stockmayer"])


def test_gri_mechs_species_are_found_by_its_names_with_its_values():
    for species in cantera.Species.list_from_file("gri30.yaml"):
        data, p = species.input_data["transport"], parameters(species.name, "gri-mech")
        assert (p.sigma, p.epsilon_k) == pytest.approx((data["diameter"], data["well-depth"]))
        assert (p.dipole if p.delta else None) == pytest.approx(data.get("dipole"))
        assert p.polarizability == pytest.approx(data.get("polarizability"))
        found = substance(species.name)
        assert found.rotational_relaxation == data.get("rotational-relaxation")
        listed_as_linear = ("CH2", "CH2(S)", "CH3", "H2CN")
        if species.name not in (*listed_as_linear, "HCNO"):
            assert found.geometry == data["geometry"]


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("R-134a", "1,1,1,2-tetrafluoroethane"),
        ("hfc134A", "1,1,1,2-tetrafluoroethane"),
        ("Isooctane", "2,2,4-trimethylpentane"),
        ("  n-Butane ", "butane"),
        ("n-C4H10", "butane"),
        ("C₆H₆", "benzene"),
        ("C2H5OH", "ethanol"),
        ("sulphur dioxide", "sulfur dioxide"),
        ("co", "carbon monoxide"),
        ("HCL", "hydrogen chloride"),
        ("ClH", "hydrogen chloride"),
        ("tetrachloromethane", "carbon tetrachloride"),
        ("71-43-2", "benzene"),
        ("CH3O", "methoxy radical"),
    ],
)
def test_a_substance_is_found_as_people_write_it(query, name):
    assert substance(query).name == name


@pytest.mark.parametrize(
    ("query", "choices"),
    [
        ("C2H6O", {"ethanol", "dimethyl ether"}),
        ("c4h10", {"butane", "isobutane"}),
        ("C3H6", {"propene", "cyclopropane"}),
        ("benzen", {"benzene"}),
        ("xylene", {"o-xylene", "m-xylene", "p-xylene"}),
        ("Co", {"carbon monoxide"}),
        ("HNC", set()),
        ("71-43-3", set()),
    ],
)
def test_isomers_and_near_misses_are_refused_with_choices(query, choices):
    with pytest.raises(LjcalcError) as caught:
        substance(query)
    assert set(caught.value.choices) == choices
    assert all(choice in str(caught.value) for choice in choices)


@given(st.one_of(st.text(), st.none(), st.integers(), st.lists(st.text(), max_size=1)))
def test_any_query_gives_a_substance_or_a_short_message(query):
    try:
        assert substance(query) in substances()
    except LjcalcError as error:
        assert error.field == "substance"
        assert len(str(error)) < 400


@pytest.mark.parametrize("query", ["", "-", "()", ",", "unobtainium"])
def test_candidates_never_raises(query):
    assert candidates(query) == []


@pytest.mark.parametrize("name", ["2-butyne", "R1132(E)", "chrysene", "SiH4", "BF3", "cyanogen"])
def test_a_symmetric_molecule_has_no_dipole_whatever_a_database_says(name):
    assert substance(name).dipole == 0
    assert parameters(name).potential == "lennard-jones"


def test_a_hill_formula_finds_a_substance_but_is_not_shown_as_a_name():
    assert substance("O2S").synonyms == ()


def test_sources_that_disagree_are_flagged():
    dipole = substance("cyclohexane").constants["dipole"]
    assert dipole.value == 0
    assert "0.61 D" in dipole.note
    assert substance("benzene").constants["Tc"].note == ""


@pytest.mark.parametrize(
    ("name", "expected"),
    # At 298.15 K, from the JANAF tables and, for benzene, TRC.
    [("argon", 20.786), ("nitrogen", 29.124), ("water", 33.59), ("CO2", 37.129), ("benzene", 82.4)],
)
def test_heat_capacities(name, expected):
    assert substance(name).heat_capacity(298.15) == pytest.approx(expected, rel=0.01)


def test_no_heat_capacity_is_below_that_of_an_atom():
    for each in substances():
        if each.heat_capacity_source:
            assert each.heat_capacity(400) > 2.48 * GAS_CONSTANT, each


def test_heat_capacity_takes_arrays_and_is_held_beyond_its_range():
    nitrogen = substance("nitrogen")
    assert nitrogen.heat_capacity(np.array([300, 900]))[1] == pytest.approx(
        nitrogen.heat_capacity(900)
    )
    with pytest.warns(RangeWarning, match="250 to 3500 K"):
        assert nitrogen.heat_capacity(9000) == nitrogen.heat_capacity(3500)
    with pytest.raises(LjcalcError, match="absolute zero"):
        nitrogen.heat_capacity(-1)
    assert substance("uranium hexafluoride").heat_capacity(300) is None


@pytest.mark.parametrize("name", ["cantera", "chemicals", "chemsep", "coolprop"])
def test_licence_notices_are_in_the_package(name):
    assert "Copyright" in read_text(f"data/licences/{name}.txt")
