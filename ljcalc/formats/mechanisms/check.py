"""Checking the transport data of a mechanism's files."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from ljcalc.core.caveats import Caveat, note, record_caveats
from ljcalc.core.errors import LjcalcError, errors_on_field
from ljcalc.core.notebook import html_table
from ljcalc.core.words import count_of, short_list
from ljcalc.formats.mechanisms import caveats, files
from ljcalc.formats.mechanisms.cantera import CanteraFile
from ljcalc.formats.mechanisms.causes import Cause, group_by_cause
from ljcalc.formats.mechanisms.files import Imports, Mechanism
from ljcalc.formats.mechanisms.transport import TransportFile
from ljcalc.formats.sources import Source
from ljcalc.formats.text import decode
from ljcalc.methods.mechanisms.caveats import entry_missing
from ljcalc.methods.mechanisms.completion import origin
from ljcalc.methods.mechanisms.records import Entry, Finding
from ljcalc.methods.mechanisms.survey import Member, Survey, survey
from ljcalc.methods.mechanisms.verdicts import Verdict


@dataclass(frozen=True)
class CheckedSpecies:
    """One species of a check. The line and the numbers of a missing species are None.

    Attributes:
        name: As the file has it.
        compared: Whether ljcalc has a set to compare it with.
        faults: What cannot be right: a sentence each, with a stable `.code`.
        remarks: What may be right, or what only some programs refuse; each has a `.code` too.
        taken_as: A substance's name, a SMILES or a formula; or else why it has no set.
        identified_by: "structure", "name", "composition" or "name’s formula".
        used: False if the mechanism has a list of species, and this is not in it.
        line: Where its entry is.
        geometry: 0 for an atom, 1 if linear, and 2 if not.
        epsilon_k: The file's ε/k [K].
        sigma: The file's σ [Å].
        dipole: The file's dipole moment [D].
        polarizability: The file's polarizability [Å³].
        rotational_relaxation: The file's Zrot.
        difference: The fraction by which its viscosity exceeds ljcalc's, where they differ most.
        viscosity_error: The error of ljcalc's viscosity, as a fraction.
        reference_epsilon_k: ljcalc's ε/k [K].
        reference_sigma: ljcalc's σ [Å].
        reference_source: Where those two come from.
        molar_mass: Of what it was taken for [g/mol].
        slug: That of its substance, if the catalogue has it.
    """

    name: str
    compared: bool
    faults: tuple[Caveat, ...]
    remarks: tuple[Caveat, ...]
    taken_as: str
    identified_by: str | None
    used: bool = True
    line: int | None = None
    geometry: float | None = None
    epsilon_k: float | None = None
    sigma: float | None = None
    dipole: float | None = None
    polarizability: float | None = None
    rotational_relaxation: float | None = None
    difference: float | None = None
    viscosity_error: float | None = None
    reference_epsilon_k: float | None = None
    reference_sigma: float | None = None
    reference_source: str | None = None
    molar_mass: float | None = None
    slug: str | None = None


@dataclass(frozen=True, repr=False)
class TransportCheck:
    """What `check_transport` found.

    Attributes:
        summary: The result in a sentence or two.
        causes: All findings grouped by cause, the worst first. Each has a `level` ("fault",
            "refused" or "remark"), a `code`, a `title`, the `species` that have it, and those of
            them that are `unused` by the mechanism.
        species: A `CheckedSpecies` for each name of the file, then for each that is missing.
        missing: The gases with no entry. Without a list of species they are those of the
            thermodynamic data, and no fault.
        unreadable: Each line that could not be read, as its number, its text and the cause.
        duplicates: For each repeated name, its entries: the line, the name and the six numbers.
        conflicts: Those of the duplicates whose numbers differ.
        warnings: What may make the check wrong: a sentence each, with a stable `.code`.
        notes: Other remarks on the check.
    """

    summary: str
    causes: tuple[Cause, ...]
    species: tuple[CheckedSpecies, ...]
    missing: tuple[str, ...]
    unreadable: tuple[Finding, ...]
    duplicates: tuple[tuple[Entry, ...], ...]
    conflicts: tuple[tuple[Entry, ...], ...]
    warnings: tuple[Caveat, ...]
    notes: tuple[Caveat, ...]

    def __repr__(self) -> str:
        return f"<TransportCheck: {self.summary}>"

    def _repr_html_(self) -> str:
        rows = [(c.level, c.title, len(c.species), short_list(c.species, 4)) for c in self.causes]
        headings = ("Level", "Cause", "Count", "Species") if rows else ()
        return html_table(self.summary, rows, headings, self.warnings, self.notes)


def check_transport(
    file: Source,
    *,
    mechanism: Source | None = None,
    thermo: Source | None = None,
    structures: Source | None = None,
    imports: Imports = (),
) -> TransportCheck:
    """Find the faults of a mechanism's transport data, and the species that have none.

    Each file is a path, text, bytes or an open file.

    Args:
        file: A CHEMKIN transport file, a mechanism with a TRANSPORT section, or Cantera's YAML.
        mechanism: A CHEMKIN mechanism, for its list of species.
        thermo: CHEMKIN's thermodynamic data, for the species' compositions.
        structures: RMG's species dictionary, or a table of names and SMILES.
        imports: The YAML file, or a list of those, from which a YAML's phases take species.

    Returns:
        The findings, by cause and by species.

    Raises:
        LjcalcError: If a file is of another kind, or has no species.
    """
    with record_caveats() as (warned, noted):
        data, known = _read(file, mechanism, thermo, structures, imports)
        surveyed = survey(data.entries, known.species, known.others)
        entries = {member.verdict.entry.name for member in surveyed.members if member.verdict}
        used = entries if known.is_declared else {entry.name for entry in data.entries}
        loose = _attach([*_reader_findings(data, known, used)], surveyed, data)
        missing = _missing(surveyed, known)
        species = [_checked(verdict, verdict.entry.name in used) for verdict in surveyed.verdicts]
        files.note_identification([verdict.identity for verdict in surveyed.verdicts], known)
        if known.is_declared and missing:
            species += [_absent(member) for member in missing]
            note(caveats.completion_advised())
    causes = group_by_cause(species, data.unreadable, loose)
    return TransportCheck(
        _summary(species, causes, data.unreadable, surveyed, known),
        causes,
        tuple(species),
        tuple(member.name for member in missing),
        tuple(data.unreadable),
        tuple(map(tuple, surveyed.repeated)),
        tuple(map(tuple, surveyed.conflicts)),
        tuple(warned),
        tuple(noted),
    )


def _read(
    file: Source,
    mechanism: Source | None,
    thermo: Source | None,
    structures: Source | None,
    imports: Imports,
) -> tuple[CanteraFile | TransportFile, Mechanism]:
    """The transport data and the species. The first file may hold both."""
    first = files.load(file, "file")
    if first is None:
        raise LjcalcError("Give a transport file, or Cantera’s YAML.", "file")
    second, thermo = files.load(mechanism, "mechanism"), files.load(thermo, "thermo")
    structures, others = files.load(structures, "structures"), files.load_imports(imports)
    with errors_on_field("file"):
        kind = files.kind_of(decode(first))
    if kind == "yaml":
        if second and not files.holds_yaml(second, "mechanism"):
            raise LjcalcError("Cantera’s YAML has its own species: leave this empty.", "mechanism")
        others |= {"mechanism": second} if second else {}
        known = files.read_mechanism(first, "file", thermo, structures, others)
        assert known.own_data
        return known.own_data, known
    data = files.read_transport_file(first, "file")
    if kind == "mechanism":
        known = files.read_mechanism(first, "file", thermo or second, structures)
        return data, known._replace(own_data=data)
    return data, files.read_mechanism(second, "mechanism", thermo, structures, others)


def _reader_findings(
    data: CanteraFile | TransportFile, known: Mechanism, used: Collection[str]
) -> Iterator[Finding]:
    yield from data.remarks
    if not isinstance(data, TransportFile):
        return
    names = {each.name for each in known.species} if known.is_declared else used
    starts = {data.lines[line].split()[0]: line for line in reversed(data.appendix)}
    for name, line in starts.items():
        if name in names:
            yield Finding(line, name, caveats.pair_fit_line(line))
    if isinstance(known.own_data, TransportFile) and known.own_data is not data:
        inside = {entry.name for entry in known.own_data.entries}
        for entry in data.entries:
            if entry.name in inside:
                yield Finding(entry.line, entry.name, caveats.entries_in_two_files())


def _attach(
    findings: Sequence[Finding], surveyed: Survey, data: CanteraFile | TransportFile
) -> list[Finding]:
    """Give the reader's findings to their species, and return those that are about none.

    Only Cantera reads YAML, so there what it refuses is a fault.
    """
    by_name = {verdict.entry.name: verdict for verdict in surveyed.verdicts}
    for _, name, message in findings:
        if verdict := by_name.get(name):
            own = verdict.faults if isinstance(data, CanteraFile) else verdict.remarks
            if message not in own:
                own.append(message)
    return [finding for finding in findings if finding.subject not in by_name]


def _missing(surveyed: Survey, known: Mechanism) -> list[Member]:
    """The gases that have no entry, neither in the file nor in the mechanism's own section."""
    own = known.own_data.entries if isinstance(known.own_data, TransportFile) else []
    elsewhere = {entry.name for entry in own}
    return [m for m in surveyed.members if m.is_gas and not m.verdict and m.name not in elsewhere]


def _checked(verdict: Verdict, is_used: bool) -> CheckedSpecies:
    identity, ours = verdict.identity, verdict.identity.ours
    return CheckedSpecies(
        **verdict.entry._asdict(),
        compared=ours is not None,
        faults=tuple(fault.at_level("warning") for fault in verdict.faults),
        remarks=tuple(verdict.remarks),
        taken_as=identity.taken_as,
        identified_by=identity.evidence or None,
        used=is_used,
        difference=verdict.difference,
        viscosity_error=ours.viscosity_error if ours else None,
        reference_epsilon_k=ours.epsilon_k if ours else None,
        reference_sigma=ours.sigma if ours else None,
        reference_source=origin(ours) if ours else None,
        molar_mass=ours.molar_mass if ours else None,
        slug=identity.slug,
    )


def _absent(member: Member) -> CheckedSpecies:
    identity, ours = member.identity, member.identity.ours
    return CheckedSpecies(
        member.name,
        compared=False,
        faults=(entry_missing().at_level("warning"),),
        remarks=(),
        taken_as=identity.taken_as,
        identified_by=identity.evidence or None,
        viscosity_error=ours.viscosity_error if ours else None,
        slug=identity.slug,
    )


def _summary(
    species: Sequence[CheckedSpecies],
    causes: Sequence[Cause],
    unreadable: Sequence[Finding],
    surveyed: Survey,
    known: Mechanism,
) -> str:
    present = [each for each in species if each.line is not None]
    compared = sum(each.compared for each in present)
    scope = f"all {compared}" if compared == len(present) else f"{compared} of {len(present)}"
    faulty = [each for each in present if each.faults]
    spare = sum(not each.used for each in faulty)
    unused = f" ({spare} not used by the mechanism)" if spare else ""
    counts = [
        (len(faulty), f"has a fault{unused}", f"have faults{unused}"),
        (len(species) - len(present), "more is missing", "more are missing"),
        (sum(bool(each.remarks) for each in present), "has a remark", "have remarks"),
    ]
    extras = [
        (len(unreadable), "unreadable line", "unreadable lines"),
        (len(surveyed.conflicts), "conflicting duplicate", "conflicting duplicates"),
    ]
    findings = [count_of(*count) for count in counts if count[0]]
    if all(cause.level == "remark" for cause in causes):
        findings.insert(0, "no fault found")
    sentences = [f"Checked {scope} species{': ' if findings else ''}{', '.join(findings)}."]
    if not present:
        sentences = [
            f"No transport data: {count_of(len(species), 'species is', 'species are')} missing."
        ]
    if others := [count_of(*count) for count in extras if count[0]]:
        sentences.append(f"The file has {' and '.join(others)}.")
    if programs := dict.fromkeys(cause.refused_by for cause in causes if cause.refused_by):
        sentences.append(f"{' and '.join(programs)} will refuse the file as it is.")
    if known.lacking_files:
        sentences.append(f"The species from {short_list(known.lacking_files)} are not checked.")
    return " ".join(sentences)
