"""Completing the transport data of a mechanism's files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ljcalc.core.caveats import Caveat, note, record_caveats, warn
from ljcalc.core.errors import check_choice
from ljcalc.core.frozen import FrozenDict
from ljcalc.core.notebook import html_table
from ljcalc.core.words import count_of, short_list
from ljcalc.formats.mechanisms import caveats, files
from ljcalc.formats.mechanisms.cantera import CanteraFile
from ljcalc.formats.mechanisms.completed_cantera import completed_yaml, out_of_reach
from ljcalc.formats.mechanisms.completed_chemkin import completed_transport
from ljcalc.formats.mechanisms.files import File, Imports, Mechanism
from ljcalc.formats.mechanisms.transport import TransportFile, read_transport
from ljcalc.formats.sources import Source
from ljcalc.methods.gases.checks import flag
from ljcalc.methods.mechanisms.completion import REPLACE, Completion, Filled, complete
from ljcalc.methods.mechanisms.records import Entry, Species
from ljcalc.methods.mechanisms.survey import Member, Survey, survey

_MALFORMED = ("comment-unmarked", "fortran-exponent", "transport-model-missing", "number-quoted")
_UNUSABLE = ("value-impossible", "dipole-too-strong")  # with which a transport model may not load


@dataclass(frozen=True)
class NewEntry:
    """An entry that completing wrote.

    Attributes:
        taken_as: A substance's name, a SMILES or a formula.
        source: Where its numbers come from, in words.
        viscosity_error: The expected error as a fraction (90% of cases), if that is known.
        slug: That of its substance, if the catalogue has it.
    """

    name: str
    taken_as: str
    identified_by: str | None
    epsilon_k: float
    sigma: float
    viscosity_error: float | None
    source: str
    slug: str | None


@dataclass(frozen=True, repr=False)
class CompletedTransport:
    """What `complete_transport` made.

    Attributes:
        text: The completed file.
        kind: What that is: "yaml", a CHEMKIN "transport" file, or a CHEMKIN "mechanism".
        summary: The result in a sentence or two.
        added: The species that got an entry.
        replaced: Those whose entry was replaced.
        rough: Those of both that got only a rough value.
        skipped: The reason for each species that is left without an entry, by its name.
        entries: Each new entry's `name`, `taken_as`, `identified_by`, `epsilon_k`, `sigma`,
            `viscosity_error` and `source`.
        warnings: What may spoil its use: a sentence each, with a stable `.code`.
        notes: Other remarks.
    """

    text: str
    kind: str
    summary: str
    added: tuple[str, ...]
    replaced: tuple[str, ...]
    rough: tuple[str, ...]
    skipped: Mapping[str, str]
    entries: tuple[NewEntry, ...]
    warnings: tuple[Caveat, ...]
    notes: tuple[Caveat, ...]

    def __repr__(self) -> str:
        return f"<CompletedTransport: {self.summary}>"

    def _repr_html_(self) -> str:
        headings = ("Species", "Taken as", "ε/k (K)", "σ (Å)", "Viscosity error", "Source")
        rows = [
            (e.name, e.taken_as, e.epsilon_k, e.sigma, _percent(e.viscosity_error), e.source)
            for e in self.entries
        ]
        return html_table(self.summary, rows, headings if rows else (), self.warnings, self.notes)


def complete_transport(
    file: Source | None = None,
    *,
    thermo: Source | None = None,
    transport: Source | None = None,
    structures: Source | None = None,
    imports: Imports = (),
    replace: str = "none",
    drop_repeats: bool = False,
) -> CompletedTransport:
    """Give every gas of a mechanism transport data, and keep all else as it is.

    Each file is a path, text, bytes or an open file. Nothing is written to disk.

    Args:
        file: Cantera's YAML, a CHEMKIN mechanism, or its thermodynamic data.
        thermo: CHEMKIN's thermodynamic data, if the mechanism has none.
        transport: A CHEMKIN transport file with the entries that you have already.
        structures: RMG's species dictionary, or a table of names and SMILES.
        imports: The YAML file, or a list of those, from which a YAML's phases take species.
        replace: Which existing entries to replace: "none", "faulty" or "all".
        drop_repeats: Whether a species' further CHEMKIN entries become comments.

    Returns:
        The completed text, with what was added and what was left out.

    Raises:
        LjcalcError: If a file is of another kind, or has no species.

    Warns:
        RangeWarning: If a gas is left without data, gets a rough value, or keeps a faulty entry.
    """
    check_choice("replace", replace, REPLACE)
    drop_repeats = flag("drop_repeats", drop_repeats)
    with record_caveats() as (warned, noted):
        file, transport = files.load(file, "file"), files.load(transport, "transport")
        known, given = files.read_together(file, thermo, transport, structures, imports)
        target, entries, species = _existing(known, given)
        surveyed = survey(entries, species, known.others)
        places = {finding[:2] for finding in target.remarks if finding.message.code in _MALFORMED}
        malformed = {entry for entry in target.entries if entry[:2] in places}
        completion = complete(surveyed, replace, set(target.entries), malformed)
        if isinstance(target, CanteraFile):
            kind, completion = "yaml", _within_reach(completion, surveyed, target, known)
            depths = _usable_depths(surveyed, completion)
            text = completed_yaml(target, completion.filled, depths, known.imported)
        else:
            kind = "mechanism" if target.is_section else "transport"
            names = {each.name for each in known.species}
            text = completed_transport(target, completion.filled, names, drop_repeats)
        raise_caveats(surveyed, completion, known)
        _note_repeats(surveyed, completion, drop_repeats)
        _note_encoding(transport if target is given else file)
    return _result(text, kind, completion, known, tuple(warned), tuple(noted))


def raise_caveats(surveyed: Survey, completion: Completion, known: Mechanism) -> None:
    """Say what was left out, guessed, or kept in spite of a fault."""
    by_reason: dict[tuple[str, bool], list[str]] = {}
    for member in completion.skipped:
        by_reason.setdefault((reason_left_out(member), member.is_gas), []).append(member.name)
    for (reason, is_gas), names in by_reason.items():
        (warn if is_gas else note)(caveats.species_left_out(names, reason))
    if rough := [each.entry.name for each in completion.filled if each.kind == "rough"]:
        warn(caveats.rough_values(rough))
    if faulty := [m.name for m in _kept(surveyed, completion) if m.verdict and m.verdict.faults]:
        warn(caveats.faults_kept(faulty))
    files.note_identification([each.identity for each in completion.filled], known)
    if guessed := [each.entry.name for each in completion.filled if each.is_shape_guessed]:
        note(caveats.geometry_guessed(guessed))
    for remark in [remark for each in completion.filled for remark in each.identity.remarks][:8]:
        note(remark)


def _existing(
    known: Mechanism, given: TransportFile | None
) -> tuple[CanteraFile | TransportFile, list[Entry], Sequence[Species]]:
    """The file to write into, the entries that exist, and the species that the file must serve."""
    own = known.own_data or read_transport("")
    if not given:
        if isinstance(own, TransportFile) and own.is_section:
            note(caveats.own_section_completed())
        return own, own.entries, known.species
    inside = {entry.name for entry in own.entries}
    if isinstance(own, CanteraFile):
        return own, own.entries + [e for e in given.entries if e.name not in inside], known.species
    if inside:
        note(caveats.own_section_kept())
    return given, given.entries, [each for each in known.species if each.name not in inside]


def _within_reach(
    completion: Completion, surveyed: Survey, file: CanteraFile, known: Mechanism
) -> Completion:
    """Leave out the imported species that cannot be copied into the file."""
    names = out_of_reach(file, known.imported) & {each.entry.name for each in completion.filled}
    filled = [each for each in completion.filled if each.entry.name not in names]
    left = [member for member in surveyed.members if member.name in names and not member.verdict]
    imported = [m._replace(identity=m.identity._replace(reason="imported")) for m in left]
    return Completion(filled, completion.skipped + imported)


def _kept(surveyed: Survey, completion: Completion) -> list[Member]:
    """The species whose own numbers stay."""
    renewed = {each.entry.name for each in completion.filled if each.kind != "copy"}
    return [member for member in surveyed.members if member.verdict and member.name not in renewed]


def _usable_depths(surveyed: Survey, completion: Completion) -> dict[str, float]:
    """The ε/k of each species for which Cantera can set up a transport model."""
    depths = {each.entry.name: each.entry.epsilon_k for each in completion.filled}
    for member in _kept(surveyed, completion):
        assert member.verdict
        depths[member.name] = member.verdict.entry.epsilon_k
        if any(fault.code in _UNUSABLE for fault in member.verdict.faults):
            del depths[member.name]
    return depths


def reason_left_out(member: Member) -> str:
    """Why a species has no entry, in words."""
    if member.identity.reason == "mass":
        return "of unknown mass"
    if member.identity.reason == "imported":
        return "in an imported file, which must be completed on its own"
    if member.identity.reason in ("", "beyond"):
        return "with between one and two atoms, for which Cantera takes no geometry"
    return member.identity.taken_as


def _note_repeats(surveyed: Survey, completion: Completion, drop_repeats: bool) -> None:
    kept = {m.name for m in surveyed.members} - {each.entry.name for each in completion.filled}
    repeated = [group[0].name for group in surveyed.repeated if group[0].name in kept]
    if repeated and not drop_repeats:
        note(caveats.repeats_kept(repeated))


def _note_encoding(data: File | None) -> None:
    """An old code page cannot be told from the bytes, and the comments are written back."""
    if isinstance(data, bytes) and b"\0" not in data and "\ufffd" in data.decode(errors="replace"):
        note(caveats.encoding_changed())


def _result(
    text: str,
    kind: str,
    completion: Completion,
    known: Mechanism,
    warnings: tuple[Caveat, ...],
    notes: tuple[Caveat, ...],
) -> CompletedTransport:
    filled = completion.filled
    added = tuple(each.entry.name for each in filled if not each.old)
    replaced = tuple(each.entry.name for each in filled if each.old)
    changes = f"Added {count_of(len(added), 'entry', 'entries')}"
    if replaced:
        changes += f" and replaced {len(replaced)}"
    return CompletedTransport(
        text,
        kind,
        f"{changes}. {coverage(completion, known)}",
        added,
        replaced,
        tuple(each.entry.name for each in filled if each.kind == "rough"),
        FrozenDict({member.name: reason_left_out(member) for member in completion.skipped}),
        tuple(map(_new_entry, filled)),
        warnings,
        notes,
    )


def coverage(completion: Completion, known: Mechanism) -> str:
    """Whether the mechanism is now complete, in words."""
    missing = sum(member.is_gas for member in completion.skipped)
    gases = len(known.species) - (len(completion.skipped) - missing)
    rough = sum(each.kind == "rough" for each in completion.filled)
    if missing:
        have = "has" if missing == 1 else "have"
        text = f"Not complete: {missing} of {gases} gas species still {have} no transport data."
    elif known.lacking_files:
        text = f"Not complete: the species from {short_list(known.lacking_files)} were not read."
    else:
        text = f"All {gases} gas species have transport data."
    return f"{text} {count_of(rough, 'value is', 'values are')} only rough." if rough else text


def _new_entry(filled: Filled) -> NewEntry:
    entry, identity = filled.entry, filled.identity
    return NewEntry(
        entry.name,
        identity.taken_as,
        identity.evidence or None,
        entry.epsilon_k,
        entry.sigma,
        filled.error,
        filled.source,
        identity.slug,
    )


def _percent(fraction: float | None) -> str | None:
    return None if fraction is None else f"{fraction:.1%}"
