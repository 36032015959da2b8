"""Writing the package's generated data."""

import csv
import json
import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ljcalc.core.parameters import Parameters
from ljcalc.data.compiled_files import SUBSTANCES, record
from ljcalc.data.remarks import Remark
from ljcalc.data.shards import KeyedLines
from ljcalc.methods.gases.checks import forget_sets

PACKAGE = Path(__file__).parents[2] / "ljcalc"
COMPILED = PACKAGE / "data/compiled"

_WIDTH = 100
# Of a substance's record, in their order.
_PARTS = (
    "about",
    "constants",
    "heat_capacity",
    "sets",
    "publications",
    "table_remarks",
    "fits",
    "checks",
    "references",
    "viscosity_paper",
)

Stored = dict[str, Any]  # a set, as `data/catalogue.py` reads it


def stored(parameters: Parameters, basis: str, remarks: Iterable[Remark]) -> Stored:
    """One of ljcalc's own sets, rounded, with the code of its basis."""
    p = parameters
    fields = {
        "source": "ljcalc",
        "sigma": round(p.sigma, 3),
        "epsilon_k": round(p.epsilon_k, 1 if p.epsilon_k > 20 else 2),
        **({"potential": p.potential, "dipole": p.dipole} if p.delta else {}),
        "method": p.method,
        "basis": basis,
        "purpose": p.purpose,
        "temperature_range": p.temperature_range,
        "remarks": list(remarks),
    }
    return {name: value for name, value in fields.items() if value}


def write_csv(name: str, rows: Iterable[Mapping[str, object]]) -> None:
    """Write rows that share their keys. A float keeps seven digits, and None is an empty cell."""
    lines = [{k: f"{v:.7g}" if isinstance(v, float) else v for k, v in r.items()} for r in rows]
    with (COMPILED / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(lines[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(lines)
    print(f"{name}.csv: {len(lines)} rows")


def as_json(value: object) -> str:
    """JSON on one line."""
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


def sorted_lines(values: Mapping[str, str]) -> bytes:
    """Lines of a key, a tab and its value, in the order that `find_line` needs."""
    return "".join(f"{key}\t{values[key]}\n" for key in sorted(values, key=str.encode)).encode()


def write_lines(table: KeyedLines, values: Mapping[str, str]) -> None:
    """Replace a table's files by these values."""
    files: dict[str, dict[str, str]] = defaultdict(dict)
    for key, value in values.items():
        files[table.path(key)][key] = value
    (PACKAGE / table.folder).mkdir(parents=True, exist_ok=True)
    for stale in (PACKAGE / table.folder).glob("*.tsv"):
        stale.unlink()
    for path, lines in files.items():
        (PACKAGE / path).write_bytes(sorted_lines(lines))
    print(f"{table.folder}: {len(values)} keys")


def update_records(parts: Mapping[str, Mapping[str, object]]) -> None:
    """Write some parts of substances' records, by slug, and keep the rest.

    A part that is empty is left out. What this process has read of the old records is forgotten.
    """
    for slug, new in parts.items():
        merged = {**record(slug), **new}
        kept = {part: merged[part] for part in _PARTS if merged.get(part)}
        text = _laid_out(json.loads(as_json(kept)), "", 0)
        (PACKAGE / SUBSTANCES / f"{slug}.json").write_text(text + "\n", "utf-8", newline="\n")
    forget_package_data()


def forget_package_data() -> None:
    """Empty the caches of the package, so that it reads what was just written."""
    for name, module in list(sys.modules.items()):
        if name.startswith(("ljcalc.data.", "ljcalc.methods.")):
            for value in vars(module).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()
    forget_sets()


def _laid_out(value: Any, indent: str, column: int) -> str:
    """JSON in which what is too long for its line has a line for each item, numbers apart."""
    line = as_json(value)
    if not isinstance(value, dict | list) or column + len(line) < _WIDTH:
        return line
    inner = indent + "  "
    if isinstance(value, dict):
        labelled = [(f"{inner}{as_json(key)}: ", item) for key, item in value.items()]
    elif any(isinstance(item, dict | list) for item in value) and not isinstance(value[0], str):
        labelled = [(inner, item) for item in value]
    else:
        return line
    items = ",\n".join(label + _laid_out(item, inner, len(label)) for label, item in labelled)
    return f"{line[0]}\n{items}\n{indent}{line[-1]}"
