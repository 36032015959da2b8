"""A list in, the same rows out: in Python, from files, and on the command line."""

import csv
import datetime
import gc
import io
import json
import pickle
import random
import warnings

import openpyxl
import pandas
import polars
import pytest
from rdkit import Chem

import ljcalc
from ljcalc import LjcalcError
from ljcalc.calculators.frame.run import find_calculator, run
from ljcalc.cli import main
from ljcalc.core import progress
from ljcalc.core.memory import garbage_collection_paused
from ljcalc.formats.tables import read_table, workbook_bytes

NAMES = ["argon", "1,3-butadiene", "7440-01-9", "no such gas", "", "N,N-dimethylformamide"]


def test_rows_keep_their_order_and_a_failed_one_its_place():
    rows = ljcalc.batch([*NAMES, None, float("nan"), 12, "argon"])
    assert [row["substance"] for row in rows[:6]] == NAMES
    assert [bool(row["sigma"]) for row in rows] == [1, 1, 1, 0, 0, 1, 0, 0, 0, 1]
    assert all(bool(row["reason"]) == (row["sigma"] is None) for row in rows)
    assert rows[2]["taken_as"] == "neon"
    assert len({tuple(row) for row in rows}) == 1
    assert pickle.loads(pickle.dumps(rows[:6])) == rows[:6]
    assert ljcalc.batch([]) == []


@pytest.mark.parametrize(("gas", "T", "P"), [("air", 298.15, 101325), ("water", 1200, 3e5)])
def test_values_and_errors_are_those_of_the_single_functions(gas, T, P):
    names = [
        "argon",
        "water",
        "CO2",
        "NO2",
        "benzene",
        "smiles:CCCCOO",
        "C10H16O7",
        "limonene",
        "Fe",
    ]
    for name, row in zip(names, ljcalc.batch(names, T, P, gas=gas), strict=True):
        with warnings.catch_warnings(action="ignore"):
            p, pair = ljcalc.parameters(name), ljcalc.diffusion(name, gas, T, P)
            dilute = ljcalc.gas_properties(name, T, 1e-6)
        assert (row["sigma"], row["epsilon_k"], row["source"]) == (p.sigma, p.epsilon_k, p.source)
        assert row["viscosity_error"] == p.viscosity_error
        assert row["viscosity"] == pytest.approx(dilute.viscosity)
        assert row["viscosity_error_at_T"] == pytest.approx(dilute.errors["viscosity"])
        assert row["diffusion_coefficient"] == pytest.approx(pair.diffusion_coefficient)
        assert row["diffusion_error"] == pytest.approx(pair.errors["diffusion_coefficient"])


@pytest.mark.parametrize(
    ("cells", "options", "first"),
    [
        (["CO", "CCO", "c1ccccc1", "C", "O"], {}, "methanol"),
        (["CO", "CCO", "not a molecule"], {}, "methanol"),
        (["CO", "C[C@H](O)CC", "[2H]O[2H]"], {}, "methanol"),
        (["CO", "N2", "NO", "argon"], {}, "carbon monoxide"),
        (["CO", "ethanol", "CC(C)O"], {}, "carbon monoxide"),
        (["CO", "O"], {"read_as": "smiles"}, "methanol"),
        (pandas.Series(["CO", "O"], name="SMILES"), {}, "methanol"),
        ([{"canonicalSMILES": "CO"}], {}, "methanol"),
    ],
)
def test_a_column_is_read_as_a_whole(cells, options, first):
    rows = ljcalc.batch(cells, **options)
    assert rows[0]["taken_as"] == first
    assert {row["read_as"] for row in rows} == {"smiles" if first == "methanol" else "names"}


def test_a_column_that_could_be_either_is_not_read_in_silence():
    (row, *_) = ljcalc.batch(["CO", "CN", "C", "O"])
    assert (row["read_as"], [each.code for each in row["warnings"]]) == ("names", ["also-a-smiles"])
    assert ljcalc.batch(["CO", "N2"])[0]["warnings"] == ()


@pytest.mark.parametrize("make", [list, pandas.DataFrame, polars.DataFrame])
def test_a_table_keeps_its_columns(make):
    given = [
        {"id": 7, "compound": "toluene", "source": "lab"},
        {"id": 8, "compound": None, "source": "x"},
    ]
    first, second = ljcalc.batch(make(given))
    assert list(first.items())[:3] == [
        ("id", 7),
        ("compound", "toluene"),
        ("source (input)", "lab"),
    ]
    assert (first["sigma"], second["sigma"]) == (ljcalc.parameters("toluene").sigma, None)


def test_the_column_of_substances_is_told_from_others_that_could_be():
    given = [{"gas": "air", "id": "C1", "solute": name} for name in ("argon", "water")]
    assert [row["taken_as"] for row in ljcalc.batch(given)] == ["argon", "water"]
    assert ljcalc.batch(given, column="gas")[1]["taken_as"] == "air"


def test_objects_are_taken_as_cells():
    own = ljcalc.Parameters(3.4, 120, molar_mass=40, name="mine")
    cells = [ljcalc.substance("argon"), Chem.MolFromSmiles("CO"), own, datetime.date(7440, 1, 9)]
    rows = ljcalc.batch(cells, T="25 °C")
    assert [row["taken_as"] for row in rows] == ["argon", "methanol", "mine", "neon"]


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"substances": "argon"}, "substances"),
        ({"substances": ["argon"] * 50_001}, "substances"),
        ({"substances": ["argon"], "T": -1}, "T"),
        ({"substances": ["argon"], "T": 300, "gas": "no such gas"}, "gas"),
        ({"substances": ["argon"], "read_as": "inchi"}, "read_as"),
        ({"substances": [{"a": "argon"}], "column": "b"}, "column"),
    ],
)
def test_what_is_wrong_for_all_rows_is_an_error(arguments, field):
    with pytest.raises(LjcalcError) as caught:
        ljcalc.batch(**arguments)
    assert caught.value.field == field


def test_progress_is_reported(monkeypatch):
    fractions = []
    monkeypatch.setattr(progress, "listeners", [lambda fraction, _: fractions.append(fraction)])
    ljcalc.batch(["argon" + " " * count for count in range(3000)])
    assert fractions == sorted(fractions)
    assert fractions[0] < 0.1 < 0.9 < fractions[-1] < 1


def test_rows_leave_no_garbage_while_its_collection_is_paused():
    # Ordinary, listed, for the full parser, and faulty.
    cells = ["CCCCOOC", "CC(C)CO", "C[Se]CC", "C/C=C/C", "c1cccc1", "CC(C"]
    ljcalc.batch(cells, 300, read_as="smiles")  # imports leave some
    gc.collect()
    with garbage_collection_paused():
        ljcalc.batch([f"C{cell}" for cell in cells], 300, read_as="smiles")
        assert not gc.isenabled()
        assert gc.collect() == 0
    assert gc.isenabled()


def test_a_long_list_gives_what_its_rows_give_alone():
    cells = [f"{'C' * i}O{'C' * j}" for i in range(1, 16) for j in range(15)]
    rows = ljcalc.batch(cells, 400, read_as="smiles")
    for place in (0, 199, 200, 224):  # on both sides of the end of a block
        assert rows[place] == ljcalc.batch([cells[place]], 400, read_as="smiles")[0]


def as_csv(rows, **options):
    csv.writer(text := io.StringIO(), **options).writerows(rows)
    return text.getvalue()


def as_workbook(*sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


TABLE = [["No", "Compound", "T"], *([str(i), name, "1.250"] for i, name in enumerate(NAMES))]


@pytest.mark.parametrize(
    "data",
    [
        "\n".join(NAMES),
        "Name\r\n" + "\r\n".join(NAMES) + "\r\n\r\n",
        as_csv([[name] if name else [] for name in NAMES]),
        as_csv(TABLE),
        as_csv(TABLE[1:]),
        as_csv(TABLE, delimiter=";").encode("utf-16"),
        as_csv(TABLE, delimiter="\t"),
        "# from the lab\nGases of run 4\n\n" + as_csv(TABLE, quoting=csv.QUOTE_ALL),
        "\n".join(map(",".join, TABLE)),  # with no quotes around the names that have commas
        as_workbook(TABLE),
    ],
)
def test_a_list_is_read_however_it_was_saved(data):
    table = read_table(data)
    assert [row[table.headings.index(table.column)] for row in table.rows] == NAMES


def test_a_mistyped_first_name_is_not_taken_for_a_heading():
    assert len(read_table("argonn\nmethane\n").rows) == 2
    assert len(read_table("argon, 1,3-butadiene and water").rows) == 3
    with pytest.raises(LjcalcError, match="no rows under them"):
        read_table("id,Compound,T")
    assert len(read_table("flue gas\nmethane\n").rows) == 2
    assert len(read_table("benzene, methyl-\nethane, 1,1-difluoro-\n").headings) == 1


@pytest.mark.parametrize(("text", "words"), [(";", "empty"), (("a;" * 999 + "\n") * 2, "columns")])
def test_what_is_no_list_is_refused(text, words):
    with pytest.raises(LjcalcError, match=words):
        read_table(text)


def test_a_workbook_with_several_sheets_asks_which():
    data = as_workbook([["argon"]], [["neon"]])
    with pytest.raises(LjcalcError) as caught:
        read_table(data)
    assert read_table(data, sheet=caught.value.choices[1]).rows == (("neon",),)


def test_text_stays_text_in_the_workbook():
    texts = ["7440-01-9", "=1+1", "007", "1e5", "1.250", "a\x01b"]
    sheet = openpyxl.load_workbook(
        io.BytesIO(workbook_bytes([["a"] * 8, [*texts, "12", 3.5]]))
    ).active
    assert [cell.value for cell in sheet[2]] == [*texts[:-1], "a b", 12, 3.5]
    assert {cell.data_type for cell in sheet[2][:6]} == {"s"}


def test_the_command_gives_what_python_gives(tmp_path, capsys):
    (path := tmp_path / "list.csv").write_text(as_csv(TABLE), "utf-8")
    assert main(["batch", str(path), "--T", "300", "--gas", "N2", "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    given = [dict(zip(TABLE[0], row, strict=True)) for row in TABLE[1:]]
    assert result["rows"] == json.loads(json.dumps(ljcalc.batch(given, 300, gas="N2")))
    assert "rows-failed" in [each["code"] for each in result["caveats"]]
    assert main(["batch", str(path), "--csv"]) == 0
    assert [row[:3] for row in csv.reader(io.StringIO(capsys.readouterr().out))] == TABLE


def test_damaged_files_give_rows_or_a_clear_error():
    rng, seeds = random.Random(0), [as_csv(TABLE).encode(), b"CO\nCCO x\n[OH]\nR22\nH2SO4\nM=4\n"]
    for _ in range(300):
        data = bytearray(rng.choice(seeds))
        for _ in range(rng.randint(1, 6)):
            place = rng.randrange(len(data))
            data[place : place + rng.randint(0, 2)] = rng.choices(b'",;\t\n\r\0 (1=[#\xff', k=2)
        outcome = run(find_calculator("batch"), {"file": bytes(data)})
        assert outcome.report or outcome.errors[0].field in ("file", "column"), data


def test_the_command_writes_a_workbook_in_which_a_cas_number_is_text(tmp_path):
    (path := tmp_path / "list.xlsx").write_bytes(as_workbook(TABLE))
    assert main(["batch", str(path), "--xlsx", str(tmp_path / "out.xlsx")]) == 0
    rows = list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.values)
    assert [row[1] or "" for row in rows[1:]] == NAMES
    assert rows[1][rows[0].index("σ (Å)")] == ljcalc.parameters("argon").sigma
