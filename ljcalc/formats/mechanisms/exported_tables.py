"""A mechanism's polynomials, and its Lewis numbers, as CSV."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain

import ljcalc
from ljcalc.core.caveats import collect_warnings, note, warn
from ljcalc.core.errors import LjcalcError
from ljcalc.core.progress import progress
from ljcalc.core.words import short_list
from ljcalc.formats.exports.words import comment_lines
from ljcalc.formats.mechanisms import caveats
from ljcalc.methods.mechanisms.gases import Gas
from ljcalc.methods.mechanisms.lewis import SpeciesNumbers, species_numbers
from ljcalc.methods.mechanisms.polynomials import diffusion_fits, pure_fits
from ljcalc.methods.mechanisms.spelling import Spelled
from ljcalc.methods.mechanisms.survey import Member

HEADING = f"A mechanism's transport data, written by ljcalc {ljcalc.__version__}."

_FIT = "%.9g,%.9g,%.9g,%.9g,%.2g\n"
_NARROWEST = 1.1  # the ratio of a range's ends below which a cubic's coefficients lose their digits


def polynomial_table(
    gases: Sequence[Gas],
    members: Mapping[str, Member],
    span: tuple[float, float],
    warned: Sequence[str],
) -> str:
    """The cubics of every property and pair. `warned` collects the export's warnings."""
    if span[1] < _NARROWEST * span[0]:
        message = "The range is too narrow for a cubic: its ends must differ by a tenth."
        raise LjcalcError(message, "temperature_range")
    _check_heat_capacities(gases, members, *span)
    comments = [
        f"ln X = c0 + c1 ln T + c2 (ln T)^2 + c3 (ln T)^3 from {span[0]:g} to {span[1]:g} K.",
        "Units: T K, viscosity Pa s, thermal_conductivity W/(m K), diffusion_coefficient m^2/s at"
        " 1 atm (divide by P/atm). worst_error is the fit's, as a fraction.",
    ]
    with collect_warnings():  # the catalogue's, on each temperature past its heat capacities
        return _table(comments, _polynomial_rows(gases, span), warned)


def lewis_numbers(
    gases: Sequence[Gas], members: Mapping[str, Member], parts: list[tuple[str, float]], T: float
) -> list[SpeciesNumbers]:
    """Each gas's numbers in a mixture that is given by the mechanism's names."""
    by_name = Spelled({gas.name: gas for gas in gases})
    amounts: dict[str, float] = defaultdict(float)
    for name, amount in parts:
        if gas := by_name.find(name):
            amounts[gas.name] += amount
        elif amount:
            names = short_list([*by_name])
            message = f"“{name:.60}” is not among the exported species: {names}."
            raise LjcalcError(message, "mixture")
    _check_heat_capacities([gas for gas in gases if amounts.get(gas.name)], members, T, T)
    return species_numbers(gases, amounts, T)


def lewis_table(numbers: Sequence[SpeciesNumbers], T: float, warned: Sequence[str]) -> str:
    """A row for each species."""
    comments = [
        f"Mixture-averaged values at {T:g} K. Units: diffusion_coefficient m^2/s at 1 atm.",
        "A species with a positive thermal_diffusion_factor gathers on the cold side.",
    ]
    return _table(comments, _lewis_rows(numbers), warned)


def _check_heat_capacities(
    gases: Sequence[Gas], members: Mapping[str, Member], low: float, high: float
) -> None:
    if unknown := [gas.name for gas in gases if not gas.heat_capacity]:
        warn(caveats.heat_capacities_unknown(unknown))
    borrowed, held = [], []
    for gas in gases:
        own = members[gas.name].species.heat_capacity
        if own and (high > own.bounds[-1] or low < own.bounds[0]):
            held.append(gas.name)
        elif not own and gas.heat_capacity and gas.geometry != "atom":
            borrowed.append(gas.name)
    if held:
        warn(caveats.heat_capacities_held(held))
    if borrowed:
        note(caveats.heat_capacities_borrowed(borrowed))


def _table(comments: Sequence[str], rows: Iterable[str], warned: Sequence[str]) -> str:
    texts = [HEADING, *(f"WARNING: {text}" for text in warned), *comments]
    return "".join([*(f"# {line}\n" for text in texts for line in comment_lines(text)), *rows])


def _polynomial_rows(gases: Sequence[Gas], span: tuple[float, float]) -> Iterator[str]:
    """The heading and the rows, in pieces that each end a line."""
    yield "property,a,b,c0,c1,c2,c3,worst_error\n"
    conducting = [gas for gas in gases if gas.heat_capacity]
    for name, members in (("viscosity", gases), ("thermal_conductivity", conducting)):
        fits = pure_fits([getattr(gas, name) for gas in members], span)
        for gas, fit in zip(members, fits, strict=True):
            yield f"{name},{_cell(gas.name)},,{_FIT % tuple(fit)}"
    patterns = [_cell(gas.name).replace("%", "%%") for gas in gases]
    for index, row in enumerate(diffusion_fits(gases, span)):
        progress(1 - 0.1 * (1 - index / len(gases)) ** 2, "Fitting the pairs")
        start = f"diffusion_coefficient,{patterns[index]},"
        pattern = start + f",{_FIT}{start}".join(patterns[index:]) + f",{_FIT}"
        yield pattern % tuple(chain.from_iterable(row))  # one call for all its pairs, for speed


def _lewis_rows(numbers: Sequence[SpeciesNumbers]) -> Iterator[str]:
    """The heading and the rows."""
    yield (
        "species,mole_fraction,lewis_number,schmidt_number,thermal_diffusion_factor,"
        "diffusion_coefficient\n"
    )
    for each in numbers:
        name, *values = vars(each).values()
        cells = ["" if value is None else f"{value:.5g}" for value in values]
        yield f"{_cell(name)},{','.join(cells)}\n"


def _cell(name: str) -> str:
    """A name that no reader takes for two cells, a comment or a spreadsheet's formula."""
    name = " ".join(name.split())
    if name.startswith(("=", "+", "-", "@")):
        name = f"'{name}"
    return '"' + name.replace('"', '""') + '"' if {",", '"', "#"} & set(name) else name
