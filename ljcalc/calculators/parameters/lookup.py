"""Every set of one substance, and the one to use."""

from dataclasses import replace

from ljcalc.calculators.frame import wording
from ljcalc.calculators.frame.declaration import Field, calculator
from ljcalc.calculators.frame.report import (
    Block,
    Cell,
    Column,
    Grid,
    Link,
    ParameterSet,
    Report,
    Structure,
)
from ljcalc.calculators.frame.set_fields import SOURCE, chosen_set
from ljcalc.calculators.parameters._substance import constants_grid, sets_grid, valley_plot
from ljcalc.core.caveats import caveat, note
from ljcalc.core.errors import errors_on_field
from ljcalc.core.parameters import ALL_PURPOSES, FORCE_FIELD, Parameters
from ljcalc.data.atom_types import FORCE_FIELDS, atom_types, table_address
from ljcalc.data.releases import releases
from ljcalc.methods.substances import identify
from ljcalc.methods.substances.lookup import parameters

_IDENTIFIERS = ("formula", "cas", "smiles", "inchikey")


@caveat("has-atom-type")
def _has_atom_type(symbol: str) -> str:
    return (
        f"This set is for free {symbol} atoms. For an atom within a molecule or a solid, as"
        " in a molecular simulation, choose the purpose force-field."
    )


@caveat("earlier-release")
def _earlier_release(release: str) -> str:
    return f"This is the set that release {release} of ljcalc gave."


@calculator(
    "lookup",
    Field(
        "substance",
        "substance",
        help="A name, formula, CAS number or SMILES.",
        required=True,
        positional=True,
    ),
    Field(
        "purpose",
        "choice",
        choices={key: text.capitalize() for key, text in ALL_PURPOSES.items()},
        default="transport",
    ),
    replace(SOURCE, choices={**SOURCE.choices, **FORCE_FIELDS}),
    Field(
        "release",
        "choice",
        "as recommended by release",
        "To get again a value that was cited from an earlier release.",
        choices={release: release for release in reversed(releases())},
    ),
    examples={
        "Benzene": {"substance": "benzene"},
        "Water, from Mourits and Rummens": {"substance": "water", "source": "mourits-1977"},
        "Liquid hexane": {"substance": "hexane", "purpose": "liquid"},
        "Zinc, for a simulation": {"substance": "Zn", "purpose": FORCE_FIELD},
    },
)
def lookup(substance: str, purpose: str, source: str, release: str | None) -> Report:
    """Look up a substance.

    The set to use for your purpose, with every other that ljcalc has beside it.

    The choice follows [one short rule](/method/). Each substance also has
    [a page of its own](/substances/), which loads faster and can be cited.
    """
    asked = None if source == SOURCE.default else source
    if purpose == FORCE_FIELD:
        with errors_on_field("substance", "name"):
            return _atom_type_report(parameters(substance, asked, purpose, release=release))
    entry = identify.substance(substance)
    if release:
        chosen = parameters(substance, asked, purpose, release=release)
        note(_earlier_release(release))
    else:
        chosen = chosen_set(substance, source, purpose)
    if entry.geometry == "atom" and atom_types(str(entry.formula)):
        note(_has_atom_type(str(entry.formula)))
    blocks: list[Block] = [ParameterSet(chosen)]
    if entry.smiles and not entry.slug:  # a name from outside may have led to the wrong molecule
        blocks.append(Structure(entry.smiles))
    blocks.append(sets_grid(entry, chosen))
    identity = ", ".join(filter(None, [entry.formula, entry.cas]))
    title = f"{entry.name} ({identity})" if identity else entry.name
    dipole = f", with the dipole moment μ = {chosen.dipole:.3g} D" if chosen.delta else ""
    return Report(
        f"{title}: {wording.pair_text(chosen)}{dipole}.",
        blocks,
        {name: getattr(entry, name) for name in _IDENTIFIERS},
        sources=[str(chosen.source)],
        details=lambda: [valley_plot(entry, chosen), constants_grid(entry)],
    )


def _atom_type_report(chosen: Parameters) -> Report:
    every = atom_types(str(chosen.name))
    rows: list[list[Cell]] = [
        [Link(wording.origin(p), table_address(p)), p.sigma, p.epsilon_k, p.basis] for p in every
    ]
    columns = [Column("Source"), *wording.PAIR_COLUMNS, Column("Derived from")]
    marked = [index for index, p in enumerate(every) if p.source == chosen.source]
    return Report(
        f"The atom type {chosen.name}, for simulations: {wording.pair_text(chosen)}.",
        [ParameterSet(chosen), Grid("Every atom type", columns, rows, marked)],
        {name: chosen.name if name == "formula" else None for name in _IDENTIFIERS},
        sources=[str(chosen.source)],
    )
