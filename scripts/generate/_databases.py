"""The databases behind the catalogue, each read into one form in ljcalc's units."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import cantera
import chemicals
from CoolProp import CoolProp

from ljcalc.core.constants import ATMOSPHERE, CM3, DEBYE, GAS_CONSTANT
from ljcalc.data.tables import table
from ljcalc.equations.vapour_pressure import acentric_factor, polar_factor

AIR = "132259-10-0"
CHEMICALS = Path(chemicals.__file__).parent
_CAS = re.compile(r"\d+-\d\d-\d")


@dataclass
class Entry:
    """What one database says of one substance."""

    constants: dict[str, float | None]
    names: list[str] = field(default_factory=list)
    heat_capacity: tuple[Callable[[float], float], float, float] | None = None  # Cp(T), its range
    pair: tuple[float, float] | None = None  # σ and ε/k


Database = dict[str, Entry]  # by CAS number; GRI-Mech by species name


def read_databases() -> dict[str, Database]:
    """Every database by its id in the bibliography, the most trusted first."""
    critical = ("Tc", "Pc", "Vc")
    return {
        "coolprop": dict(_coolprop()),
        "chemsep": dict(_chemsep()),
        "iupac-critical": _frame(chemicals.critical.critical_data_IUPAC, *critical),
        "mathews-1972": _frame(chemicals.critical.critical_data_Matthews, *critical),
        "muller-2012": _frame(chemicals.dipole.dipole_data_Muller, dipole="dipole_moment"),
        "poling-2001": _poling(),
        "mourits-1977": _published("mourits-1977", 6, Tc=1, Pc=ATMOSPHERE, Vc=CM3, omega=1),
        "bird-2002": _published("bird-2002", 1, Tc=1, Pc=ATMOSPHERE, Vc=CM3),
        "tahery-2007": _published("tahery-2007", 1, Tc=1, Vc=CM3, polarizability=1),
        "gri-mech": dict(_gri_mech()),
    }


def group_estimates(cas: str, known: dict[str, float]) -> Iterator[tuple[str, float, str]]:
    """Stand-ins for missing constants: name, value and source."""
    Tb = known.get("Tb") or chemicals.Tb(cas, method="WIKIDATA")
    if Tb and "Tb" not in known:
        yield "Tb", Tb, "wikidata"
    if "Tc" in known and "Pc" in known:
        return
    joback = {n: getattr(chemicals, n)(cas, method="JOBACK") for n in ("Tb", "Tc", "Pc", "Vc")}
    if all(joback.values()):
        # The method predicts Tc/Tb, so a measured boiling point improves its Tc.
        joback["Tc"] *= (Tb or joback["Tb"]) / joback["Tb"]
        have = {*known, *(["Tb"] if Tb else [])}
        yield from ((n, value, "joback-1987") for n, value in joback.items() if n not in have)


def coolprop_fluids() -> dict[str, str]:
    """CoolProp's name for each pure fluid, by CAS number."""
    names = CoolProp.get_global_param_string("fluids_list").split(",")
    by_cas = {CoolProp.get_fluid_param_string(name, "CAS"): name for name in sorted(names)}
    return {cas: name for cas, name in by_cas.items() if _CAS.fullmatch(cas)}


def dilute(fluid: str, output: str, T: float) -> float:
    """A property of one of CoolProp's fluids at vanishing density."""
    return float(CoolProp.PropsSI(output, "T", T, "Dmolar|gas", 1e-4, fluid))


def _coolprop() -> Iterator[tuple[str, Entry]]:
    for cas, fluid in coolprop_fluids().items():
        get = partial(_constant, fluid)
        Tc, Pc, omega, Tmin = get("Tcrit"), get("pcrit"), get("acentric"), get("Tmin")
        if Tmin < 0.7 * Tc:  # the stored ω can be stale: propylene glycol's is off by 0.4
            omega = acentric_factor(CoolProp.PropsSI("P", "T", 0.7 * Tc, "Q", 0, fluid), Pc)
        constants: dict[str, float | None] = {"Tc": Tc, "Pc": Pc, "omega": round(omega, 5)}
        constants |= {"molar_mass": 1e3 * get("M"), "Vc": 1 / get("rhomolar_critical")}
        if get("ptriple") < ATMOSPHERE:
            Tb, density = CoolProp.PropsSI(["T", "Dmolar"], "P", ATMOSPHERE, "Q", 0, fluid)
            constants |= {"Tb": Tb, "Vb": 1 / density}
        if Tmin < 0.6 * Tc:
            P_06 = CoolProp.PropsSI("P", "T", 0.6 * Tc, "Q", 0, fluid)
            constants["polar_factor"] = round(polar_factor(P_06, Pc, omega), 5)
        aliases = [fluid, *CoolProp.get_fluid_param_string(fluid, "aliases").split(",")]
        heat_capacity = partial(dilute, fluid, "Cp0molar"), Tmin, get("Tmax")
        yield cas, Entry(constants, _refrigerant_numbers(aliases), heat_capacity)


def _constant(fluid: str, name: str) -> float:
    return float(CoolProp.PropsSI(name, fluid))


def _refrigerant_numbers(aliases: list[str]) -> list[str]:
    """The aliases such as R134a and R1234ze(E), in ASHRAE's own mix of cases."""
    pattern = r"(RC?\d+(?:I\d)?)([a-z]{0,3}?)\(?((?<=[a-z]{2}|.\()[EZ])?\)?"
    matches = (re.fullmatch(pattern, alias, re.IGNORECASE) for alias in aliases)
    return [
        m[1].upper() + m[2].lower() + (f"({m[3].upper()})" if m[3] else "") for m in matches if m
    ]


def _chemsep() -> Iterator[tuple[str, Entry]]:
    scales = {
        "molar_mass": ("MolecularWeight", 1),
        "Tc": ("CriticalTemperature", 1),
        "Pc": ("CriticalPressure", 1),
        "Vc": ("CriticalVolume", 1e-3),
        "omega": ("AcentricityFactor", 1),
        "Tb": ("NormalBoilingPointTemperature", 1),
        "Vb": ("LiquidVolumeAtNormalBoilingPoint", 1e-3),
        "dipole": ("DipoleMoment", 1 / DEBYE),
    }
    for compound in ElementTree.parse(CHEMICALS / "Misc/ChemSep8.32.xml").getroot():
        text = {e.tag: e.attrib["value"] for e in compound if "value" in e.attrib}
        constants = {
            name: float(text[tag]) * scale for name, (tag, scale) in scales.items() if tag in text
        }
        if "Tb" not in constants:
            constants.pop("Vb", None)  # an extrapolation, for a solid that sublimes
        if constants["Pc"] * constants["Vc"] < 0.1 * GAS_CONSTANT * constants["Tc"]:
            del constants["Vc"]  # no fluid has such a Zc: a decimal point has slipped
        if "dipole" in constants:
            constants["dipole"] = round(constants["dipole"], 3)
        form = {
            e.tag: float(e.attrib["value"]) for e in compound.iterfind("IdealGasHeatCapacityCp/*")
        }
        entry = Entry({**constants}, [text["CompoundID"]])
        entry.heat_capacity = partial(_chemsep_heat_capacity, form), form["Tmin"], form["Tmax"]
        if "DiameterLJ" in text:
            entry.pair = 1e10 * float(text["DiameterLJ"]), float(text["EnergyLJ"])
        yield text["CAS"], entry


def _chemsep_heat_capacity(form: dict[str, float], T: float) -> float:
    A, B, C, D, E = (form.get(letter, 0.0) for letter in "ABCDE")
    if form["eqno"] == 16:
        return 1e-3 * (A + math.exp(B / T + C + D * T + E * T**2))
    return 1e-3 * (A + B * T + C * T**2 + D * T**3 + E * T**4)


def _frame(frame: Any, *names: str, **renamed: str) -> Database:
    """One of the tables of `chemicals`, whose units are SI."""
    columns = {name: name for name in names} | renamed
    return {
        cas: Entry({n: None if math.isnan(row[c]) else float(row[c]) for n, c in columns.items()})
        for cas, row in frame.iterrows()
    }


def _poling() -> Database:
    """Svehla's pairs, and the book's dipole moments, which only fill gaps."""
    entries = _frame(chemicals.dipole.dipole_data_Poling, dipole="dipole_moment")
    del entries["142-29-0"]  # cyclopentene's 0.9 D is far above the gas's 0.2 D
    for cas, row in chemicals.lennard_jones.LJ_data_Poling.iterrows():
        entries.setdefault(cas, Entry({})).pair = row["molecular_diameter"], row["Stockmayer"]
    return entries


def _published(source: str, number: int, **scales: float) -> Database:
    published = table(source, number)
    doubtful = {(e.row, e.column) for e in published.errata if e.status == "doubtful"}
    return {
        str(id): Entry(
            {
                name: value * scale
                for name, scale in scales.items()
                if isinstance(value := row[name], float) and (index, name) not in doubtful
            }
        )
        for index, (id, row) in enumerate(zip(published.substances, published.rows, strict=True))
    }


def _gri_mech() -> Iterator[tuple[str, Entry]]:
    for species in cantera.Species.list_from_file("gri30.yaml"):
        data: dict[str, Any] = dict(species.input_data["transport"])
        thermo = species.thermo
        # The mechanism writes zero for what it does not know, and Cantera leaves those out.
        keys = ("dipole", "polarizability", "rotational-relaxation")
        constants = {key.replace("-", "_"): data.get(key) for key in keys}
        # Polynomials that start at 300 K are carried down to room temperature and a little below.
        span = min(thermo.min_temp, 250), min(thermo.max_temp, 3500)
        yield (
            species.name,
            Entry(
                constants | {"molar_mass": species.molecular_weight},
                heat_capacity=(partial(_per_mole, thermo.cp), *span),
                pair=(data["diameter"], data["well-depth"]),
            ),
        )


def _per_mole(per_kilomole: Callable[[float], float], T: float) -> float:
    return 1e-3 * per_kilomole(T)
