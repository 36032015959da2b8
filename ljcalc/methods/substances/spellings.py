"""Other ways to write a name, and the short names that no rule gives."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ljcalc.core.resources import read_csv
from ljcalc.methods.structure.formulas import atoms_in

_BRANDS = (
    "freon|genetron|suva|forane|arcton|frigen|solkane|klea|solstice|opteon|refrigerant|halocarbon"
    "|h?cf[co]|h?bfc|hf[co]|pfc|fc|f|r"
    "|hc(?=[ -]?(?:50|170|C?270|290|60[01]|1150|1270))"  # only of a hydrocarbon
)
_REFRIGERANT = re.compile(
    rf"(?:(?:{_BRANDS})[®™]?[ -]*(?:R[ -]?)?|(?P<ether>HFE|RE)[ -]?)(?P<number>C?-?\d[-\d]+)"
    r"(?P<letters>[a-z]{0,4}?)(?P<heavy>[BI]\d)?[ -]?(?:\((?P<side>[EZ])\))?",
    re.IGNORECASE,
)
_SIDE_FIRST = re.compile(r"\(?(E|Z|trans|cis)\)?-((?:HC?FO|R)-?\d{4}[a-z]*)")
_PREFIXES = {
    "i": "iso",
    "iso": "iso",
    "neo": "neo",
    "c": "cyclo",
    "cyclo": "cyclo",
    "t": "tert-",
    "tertiary": "tert-",
    "s": "sec-",
    "a": "alpha-",
    "b": "beta-",
    "g": "gamma-",
    "d": "delta-",
    "δ": "",  # as in Δ-3-carene
    "delta": "",
    "ortho": "o-",
    "meta": "m-",
    "para": "p-",
    "normal": "",
}
_STATE = re.compile(
    r"(?:gaseous|gas[- ]phase|molecular|elemental|anhydrous|pure) (.+)"
    r"|(.+?) ?(?: vapou?r| gas| molecules?|\((?:g|gas|gas[- ]phase|v|vapou?r)\))",
    re.IGNORECASE,
)
_ATOM = re.compile(
    r"atomic (\w+)|(\w+)[ -]atoms?|([A-Z][a-z]?) ?\([1-4¹²³⁴][SPD]\)|(O)(?:3P|1D)", re.IGNORECASE
)
_RADICAL = re.compile(r"(.+?)[ -](?:free )?radicals?|[•·∙⋅]?([^•·∙⋅]+)[•·∙⋅]?", re.IGNORECASE)
_INVERTED = re.compile(r"(\S+(?: acid)?), (\S+)-")  # as in an index: "benzene, methyl-"


class ShortName(NamedTuple):
    """What an acronym or a trade name stands for.

    Attributes:
        meaning: The name of the substance; empty if no meaning is much the commonest.
        smiles: Its structure, where the name alone does not find it.
        others: Its other meanings.
    """

    meaning: str
    smiles: str
    others: tuple[str, ...]


def short_name(text: str) -> ShortName | None:
    """A row of `short_names.csv`. Case matters only where the text may be a formula."""
    key = _key(text)
    exact, any_case = _short_names()
    # In mixed case, NaP and Mo2 are formulas, and not NAP and MO2.
    if key in exact or len(key) <= 2 or (not key.isupper() and atoms_in(key)):
        return exact.get(key)
    return any_case.get(key.casefold())


@cache
def _short_names() -> tuple[dict[str, ShortName], dict[str, ShortName]]:
    exact: dict[str, ShortName] = {}
    for row in read_csv("data/structure/short_names.csv"):
        others = tuple(filter(None, row["others"].split("|")))
        names = [*row["names"].split("|"), *([row["meaning"]] if row["smiles"] else [])]
        exact |= dict.fromkeys(map(_key, names), ShortName(row["meaning"], row["smiles"], others))
    return exact, {key.casefold(): row for key, row in exact.items()}


def _key(name: str) -> str:
    return re.sub(r"^3M |[ \-‐–®™]", "", name)


def refrigerant_number(text: str) -> str | None:
    """R22 for "Freon 22", R134a for "HFC-134A", and so on; None for other text."""
    if turned := _SIDE_FIRST.fullmatch(text):
        text = f"{turned[2]}({'E' if turned[1] in ('E', 'trans') else 'Z'})"
    if not (parts := _REFRIGERANT.fullmatch(text)):
        return None
    number, letters, side = parts["number"].upper().replace("C-", "C"), parts["letters"].lower(), ""
    if parts["side"]:
        side = f"({parts['side'].upper()})"
    elif len(number) == 4 and len(letters) > 2 and parts["letters"][-1] in "EZ":
        letters, side = letters[:-1], f"({parts['letters'][-1]})"
    series, heavy = "RE" if parts["ether"] else "R", (parts["heavy"] or "").upper()
    return f"{series}{number}{letters}{heavy}{side}"


def uninverted(text: str) -> str | None:
    """An inverted index name in the usual order; None for other text."""
    if not (inverted := _INVERTED.fullmatch(text[:200])):
        return None
    parent, prefix = inverted.groups()
    return prefix + ("" if (prefix[-1] + parent[0]).isalpha() else "-") + parent


def respellings(text: str) -> Iterator[str]:
    """Plainer ways to write the same name, the likeliest first."""
    if state := _STATE.fullmatch(text):
        yield state[1] or state[2]
    prefix, *rest = re.split("[- ]", text, maxsplit=1)
    if rest and prefix.lower() in _PREFIXES:
        yield _PREFIXES[prefix.lower()] + rest[0]
    if (british := re.sub("aluminum", "aluminium", text, flags=re.IGNORECASE)) != text:
        yield british
    if (joined := re.sub(r"(?i)^mono-?(?=[a-z]{5})", "", text)) != text:
        yield joined


def without_remark(text: str) -> tuple[str, str] | None:
    """The two names of "dimethyl sulfide (DMS)"; None for other text."""
    parts = re.fullmatch(r"(.+?) +\((.{2,})\)", text)
    return (parts[1], parts[2]) if parts and not _STATE.fullmatch(text) else None


def atom_named(text: str) -> str | None:
    """The element of "Cl atom", "atomic iron" or "O(3P)"; None for other text."""
    parts = _ATOM.fullmatch(text)
    return next(filter(None, parts.groups())) if parts else None


def radical_named(text: str) -> str | None:
    """What "OH radical" or "•OH" says is a radical; None for other text."""
    parts = _RADICAL.fullmatch(text)
    name = parts[1] or parts[2] if parts else text
    return None if name == text else name
