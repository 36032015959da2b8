"""The tables and plots of a check of transport data."""

from collections.abc import Callable, Sequence
from math import log

from ljcalc.calculators.files._mechanism import linked, percent
from ljcalc.calculators.frame.report import Axis, Block, Cell, Column, Grid, Plot, Series
from ljcalc.core.words import short_list
from ljcalc.formats.mechanisms.causes import Cause
from ljcalc.formats.mechanisms.check import CheckedSpecies, TransportCheck
from ljcalc.methods.mechanisms.records import Entry

_OPEN_ROWS = 12  # beyond which a table of details is folded
_LINE, _SPECIES = Column("Line", spec="d"), Column("Species")
_PAIR = [Column("ε/k", "K", "g"), Column("σ", "Å", "g")]
_NUMBERS = [
    Column("Geometry", spec="g"),
    *_PAIR,
    Column("Dipole", "D", "g"),
    Column("Polarizability", "Å³", "g"),
    Column("Zrot", spec="g"),
]

_FAR_CODES = {"viscosity-differs", "published-pair-differs", "dipole-added"}
_FAULTY_CODES = {"placeholder", "far-off", "unit-mistake", "dipole-missing"}

Point = Callable[[CheckedSpecies], tuple[float | None, float | None]]


def blocks(check: TransportCheck) -> list[Block]:
    """The causes, and then the details, the worst first."""
    ranked = sorted((each for each in check.species if each.line is not None), key=_rank)
    columns = [_LINE, _SPECIES, Column("Taken as"), Column("Finding")]
    is_declared = len(ranked) < len(check.species)
    absent = "Missing species" if is_declared else "With thermodynamic data, but no entry"
    unjudged: list[list[Cell]] = [[s.line, s.name, s.taken_as] for s in ranked if not s.compared]
    taken_as = {each.name: each.taken_as for each in check.species}
    shown: list[Grid | Plot] = [
        _causes(check.causes),
        _grid("Faults", columns, [_row(each, each.faults) for each in ranked if each.faults]),
        _grid(absent, columns[1:3], [[name, taken_as.get(name)] for name in check.missing]),
        _grid("Unreadable lines", [_LINE, Column("Text"), columns[3]], check.unreadable),
        _conflicts(check.conflicts),
        *_plots(ranked),
        _grid("Remarks", columns, [_row(each, each.remarks) for each in ranked if each.remarks]),
        _grid("Not compared", [_LINE, _SPECIES, Column("Because it is")], unjudged),
        _comparisons(ranked),
    ]
    return [block for block in shown if isinstance(block, Plot) or block.rows]


def _rank(species: CheckedSpecies) -> tuple[bool, float]:
    """An entry with a fault and no difference has an impossible value."""
    if species.difference is None:
        return not species.used, -100.0 if species.compared else 0.0
    return not species.used, -abs(log(1 + species.difference))


def _causes(causes: Sequence[Cause]) -> Grid:
    columns = [Column("Level"), Column("Cause"), Column("Count", spec="d"), _SPECIES]
    rows: list[list[Cell]] = []
    for cause in causes:
        level = f"{cause.refused_by} refuses" if cause.refused_by else cause.level.capitalize()
        unused = f" ({len(cause.unused)} unused)" if cause.unused else ""
        rows.append([level, cause.title, len(cause.species), short_list(cause.species, 3) + unused])
    return Grid("Findings by cause", columns, rows)


def _grid(title: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> Grid:
    filename = f"{title.lower().replace(',', '').replace(' ', '-')}.csv"
    return Grid(title, columns, rows, filename=filename, folded=len(rows) > _OPEN_ROWS)


def _row(species: CheckedSpecies, findings: Sequence[str]) -> list[Cell]:
    text = " ".join(findings if species.used else [*findings, "The mechanism does not use it."])
    return [species.line, species.name, linked(species.taken_as, species.slug), text]


def _conflicts(groups: Sequence[Sequence[Entry]]) -> Grid:
    entries = [(entry, entry is group[0]) for group in groups for entry in group]
    rows: list[list[Cell]] = [[*entry, "yes" if is_first else "no"] for entry, is_first in entries]
    return Grid(
        "Conflicting duplicates",
        [_LINE, _SPECIES, *_NUMBERS, Column("Checked")],
        rows,
        marked=[index for index, (_, is_first) in enumerate(entries) if is_first],
        filename="conflicts.csv",
        folded=len(rows) > _OPEN_ROWS,
    )


def _comparisons(species: Sequence[CheckedSpecies]) -> Grid:
    columns = [
        _LINE,
        _SPECIES,
        Column("Taken as"),
        Column("By its"),
        Column("Viscosity difference", "%", "+.1f"),
        Column("Our error", "%", ".1f"),
        *_PAIR,
        Column("Our ε/k", "K", ".1f"),
        Column("Our σ", "Å", ".3f"),
        Column("Our source"),
    ]
    rows: list[list[Cell]] = [
        [
            *(s.line, s.name, linked(s.taken_as, s.slug), s.identified_by),
            *(percent(s.difference), percent(s.viscosity_error), s.epsilon_k, s.sigma),
            *(s.reference_epsilon_k, s.reference_sigma, s.reference_source),
        ]
        for s in species
        if s.compared
    ]
    return Grid("Every species compared", columns, rows, filename="species.csv", folded=True)


def _plots(species: Sequence[CheckedSpecies]) -> list[Plot]:
    """Entries that are past the limits have no difference, and would only stretch the axes."""
    drawn = [each for each in species if each.difference is not None]
    if len(drawn) < 2:
        return []
    ratio = _dots(drawn, lambda each: (each.molar_mass, 1 + (each.difference or 0)))
    depth = _dots(drawn, lambda each: (each.reference_epsilon_k, each.epsilon_k))
    return [
        Plot(
            "The file’s viscosity over ljcalc’s, where they differ most",
            Axis("Molar mass (g/mol)", log=True),
            Axis("Ratio of viscosities", log=True),
            [*ratio, Series("Equal", _span(ratio), [1, 1], "dashed")],
        ),
        Plot(
            "The file’s ε/k against ljcalc’s. Sound pairs scatter, since σ makes up for ε/k",
            Axis("ljcalc’s ε/k (K)", log=True),
            Axis("The file’s ε/k (K)", log=True),
            [*depth, Series("Equal", _span(depth), _span(depth), "dashed")],
        ),
    ]


def _dots(species: Sequence[CheckedSpecies], point: Point) -> list[Series]:
    groups: dict[str, list[tuple[float, float, str]]] = {"Close": [], "Far": [], "Faulty": []}
    for each in species:
        label = "Far" if any(remark.code in _FAR_CODES for remark in each.remarks) else "Close"
        if any(fault.code in _FAULTY_CODES for fault in each.faults):
            label = "Faulty"
        x, y = point(each)
        if x and y:
            groups[label].append((x, y, each.name))
    columns = {label: [*zip(*dots, strict=True)] for label, dots in groups.items() if dots}
    return [Series(label, x, y, "dots", names) for label, (x, y, names) in columns.items()]


def _span(series: Sequence[Series]) -> list[float]:
    return [min(min(each.x) for each in series), max(max(each.x) for each in series)]
