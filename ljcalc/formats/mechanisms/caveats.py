"""The wording of what is found in reading a mechanism's files, and of what completing does."""

from collections.abc import Mapping, Sequence

from ljcalc.core.caveats import caveat
from ljcalc.core.words import count_of, short_list

FIELDS = "a name and six numbers: geometry, ε/k, σ, dipole, polarizability and Zrot"


def _at_lines(places: Sequence[tuple[str, int]]) -> str:
    return short_list([f"{name:.30} (line {line})" for name, line in places])


@caveat("line-after-end")
def line_after_end() -> str:
    return "It stands after END. Cantera and CHEMKIN-II read on, but another program may not."


@caveat("comment-unmarked")
def comment_unmarked() -> str:
    return "It has a comment with no “!” before it, which Cantera refuses."


@caveat("fortran-exponent")
def fortran_exponent() -> str:
    return "It has an exponent written with D, which Cantera refuses: write E."


@caveat("name-too-long")
def name_too_long(limit: int) -> str:
    return f"CHEMKIN refuses a name of over {limit} characters, and RMG cuts it short."


@caveat("byte-order-mark")
def byte_order_mark() -> str:
    return "The file begins with a byte-order mark, so Cantera misreads its first line."


@caveat("pair-fit-line")
def pair_fit_line(line: int) -> str:
    return (
        f"Line {line}, after END, begins with this name and is no entry. It may be a fit of pair"
        " diffusion, but Cantera refuses it."
    )


@caveat("trans-keyword")
def trans_keyword() -> str:
    return "The section begins with TRANS, which Cantera refuses: write TRANSPORT."


@caveat("entries-in-two-files")
def entries_in_two_files() -> str:
    return "The mechanism’s own TRANSPORT section has it too, which Cantera refuses."


@caveat("number-too-large")
def number_too_large() -> str:
    return "A number is too large to be read."


@caveat("number-count")
def number_count(count: int) -> str:
    return f"It has {count_of(count, 'number')}, where a line needs {FIELDS}."


@caveat("commas-in-line")
def commas_in_line() -> str:
    return "It has commas or semicolons: write decimal points, with spaces between the numbers."


@caveat("word-in-line")
def word_in_line(word: str) -> str:
    return f"“{word:.30}” is not a number. A line needs {FIELDS}."


@caveat("text-line")
def text_line() -> str:
    return "It is not a name and six numbers. If it is a comment, put “!” before it."


@caveat("transport-key-missing")
def transport_key_missing(key: str) -> str:
    return f"Its transport block has no {key}."


@caveat("transport-value-invalid")
def transport_value_invalid(key: str, text: str) -> str:
    needed = "atom, linear or nonlinear" if key == "geometry" else "a number without a unit"
    return f"Its {key} is “{text:.30}”, not {needed}."


@caveat("transport-model-missing")
def transport_model_missing() -> str:
    return "Its transport block lacks “model: gas”, so Cantera refuses it."


@caveat("number-quoted")
def number_quoted(key: str) -> str:
    return f"Its {key} is in quotes, which Cantera refuses."


@caveat("structure-unreadable")
def structure_unreadable() -> str:
    return "It is neither a valid adjacency list nor a name with a SMILES."


@caveat("structures-unreadable")
def structures_unreadable(places: Sequence[tuple[str, int]]) -> str:
    return f"No structure could be read from {_at_lines(places)}."


@caveat("structures-spare")
def structures_spare(names: Sequence[str]) -> str:
    return f"These structures belong to no species of the mechanism: {short_list(names)}."


@caveat("thermo-without-elements")
def thermo_without_elements(places: Sequence[tuple[str, int]]) -> str:
    return f"Thermodynamic data have no elements in columns 25 to 44: {_at_lines(places)}."


@caveat("thermo-conflict")
def thermo_conflict(places: Sequence[tuple[str, int]]) -> str:
    return f"A second thermodynamic entry has other elements, and is unused: {_at_lines(places)}."


@caveat("imports-not-given")
def imports_not_given(files: Sequence[str]) -> str:
    return (
        f"A gas phase also takes species from {short_list(files)}. They are not included here: give"
        " that as the imported file."
    )


@caveat("identification-counts")
def identification_counts(counts: Mapping[str, int]) -> str:
    return f"Species identified: {', '.join(f'{n} by {way}' for way, n in counts.items())}."


@caveat("compositions-unknown")
def compositions_unknown() -> str:
    return "A name is weak evidence. Give the thermodynamic data too, which have the compositions."


@caveat("completion-advised")
def completion_advised() -> str:
    return "To fill in the missing species, complete the transport data."


@caveat("species-left-out")
def species_left_out(names: Sequence[str], reason: str) -> str:
    return f"No entry for {short_list(names)}: {reason}."


@caveat("rough-values")
def rough_values(names: Sequence[str]) -> str:
    return (
        f"No estimate covers soot or metals, so these have only rough values: {short_list(names)}."
        " They let the mechanism run; find better ones if the diffusion of these species matters."
    )


@caveat("faults-kept")
def faults_kept(names: Sequence[str]) -> str:
    return f"Entries with faults are kept, unless you replace them: {short_list(names)}."


@caveat("repeats-kept")
def repeats_kept(names: Sequence[str]) -> str:
    return f"Cantera refuses repeated entries without --permissive: {short_list(names)}."


@caveat("geometry-guessed")
def geometry_guessed(names: Sequence[str]) -> str:
    return f"Without a structure, the geometry is a guess: {short_list(names)}."


@caveat("entry-unreadable")
def entry_unreadable(name: str, line: int, cause: str) -> str:
    return f"The entry of {name:.60} on line {line} is unreadable, and is not used. {cause}"


@caveat("pair-fits-disabled")
def pair_fits_disabled() -> str:
    return (
        "The lines after END, which Cantera refuses, have become comments. If your program reads"
        " fits of pair diffusion there, restore them."
    )


@caveat("own-section-kept")
def own_section_kept() -> str:
    return "Species that have an entry in the mechanism’s own TRANSPORT section get no second one."


@caveat("own-section-completed")
def own_section_completed() -> str:
    return (
        "The mechanism has its own TRANSPORT section, so the result is the whole mechanism. Use it"
        " without a transport file."
    )


@caveat("encoding-changed")
def encoding_changed() -> str:
    return (
        "The file was not UTF-8, and the result is. It was read as Windows-1252, which garbles"
        " comments in other alphabets."
    )


@caveat("transport-model-added")
def transport_model_added(phase: str, model: str) -> str:
    return f"The phase {phase:.60} is given the transport model {model}."


@caveat("phase-without-range")
def phase_without_range(phase: str) -> str:
    return (
        f"The phase {phase:.60} is given no transport model, since Cantera needs a wide range of"
        " temperatures to fit one. Set or widen T-min and T-max in its species’ thermodynamic data."
    )


@caveat("phase-without-thermo")
def phase_without_thermo(phase: str) -> str:
    return f"The phase {phase:.60} is given no transport model, since it lacks thermodynamic data."


@caveat("imports-copied")
def imports_copied(file: str, section: str) -> str:
    return (
        f"Species of {file:.60} needed transport data, so they are copied into the section"
        f" {section}, and the phase now takes them from there."
    )


@caveat("first-phase-taken")
def first_phase_taken(name: str, others: Sequence[str]) -> str:
    return f"The phase {name:.60} is exported. The file also has {short_list(others)}."


@caveat("no-entries-given")
def no_entries_given() -> str:
    return "The files have no transport data, so all are ljcalc’s. Give the mechanism’s if you can."


@caveat("mechanism-heat-capacities-unknown")
def heat_capacities_unknown(names: Sequence[str]) -> str:
    return f"These have no heat capacity, and so no thermal conductivity: {short_list(names)}."


@caveat("mechanism-heat-capacities-held")
def heat_capacities_held(names: Sequence[str]) -> str:
    held = short_list(names)
    return f"Outside the range of its data, the heat capacity is held constant: {held}."


@caveat("mechanism-heat-capacities-borrowed")
def heat_capacities_borrowed(names: Sequence[str]) -> str:
    return f"The files have no heat capacity for these, so it is ljcalc’s: {short_list(names)}."


@caveat("more-dipoles-lost")
def more_dipoles_lost(names: Sequence[str]) -> str:
    return f"These lose their dipoles too: {short_list(names)}."
