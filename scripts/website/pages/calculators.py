"""A page for each calculator, and their index."""

import shlex
from collections.abc import Iterator

from ljcalc.calculators.frame.declaration import Calculator
from ljcalc.calculators.frame.run import calculator_names, find_calculator
from ljcalc.cli import flag
from scripts.website.forms import form
from scripts.website.maths import first_sentence
from scripts.website.page import Page, render

# How the index is arranged. A calculator that is not named here goes at its end.
_SECTIONS = {
    "Get σ and ε/k": ("lookup", "estimate", "liquid-parameters", "scaled-particle"),
    "Fit your own data": (
        "fit-viscosity",
        "fit-virial",
        "fit-joint",
        "fit-density",
        "fit-vapour-pressure",
    ),
    "Gases": ("gas-properties", "mixture", "second-virial", "collision-integrals"),
    "Liquids": ("high-pressure", "effective-diameter", "surface-tension"),
    "Units and files": ("convert", "export", "check-transport"),
}


def pages() -> Iterator[Page]:
    placed = {name for names in _SECTIONS.values() for name in names}
    rest = {"Others": tuple(name for name in calculator_names() if name not in placed)}
    sections = [
        (title, map(find_calculator, names)) for title, names in (_SECTIONS | rest).items() if names
    ]
    html = render("calculators", sections=sections, first_sentence=first_sentence)
    yield Page("calculators/", "Calculators", html, "Calculators that run in your browser.")
    yield from map(_page, map(find_calculator, calculator_names()))


def _page(calculator: Calculator) -> Page:
    lead, _, rest = calculator.description.partition("\n\n")
    html = render(
        "calculator",
        calculator=calculator,
        lead=lead,
        rest=rest,
        form=form(calculator, eager=True),
        command=_command(calculator),
    )
    address, keywords = f"calculators/{calculator.name}/", f"calculator {calculator.name}"
    return Page(address, calculator.title, html, first_sentence(lead), keywords)


def _command(calculator: Calculator) -> str:
    """The command that gives the page's first example."""
    example, words = next(iter(calculator.examples.values())), ["ljcalc", calculator.name]
    for field in calculator.fields:
        if field.name in example:
            value = f"{field.name}.txt" if field.kind == "file" else example[field.name]
            words += [flag(field)] * (not field.positional) + [value] * (field.kind != "flag")
    return shlex.join(words).replace("'", '"')
