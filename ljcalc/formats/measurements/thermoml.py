"""ThermoML, IUPAC's format for measurements, as a table that the fits read like any other.

NIST serves each report as XML and as JSON, with the same names in the same tree. The published
readers need lxml or pydantic, which the browser lacks.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from math import erf, isfinite, sqrt
from typing import Any
from unicodedata import normalize

from ljcalc.core.errors import LjcalcError
from ljcalc.core.quantities import quantity
from ljcalc.core.solvers import find_root
from ljcalc.core.words import short_list
from ljcalc.formats.measurements.columns import CITATION
from ljcalc.formats.measurements.numbers import number_text

SIZE_LIMIT = 10_000_000  # bytes

Node = Mapping[str, Any]
Row = dict[str, str]

# What each property is to ljcalc, with its unit, and whether the file has its reciprocal.
_PROPERTIES = {
    "viscosity, pa*s": ("viscosity", "Pa·s", False),
    "2nd virial coefficient, m3/mol": ("B", "m³/mol", False),
    "binary diffusion coefficient, m2/s": ("diffusion_coefficient", "m²/s", False),
    "self diffusion coefficient, m2/s": ("diffusion_coefficient", "m²/s", False),
    "vapor or sublimation pressure, kpa": ("vapour_pressure", "kPa", False),
    "mass density, kg/m3": ("density", "kg/m³", False),
    "specific volume, m3/kg": ("density", "kg/m³", True),
    "amount density, mol/m3": ("density", "mol/m³", False),
    "molar volume, m3/mol": ("density", "mol/m³", True),
}
_T, _P = "T (K)", "P (kPa)"
_STATE = {
    "temperature, k": _T,
    "pressure, kpa": _P,
    "mass density, kg/m3": "density (kg/m³)",
    "amount density, mol/m3": "molar density (mol/m³)",
}
# The columns of the state that go with each. A density shows whether a gas is dilute.
_STATE_OF = {
    "viscosity": tuple(_STATE.values()),
    "B": (_T,),
    "diffusion_coefficient": (_T, _P),
    "vapour_pressure": (_T,),
    "density": (_T, _P),
}
_PHASES = {"gas": "gas", "ideal gas": "gas", "liquid": "liquid", "metastable liquid": "liquid"}
_MOST_ELEMENTS = 400_000  # a report of `SIZE_LIMIT` has about half as many


def is_thermoml(text: str) -> bool:
    """Whether a text is XML or JSON, as against a table."""
    return bool(re.match(r'\s*(?:<\?xml|<!|<(?:\w+:)?DataReport|\{\s*")', text[:1000]))


def read_tables(text: str, kinds: Sequence[str]) -> dict[str, str]:
    """A table for each of `kinds` that the report has, with its citation above it.

    Solids are passed over, and so are mixtures, except for their diffusion. A viscosity or a
    diffusion coefficient must not be a liquid's.
    """
    try:
        report = _parse(text)
        rows: dict[str, list[Row]] = {}
        for kind, row in _rows(report):
            rows.setdefault(kind, []).append(row)
        citation = _citation(report)
    except RecursionError:
        raise LjcalcError("The file is nested too deeply to be ThermoML.", "file") from None
    if not rows.keys() & set(kinds):
        wanted = " or ".join(quantity(kind).title for kind in kinds)
        present = short_list(sorted(set(_property_names(report)))) or "no data"
        raise LjcalcError(
            f"This ThermoML file has no {wanted} that can be fitted. It has: {present}. A fit needs"
            " a pure gas for viscosity, two gases for diffusion, and otherwise a pure fluid. A"
            " density needs its pressure.",
            "file",
        )
    return {kind: _table(rows[kind], citation) for kind in kinds if kind in rows}


def _parse(text: str) -> Node:
    text = text.strip()
    report = _parse_json(text) if text.startswith("{") else _parse_xml(text)
    report = _child(report, "content") or _child(report, "DataReport") or report  # NIST's API
    if not {"Compound", "PureOrMixtureData", "ReactionData"} & report.keys():
        message = "The file is XML or JSON, but not ThermoML: save the data as CSV or .xlsx."
        raise LjcalcError(message, "file")
    return report


def _parse_json(text: str) -> Node:
    import json

    try:
        report: Node = json.loads(text)
    except ValueError as error:
        raise LjcalcError(f"The file is not valid JSON: {error!s:.200}.", "file") from None
    return report


def _parse_xml(text: str) -> Node:
    from xml.etree.ElementTree import ParseError, fromstring

    if "<!ENTITY" in text or "<!DOCTYPE" in text:
        message = (
            "The file declares a document type or entities. ThermoML has neither: remove them."
        )
        raise LjcalcError(message, "file")
    if text.count("<") - text.count("</") > _MOST_ELEMENTS:
        raise LjcalcError("The file has too many elements: keep only the data to fit.", "file")
    try:
        # The text is decoded already, so the declared encoding no longer holds.
        root = fromstring(re.sub(r"^<\?xml[^>]*>", "", text))
    except (ParseError, ValueError) as error:
        raise LjcalcError(f"The file is not valid XML: {error}.", "file") from None
    return {"DataReport": _as_json(root)}


def _as_json(element: Any) -> Node | str:
    if len(element) == 0:
        return element.text or ""
    node: dict[str, list[Any]] = {}
    for child in element:
        node.setdefault(child.tag.rpartition("}")[2], []).append(_as_json(child))
    return node


def _items(node: Node, name: str) -> list[Any]:
    value = node.get(name, [])
    return value if isinstance(value, list) else [value]


def _children(node: Node, name: str) -> list[Node]:
    return [item for item in _items(node, name) if isinstance(item, dict)]


def _child(node: Node, name: str) -> Node:
    return next(iter(_children(node, name)), {})


def _texts(node: Node, name: str) -> Iterator[str]:
    """The text of every element of this name, at any depth, fit to stand in a cell."""
    for key in node:
        for item in _items(node, key):
            if isinstance(item, dict):
                yield from _texts(item, name)
            elif key == name and isinstance(item, str | int | float):
                yield " ".join(str(item).replace('"', "”").split())


def _text(node: Node, *names: str) -> str:
    return next((text for name in names for text in _texts(node, name) if text), "")


def _term(node: Node, *names: str) -> str:
    """One of the standard's fixed terms, in lower case. Some programs write them loosely."""
    return normalize("NFKC", _text(node, *names)).lower().rstrip(".")


def _number(node: Node, name: str) -> float | None:
    text = _text(node, name)
    if not text:
        return None
    if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", text) and isfinite(float(text)):
        return float(text)
    raise LjcalcError(f"The ThermoML file has “{text:.40}” in {name}: it is not a number.", "file")


def _property_names(report: Node) -> Iterator[str]:
    for data in _children(report, "PureOrMixtureData"):
        mixture = " mixture" if len(_children(data, "Component")) > 1 else ""
        for each in _children(data, "Property"):
            name, phase = _text(each, "ePropName"), _text(each, "ePropPhase") or "fluid"
            yield f"{name.partition(',')[0]} ({phase}{mixture})".lower()


def _rows(report: Node) -> Iterator[tuple[str, Row]]:
    """Every value that a fit could use, with what it is a value of."""
    compounds = {_identity(each): _name(each) for each in _children(report, "Compound")}
    for data in _children(report, "PureOrMixtureData"):
        ids = [_identity(each) for each in _children(data, "Component")] or list(compounds)
        names = [compounds.get(id) or f"compound {id}" for id in ids]
        properties = {}
        for each in _children(data, "Property"):
            if labels := _labels(each, names):
                properties[_text(each, "nPropNumber")] = each, labels
        for state, value in _values(data) if properties else ():
            if entry := properties.get(_text(value, "nPropNumber")):
                yield from _row(*entry, state, value)


def _identity(compound: Node) -> str:
    return _text(compound, "nCompIndex", "nOrgNum", "nCASRNum")


def _name(compound: Node) -> str:
    return _text(compound, "sCommonName", "sIUPACName", "sCASName", "sFormulaMolec")[:200]


def _labels(property: Node, names: Sequence[str]) -> Row:
    """The cells that all of a property's rows share. One that cannot be fitted has none."""
    name, stated = _term(property, "ePropName"), _term(property, "ePropPhase")
    is_direct = _term(property, "ePresentation") in ("", "direct value, x")
    is_fluid = not stated or stated in _PHASES or stated.startswith("fluid")
    is_binary = name.startswith("binary diffusion")
    if name not in _PROPERTIES or not (is_direct and is_fluid):
        return {}
    is_pure = len(names) <= 1
    if not (len(names) == 2 if is_binary else is_pure):
        return {}
    labels = {"phase": _PHASES.get(stated, "fluid"), "substance": names[0] if names else ""}
    kind = _PROPERTIES[name][0]
    if kind in ("viscosity", "diffusion_coefficient") and labels["phase"] == "liquid":
        return {}
    if kind == "diffusion_coefficient":
        labels["partner"] = names[-1] if names else ""
    return labels


def _values(data: Node) -> Iterator[tuple[Row, Node]]:
    """Each value of a data set, with the cells of its state."""

    def heading(node: Node) -> str:
        return _STATE.get(_term(node, "eTemperature", "ePressure", "eMiscellaneous"), "")

    def cells(pairs: list[tuple[str, float | None]]) -> Row:
        return {name: number_text(value) for name, value in pairs if name and value is not None}

    constraints = _children(data, "Constraint")
    fixed = cells([(heading(each), _number(each, "nConstraintValue")) for each in constraints])
    variables = {_text(each, "nVarNumber"): heading(each) for each in _children(data, "Variable")}
    for point in _children(data, "NumValues"):
        varied = [
            (variables.get(_text(each, "nVarNumber"), ""), _number(each, "nVarValue"))
            for each in _children(point, "VariableValue")
        ]
        for value in _children(point, "PropertyValue"):
            yield fixed | cells(varied), value


def _row(property: Node, labels: Row, state: Row, value: Node) -> Iterator[tuple[str, Row]]:
    kind, unit, is_reciprocal = _PROPERTIES[_term(property, "ePropName")]
    number, error = _number(value, "nPropValue"), _uncertainty(property, value)
    if number is None or _T not in state or (kind == "density" and _P not in state):
        return  # only a limit is given, or the state is not known
    if is_reciprocal and number:
        number, error = 1 / number, error / number / number
    row = {heading: state[heading] for heading in _STATE_OF[kind] if heading in state}
    symbol = quantity(kind).symbol
    row[f"{symbol} ({unit})"] = number_text(number)
    if error:
        row[f"u({symbol}) ({unit})"] = number_text(error)
    yield kind, row | labels


def _uncertainty(property: Node, value: Node) -> float:
    """The standard uncertainty, or zero. One that includes that of the state comes first."""
    for element, prefix in (("CombinedUncertainty", "nComb"), ("PropUncertainty", "n")):
        assessments = {
            _text(each, f"{prefix}UncertAssessNum"): each for each in _children(property, element)
        }
        for given in _children(value, element):
            if standard := _number(given, f"{prefix}StdUncertValue"):
                return standard
            if expanded := _number(given, f"{prefix}ExpandUncertValue"):
                about = assessments.get(_text(given, f"{prefix}UncertAssessNum"), {})
                factor = _number(about, f"{prefix}CoverageFactor")
                return expanded / (factor or _factor(_number(about, f"{prefix}UncertLevOfConfid")))
    return 0.0


def _factor(confidence: float | None) -> float:
    """The coverage factor of a level of confidence [%]. By convention it is 2 for 95%."""
    if confidence is None or confidence == 95 or not 1 < confidence < 100:
        return 2.0
    return find_root(lambda k: 100 * erf(k / sqrt(2)) - confidence, 0.0, 10.0)


def _citation(report: Node) -> str:
    work = _child(report, "Citation")
    authors = [re.sub(r"\[.*", "", author) for author in _texts(work, "sAuthor")]
    year, doi = _text(work, "yrPubYr"), _text(work, "sDOI")
    place = " ".join(filter(None, [_text(work, "sPubName"), _text(work, "sVol")]))
    parts = ["; ".join(authors), _text(work, "sTitle"), place, _text(work, "sPage"), year]
    return ", ".join(filter(None, [*parts, f"doi:{doi}" if doi else ""]))[:2000]


def _table(rows: Sequence[Row], citation: str) -> str:
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    labels = ("phase", "substance", "partner")
    headings.sort(key=lambda heading: (heading != _T, heading in labels, heading.startswith("u(")))
    lines = [CITATION + citation] if citation else []
    lines.append("\t".join(headings))
    lines += ["\t".join(row.get(heading, "") for heading in headings) for row in rows]
    return "\n".join(lines)
