"""The record of an equation, from which its page, its citation and its form are all drawn."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from inspect import Parameter, cleandoc, signature
from typing import Any, NamedTuple, ParamSpec, Required, TypedDict, TypeVar, Unpack

from ljcalc.core.checked import checked

P = ParamSpec("P")
R = TypeVar("R")


class Cite(NamedTuple):
    """Where an equation stands.

    Attributes:
        source: An id in the bibliography.
        number: Its number there, such as "12" or "C4", if it has one.
        place: Otherwise where to find it, such as "Table I".
    """

    source: str
    number: str = ""
    place: str = ""


class Example(NamedTuple):
    """A worked example, whose expected values do not come from ljcalc.

    Attributes:
        origin: What is computed, and where the expected values come from.
        inputs: The arguments as a user would type them, such as {"Pc": "34.7 atm"}.
        expected: The results by name, typed the same way.
        tolerance: The largest relative difference that the origin's digits allow.
    """

    origin: str
    inputs: Mapping[str, str]
    expected: Mapping[str, str]
    tolerance: float


class Correction(NamedTuple):
    """How an equation differs from our copy of its source.

    Attributes:
        scanned: The LaTeX of the faulty part, as our copy has it.
        corrected: The same part as ljcalc has it; empty if the fault is unresolved or kept.
        evidence: What proves the fault.
    """

    scanned: str
    corrected: str
    evidence: str


@dataclass(frozen=True, repr=False)
class Equation:
    """The record of one equation.

    Attributes:
        id: Its permanent name; its page is `equations/<id>/`.
        title: Its name in words.
        latex: The equation as ljcalc uses it.
        explanation: What it is for, in Markdown.
        limits: When it fails, in Markdown.
        cites: Where it stands, each with `.source` and `.number`.
        ranges: The lowest and highest value of each argument that it was made for.
        function: The function in `ljcalc.equations`; None for a step of a derivation.
    """

    id: str
    title: str
    explanation: str
    limits: str
    latex: str
    cites: tuple[Cite, ...]
    topic: str = ""
    credit: str | None = None  # the original work, where we know it only through `cites`
    function: Callable[..., Any] | None = None
    returns: tuple[str, ...] = ()  # quantities: the result, or its attributes if there are several
    example: Example | None = None
    ranges: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)  # in `latex`, where they are not ours
    quantities: tuple[str, ...] = ()  # in `latex`, besides the arguments and results
    symbols: Mapping[str, str] = field(default_factory=dict)  # LaTeX: meaning, if not in notation
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # arguments that are words
    texts: Mapping[str, str] = field(default_factory=dict)  # free-form arguments: how to write them
    lists: tuple[str, ...] = ()  # arguments that take a sequence of their quantity
    arrays: bool = False  # whether the body takes whole arrays; if not, it gets one value at a time
    corrections: tuple[Correction, ...] = ()

    @cached_property
    def arguments(self) -> Mapping[str, Parameter]:
        """The function's arguments, by name."""
        return signature(self.function).parameters if self.function else {}

    def __repr__(self) -> str:
        return f"<Equation {self.id}: {self.title}>"


class _Record(TypedDict, total=False):
    latex: Required[str]
    cites: Required[tuple[Cite, ...]]
    credit: str
    returns: tuple[str, ...]
    example: Example
    ranges: Mapping[str, tuple[float, float]]
    units: Mapping[str, str]
    quantities: tuple[str, ...]
    symbols: Mapping[str, str]
    choices: Mapping[str, tuple[str, ...]]
    texts: Mapping[str, str]
    lists: tuple[str, ...]
    arrays: bool
    corrections: tuple[Correction, ...]


RECORDS: dict[str, Equation] = {}


def equation(id: str, **record: Unpack[_Record]) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Record a function as an equation, and check its arguments and result at each call.

    Arguments are named as in the notation table. The docstring is the text of the page: a title
    line, what the equation is for, and last a paragraph that starts with "Limits:".
    """

    def decorate(body: Callable[P, R]) -> Callable[P, R]:
        function = checked(body, id, record)
        _register(id, body.__doc__ or "", body.__module__, function, record)
        return function

    return decorate


def derivation(id: str, module: str, text: str, **record: Unpack[_Record]) -> None:
    """Record a step that has no function. `module` is `__name__`; `text` is like a docstring."""
    _register(id, text, module, None, record)


def _register(
    id: str, text: str, module: str, function: Callable[..., Any] | None, record: _Record
) -> None:
    if id in RECORDS:
        raise KeyError(f"two equations have the id {id}")
    title, _, rest = cleandoc(text).partition("\n")
    explanation, _, limits = rest.partition("\nLimits:")
    RECORDS[id] = Equation(
        id,
        title.removesuffix("."),
        explanation.strip(),
        limits.strip(),
        topic=module.rpartition(".")[2],
        function=function,
        **record,
    )
