"""σ, ε/k, viscosity and diffusion for a whole list of substances."""

from collections.abc import Mapping
from typing import Any

from ljcalc.calculators.frame.declaration import Field, calculator
from ljcalc.calculators.frame.report import Cell, Column, Grid, Report
from ljcalc.calculators.frame.wording import PAIR_COLUMNS
from ljcalc.core.caveats import warn
from ljcalc.core.errors import errors_on_field
from ljcalc.core.quantities import quantity
from ljcalc.data.remarks import short_title
from ljcalc.formats.tables import SIZE_LIMIT, SubstanceTable, list_text, read_table
from ljcalc.methods.batch.rows import Batch, merged_rows, run_batch, summary_warnings

_FAILURES = 10
_CONDITIONS = "For viscosity and diffusion"
_MICRO, _CM2_PER_M2, _PERCENT = 1e6, 1e4, 100
# Each key of a row, with its column and the factor into that column's unit.
_SHOWN = {
    "taken_as": (Column("Taken as"), 1),
    "sigma": (PAIR_COLUMNS[0], 1),
    "epsilon_k": (PAIR_COLUMNS[1], 1),
    "viscosity_error": (Column("Error of the set", "%", ".1f"), _PERCENT),
    "viscosity": (Column("Viscosity", "µPa·s", "#.4g"), _MICRO),
    "viscosity_error_at_T": (Column("Error of viscosity", "%", ".1f"), _PERCENT),
    "diffusion_coefficient": (Column("Diffusion coefficient", "cm²/s", "#.4g"), _CM2_PER_M2),
    "diffusion_error": (Column("Error of diffusion", "%", ".1f"), _PERCENT),
    "dipole": (Column("Stockmayer dipole", "D", ".3g"), 1),
    "molar_mass": (Column("Molar mass", "g/mol", ".2f"), 1),
    "molecular_formula": (Column("Molecular formula"), 1),
    "structure": (Column("Structure"), 1),
}


@calculator(
    "batch",
    Field(
        "file",
        "file",
        "substances",
        "One on each line, or a CSV file or a workbook with a column of them.",
        required=True,
        positional=True,
        size_limit=SIZE_LIMIT,
        to_text=list_text,
    ),
    Field("sheet", "prompt", help="The sheet of a workbook that has several."),
    Field("T", group=_CONDITIONS, default="298.15 K"),
    Field("P", group=_CONDITIONS, default="1 atm"),
    Field("gas", "substance", "diffusing in", group=_CONDITIONS, default="air"),
    Field(
        "read_as",
        "choice",
        "read the column as",
        "CO is carbon monoxide as a name, and methanol as a SMILES.",
        choices={"auto": "Decide from its cells", "names": "Names and numbers", "smiles": "SMILES"},
        default="auto",
        group="How to read it",
    ),
    Field("column", "text", help="The heading of the substances.", group="How to read it"),
    examples={
        "Names and numbers, in air": {
            "file": "benzene\nR134a\nCAS 67-64-1\n",
        },
        "A table of SMILES": {"file": "id,smiles\n1,CO\n2,CCCC(C)O[O]\n3,CC(=O)OO\n4,c1ccccc1O\n"},
    },
)
def batch(
    file: str | bytes,
    sheet: str | None,
    T: float,
    P: float,
    gas: str,
    read_as: str,
    column: str | None,
) -> Report:
    """Look up a list.

    σ, ε/k, the viscosity and the diffusion coefficient of up to 50,000 substances at
    once. Paste a column, or drop a CSV file or a workbook.

    You get your rows back in their order, with their other columns. A row that fails keeps its
    place and gives its reason. Each cell may be [anything that names a substance](/structure/).
    Check the column “Taken as”. Errors hold in 90% of cases. Download the workbook to open
    the result in a spreadsheet, which would read some CAS numbers in a CSV file as dates.
    """
    table = read_table(file, column, sheet)
    cells = [row[table.headings.index(table.column)] for row in table.rows]
    with errors_on_field("file", "substances"):
        answer = run_batch(cells, table.column, T, P, gas, None if read_as == "auto" else read_as)
    for each in summary_warnings(answer):
        warn(each)
    answered = sum(not row["reason"] for row in answer.results)
    conditions = f"{T:.6g} K and {quantity('P').show(P, spec='.4g')}, diffusing in {gas:.60}"
    given = [dict(zip(table.headings, row, strict=True)) for row in table.rows]
    return Report(
        f"{answered:,} of {len(cells):,} rows have a result, at {conditions}.",
        [*_failures(cells, answer), _grid(table, answer)],
        {"T": T, "P": P, "read_as": answer.read_as, "rows": merged_rows(given, answer)},
        sources=[row["source"] for row in answer.results if row["source"]],
        read=_what_was_read(table, answer),
    )


def _what_was_read(table: SubstanceTable, answer: Batch) -> str:
    kind = "SMILES" if answer.read_as == "smiles" else "names, formulas and numbers"
    has_name = table.has_headings or len(table.headings) > 1
    where = f"the column “{table.column:.60}”" if has_name else "the list"
    text = f"{len(table.rows):,} rows, with {where} read as {kind}."
    return f"{text} Lines left out above the table: {table.skipped}." if table.skipped else text


def _failures(cells: list[str], answer: Batch) -> list[Grid]:
    """The first few, since the whole table has its reasons far to the right."""
    numbered = enumerate(zip(cells, answer.results, strict=True), 1)
    rows: list[list[Cell]] = [
        [number, cell, row["reason"]] for number, (cell, row) in numbered if row["reason"]
    ]
    title = "Rows with no result" if len(rows) <= _FAILURES else "The first rows with no result"
    columns = [Column("Row", spec="d"), Column("Given"), Column("Reason")]
    return [Grid(title, columns, rows[:_FAILURES])] if rows else []


def _grid(table: SubstanceTable, answer: Batch) -> Grid:
    def cells(row: Mapping[str, Any]) -> list[Cell]:
        values = [
            row[key] * factor if isinstance(row[key], float) else row[key]
            for key, (_, factor) in _SHOWN.items()
        ]
        source = short_title(row["source"]) if row["source"] else None
        return [*values, source, row["basis"], " ".join(row["warnings"]), row["reason"]]

    columns = [*map(Column, table.headings), *(column for column, _ in _SHOWN.values())]
    columns += map(Column, ("Source", "Basis", "Warnings", "Reason for no result"))
    rows = [[*given, *cells(row)] for given, row in zip(table.rows, answer.results, strict=True)]
    return Grid("Results", columns, rows, filename="batch.csv", workbook=True)
