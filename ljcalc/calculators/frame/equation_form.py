"""An equation's "try it" form: a calculator made from its record."""

from inspect import Parameter
from typing import Any

from ljcalc.calculators.frame.declaration import Calculator, Field
from ljcalc.calculators.frame.report import Block, ParameterSet, Report, Values
from ljcalc.core.equation import Equation
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import quantity


def equation_calculator(record: Equation) -> Calculator:
    """Make the calculator that evaluates one equation."""
    function, example = record.function, record.example
    if function is None or example is None:
        raise LjcalcError(f"{record.id} is a step of a derivation, with nothing to compute.")

    def evaluate(**values: Any) -> Report:
        result = function(**{name: value for name, value in values.items() if value is not None})
        several = len(record.returns) > 1
        data = {name: getattr(result, name) if several else result for name in record.returns}
        shown = [(quantity(name).symbol, quantity(name).show(data[name])) for name in data]
        block: Block = ParameterSet(result) if isinstance(result, Parameters) else Values("", shown)
        return Report(", ".join(map(" = ".join, shown)), [block], data)

    fields = [_field(record, argument) for argument in record.arguments.values()]
    examples = {"Worked example": example.inputs}
    return Calculator(f"equation/{record.id}", record.title, "", fields, examples, evaluate)


def _field(record: Equation, argument: Parameter) -> Field:
    name, required = argument.name, argument.default is Parameter.empty
    if name in record.choices:
        choices = {choice: choice for choice in record.choices[name]}
        default = "" if required else argument.default or ""
        return Field(name, "choice", required=required, choices=choices, default=default)
    if name in record.texts:
        return Field(name, "text", help=record.texts[name], required=required)
    if name in record.lists:
        return Field(name, "numbers", help="Put commas between the values.", required=required)
    unset = required or argument.default is None
    default = "" if unset else quantity(name).show(argument.default)
    return Field(name, required=required, default=default)
