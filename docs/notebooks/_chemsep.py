"""Liquid data from the ChemSep library, which ljcalc's catalogue does not hold.

The library (Kooijman and Taylor, Artistic License 2.0) comes with the `chemicals` package.
"""

from functools import cache
from importlib.metadata import distribution
from xml.etree import ElementTree


def van_der_waals_volume(cas: str) -> float | None:
    """The sum of Bondi's increments [Å³ a molecule]."""
    volume = _numbers(cas).get("VanDerWaalsVolume")
    return volume and 1660.539 * volume


def liquid_volume(cas: str, T: float) -> float | None:
    """The molar volume of the saturated liquid [m³/mol]; None if there is no liquid at T."""
    c = _numbers(cas, "LiquidDensity")
    if not c or c["Tmax"] < T:
        return None
    if c["eqno"] == 105:
        return 1e-3 * c["B"] ** (1 + (1 - T / c["C"]) ** c["D"]) / c["A"]
    return 1e-3 / _power_law(cas, c, T)


def heat_of_vaporization(cas: str, T: float) -> float | None:
    """The heat of vaporization [J/mol]."""
    c = _numbers(cas, "HeatOfVaporization")
    return 1e-3 * _power_law(cas, c, T) if c else None


def _power_law(cas: str, c: dict[str, float], T: float) -> float:
    assert c["eqno"] == 106
    t = T / _numbers(cas)["CriticalTemperature"]
    return c["A"] * (1 - t) ** (c["B"] + c["C"] * t + c["D"] * t**2 + c["E"] * t**3)


def _numbers(cas: str, path: str = ".") -> dict[str, float]:
    """A compound's constants, or the coefficients of one of its correlations."""
    items = _compounds()[cas].findall(f"{path}/*[@value]") if cas in _compounds() else []
    numeric = (item for item in items if path != "." or item.get("units"))
    return {item.tag: float(item.get("value")) for item in numeric}


@cache
def _compounds() -> dict[str, ElementTree.Element]:
    path = distribution("chemicals").locate_file("chemicals/Misc/ChemSep8.32.xml")
    return {c.find("CAS").get("value"): c for c in ElementTree.parse(path).getroot()}
