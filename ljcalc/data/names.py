"""Finding the catalogue's substances by name, synonym, formula or CAS number.

The index has an entry for each folded spelling. It may hold the slug that has it as a `name`, the
slugs of each exact spelling of its `formulas`, the other `readings` of a spelling, and a `blend`.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ljcalc.data.compiled_files import NAMES, index, record

CAS_NUMBER = re.compile(r"[0-9]{2,7}-[0-9]{2}-[0-9]")

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉‐‑–−\xa0\u2009\t", "0123456789----   ")
_PUNCTUATION = str.maketrans("", "", " -_,()=≡")
_BONDS = str.maketrans("", "", " -=≡")


class Match(NamedTuple):
    """What a query names.

    Attributes:
        slugs: None, one, or several if it is ambiguous.
        others: The names of other molecules that it may mean, whether or not they are listed.
    """

    slugs: Sequence[str] = ()
    others: Sequence[str] = ()


def fold(name: str) -> str:
    """A name without the differences of case, punctuation and spelling that do not matter."""
    return name.translate(_DIGITS).casefold().translate(_PUNCTUATION).replace("sulph", "sulf")


def spelling(formula: str) -> str:
    """A formula without its spaces and bonds."""
    return formula.translate(_DIGITS).translate(_BONDS)


@lru_cache(maxsize=4096)
def entry(key: str) -> Mapping[str, Any]:
    """The index's entry for a folded spelling; empty if it has none."""
    return NAMES.get(key) or {}


def match(query: str) -> Match:
    """What a query names, as people type it."""
    if query.islower() and record(query):
        return Match([query])
    text = bare(query)
    if is_mistyped_cas(text):  # which spares a browser a download
        return Match()
    found, formula = entry(fold(text)), spelling(text)
    if reading := found.get("readings", {}).get(text.upper()):
        return Match(*reading)
    if is_ion(text):
        return Match()
    formulas = found.get("formulas", {})
    # With bonds and no hydrogen it reads as a SMILES too, in which N=C=O is HNCO and not NCO.
    if re.search("[=-]", text) and not re.search(r"[H\d]", text.upper()):
        formulas = {}
    if formula in formulas:
        return Match(*formulas[formula])
    if "name" in found:
        return Match([found["name"]])
    # "co" and "HCL" can only be careless, but "Co" and "Hf" are other elements.
    careless = formula.islower() or formula.removeprefix("n").removeprefix("i").isupper()
    has_prefix = re.match("[a-z]-(?![Cc])", text)  # n-H2 is not NH2
    return _in_any_case(formula, formulas) if careless and not has_prefix else Match()


def is_ion(query: str) -> bool:
    """Whether a query ends in a charge, as do OH-, [OH-], O2(-), SO4^2- and NH₄⁺."""
    return bool(re.search(r"[^\s+-]\s?[+⁺⁻-]+\d?[\])}]?$", query.translate(_DIGITS))) and not (
        re.search(r"-\d$|, ", query)  # but C4H8-1, a CAS number and "benzene, methyl-" are not
    )


def suggestions(query: str, is_formula: bool = False) -> list[str]:
    """The names that a query without a match may be a mistake for, the likeliest first."""
    from difflib import get_close_matches

    text = bare(query[:80])
    key = fold(text)
    formulas = entry(key).get("formulas", {})
    # "Cs" and "CoCl2" are formulas as they stand, and no mistake for CS or COCl2.
    in_any_case = () if is_formula else _in_any_case(spelling(text), formulas).slugs
    found = [record(slug)["about"]["name"] for slug in in_any_case]
    # One character changes a formula or a code number into that of an unrelated molecule.
    if len(re.sub("[^a-z]", "", key)) >= 5 and not re.search(r"[A-Za-z]\d", text):
        names = _names()
        # A family name, such as "xylene", ends the names of its members.
        members = sorted(
            (name for name in names if name.endswith(key) and _is_member(name, key)), key=len
        )
        alike = [n for n in names if abs(len(n) - len(key)) < 2 and _digits(n) == _digits(key)]
        close = members or get_close_matches(key, alike, cutoff=0.85)
        # A prefix, as in "x-octane", says that an isomer is meant and not the parent.
        parent = names.get(fold(text.partition("-")[2]))
        found += [names[name] for name in close if names[name] != parent]
    return list(dict.fromkeys(found))[:4]


@cache
def _names() -> dict[str, str]:
    """The usual name of each folded name and synonym."""
    return {
        fold(name): row["name"]
        for row in index()
        for name in (row["name"], *row["synonyms"].split("|"))
    }


def bare(query: str) -> str:
    """A query without the prefix of a CAS number, or the phase after a formula."""
    text = query.translate(_DIGITS).strip()
    if cas := re.fullmatch(r"(?:CAS[a-z .#:_-]{0,18})?0*(\d+-\d\d-\d)", text, re.IGNORECASE):
        return cas[1]
    return re.sub(r"\s*\((g|G|gas|v|l|liquid)\)$", "", text)


def is_mistyped_cas(text: str) -> bool:
    """Whether text has the form of a CAS number, but a last digit that does not fit the others."""
    if not CAS_NUMBER.fullmatch(text):
        return False
    return cas_check_digit(text[:-1].replace("-", "")) != int(text[-1])


def cas_check_digit(digits: str) -> int:
    """The last digit of a CAS number, from the others."""
    return sum(place * int(digit) for place, digit in enumerate(reversed(digits), 1)) % 10


def _in_any_case(formula: str, formulas: Mapping[str, Any]) -> Match:
    found = [Match(*each) for key, each in formulas.items() if key.lower() == formula.lower()]
    if len(found) == 1:
        return found[0]
    return Match(list(dict.fromkeys(slug for each in found for slug in each.slugs)))


def _is_member(name: str, family: str) -> bool:
    prefix = name.removesuffix(family)
    return prefix != name and bool(re.fullmatch(r"(cis|trans)?\d*|[omp]", prefix))


def _digits(name: str) -> str:
    return re.sub(r"\D", "", name)
