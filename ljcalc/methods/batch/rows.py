"""σ, ε/k and transport properties for each substance of a list or a table."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice
from typing import Any

from ljcalc.core.caveats import Caveat, collect_notes, collect_warnings, warn
from ljcalc.core.constants import ATMOSPHERE
from ljcalc.core.errors import LjcalcError, check_choice
from ljcalc.core.memory import garbage_collection_paused
from ljcalc.core.parameters import Parameters
from ljcalc.core.progress import progress
from ljcalc.data.catalogue import Substance
from ljcalc.methods.batch import caveats
from ljcalc.methods.batch.columns import ColumnKind, column_kind, is_filled, substance_column
from ljcalc.methods.batch.transport import Conditions, checked_conditions, transport_values
from ljcalc.methods.gases import checks
from ljcalc.methods.gases.checks import Gas
from ljcalc.methods.structure.geometry import atoms_of
from ljcalc.methods.structure.keys import SMILES_KEY, without_prefix
from ljcalc.methods.structure.smiles import read_smiles
from ljcalc.methods.substances.formula_readings import is_smiles
from ljcalc.methods.substances.identify import forget_molecules, identify, substance
from ljcalc.methods.substances.lookup import resolve

MOST_ROWS = 50_000
READINGS = ("names", "smiles")
IDENTITY = ("taken_as", "molecular_formula", "structure")
OF_SET = ("sigma", "epsilon_k", "molar_mass", "dipole", "viscosity_error", "source", "basis")
TRANSPORT = ("viscosity", "viscosity_error_at_T", "diffusion_coefficient", "diffusion_error")

_BLOCK = 200  # rows, few enough that one step's results are still cached for the next
_ROWS_NAMED = 10  # in the warning about those that failed
# A spreadsheet takes the CAS number 7440-01-9 for 9 January 7440.
_CAS_AS_DATE = re.compile(r"(\d{4}-\d\d)-0(\d)(?:[ T]00:00:00)?")

Row = dict[str, Any]


@dataclass(frozen=True)
class Batch:
    """The results of a column of substances.

    Attributes:
        read_as: Whether the column was read as "names" or as "smiles".
        results: For each cell, ljcalc's columns. Equal cells share one mapping.
    """

    read_as: str
    results: tuple[Mapping[str, Any], ...]


def batch(
    substances: Iterable[Any],
    T: float | str | None = None,
    P: float | str = ATMOSPHERE,
    *,
    gas: Gas = "air",
    read_as: str | None = None,
    column: str | None = None,
) -> list[Row]:
    """Return σ and ε/k for each of up to 50,000 substances, as rows for `pandas.DataFrame`.

    The rows keep their order. One that fails keeps its place, with None for its values, and its
    `reason`. Each row has its own `warnings`, which are not raised.

    Args:
        substances: A list or a column, of anything that `substance` takes. Or a table, whose other
            columns are kept: a pandas or polars data frame, or a list of dictionaries.
        T: A temperature [K], to get each one's viscosity and diffusion coefficient too.
        P: Pressure [Pa]. The default is 1 atm.
        gas: What each one diffuses in.
        read_as: "smiles" or "names", for the whole column. By default its cells and its heading
            decide. It matters because CO is carbon monoxide as a name, and methanol as a SMILES.
        column: The heading of a table's substances. By default it is found.

    Returns:
        A dictionary for each row. It has what was given (`substance`, or the table's columns),
        `read_as`, what it was `taken_as`, its `molecular_formula` and `structure`, and its set's
        `sigma`, `epsilon_k`, `molar_mass`, `dipole` (for a Stockmayer set only), `viscosity_error`,
        `source` and `basis`. With `T` it also has the dilute gas's `viscosity` [Pa·s] and
        `viscosity_error_at_T`, and the `diffusion_coefficient` [m²/s] and `diffusion_error` that
        `diffusion` gives. A table's column that has one of these names gets " (input)" after it.

    Raises:
        LjcalcError: If the conditions or the table as a whole cannot be used.

    Warns:
        RangeWarning: If `T` is outside the range of the set of `gas`.
    """
    given = _given_rows(substances)
    headings = list(dict.fromkeys(heading for row in given for heading in row))
    columns = {heading: [row.get(heading) for row in given] for heading in headings}
    if given and column is None:
        column = substance_column(columns)
    elif given and column not in columns:
        message = f"The table has no column {column!r:.60}: it has {', '.join(map(str, headings))}."
        raise LjcalcError(message, "column", list(map(str, headings)))
    return merged_rows(given, run_batch(columns.get(column, []), column, T, P, gas, read_as))


def merged_rows(given: Sequence[Mapping[Any, Any]], answer: Batch) -> list[Row]:
    """Each given row with its result."""
    headings = dict.fromkeys(heading for row in given for heading in row)
    ours = {"read_as", *(answer.results[0] if given else ())}
    labels = {heading: f"{heading} (input)" if heading in ours else heading for heading in headings}
    return [
        {label: row.get(heading) for heading, label in labels.items()}
        | {"read_as": answer.read_as, **result}
        for row, result in zip(given, answer.results, strict=True)
    ]


def run_batch(
    cells: list[Any], heading: object, T: object, P: object, gas: Gas, read_as: str | None
) -> Batch:
    """The results for one column, under its heading."""
    if len(cells) > MOST_ROWS:
        message = f"There are {len(cells):,} rows, and the limit is {MOST_ROWS:,}. Split the list."
        raise LjcalcError(message, "substances")
    conditions = None if T is None else checked_conditions(T, P, gas)
    if read_as is None:
        kind = column_kind(cells, heading)
    else:
        kind = ColumnKind(check_choice("read_as", read_as, READINGS), True)
    # Equal texts are worked out once. Other cells may not be hashable, so their places stand in.
    keys = [cell if isinstance(cell, str) else place for place, cell in enumerate(cells)]
    distinct = list(dict(zip(keys, cells, strict=True)).items())
    results: dict[str | int, Row] = {}
    with garbage_collection_paused():  # it would find next to nothing, in a sixth of the time
        for start in range(0, len(distinct), _BLOCK):
            progress(start / len(distinct), f"Substance {start + 1:,} of {len(distinct):,}")
            if start:
                # No row comes twice, and memory is used again fastest while it is fresh.
                forget_molecules()
                checks.forget_sets()
            block = dict(distinct[start : start + _BLOCK])
            results.update(zip(block, _results([*block.values()], kind, conditions), strict=True))
    return Batch(kind.read_as, tuple(results[key] for key in keys))


def summary_warnings(answer: Batch) -> list[Caveat]:
    """One warning for the rows that failed, and one for each kind that the others have."""
    failed = [number for number, row in enumerate(answer.results, 1) if row["reason"]]
    by_code: dict[str, list[tuple[int, Caveat]]] = defaultdict(list)
    for number, row in enumerate(answer.results, 1):
        for code, each in {each.code: each for each in row["warnings"]}.items():
            by_code[code].append((number, each))
    summary = [caveats.rows_failed(len(failed), failed[:_ROWS_NAMED])] if failed else []
    for code, rows in by_code.items():
        summary.append(caveats.rows_warned(len(rows), rows[0][0], code, str(rows[0][1])))
    return summary


def _given_rows(substances: Any) -> list[Mapping[Any, Any]]:
    if hasattr(substances, "columns"):
        is_polars = hasattr(substances, "to_dicts")
        substances = substances.to_dicts() if is_polars else substances.to_dict("records")
    if isinstance(substances, str | bytes | Mapping) or not isinstance(substances, Iterable):
        message = 'batch takes a list or a table of substances, such as ["argon", "smiles:CCO"].'
        raise LjcalcError(message, "substances")
    # A series named "smiles" says what it holds.
    name = getattr(substances, "name", None)
    heading = name if isinstance(name, str) and name else "substance"
    items = islice(substances, 2 * MOST_ROWS)
    return [each if isinstance(each, Mapping) else {heading: each} for each in items]


def _results(cells: list[Any], kind: ColumnKind, conditions: Conditions | None) -> list[Row]:
    """Each step is taken for all the cells before the next, which is a quarter faster."""
    keys = (*IDENTITY, *OF_SET, *(TRANSPORT if conditions else ()))
    rows: list[Row] = [dict.fromkeys(keys) | {"warnings": (), "reason": None} for _ in cells]
    queries = _step(lambda cell, _: _query(cell, kind), cells, rows)
    sets = _step(lambda query, row: _set_of(query, row, kind), queries, rows)
    if conditions:
        _step(lambda p, row: row.update(transport_values(p, conditions)), sets, rows)
    return rows


def _step(work: Callable[[Any, Row], Any], inputs: list[Any], rows: list[Row]) -> list[Any]:
    """Do the work for each row that has not failed, and keep its warnings or its error there."""
    outputs = [None] * len(rows)
    with collect_warnings() as warnings, collect_notes() as notes:
        for place, row in enumerate(rows):
            if not row["reason"]:
                try:
                    outputs[place] = work(inputs[place], row)
                except LjcalcError as error:
                    row["reason"] = str(error)
                if warnings:
                    row["warnings"] = tuple(dict.fromkeys((*row["warnings"], *warnings)))
                warnings.clear()
                notes.clear()
    return outputs


def _query(cell: Any, kind: ColumnKind) -> Any:
    """What a cell asks for, once it is known to name something."""
    if isinstance(cell, Parameters):
        return cell
    if isinstance(cell, date):
        cell = cell.isoformat()
    if not is_filled(cell):
        raise LjcalcError("The cell is empty.")
    if isinstance(cell, str):
        cell = cell.strip()
        if kind.read_as == "smiles":
            cell = SMILES_KEY + without_prefix(cell)
        elif parts := _CAS_AS_DATE.fullmatch(cell):
            cell = f"{parts[1]}-{parts[2]}"
    identify(cell)
    return cell


def _set_of(query: Any, row: Row, kind: ColumnKind) -> Parameters:
    """Find a query's set, and enter it in its row."""
    if isinstance(query, Parameters):
        row |= _set_values(checks.known_substance(query), checks.suited(query, "transport"))
        return query
    taken = substance(query)
    if not kind.is_sure and taken.slug and _is_other_as_smiles(str(query), taken):
        warn(caveats.also_a_smiles(query, taken.name))
    p = resolve(taken)
    row |= _set_values(taken, p)
    return p


def _is_other_as_smiles(text: str, taken: Substance) -> bool:
    return is_smiles(text) and read_smiles(text).atoms != atoms_of(taken.formula or "")


def _set_values(taken: Substance | None, p: Parameters) -> Row:
    name = p.name
    if taken and taken.smiles and name == SMILES_KEY + taken.smiles:
        name = taken.formula
    return {
        "taken_as": name,
        "molecular_formula": taken.formula if taken else None,
        "structure": taken.smiles if taken else None,
        **{key: getattr(p, key) for key in OF_SET},
        "dipole": p.dipole if p.potential == "stockmayer" else None,
    }
