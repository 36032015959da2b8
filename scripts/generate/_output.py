"""Writing the files of `ljcalc/data/compiled`."""

import csv
from collections.abc import Iterable, Mapping
from pathlib import Path

COMPILED = Path(__file__).parents[2] / "ljcalc/data/compiled"


def write_csv(name: str, rows: Iterable[Mapping[str, object]]) -> None:
    """Write rows that share their keys. A float keeps seven digits, and None is an empty cell."""
    lines = [{k: f"{v:.7g}" if isinstance(v, float) else v for k, v in r.items()} for r in rows]
    with (COMPILED / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(lines[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(lines)
    print(f"{name}.csv: {len(lines)} rows")
