"""What an equation's record must have before the site will build."""

from ljcalc.calculators.frame.equation_form import equation_calculator
from ljcalc.calculators.frame.run import run
from ljcalc.core.equation import Equation
from ljcalc.core.quantities import check
from ljcalc.data.references import references


def record_faults(record: Equation) -> list[str]:
    """List what a record lacks."""
    works = [cite.source for cite in record.cites] + ([record.credit] if record.credit else [])
    faults = [
        f"cites {work}, which is not in the bibliography"
        for work in works
        if work not in references()
    ]
    needs = {"a source": bool(record.cites), "an explanation": bool(record.explanation)}
    if record.function:
        needs |= {
            "a worked example": bool(record.example and record.example.expected),
            "its limits": bool(record.limits),
            "the names of its results": bool(record.returns),
            "a function named as its id": record.function.__name__ == record.id.replace("-", "_"),
        }
    return faults + [f"lacks {need}" for need, met in needs.items() if not met]


def example_faults(record: Equation) -> list[str]:
    """List where a worked example fails to give its expected values."""
    if record.example is None:
        return []
    outcome = run(equation_calculator(record), record.example.inputs)
    if outcome.report is None:
        return [str(error) for error in outcome.errors]
    return [
        f"gives {name} = {outcome.report.data[name]:.7g}, not {text}"
        for name, text in record.example.expected.items()
        if abs(outcome.report.data[name] - check(name, text))
        > record.example.tolerance * abs(check(name, text))
    ]
