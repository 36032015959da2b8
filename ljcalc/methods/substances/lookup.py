"""Choosing the one set to use from those that the catalogue has for a substance."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, partial
from typing import Any, NamedTuple

import ljcalc
from ljcalc.core.caveats import as_caveat, caveat, warn
from ljcalc.core.errors import LjcalcError, check_choice
from ljcalc.core.parameters import ALL_PURPOSES, FORCE_FIELD, PURPOSES, Parameters
from ljcalc.data.catalogue import SOURCES, Substance, Unlisted, check_of, sets_from
from ljcalc.data.compiled_files import cited
from ljcalc.data.releases import released_sets, releases
from ljcalc.data.remarks import UNFITTED, set_note, short_title
from ljcalc.data.set_kinds import basis_code
from ljcalc.methods.substances.identify import substance, with_reading


class _Rank(NamedTuple):
    sources: tuple[str, ...] | None  # None for the works that contributors have cited
    reason: str  # its code in `data/remarks.py`
    admits: Callable[[Substance, Parameters], bool] = lambda *_: True


def _basis(*codes: str) -> Callable[[Substance, Parameters], bool]:
    return lambda _, candidate: basis_code(candidate) in codes


def _is_fitted(_: Substance, candidate: Parameters) -> bool:
    return basis_code(candidate) not in UNFITTED


def _passes_mourits_test(entry: Substance, _: Parameters) -> bool:
    from ljcalc.data.published_sets import mourits_viscosity_error  # as late as its table

    return not mourits_viscosity_error(str(entry.cas))


_WITHOUT_ATOM_TYPES = ("1.0.0", "1.1.0")
_OURS, _BEN_AMOTZ = ("ljcalc",), ("ben-amotz-1990",)
# docs/method.md states this rule, and the scores that it rests on.
_RULE = {
    "transport": (
        _Rank(_OURS, "chosen-viscosity-fit", _basis("viscosity-fit", "nasa-fit")),
        _Rank(_OURS, "chosen-isotope-fit", _basis("isotopologue")),
        # The generator stores the model's set only where it is to be used: see `model_sets.py`.
        _Rank(_OURS, "chosen-structure", _basis("structure")),
        _Rank(("mourits-1977",), "chosen-reviewed", _passes_mourits_test),
        _Rank(
            ("coolprop", "bird-2002", "poling-2001", "mourits-1977", "gri-mech", "svehla-1962"),
            "chosen-published",
            _is_fitted,
        ),
        _Rank(None, "chosen-published", _is_fitted),
        _Rank(_OURS, "chosen-estimate"),
        _Rank(("svehla-1962", "glarborg-2018", "cantera-transport"), "chosen-assigned"),
        _Rank(None, "chosen-assigned"),
    ),
    "virial": (
        _Rank(_OURS, "chosen-virial-fit", _basis("virial-fit")),
        _Rank(_OURS, "chosen-virial-estimate"),
    ),
    "liquid": (
        _Rank(_OURS, "chosen-liquid-fit", _basis("liquid-fit")),
        _Rank(_OURS, "chosen-boiling-density", _basis("liquid-from-density")),
        _Rank(_BEN_AMOTZ, "chosen-compression-fit", _basis("compression")),
        _Rank(_OURS, "chosen-critical-point"),
        _Rank(_BEN_AMOTZ, "chosen-route"),
    ),
}


@caveat("doubtful-set")
def _doubtful_set(source: str, name: str, cause: str) -> str:
    return f"The set of {short_title(source)} for {name} is doubtful. {cause}"


def parameters(
    name: Any, source: str | None = None, purpose: str = "transport", *, release: str | None = None
) -> Parameters:
    """Return the set of σ and ε/k to use for a substance.

    For gas transport it is the first that exists of: ljcalc's fit to reference viscosities;
    Mourits and Rummens' pair, unless it misses their viscosities by more than 3%; another
    published pair; ljcalc's estimate from the constants; a pair assigned by analogy. One that
    independent references contradict is passed over. An estimate from the structure replaces one
    from uncertain constants, and most analogies. For second virial coefficients it is ljcalc's
    fit to those of an equation of state, or else its estimate. For liquids it is ljcalc's fit, its
    estimate or Ben-Amotz and Herschbach's pair. A doubtful set is never chosen.

    Args:
        name: The substance's name, a common synonym, its formula or its CAS number; or anything
            else that `substance` takes, such as a `Substance` or an RDKit molecule.
        source: The id of a source, such as "mourits-1977", to get its set even if that was made
            for another purpose.
        purpose: "transport", "virial" or "liquid"; or "force-field" for an element's atom type,
            which is UFF's unless `source` is "heinz-2008". It never stands in for a gas.
        release: A release of ljcalc, such as "1.0.0", to get exactly the set that it recommended.

    Returns:
        The set. Its `reason` says why it was chosen, and `viscosity_error` how far to trust it.

    Raises:
        LjcalcError: If the substance is unknown or ambiguous, or the source or the release has no
            set for it.

    Warns:
        RangeWarning: If no set was made for the purpose, so that the one for gas transport stands
            in, or if the set of the source asked for is doubtful.
    """
    if check_choice("purpose", purpose, ALL_PURPOSES) == FORCE_FIELD:
        return _atom_type(name, source, release)
    entry = substance(name)
    if release is not None and check_choice("release", release, releases()) != ljcalc.__version__:
        chosen = _of_release(entry, release, source, purpose)
    elif source is not None:
        chosen = _from_source(entry, _checked_source(source), purpose)
        return with_reading(chosen, name)
    else:
        chosen = _best(entry, purpose)
    if chosen.purpose != purpose and chosen.reason:
        warn(as_caveat(chosen.reason))
    return with_reading(chosen, name)


def resolve(gas: Any, purpose: str = "transport") -> Parameters:
    """Pass a set through, or look up anything that `substance` takes. The caller checks its use."""
    return gas if isinstance(gas, Parameters) else with_reading(_best(substance(gas), purpose), gas)


def recommended(entry: Substance, purpose: str) -> Parameters | None:
    """The best set that was made for a purpose, with its reason; None if there is none."""
    if isinstance(entry, Unlisted):
        # A predicted molecule makes its other sets only when they are asked for.
        sets = entry.sets if purpose == "transport" else entry.parameter_sets
        return next((each for each in sets if each.purpose == purpose), None)
    return _by_rule(entry, purpose)


def ranked(entry: Substance, purpose: str) -> Iterator[Parameters]:
    """The sets that are not doubtful for a purpose in the rule's order, each with its reason."""
    for rank in _RULE[purpose]:
        for source in rank.sources or cited()["sources"]:
            for candidate in sets_from(entry, source):
                suits = candidate.purpose == purpose and not candidate.doubtful
                if suits and rank.admits(entry, candidate):
                    yield replace(candidate, reason=set_note(rank.reason))


def first_uncontradicted(
    sets: Iterable[tuple[Parameters, Mapping[str, float] | None]],
) -> Parameters | None:
    """Choose among ranked sets, each with its deviations from the references that contradict it.

    If every set down to the estimate is contradicted, the references may be at fault, and the
    closest set stands, with its note.
    """
    tried: list[tuple[Parameters, Mapping[str, float]]] = []
    for candidate, deviations in sets:
        tried.append((candidate, deviations or {}))
        if not deviations or candidate.source == "ljcalc":
            break
    if not tried:
        return None
    # To the nearest 5%, so that a set of lower rank wins only by a clear margin.
    best, _ = min(tried, key=lambda each: round(20 * max(map(abs, each[1].values()), default=0)))
    first, deviations = tried[0]
    if best is first:
        return first
    reason = set_note("chosen-closer", source=first.source, deviations=deviations)
    return replace(best, reason=reason)


@cache
def _by_rule(entry: Substance, purpose: str) -> Parameters | None:
    sets = ranked(entry, purpose)
    return first_uncontradicted((p, check_of(entry, p).get("deviations")) for p in sets)


def _best(entry: Substance, purpose: str) -> Parameters:
    return _or_stand_in(entry, purpose, partial(recommended, entry))


def _atom_type(name: Any, source: str | None, release: str | None) -> Parameters:
    from ljcalc.data.atom_types import atom_type  # a look-up of a gas does without

    if release is not None:
        asked = check_choice("release", release, releases())
        if asked in _WITHOUT_ATOM_TYPES:
            raise LjcalcError(f"Release {asked} had no atom types.", "release")
    return atom_type(name if isinstance(name, str) else str(substance(name).formula), source)


def _checked_source(source: str) -> str:
    if source not in SOURCES:
        from ljcalc.data.atom_types import FORCE_FIELDS

        if isinstance(source, str) and source in FORCE_FIELDS:
            message = f"{short_title(source)} has only atom types. Choose the purpose force-field."
            raise LjcalcError(message, "purpose", (FORCE_FIELD,))
    return check_choice("source", source, SOURCES)


def _of_release(entry: Substance, release: str, source: str | None, purpose: str) -> Parameters:
    if source is not None:
        message = f"Only the recommended sets of release {release} are kept: name no source."
        raise LjcalcError(message, "source")
    if not (sets := released_sets(release, entry.slug)):
        raise LjcalcError(f"Release {release} did not list {entry.name}.", "release")
    return _or_stand_in(entry, purpose, sets.get)


def _or_stand_in(
    entry: Substance, purpose: str, set_for: Callable[[str], Parameters | None]
) -> Parameters:
    if chosen := set_for(purpose):
        return chosen
    if stand_in := set_for("transport"):
        reason = set_note("transport-stands-in", name=entry.name, purpose=purpose)
        return replace(stand_in, reason=reason)
    others = [other for other in PURPOSES if set_for(other)]
    missing = f"No sound set for {entry.name} was made for {PURPOSES[purpose]}"
    raise LjcalcError(f"{missing}. It has one for {PURPOSES[others[0]]}.", "purpose", others)


def _from_source(entry: Substance, source: str, purpose: str) -> Parameters:
    if not (sets := sets_from(entry, source)):
        others = [other for other in SOURCES if sets_from(entry, other)]
        works = "; ".join(map(short_title, others))
        message = f"{short_title(source)} has no set for {entry.name}. These have one: {works}."
        raise LjcalcError(message, "source", others)
    chosen = next((each for each in sets if each.purpose == purpose), sets[0])
    if chosen.doubtful:
        warn(_doubtful_set(source, entry.name, str(chosen.notes[0])))
    return replace(chosen, reason=set_note("chosen-source"))
