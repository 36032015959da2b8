"""One way in: whatever identifies a substance finds it, and never finds another."""

import csv
import json
import random
import re
from pathlib import Path

import pytest
from rdkit import Chem, RDLogger

import ljcalc
from ljcalc import LjcalcError
from ljcalc.cli import main
from ljcalc.core.caveats import collect_notes, collect_warnings
from ljcalc.methods.structure.condensed import read_condensed
from ljcalc.methods.structure.congeners import congener_smiles
from ljcalc.methods.structure.formulas import read_formula
from ljcalc.methods.structure.inchi import inchikey_of
from ljcalc.methods.structure.name_index import COMPOUNDS
from ljcalc.methods.structure.refrigerants import refrigerant_smiles
from ljcalc.methods.substances.identify import identify
from scripts.generate.catalogue.condensed import condensed_formulas
from scripts.generate.structure.pubchem import listed
from tests.methods.structure.indexed import table

pytestmark = pytest.mark.filterwarnings("ignore::ljcalc.RangeWarning")
RDLogger.DisableLog("rdApp.*")
OWN = "sigma=3.4, epsilon_k=120, M=40"


def skeleton(smiles):
    return Chem.MolToInchiKey(Chem.MolFromSmiles(smiles))[:14]


def smiles_of(query):
    reading = identify(query)
    return reading.molecule.smiles if isinstance(reading, tuple) else reading.smiles


def codes(query):
    with collect_warnings() as warnings, collect_notes() as notes:
        ljcalc.substance(query)
    return [each.code for each in (*warnings, *notes)]


def test_cas_numbers_inchikeys_and_inchis_of_the_index_lead_to_their_own_molecules():
    """Against PubChem's own key of each record. Salts are refused, and count as not found."""
    records = [listed()[cas] for cas in random.Random(1).sample(sorted(table(COMPOUNDS)), 1000)]
    for identifier in (lambda r: r.cas, lambda r: r.inchikey, lambda r: f"InChI=1S/{r.inchi}"):
        right, wrong = 0, []
        for record in records:
            try:
                smiles = smiles_of(identifier(record))
            except LjcalcError:
                continue
            # Rings of boron or silicon have had their lost hydrogens put back.
            if smiles is None or skeleton(smiles) == record.inchikey[:14]:
                right += 1
            elif not re.search("Si|B(?!r)|Ge|Sn|As|Sb|Se", smiles):
                wrong.append(record.cas)
        assert wrong == []
        assert right >= 950


@pytest.mark.parametrize(
    "smiles",
    [
        "CCO",
        "C/C=C/C",
        "C[C@H](N)C(=O)O",
        "[2H]C([2H])([2H])O",
        "[Ar]",
        "O[C@H]1" + "[C@H](O)C" * 40 + "1",
    ],
)
def test_an_inchi_has_the_key_that_rdkit_gives_it(smiles):
    inchi = Chem.MolToInchi(Chem.MolFromSmiles(smiles))
    assert inchikey_of(inchi) == Chem.InchiToInchiKey(inchi)


@pytest.mark.parametrize(
    ("text", "smiles"),
    [
        ("H2SO4", "OS(=O)(=O)O"),
        ("7664-93-9", "OS(=O)(=O)O"),
        ("CAS 80-56-8", "CC1=CCC2CC1C2(C)C"),
        ("LFQSCWFLJHTTHZ-UHFFFAOYSA-N", "CCO"),
        ("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", "CCO"),
        ("N2O5", "O=[N+]([O-])O[N+](=O)[O-]"),
        ("ClONO2", "ClO[N+](=O)[O-]"),
        ("HO2NO2", "OO[N+](=O)[O-]"),
        ("POCl3", "O=P(Cl)(Cl)Cl"),
        ("CH3C(O)OONO2", "CC(=O)OO[N+](=O)[O-]"),
        ("CH3CH2CH2CH2OO", "CCCCO[O]"),
        ("CF3CF=CH2", "C=C(F)C(F)(F)F"),
        ("Si(OEt)4", "CCO[Si](OCC)(OCC)OCC"),
        ("CH3(CH2)20COOH", "C" * 21 + "C(=O)O"),
        ("i-C3H7ONO2", "CC(C)O[N+](=O)[O-]"),
        ("tBuOOH", "CC(C)(C)OO"),
        ("Si(OiPr)4", "CC(C)O[Si](OC(C)C)(OC(C)C)OC(C)C"),
        ("SnBu4", "CCCC[Sn](CCCC)(CCCC)CCCC"),
        ("SiPr4", "CCC[Si](CCC)(CCC)CCC"),
        ("PO(OCH3)3", "COP(=O)(OC)OC"),
        ("PAN", "CC(=O)OO[N+](=O)[O-]"),
        ("DMS", "CSC"),
        ("mvk", "C=CC(C)=O"),
        ("OMCTS", "C[Si]1(C)O[Si](C)(C)O[Si](C)(C)O[Si](C)(C)O1"),
        ("dimethyl sulfide (DMS)", "CSC"),
        ("Freon 22", "FC(F)Cl"),
        ("HCFC-225ca", "ClC(Cl)C(F)(F)C(F)(F)F"),
        ("Halon 1301", "FC(F)(F)Br"),
        ("Novec 1230", "FC(F)(F)C(F)(F)C(=O)C(F)(C(F)(F)F)C(F)(F)F"),
        ("parahydrogen", "[H][H]"),
        ("OH radical", "[OH]"),
        ("•OH", "[OH]"),
        ("Cl atom", "[Cl]"),
        ("O(3P)", "[O]"),
        ("O3P", "[O]"),
        ("H1211", "FC(F)(Cl)Br"),
        ("PCB-11", "Clc1cccc(c1)-c1cccc(Cl)c1"),
        ("HOIO", "OI=O"),
        ("pyrene (gas phase)", "c1cc2ccc3cccc4ccc(c1)c2c34"),
        ("mercury vapour", "[Hg]"),
        ("water (vapour)", "O"),
        ("glyphosate", "OC(=O)CNCP(=O)(O)O"),
        ("i-octane", "CC(C)CC(C)(C)C"),
        ("a-pinene", "CC1=CCC2CC1C2(C)C"),
        ("Fe", "[Fe]"),
        ("Cs", "[Cs]"),
        ("smiles:F[C@TH1](Cl)(Br)I", "FC(Cl)(Br)I"),
        ("CC(C)O isopropanol", "CC(C)O"),
        ("smiles:C[CH2] |^1:1|", "C[CH2]"),
    ],
)
def test_what_people_type(text, smiles):
    assert skeleton(ljcalc.substance(text).smiles) == skeleton(smiles)
    assert ljcalc.parameters(text).sigma > 2


@pytest.mark.parametrize(
    "text",
    [
        *(
            "CoCl2",
            "methane radical",
            "xylene (mixed)",
            "NH4NO3",
            "BCP",
            "n-H2O",
            "CO2(aq)",
            "R999",
        ),
        *("SIO3", "PCB210", "B20", "HFC999", "hydrogen (sulfid)", "NaP", "Mo2"),
        # Species of atmospheric and combustion mechanisms, whose letters are also elements.
        *("PINO3", "BPINO2", "IHN2", "PIP", "C96O2", "C57OOH", "C7H15O2-1", "SF-96"),
        "OP1",
        *("x-octane", "smiles:CC |^1:1|", "smiles:CC O", "7664-93-8", "InChI=1S/H2O/h1H2/p+1"),
    ],
)
def test_what_means_nothing_is_refused_with_no_misleading_choice(text):
    with pytest.raises(LjcalcError) as caught:
        ljcalc.substance(text)
    assert not {"phosgene", "octane", "methane"} & set(caught.value.choices)
    assert "its CAS number" not in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "HMDS",
        "TMA",
        "C96O2",
        "C7H15O2-1",
        "sulfur",
        "NOx",
        "C4H10O",
        "CH3C3H6OH",
        "CCO",
        "C6",
        "HFC-236",
    ],
)
def test_every_choice_in_a_refusal_works(text):
    with pytest.raises(LjcalcError) as caught:
        ljcalc.substance(text)
    assert caught.value.choices
    for choice in caught.value.choices:
        assert ljcalc.parameters(choice).sigma


@pytest.mark.parametrize("text", ["CsI", "CoO", "CsF"])
def test_a_metal_is_not_read_as_an_aromatic_atom(text):
    assert Chem.MolFromSmiles(text) is None
    with pytest.raises(LjcalcError, match="no compound of C"):
        ljcalc.substance(text)


@pytest.mark.parametrize("formula", ["C16H2", "C60", "PI3", "P2I4", "POF3", "C20F42"])
def test_an_unusual_formula_is_not_taken_for_a_code(formula):
    assert read_formula(ljcalc.substance(formula).formula) == read_formula(formula)


@pytest.mark.parametrize(("text", "mass"), [("C60O", 736.6), ("POI3", 427.7)])
def test_the_structure_calculator_takes_a_possible_code_as_a_formula_and_warns(text, mass, capsys):
    """Links made with release 1.1.0 may have such text."""
    main(["structure", text, "--json"])
    result = json.loads(capsys.readouterr().out)
    assert result["molar_mass"] == pytest.approx(mass, abs=0.1)
    assert "code-as-formula" in [each["code"] for each in result["caveats"]]


def test_only_a_hydrocarbons_number_may_follow_hc():
    assert ljcalc.substance("HC-290").name == "propane"
    assert "Cl" not in ljcalc.substance("HC10").formula  # R10 is carbon tetrachloride


def test_an_excited_atom_is_not_taken_for_the_ground_state_in_silence():
    assert codes("O1D") == codes("O(1D)") == ["excited-state"]
    assert codes("O3P") == []


def test_congener_numbers_give_pubchems_structures():
    pairs = {
        (skeleton(congener_smiles(name)), record.inchikey[:14], name.lower())
        for record in listed().values()
        for name in record.names
        if re.fullmatch(r"(?i)(pcb|pbb|p?bde)[ -]?\d+", name)
    }
    assert len(pairs) > 55
    # PubChem has the first two for chlorinated butanes, and 43 among the names of PCB 44.
    others = {"pcb1", "pcb2", "pcb 43", "pcb-43"}
    assert {name for ours, theirs, name in pairs if ours != theirs} == others
    assert len({Chem.CanonSmiles(congener_smiles(f"PCB {n}")) for n in range(1, 210)}) == 209


def test_every_short_name_and_each_of_its_meanings_is_understood():
    path = Path(ljcalc.__file__).parent / "data/structure/short_names.csv"
    for row in csv.DictReader(path.read_text("utf-8").splitlines()):
        for other in filter(None, row["others"].split("|")):
            assert identify(other)
        if row["meaning"]:
            names = [row["meaning"], *row["names"].split("|")]
            assert len({smiles and skeleton(smiles) for smiles in map(plain_smiles, names)}) == 1, (
                row
            )


def plain_smiles(name):
    smiles = smiles_of(name)
    return smiles if smiles and Chem.MolFromSmiles(smiles) else None


def test_refrigerant_numbers_give_the_structures_that_the_catalogue_lists_them_under():
    pairs = [
        (smiles, entry.smiles)
        for entry in ljcalc.substances()
        for number in entry.synonyms
        if (smiles := refrigerant_smiles(number))
    ]
    assert len(pairs) > 50
    for ours, theirs in pairs:
        assert skeleton(ours) == skeleton(theirs), ours
        assert "/" not in ours or Chem.CanonSmiles(ours) == Chem.CanonSmiles(theirs)


def test_condensed_formulas_that_another_program_wrote_are_read_rightly_or_not_at_all():
    entries = random.Random(0).sample([e for e in ljcalc.substances() if e.Tc and e.smiles], 150)
    written = [(f, e) for e in entries for f in condensed_formulas(e.smiles)]
    read = [
        (formula, molecule.smiles, entry.smiles)
        for formula, entry in written
        if (molecule := read_condensed(formula))
    ]
    assert len(read) > 300
    assert [(f, ours) for f, ours, theirs in read if skeleton(ours) != skeleton(theirs)] == []


def test_a_formula_with_no_listed_isomer_gets_its_estimate_and_says_so():
    assert ljcalc.parameters("C10H16O7") == ljcalc.estimate(formula="C10H16O7")
    assert codes("C10H16O7") == ["formula-only"]
    assert ljcalc.parameters("formula:C4H10O") == ljcalc.estimate(formula="C4H10O")
    # Hexane's is 142.6 J/(mol K) by CoolProp; the model's 90th percentile is 7%.
    assert ljcalc.substance("formula:C6H14").heat_capacity(298.15) == pytest.approx(142.6, rel=0.07)


@pytest.mark.parametrize(
    "text", [OWN, "σ = 0.34 nm; ε/k = 120 K; mass = 40", "M=40 eps=120 sigma=3.4"]
)
def test_own_values_stand_for_a_substance(text):
    own = ljcalc.Parameters(3.4, 120, molar_mass=40)
    assert ljcalc.viscosity(text, 400) == pytest.approx(ljcalc.viscosity(own, 400))
    assert ljcalc.second_virial(text, 400) == pytest.approx(ljcalc.second_virial(own, 400))
    assert ljcalc.parameters(f"{text} dipole=1").potential == "stockmayer"


@pytest.mark.parametrize("text", [OWN, "C10H16O7", "ferrocene", "Fe", "7664-93-9"])
@pytest.mark.parametrize(
    "command",
    [
        "lookup|{}",
        "structure|{}",
        "diffusion|{}|air|--T|600",
        "export|--substance|{}|--format|lammps-real",
        "gas-properties|--substance|{}|--T|600",
        "second-virial|--substance|{}|--T|600",
        "compare|{}; argon|--T|600",
        "mixture|--components|{}: 0.1, air: 0.9|--T|600",
    ],
)
def test_every_field_takes_it(command, text, capsys):
    assert main([*command.format(text).split("|"), "--json"]) == 0, capsys.readouterr().err
    assert json.loads(capsys.readouterr().out)["summary"]


def test_a_metal_vapour_is_warned_of_and_states_no_error():
    assert codes("iron") == ["rough-vapour"]
    assert ljcalc.parameters("Fe").viscosity_error is None
    assert ljcalc.substance("DEZ") == ljcalc.substance("Zn(C2H5)2") == ljcalc.substance("557-20-0")
