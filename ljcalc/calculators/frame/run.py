"""Finding a calculator, and running it on what a user typed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

import ljcalc.calculators
from ljcalc.calculators.frame.declaration import Calculator, Field
from ljcalc.calculators.frame.report import Report
from ljcalc.core.errors import LjcalcError, check_choice, collect_warnings

Typed = Mapping[str, str | bytes]


@dataclass(frozen=True)
class Outcome:
    """A run: the report and its warnings, or else the errors."""

    calculator: Calculator
    inputs: Typed
    report: Report | None = None
    warnings: tuple[str, ...] = ()
    errors: tuple[LjcalcError, ...] = ()


def calculator_names() -> list[str]:
    """The name of each module of `ljcalc.calculators`, apart from the `_shared` ones."""
    modules = iter_modules(ljcalc.calculators.__path__)
    return sorted(m.name.replace("_", "-") for m in modules if not m.ispkg and m.name[0] != "_")


def find_calculator(name: str) -> Calculator:
    """Load one calculator."""
    check_choice("calculator", name, calculator_names())
    module = import_module(f"ljcalc.calculators.{name.replace('-', '_')}")
    return next(c for c in vars(module).values() if isinstance(c, Calculator) and c.name == name)


def run(calculator: Calculator, inputs: Typed) -> Outcome:
    """Check every field, then compute. Faults of the input come back, and are not raised."""
    values, errors = {}, []
    for field in calculator.fields:
        try:
            values[field.name] = _read(field, inputs.get(field.name))
        except LjcalcError as error:
            errors.append(LjcalcError(str(error), field.name, error.choices))
    if errors:
        return Outcome(calculator, inputs, errors=tuple(errors))
    try:
        with collect_warnings() as warnings:
            report = calculator.function(**values)
    except LjcalcError as error:
        return Outcome(calculator, inputs, errors=(error,))
    return Outcome(calculator, inputs, report, tuple(warnings))


def _read(field: Field, typed: str | bytes | None) -> Any:
    if field.kind == "file" and typed:
        return typed
    text = str(typed or "").strip() or field.default
    if field.kind == "flag":
        return check_choice(field.name, text or "no", ("yes", "no")) == "yes"
    if not text:
        if field.required:
            raise LjcalcError(f"{field.name} is empty, and it is needed ({field.title}).")
        return None
    if field.kind == "number":
        return field.quantity.named(field.name).check(text)
    if field.kind == "numbers":
        return _read_numbers(field, text)
    if field.kind == "choice":
        return check_choice(field.name, text, field.choices)
    return text


def _read_numbers(field: Field, text: str) -> list[float]:
    items = [item.strip() for item in re.split("[,;]", text)]
    unit = items[-1].partition(" ")[2]
    q = field.quantity.named(field.name)
    return [q.check(f"{item} {unit}" if item[-1:].isdigit() else item) for item in items]
