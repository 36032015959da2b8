"""Table I of Ben-Amotz and Herschbach and Bondi's groups, against the ChemSep library."""

import pytest
from pytest import approx

import ljcalc
from docs.notebooks import _chemsep as chemsep
from ljcalc import equations as eq
from ljcalc.equations.liquid_correlations import BONDI_GROUPS

TABLE_III = ljcalc.table("ben-amotz-1990", 3)

MOLECULES = {
    "2,2,4-trimethylpentane": "5 CH3, CH2, CH, C",
    "Methylcyclohexane": "CH3, 5 CH2, CH, ring",
    "Propylene": "CH3, =CH, =CH2",
    "Isobutene": "2 CH3, =C, =CH2",
    "Propadiene": "2 =CH2, =C=",
    "Methylacetylene": "CH3, #C, #CH",
    "Toluene": "CH3, ArC, 5 ArCH",
    "Pyrene": "10 ArCH, 6 ArC-fused",
    "Ethanol": "CH3, CH2, OH",
    "Dimethyl ether": "2 CH3, O",
    "Acetone": "2 CH3, CO",
    "Acetaldehyde": "CH3, CHO",
    "Methyl acetate": "2 CH3, COO",
    "Dimethyl sulfide": "2 CH3, S",
    "Methyl mercaptan": "CH3, SH",
    "Methylamine": "CH3, NH2",
    "Diethylamine": "2 CH3, 2 CH2, NH",
    "Trimethylamine": "3 CH3, N",
    "Acetonitrile": "CH3, CN",
    "Nitromethane": "CH3, NO2",
    "Ethyl chloride": "CH3, CH2, Cl",
    "Methyl iodide": "CH3, I",
}


def table_iii_liquids():
    """The rows for liquids that ChemSep has too, each with its substance."""
    pairs = zip(TABLE_III.rows, TABLE_III.substances, strict=True)
    found = ((row, id) for row, id in pairs if not row["family"].startswith("Supercritical"))
    return [(row, ljcalc.substance(id)) for row, id in found if chemsep.van_der_waals_volume(id)]


@pytest.mark.parametrize("name", MOLECULES)
def test_groups_add_up_to_chemseps_van_der_waals_volume(name):
    expected = chemsep.van_der_waals_volume(ljcalc.substance(name).cas)
    assert eq.bondi_volume(MOLECULES[name]) == approx(expected, abs=0.02)


def test_chemsep_checks_every_group_but_fluorine_and_bromine():
    checked = {item.split()[-1] for groups in MOLECULES.values() for item in groups.split(", ")}
    assert BONDI_GROUPS.keys() - checked == {"F", "Br"}
    # Zhao, Abraham and Zissimos (2003) list Bondi's sums for the halomethanes.
    assert eq.bondi_volume("CH3, F") == approx(32.2, abs=0.05)
    assert eq.bondi_volume("CH3, Br") == approx(46.6, abs=0.05)


@pytest.mark.parametrize(
    "groups", ["2CH3 4CH2", "2 × CH₃ + 4 × CH₂", "CH3; 4 CH2; CH3", {"CH3": 2, "CH2": 4}]
)
def test_groups_can_be_written_in_several_ways(groups):
    assert eq.bondi_volume(groups) == approx(chemsep.van_der_waals_volume("110-54-3"))


@pytest.mark.parametrize(
    "groups", ["", "2 CH4", "2.5 CH3", "-1 CH3", "CH3 2", "ring", "9999 CH2", {"CH3": 1.5}, 3]
)
def test_bad_groups_are_refused(groups):
    with pytest.raises(ljcalc.LjcalcError) as caught:
        eq.bondi_volume(groups)
    assert caught.value.field == "groups"


def test_a_molecule_too_small_for_a_correlation_is_refused():
    with pytest.raises(ljcalc.LjcalcError, match="too small"):
        eq.diameter_from_critical_volume("25 cm³/mol")


def misses(ratio, tolerance):
    return {
        row["substance"] for row, s in table_iii_liquids() if abs(ratio(row, s) - 1) > tolerance
    }


def test_critical_volume_gives_the_diameter_within_three_per_cent():
    def ratio(row, s):
        return eq.diameter_from_critical_volume(s.Vc) / row["sigma_hs"]

    assert misses(ratio, 0.03) == {"water", "CH₃CN", "CS₂", "n-hexadecane", "DEP (C₉)"}


def test_bondi_volume_gives_the_diameter_within_two_and_a_half_per_cent():
    def ratio(row, s):
        return eq.diameter_from_bondi_volume(chemsep.van_der_waals_volume(s.cas)) / row["sigma_hs"]

    assert misses(ratio, 0.025) == {"glycerol", "water"}


def test_boiling_point_is_a_fifth_out_only_for_small_associated_molecules():
    def ratio(row, s):
        return eq.attraction_from_boiling_point(s.Tb) / row["tau"]

    assert misses(ratio, 0.2) == {"water", "methanol", "ethanol", "CH₃CN"}


def test_table_iii_gives_the_density_at_one_atmosphere_within_one_per_cent():
    def ratio(row, s):
        density = eq.cs_vdw_density(293.15, 101325, s.molar_mass, row["sigma_hs"], row["tau"])
        return 1e3 * density * chemsep.liquid_volume(s.cas, 293.15) / s.molar_mass

    assert misses(ratio, 0.01) == {
        "isopentane",
        "neopentane",
        "1-hexanol",
        "ethyl chloride",
        "CHCl₃",
    }


def test_heat_of_vaporization_line_does_not_reproduce_and_has_no_function():
    assert ljcalc.equation("attraction-from-heat-of-vaporization").function is None
    for row, s in table_iii_liquids():
        assert 1.30 * (chemsep.heat_of_vaporization(s.cas, s.Tb) / 8.31446 - 101) > 1.7 * row["tau"]
