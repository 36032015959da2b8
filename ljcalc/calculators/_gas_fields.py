"""What the calculators share that take either a substance or the user's own parameters."""

from collections.abc import Iterator
from contextlib import contextmanager

from ljcalc.calculators.frame import wording
from ljcalc.calculators.frame.declaration import Field
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import POTENTIALS, Parameters
from ljcalc.core.quantities import quantity
from ljcalc.data.catalogue import SOURCES, Substance
from ljcalc.data.catalogue import substance as find_substance
from ljcalc.data.references import references
from ljcalc.methods.lookup import parameters

OWN = "Your own parameters"
SUBSTANCE = Field(
    "substance", "substance", help="A name, formula or CAS number; or give your own parameters."
)
SOURCE = Field(
    "source",
    "choice",
    "parameters from",
    choices={"best": "The recommended set"} | {id: references()[id].short for id in SOURCES},
    default="best",
)
OWN_FIELDS = (
    Field("sigma", group=OWN, help="With ε/k, it replaces the substance’s set."),
    Field("epsilon_k", group=OWN),
    Field("molar_mass", group=OWN, help="Needed if there is no substance."),
    Field("dipole", group=OWN, help="Give it only if σ and ε/k are Stockmayer parameters."),
)
CONDUCTIVITY_METHOD = Field(
    "method",
    "choice",
    "conductivity formula",
    choices={"modified-eucken": "Modified Eucken", "eucken": "Eucken"},
    default="modified-eucken",
)


def chosen_set(
    substance: str | None, source: str, purpose: str = "transport", **own: float | None
) -> Parameters:
    """The typed parameters, completed from the substance; or else the substance's own set."""
    given = {name: value for name, value in own.items() if value is not None}
    if not given and substance:
        return parameters(substance, None if source == "best" else source, purpose)
    if not given.keys() & {"sigma", "epsilon_k"} and not substance:
        raise LjcalcError("Name a substance, or give sigma and epsilon_k.", "substance")
    if missing := [name for name in ("sigma", "epsilon_k") if name not in given]:
        mend = f"give both σ and ε/k, or leave {' and '.join(given)} empty too"
        raise LjcalcError(f"{missing[0]} is empty: {mend}.", missing[0])
    return _own_set(find_substance(substance) if substance else None, given)


def _own_set(found: Substance | None, given: dict[str, float]) -> Parameters:
    return Parameters(
        given["sigma"],
        given["epsilon_k"],
        molar_mass=given.get("molar_mass", found.molar_mass if found else None),
        dipole=given.get("dipole", found.dipole if found else None),
        polarizability=given.get("polarizability", found.polarizability if found else None),
        potential="stockmayer" if given.get("dipole") else "lennard-jones",
        name=found.name if found else None,
    )


def origin(p: Parameters) -> str:
    """A few words that tell a set from the others of its substance."""
    if p.source is None:
        return "Your parameters"
    if p.source == "ljcalc":
        return "ljcalc’s estimate" if p.method else "ljcalc’s fit"
    return references()[p.source].short


def described(p: Parameters) -> str:
    """A set in one sentence."""
    dipole = f", with μ = {p.dipole:.3g} D" if p.delta else ""
    return f"{origin(p)}: {wording.pair_text(p)}{dipole} ({POTENTIALS[p.potential]})."


def shown(name: str, value: float) -> str:
    """A property to four digits, in its usual unit."""
    text = quantity(name).show(value, spec="#.4g").replace(". ", " ")
    return text.replace("-", "−", text.startswith("-"))


@contextmanager
def blaming(field: str, *causes: str) -> Iterator[None]:
    """Show beside `field` the errors of the block that name one of `causes`, or all if none."""
    try:
        yield
    except LjcalcError as error:
        if not causes or error.field in causes:
            error.field = field
        raise
