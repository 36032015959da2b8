"""The catalogue of substances, each with its constants and its parameter sets."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

from ljcalc.core.arrays import clip, horner, log
from ljcalc.core.caveats import caveat, warn
from ljcalc.core.errors import LjcalcError
from ljcalc.core.frozen import FrozenDict
from ljcalc.core.gaps import keeps_gaps
from ljcalc.core.notebook import html_table
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check_values, is_array, quantity
from ljcalc.data.blends import blend
from ljcalc.data.compiled_files import Constant, cited, index, record, slugs_by_formula
from ljcalc.data.names import is_ion, match, suggestions
from ljcalc.data.remarks import Basis, constant_note, set_notes, short_title
from ljcalc.data.set_kinds import check_key

_EXCITATION = 1.6  # the power of T at which a heat capacity's excited share outgrows the rest
# 90% of extrapolated heat capacities are within these shares of the extrapolated change.
_HOT_ERROR, _COLD_ERROR = 0.3, 0.55

BUILT_IN_SOURCES = (
    "ljcalc",
    "mourits-1977",
    "coolprop",
    "bird-2002",
    "poling-2001",
    "svehla-1962",
    "gri-mech",
    "glarborg-2018",
    "cantera-transport",
    "chemsep",
    "nain-1980",
    "ben-amotz-1990",
    "tahery-2007",
)
SOURCES: tuple[str, ...] = (*BUILT_IN_SOURCES, *cited()["sources"])
# Their sets keep their own polarizabilities alone, so that they give the mechanism's results.
_MECHANISMS = ("gri-mech", "glarborg-2018", "cantera-transport")


class NotListedError(LjcalcError):
    """A query that the catalogue knows nothing of. Its `choices` are names that are spelt alike."""


@caveat("heat-capacity-extrapolated")
def _heat_capacity_extrapolated(name: str, low: float, high: float) -> str:
    return (
        f"The heat capacity of {name} is known from {low:g} to {high:g} K. Beyond that it is"
        " extrapolated."
    )


@caveat("name-has-other-meanings")
def _other_meanings(query: str, name: str, others: Sequence[str]) -> str:
    return f"“{query}” is taken as {name}. It can also mean {' or '.join(others)}."


class _ConstantValue:
    """An attribute that gives the value of the constant of the same name, or None."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, substance: "Substance | None", owner: type) -> float | None:
        if substance is None:
            return None
        if not substance.slug:
            constant = substance.constants.get(self.name)
            return None if constant is None else float(constant.value)
        # A record's bare values spare a look-up the wording of their notes.
        stored = record(substance.slug)["constants"].get(self.name)
        return None if stored is None else float(stored["value"])


@dataclass(frozen=True, repr=False)
class Substance:
    """A substance of the catalogue.

    Each of its `constants` is also an attribute that gives the bare value: `molar_mass` [g/mol],
    `Tc` [K], `Pc` [Pa], `Vc` [m³/mol], `omega`, `Tb` [K], `Vb` [m³/mol], `dipole` [D],
    `polar_factor` and `polarizability` [Å³]. Anything unknown is None.

    Attributes:
        name: Its usual name.
        slug: Its permanent name in an address: its page is `substances/<slug>/`.
        formula: Its molecular formula; None for air.
        cas: Its CAS number.
        synonyms: Other names and formulas that find it.
        mechanism_name: Its name in GRI-Mech.
        geometry: "atom", "linear" or "nonlinear".
        rotational_relaxation: GRI-Mech's rotational collision number at 298 K.
        smiles: Its structure as a SMILES; None for air.
        inchikey: Its standard InChIKey.
    """

    name: str
    slug: str
    formula: str | None
    cas: str | None
    synonyms: tuple[str, ...]
    mechanism_name: str | None
    geometry: str
    rotational_relaxation: float | None
    smiles: str | None = None
    inchikey: str | None = None

    molar_mass = _ConstantValue()
    Tc = _ConstantValue()
    Pc = _ConstantValue()
    Vc = _ConstantValue()
    omega = _ConstantValue()
    Tb = _ConstantValue()
    Vb = _ConstantValue()
    dipole = _ConstantValue()
    polar_factor = _ConstantValue()
    polarizability = _ConstantValue()

    @property
    def constants(self) -> Mapping[str, Constant]:
        """Its known constants by name, each with `.value`, `.source`, `.note` and `.flag`."""
        return _constants(self.slug)

    @property
    def parameter_sets(self) -> tuple[Parameters, ...]:
        """Every set that ljcalc has for it, doubtful ones included."""
        sources = (*BUILT_IN_SOURCES, *cited()["sources"])
        return tuple(each for source in sources for each in sets_from(self, source))

    @property
    def heat_capacity_source(self) -> str | None:
        """The id of the database or method that `heat_capacity` follows."""
        return self._heat_capacity.get("source")

    @keeps_gaps("T")
    def heat_capacity(self, T: Any) -> Any:
        """Return the heat capacity of the ideal gas at constant pressure.

        Args:
            T: Temperature [K]; a number or an array.

        Returns:
            Cp [J/(mol K)], within 0.5% of its source, or None if the catalogue has none.

        Warns:
            RangeWarning: Outside the source's range, where Cp is extrapolated.
        """
        T = check_values("T", T)
        if not (row := self._heat_capacity):
            return None
        low, high = row["range"]
        held = clip(T, low, high)
        if (held != T).any() if is_array(T) else held != T:
            warn(_heat_capacity_extrapolated(self.name, low, high))
            return _extrapolated(row, _polynomial(row, held), T / held)
        return _polynomial(row, T)

    @cached_property
    def _heat_capacity(self) -> Mapping[str, Any]:
        return record(self.slug).get("heat_capacity", {}) if self.slug else {}

    def __repr__(self) -> str:
        return f"<Substance {', '.join(filter(None, [self.name, self.formula, self.cas]))}>"

    def _repr_html_(self) -> str:
        rows = [
            (quantity(name).title, quantity(name).show(c.value, spec=".5g"), short_title(c.source))
            for name, c in self.constants.items()
        ]
        notes = [f"{quantity(n).symbol}: {c.note}" for n, c in self.constants.items() if c.note]
        title = " · ".join(filter(None, [self.name, self.formula, self.cas, self.smiles]))
        return html_table(title, rows, ("Constant", "Value", "Source"), notes=notes)


def _polynomial(row: Mapping[str, Any], T: Any) -> Any:
    return horner(row["coefficients"], log(T / 1000))


def _extrapolated(row: Mapping[str, Any], at_end: Any, ratio: Any) -> Any:
    """Cp at `ratio` times the nearer end of its range, between its two limits."""
    if "limits" not in row:
        return at_end
    rigid, classical = row["limits"]
    # Anharmonicity can take a curve past a limit, and then it stays where it is.
    excited, frozen = ((x + abs(x)) / 2 for x in (at_end - rigid, classical - at_end))
    gain = ratio**_EXCITATION
    return at_end + excited * frozen * (gain - 1) / (excited * gain + frozen)


def heat_capacity_error(substance: Substance, T: Any) -> Any:
    """The fraction that extrapolation adds to the error of nine heat capacities in ten."""
    if not (row := substance._heat_capacity):
        return 0.0
    held = clip(T, *row["range"])
    at_end = _polynomial(row, held)
    change = abs(1 - at_end / _extrapolated(row, at_end, T / held))
    is_hot = held < T  # a truth value, or an array of them
    return change * (_COLD_ERROR + (_HOT_ERROR - _COLD_ERROR) * is_hot)


@dataclass(frozen=True, repr=False, kw_only=True)
class Unlisted(Substance):
    """A molecule that is not in the catalogue, and so has no slug and no page.

    Attributes:
        known: Its constants, each after its name.
        sets: The sets that it was made with; a subclass may add to them in `parameter_sets`. The
            first for each purpose is recommended, with its own reason.
    """

    slug: str = ""
    cas: str | None = None
    synonyms: tuple[str, ...] = ()
    mechanism_name: str | None = None
    rotational_relaxation: float | None = None
    known: tuple[tuple[str, Constant], ...]
    sets: tuple[Parameters, ...]

    @cached_property
    def constants(self) -> Mapping[str, Constant]:
        """Its known constants by name."""
        return FrozenDict(self.known)

    @property
    def parameter_sets(self) -> tuple[Parameters, ...]:
        """Every set that it was given."""
        return self.sets


def substance(query: str) -> Substance:
    """Find a substance in the catalogue.

    Case, spaces and hyphens do not matter, except that a formula in mixed case is taken as
    written: "co" is carbon monoxide, and "Co" is not.

    Args:
        query: Its name, a common synonym ("R134a", "EtOAc"), its formula, plain or condensed
            ("C2H5CHO"), its name in a mechanism ("C3H4-A") or its CAS number.

    Raises:
        LjcalcError: If nothing matches, or if isomers share the formula. Its `choices` are the
            names that may have been meant.

    Warns:
        RangeWarning: If the query is also used for another molecule.
    """
    if not isinstance(query, str) or not query.strip():
        message = f"Give a substance’s name, formula or CAS number, not {query!r:.60}."
        raise LjcalcError(message, "substance")
    (slugs, others), shown = match(query.strip()), query.strip()[:60]
    names = [_load(slug).name for slug in slugs]
    if len(slugs) == 1:
        if others:
            warn(_other_meanings(shown, names[0], tuple(others)))
        return _load(slugs[0])
    if names or others:
        choices = names or [name for name in others if match(name).slugs]
        message = f"“{shown}” can mean {len([*names, *others])} substances:"
        message += f" {'; '.join([*names, *others])}. Give one by its name."
        raise LjcalcError(message, "substance", choices)
    raise _not_found(query, shown)


def _not_found(query: str, shown: str) -> LjcalcError:
    # In mechanisms A2- and its like are aromatic radicals.
    if is_ion(query.strip()) and not re.match(r"A\d", query.strip()):
        message = f"“{shown}” is an ion, and ljcalc has only neutral species."
        return LjcalcError(f"{message} The Lennard-Jones potential has no charge.", "substance")
    if mixed := blend(query):
        parts = {_load(slug).name: x for slug, x in mixed.mole_fractions.items()}
        listed = "; ".join(f"{name} {x:.1%}" for name, x in parts.items())
        message = f"{mixed.name} is a blend, and has no one pair. By moles it is: {listed}."
        return LjcalcError(f"{message} Give it as a mixture.", "substance", list(parts))
    names = suggestions(query)
    advice = "Estimate σ and ε/k from its critical constants."
    if names:
        advice = f"Did you mean {' or '.join(names)}?"
    return NotListedError(f"“{shown}” is not in the catalogue. {advice}", "substance", names)


def substances() -> list[Substance]:
    """Return every substance in the catalogue, in the order of their slugs."""
    return [_load(row["slug"]) for row in index()]


def candidates(query: str) -> list[Substance]:
    """The substances that a query names: none, one, or the isomers that share its formula."""
    return [_load(slug) for slug in match(query.strip()).slugs]


def isomers(hill_formula: str) -> list[Substance]:
    """Every substance with these atoms. D counts as H; ordinary isotopes and ground states lead."""
    return [_load(slug) for slug in slugs_by_formula().get(hill_formula, "").split()]


def structures() -> dict[str, str]:
    """The SMILES of every substance that has one, by slug."""
    return {row["slug"]: row["smiles"] for row in index() if row["smiles"]}


def check_of(substance: Substance, parameters: Parameters) -> Mapping[str, Any]:
    """A transport set's `error`, its `remarks`, and any `deviations` that rule it out."""
    checks = record(substance.slug).get("checks", {}) if substance.slug else {}
    return checks.get(check_key(parameters), {}) if parameters.purpose == "transport" else {}


def sets_from(substance: Substance, source: str) -> tuple[Parameters, ...]:
    """One source's sets. Only "ljcalc" can have several: its fits, and then its estimates."""
    if isinstance(substance, Unlisted):
        return tuple(each for each in substance.parameter_sets if each.source == source)
    return _listed_sets(substance, source)


@cache
def _listed_sets(substance: Substance, source: str) -> tuple[Parameters, ...]:
    stored = record(substance.slug)
    if source in stored.get("publications", ()):
        from ljcalc.data.published_sets import published_set  # most look-ups open no table

        added = set_notes(stored.get("table_remarks", {}).get(source, ()))
        printed = filter(None, [published_set(source, substance.cas or substance.name)])
        sets: list[dict[str, Any]] = [
            each | {"notes": (*each["notes"], *added)} for each in printed
        ]
    else:
        rows = [*stored.get("fits", ()), *stored.get("sets", ())]
        sets = [_set_fields(row) for row in rows if row["source"] == source]
    known: dict[str, Any] = {
        "name": substance.name,
        "key": substance.slug,
        "molar_mass": substance.molar_mass,
        "dipole": substance.dipole,
    }
    if source not in _MECHANISMS:
        known["polarizability"] = substance.polarizability
    return tuple(_checked(substance, Parameters(**known | fields)) for fields in sets)


def _set_fields(stored: Mapping[str, Any]) -> dict[str, Any]:
    """The arguments of `Parameters` that a stored set holds, with its codes in words."""
    fields = {name: value for name, value in stored.items() if name != "remarks"}
    return fields | {"basis": Basis(stored["basis"]), "notes": set_notes(stored.get("remarks", ()))}


def _checked(substance: Substance, parameters: Parameters) -> Parameters:
    if not (check := check_of(substance, parameters)):
        return parameters
    notes = (*parameters.notes, *set_notes(check.get("remarks", ())))
    return replace(parameters, viscosity_error=check["error"], notes=notes)


@cache
def _constants(slug: str) -> Mapping[str, Constant]:
    return FrozenDict(
        {
            name: Constant(
                float(stored["value"]),
                stored["source"],
                constant_note(name, stored.get("remarks", ())),
                stored.get("flag", ""),
            )
            for name, stored in record(slug)["constants"].items()
        }
    )


@cache
def _load(slug: str) -> Substance:
    about = record(slug)["about"]
    return Substance(slug=slug, **about | {"synonyms": tuple(about["synonyms"])})
