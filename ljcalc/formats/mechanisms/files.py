"""A mechanism from the files that a user gives, each known by its content."""

import codecs
import os
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from ljcalc.core.caveats import note, warn
from ljcalc.core.errors import LjcalcError, errors_on_field
from ljcalc.core.frozen import FrozenDict
from ljcalc.core.progress import progress
from ljcalc.core.words import short_list
from ljcalc.formats.mechanisms import caveats
from ljcalc.formats.mechanisms.cantera import CanteraFile, is_yaml, read_cantera
from ljcalc.formats.mechanisms.chemkin import read_chemkin
from ljcalc.formats.mechanisms.imports import Imported, follow_imports
from ljcalc.formats.mechanisms.sections import sections
from ljcalc.formats.mechanisms.structures import read_structures
from ljcalc.formats.mechanisms.thermo import Thermo, read_thermo
from ljcalc.formats.mechanisms.transport import (
    TransportFile,
    has_entries,
    read_section,
    read_transport,
)
from ljcalc.formats.sources import Source, content
from ljcalc.formats.text import decode
from ljcalc.methods.mechanisms.identity import COMPOSITION, NAME, SPELLING, STRUCTURE, Identity
from ljcalc.methods.mechanisms.records import Finding, Species
from ljcalc.methods.mechanisms.spelling import Spelled

SIZE_LIMIT = 30_000_000  # bytes of each file
MOST_SPECIES = 30_000
_ENOUGH = 500_000  # characters, in which a file shows its kind
_MOST_LINES = 10 * MOST_SPECIES  # of a transport file

File = bytes | str
Imports: TypeAlias = Source | Sequence[Source] | None


class Mechanism(NamedTuple):
    """The species of a mechanism.

    Attributes:
        species: Its own, in order; with no list of species, all that have thermodynamic data.
        is_declared: Whether a list of species was given.
        others: Further species that the thermodynamic data or the structures describe.
        own_data: The transport data that stand in the mechanism's file itself.
        imported: What a YAML's gas phases take from the other files that were given.
        lacking_files: Those that they need, and that were not given.
    """

    species: Sequence[Species] = ()
    is_declared: bool = False
    others: Sequence[Species] = ()
    own_data: CanteraFile | TransportFile | None = None
    imported: Sequence[Imported] = ()
    lacking_files: Sequence[str] = ()


def load(source: Source | None, field: str) -> File | None:
    """The content of a file that may not have been given."""
    return None if source is None else content(source, field, SIZE_LIMIT)


def load_imports(imports: Imports) -> dict[str, File]:
    """The content of each imported file, by its name if it has one, and else by its place."""
    sources: list[Any] = [*imports] if isinstance(imports, list | tuple) else [imports]
    loaded = {}
    for place, source in enumerate(sources):
        if data := load(source, "imports"):
            is_path = isinstance(source, str | os.PathLike) and data is not source
            loaded[Path(source).name if is_path else str(place)] = data
    return loaded


def holds_yaml(data: File, field: str) -> bool:
    """Whether the file of a field is Cantera's YAML."""
    with errors_on_field(field):
        return is_yaml(decode(data))


def kind_of(text: str) -> str:
    """Which of "yaml", "mechanism", "thermo", "transport" and "structures" a text is, if any."""
    if is_yaml(text):
        return "yaml"
    keywords = {section.keyword for section in sections(text)}
    # A transport file can have a heading that begins with "Species".
    if keywords & {"SPEC", "SITE"} and keywords & {"ELEM", "THER", "REAC"}:
        return "mechanism"
    start = text[:_ENOUGH]
    if any(each.species.atoms for part in sections(start) for each in read_thermo(part.lines())):
        return "thermo"
    if has_entries(start):
        return "transport"
    structures = read_structures(text[:20_000])
    if len(structures.by_name) > len(structures.unreadable):
        return "structures"
    return "mechanism" if "SPEC" in keywords else ""


def read_together(
    file: File | None,
    thermo: Source | None,
    transport: File | None,
    structures: Source | None,
    imports: Imports,
    with_heat_capacities: bool = False,
) -> tuple[Mechanism, TransportFile | None]:
    """The mechanism and the transport file from which completing and exporting start."""
    thermo, others = load(thermo, "thermo"), load_imports(imports)
    if not (file or thermo):
        raise LjcalcError("Give a mechanism, or its thermodynamic data.", "file")
    if transport and file and holds_yaml(transport, "transport") and holds_yaml(file, "file"):
        others["transport"] = transport
        transport = None
    structures = load(structures, "structures")
    known = read_mechanism(file, "file", thermo, structures, others, with_heat_capacities)
    return known, read_transport_file(transport, "transport") if transport else None


def read_mechanism(
    mechanism: File | None,
    field: str,
    thermo: File | None,
    structures: File | None,
    imports: Mapping[str, File] = FrozenDict(),
    with_heat_capacities: bool = False,
) -> Mechanism:
    """Join what the files say of each species. `field` is where the first was given."""
    progress(0, "Reading the species")
    known = Mechanism()
    entries: list[Thermo] = []
    if mechanism and holds_yaml(mechanism, field):
        if thermo and holds_yaml(thermo, "thermo"):
            imports = {**imports, "thermo": thermo}
            thermo = None
        known = _yaml(mechanism, field, imports, with_heat_capacities)
    elif imports:
        raise LjcalcError("Only Cantera’s YAML imports other files: leave this empty.", "imports")
    elif mechanism:
        with errors_on_field(field):
            declared, entries = _chemkin(text := decode(mechanism))
            check_count(max(len(declared), len(entries)))
            known = Mechanism(declared, bool(declared), own_data=read_section(text))
    if thermo:
        with errors_on_field("thermo"):
            if not (more := _chemkin(decode(thermo))[1]):
                raise LjcalcError("The file has no thermodynamic data in CHEMKIN’s format.")
            entries += more
            check_count(len(entries))
    described = _described(entries, known.species, with_heat_capacities)
    own: dict[str, Species] = {}
    for each in known.species:
        own.setdefault(each.name, _joined(each, described))
    others = [each for name, each in described.items() if name not in own]
    known = known._replace(species=[*own.values()] or others, others=others if own else [])
    return _with_structures(known, structures) if structures else known


def note_identification(identities: Sequence[Identity], known: Mechanism) -> None:
    """Say how many species were identified in each way, and what would identify more."""
    counts = Counter(identity.evidence for identity in identities)
    if ways := {
        way: counts[way] for way in (STRUCTURE, NAME, COMPOSITION, SPELLING) if counts[way]
    }:
        note(caveats.identification_counts(FrozenDict(ways)))
    is_guessed = counts[SPELLING] or any(each.reason == "unknown" for each in identities)
    if is_guessed and not any(each.atoms for each in known.species):
        note(caveats.compositions_unknown())


def _yaml(
    data: File, field: str, imports: Mapping[str, File], with_heat_capacities: bool
) -> Mechanism:
    def read(data: File, field: str) -> CanteraFile:
        with errors_on_field(field):
            if not is_yaml(text := decode(data)):
                raise LjcalcError("The file is not Cantera’s YAML.")
            check_count(len(re.findall(r"\bcomposition[\"']? *:", text)))  # before the slow part
            return read_cantera(text, with_heat_capacities)

    file = read(data, field)
    given = {name: read(other, "imports") for name, other in imports.items()}
    with errors_on_field(field):
        imported, lacking = follow_imports(file, given, with_heat_capacities)
        check_count(len(file.species))
        if not file.species:
            names = lacking or [choice.file for phase in file.phases for choice in phase.imports]
            raise LjcalcError(
                "The YAML file has no species of its own. Its phases take theirs from another"
                f" file: give {short_list(names)} as the imported file."
            )
    if lacking:
        warn(caveats.imports_not_given(lacking))
    return Mechanism(file.species, True, (), file, imported, lacking)


def read_transport_file(data: File, field: str) -> TransportFile:
    """Read a transport file, or the TRANSPORT section of a mechanism."""
    with errors_on_field(field):
        kind = kind_of(text := decode(data))
        _refuse_old_formats(text)
        if kind in ("yaml", "thermo"):
            what = "Cantera’s YAML" if kind == "yaml" else "thermodynamic data"
            raise LjcalcError(f"The file is {what}, not a CHEMKIN transport file.")
        if kind != "mechanism" and text.count("\n") > _MOST_LINES:
            raise LjcalcError(
                f"The file has over {_MOST_LINES:,} lines, which no transport file has."
            )
        found = read_section(text) if kind == "mechanism" else read_transport(text)
        check_count(len(found.entries) + len(found.unreadable))
        if not found.entries:
            raise LjcalcError(_nothing_read(found, kind))
    if _has_mark(data):
        found.remarks.insert(0, Finding(1, _first_name(found), caveats.byte_order_mark()))
    return found


def marked_text(data: bytes) -> str:
    """A file's text that keeps its byte-order mark, for the check to remark on."""
    return "\ufeff" + decode(data) if _has_mark(data) else decode(data)


def _has_mark(data: File) -> bool:
    marks = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    return data.startswith("\ufeff") if isinstance(data, str) else data.startswith(marks)


def _first_name(found: TransportFile) -> str:
    return found.entries[0].name if found.entries[0].line == 1 else ""


def check_count(count: int) -> None:
    """Refuse a file with more species than any mechanism has."""
    if count > MOST_SPECIES:
        raise LjcalcError(f"The file has too many species: the limit is {MOST_SPECIES:,}.")


def _chemkin(text: str) -> tuple[list[Species], list[Thermo]]:
    declared, entries = read_chemkin(text, MOST_SPECIES + 1)
    if has_entries(text[:_ENOUGH]) and kind_of(text) == "transport":
        raise LjcalcError("The file holds transport data, not species or thermodynamic data.")
    if not declared and not entries:
        _refuse_old_formats(text)
        raise LjcalcError(
            "No species was found. Give Cantera’s YAML, or a CHEMKIN file with a SPECIES list or"
            " thermodynamic data."
        )
    return declared, entries


def _refuse_old_formats(text: str) -> None:
    """Cantera's CTI and XML, for each of which it has a converter."""
    if match := re.search(
        r"(?m)^[ \t]*(?:(?:species|ideal_gas) ?\(\s*name|(<ctml))", text[:_ENOUGH]
    ):
        kind, tool = ("XML", "ctml2yaml") if match[1] else ("CTI", "cti2yaml")
        raise LjcalcError(f"The file is Cantera’s old {kind}. Convert it with {tool} first.")


def _described(
    entries: list[Thermo], declared: Sequence[Species], with_heat_capacities: bool
) -> Spelled[Species]:
    """The first entry of each name, which is the one that CHEMKIN and Cantera take."""
    known: dict[str, Species] = {}
    used = {each.name.upper() for each in declared}
    unread, differing = [], []
    for entry in entries:
        species = entry.species
        first = known.setdefault(species.name, species)
        if used and species.name.upper() not in used:
            continue
        if first is species and with_heat_capacities:
            known[species.name] = species._replace(heat_capacity=entry.heat_capacity())
        if first is species and not species.atoms:
            unread.append((species.name, entry.line))
        elif species.atoms and species.atoms != first.atoms:
            differing.append((species.name, entry.line))
    if unread:
        warn(caveats.thermo_without_elements(unread))
    if differing:
        warn(caveats.thermo_conflict(differing))
    return Spelled(known)


def _joined(species: Species, described: Spelled[Species]) -> Species:
    if species.atoms or not (thermo := described.find(species.name)):
        return species
    structure = species.structure or thermo.structure
    return species._replace(
        atoms=thermo.atoms, structure=structure, heat_capacity=thermo.heat_capacity
    )


def _with_structures(mechanism: Mechanism, data: File) -> Mechanism:
    with errors_on_field("structures"):
        by_name, unreadable = read_structures(decode(data))
        check_count(len(by_name))
        if not by_name:
            raise LjcalcError(
                "No structure was found. Give RMG’s species dictionary, or a table with a name and"
                " a SMILES on each line."
            )
    if unreadable:
        warn(caveats.structures_unreadable([(each.subject, each.line) for each in unreadable]))
    structures = Spelled(by_name)

    def given(group: Sequence[Species]) -> list[Species]:
        return [s._replace(structure=structures.find(s.name) or s.structure) for s in group]

    named = {each.name.upper() for each in (*mechanism.species, *mechanism.others)}
    rest = [Species(name) for name in by_name if name.upper() not in named]
    if rest and mechanism.species:
        note(caveats.structures_spare([each.name for each in rest]))
    others = given([*mechanism.others, *rest])
    return mechanism._replace(species=given(mechanism.species), others=others)


def _nothing_read(found: TransportFile, kind: str) -> str:
    if kind == "mechanism":
        return "The mechanism has no TRANSPORT section: give its transport file too."
    message = f"No species was found. Each line needs {caveats.FIELDS}, with spaces between them."
    for line, text, why in found.unreadable[:1]:
        message += f" Line {line}, “{text}”: {why}"
    return message
