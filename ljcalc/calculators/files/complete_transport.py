"""Completing the transport data of a mechanism."""

from ljcalc.calculators.files import _mechanism
from ljcalc.calculators.files._mechanism import as_bytes, linked, percent
from ljcalc.calculators.frame.declaration import Field, calculator
from ljcalc.calculators.frame.report import Block, Cell, Column, Grid, Listing, Report
from ljcalc.formats.mechanisms import complete
from ljcalc.formats.mechanisms.complete import CompletedTransport
from ljcalc.formats.mechanisms.files import File
from ljcalc.methods.mechanisms.completion import REPLACE

_FILES = {
    "yaml": ("Cantera YAML", "completed.yaml"),
    "transport": ("CHEMKIN transport file", "completed.dat"),
    "mechanism": ("CHEMKIN mechanism", "completed.inp"),
}
_OPTIONS = "Existing entries"


@calculator(
    "complete-transport",
    _mechanism.MECHANISM,
    _mechanism.THERMO,
    _mechanism.TRANSPORT,
    _mechanism.STRUCTURES,
    _mechanism.IMPORTS,
    Field("replace", "choice", "replace", choices=REPLACE, default="none", group=_OPTIONS),
    Field(
        "drop_repeats",
        "flag",
        "keep only the first entry of a species",
        "The others become comments.",
        group=_OPTIONS,
    ),
    examples={
        "Cantera’s YAML": {"file": _mechanism.EXAMPLE_YAML},
        "A CHEMKIN file, with its faults fixed": {
            "file": "ELEMENTS C H O N END\nSPECIES\nN2 O2 H2O CO2 CH4 C2H5OH C3H5-A C4H7O\nEND\n",
            "transport": _mechanism.EXAMPLE_TRANSPORT,
            "replace": "faulty",
        },
    },
)
def complete_transport(replace: str, drop_repeats: bool, **files: File | None) -> Report:
    """Complete a mechanism’s transport data.

    Drop a mechanism, and get back transport data for every species: YAML for Cantera’s YAML, and a
    transport file for CHEMKIN’s files. Existing entries and comments stay as they are, and each new
    entry says its source and its error. The files stay on your computer.

    Rates were tuned with the entries that a mechanism came with, so replace them only with cause:
    [the check](/calculators/check-transport/) shows which have faults. A species gets the
    catalogue’s set if its structure or name is found there, and otherwise an estimate from its
    structure or its composition. Give the structures of the fuel and its first products, which
    matter most. Soot and metals get a rough value that is marked so. Ions and electrons get none.
    [The manual](/mechanisms/) has the rules.
    """
    done = complete.complete_transport(
        **as_bytes(**files), replace=replace, drop_repeats=drop_repeats
    )
    title, filename = _FILES[done.kind]
    left = Grid(
        "Left without data", [Column("Species"), Column("Because it is")], [*done.skipped.items()]
    )
    grids: list[Block] = [grid for grid in (left, _new_entries(done)) if grid.rows]
    return Report(
        done.summary,
        [Listing(title, done.text, filename), *grids],
        {
            "text": done.text,
            "added": list(done.added),
            "replaced": list(done.replaced),
            "rough": list(done.rough),
            "skipped": [{"name": name, "reason": why} for name, why in done.skipped.items()],
        },
    )


def _new_entries(done: CompletedTransport) -> Grid:
    columns = [
        *map(Column, ("Species", "Taken as", "By its")),
        Column("ε/k", "K", ".1f"),
        Column("σ", "Å", ".3f"),
        Column("Viscosity error", "%", ".1f"),
        Column("Source"),
    ]
    rows: list[list[Cell]] = [
        [
            *(each.name, linked(each.taken_as, each.slug), each.identified_by or ""),
            *(each.epsilon_k, each.sigma, percent(each.viscosity_error), each.source),
        ]
        for each in done.entries
    ]
    return Grid("New entries", columns, rows, filename="new-entries.csv", folded=len(rows) > 40)
