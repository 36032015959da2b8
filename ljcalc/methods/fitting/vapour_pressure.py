"""Fitting vapour pressures, for ω and x and the estimate that rests on them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from math import exp, log, log10

from ljcalc.core.checked import unchecked
from ljcalc.core.constants import TORR, ZERO_CELSIUS
from ljcalc.core.errors import LjcalcError, check_choice, collect_warnings, warn
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check, quantity
from ljcalc.equations.vapour_pressure import acentric_factor, polar_factor
from ljcalc.methods.estimation import estimate
from ljcalc.methods.fitting.linear import LinearFit, dot
from ljcalc.methods.fitting.points import Points, Value, Values, check_points, condense
from ljcalc.methods.fitting.result import Fit, Interval
from ljcalc.methods.fitting.scan import Scan, grid
from ljcalc.methods.fitting.scatter import assess, check_count

EQUATIONS = {"extended-vapour-pressure": "Eq. 17, four coefficients", "antoine": "Eq. 16, Antoine"}

# The widest valleys that count as determinate: 5% of a typical ω, and 2–3% in σ, either way.
_WIDTHS = {"omega": 0.03, "polar_factor": 0.004}

Logs = tuple[float, float]  # log₁₀(P/Torr) at 0.6 Tc and at 0.7 Tc


def fit_vapour_pressure(
    T: Values,
    vapour_pressure: Values,
    Tc: Value,
    Pc: Value,
    *,
    equation: str = "extended-vapour-pressure",
    dipole: Value | None = None,
    Vc: Value | None = None,
    molar_mass: Value | None = None,
    uncertainty: Value | Values | None = None,
) -> Fit:
    """Fit vapour pressures, and estimate σ and ε/k from the ω and x that they give.

    The fitted equation gives the pressures at 0.6 Tc and 0.7 Tc, and `estimate` chooses a
    correlation. The intervals of σ and ε/k carry the uncertainty of ω and x through it. They leave
    out the correlation's own error, and that of Tc and Pc.

    Args:
        T: Temperatures [K].
        vapour_pressure: Vapour pressures of the liquid [Pa].
        Tc: Critical temperature [K].
        Pc: Critical pressure [Pa].
        equation: "extended-vapour-pressure" (Mourits and Rummens' eq. 17) or "antoine" (eq. 16).
        dipole: Dipole moment [D]. Without it the molecule is taken as non-polar, and x is not used.
        Vc: Critical volume [m³/mol], for polar molecules that Malek and Stiel's correlation fails.
        molar_mass: Molar mass [g/mol], which the result carries.
        uncertainty: Standard uncertainty of the pressure [Pa], one for all points or one for each,
            or text such as "0.1%". Without it, the scatter is estimated from the residuals.

    Returns:
        The fit. Its `values` also have `omega`, `polar_factor` and the equation's coefficients,
        `coefficient_A` and so on, for pressures in Torr and, in Antoine's equation, °C.

    Raises:
        LjcalcError: If there are too few points, or they do not go with Tc and Pc.

    Warns:
        RangeWarning: If a pressure that the estimate needs lies outside the data.
    """
    points = check_points("vapour_pressure", T, vapour_pressure, uncertainty)
    constants = {"Tc": Tc, "Pc": Pc, "dipole": dipole, "Vc": Vc, "molar_mass": molar_mass}
    return solve_vapour_pressure(points, equation, constants)


def solve_vapour_pressure(points: Points, equation: str, given: Mapping[str, Value | None]) -> Fit:
    """`fit_vapour_pressure`, with the constants by name."""
    antoine = check_choice("equation", equation, EQUATIONS) == "antoine"
    constants = {n: check(n, v) for n, v in given.items() if v is not None or n in ("Tc", "Pc")}
    Tc, free = constants["Tc"], 3 if antoine else 4
    if max(points.T) > Tc * 1.001:
        message = f"A liquid has no vapour pressure at {max(points.T):g} K, above Tc = {Tc:g} K."
        raise LjcalcError(message, "Tc")
    check_count([points], free, "" if antoine else ", or use Antoine’s equation")
    curves = _Curves(points, Tc, antoine)
    logs, fitted = curves.best_logs(), [curves.pressure(T) for T in points.T]
    scatter = assess([points], [fitted], free)

    factors = _checked_factors(logs, constants["Pc"])
    best = _estimate(constants, factors)
    measures = _measures(best, constants)
    used = [name for name in _WIDTHS if name in _ARGUMENTS.get(str(best.method), ("omega",))]
    _warn_if_extrapolated(points.T, Tc, used)
    intervals = {name: curves.extent(name, f, scatter.interval) for name, f in measures.items()}
    valleys = {n: curves.extent(n, measures[n], scatter.valley) for n in (*used, "epsilon_k")}
    loose = {n: valleys[n] for n in used if valleys[n].high - valleys[n].low > _WIDTHS[n]}

    notes = [*best.notes, *scatter.notes, _CAVEATS["polar_factor" in used]]
    return Fit(
        replace(
            best,
            basis=f"critical constants and a fit to {len(fitted)} vapour pressures",
            doubtful=best.doubtful or bool(loose),
            notes=(*notes, "The data determine ω or x too poorly.") if loose else tuple(notes),
        ),
        determinate=not loose,
        verdict=_verdict(used, loose, Tc),
        values={"sigma": best.sigma, "epsilon_k": best.epsilon_k} | factors | curves.coefficients(),
        intervals=intervals,
        epsilon_k_valley=valleys["epsilon_k"][:2],
        share_outside=None,
        fitted=tuple(fitted),
        residuals=scatter.residuals,
        outliers=scatter.outliers,
    )


_ARGUMENTS = {"malek-stiel": ("omega", "polar_factor"), "tee-gotoh-stewart": ("omega",)}
_CAVEATS = (
    "The intervals leave out the correlation’s own error, and that of Tc and Pc.",
    "The intervals leave out the correlation’s own error, and that of Tc and Pc: 1% in Pc moves x"
    " by 0.003, and σ by about 3%.",
)


class _Curves:
    """Every curve of one equation, with its sum of squares.

    Eq. 17 is linear in its coefficients. Antoine's is linear once its pole is fixed, so the search
    scans the logarithm of the pole's distance below the coldest temperature in use.
    """

    def __init__(self, points: Points, Tc: float, antoine: bool):
        errors = [1 / (weight * log(10)) for weight in points.weights]  # of log₁₀ P
        logs = [log10(P / TORR) for P in points.y]
        (self._T, means), self._errors = condense([points.T, logs], errors)
        self._target = [y / error for y, error in zip(means, self._errors, strict=True)]
        self._marks, self._antoine = (0.6 * Tc, 0.7 * Tc), antoine
        self._coldest = min(0.6 * Tc, *points.T)
        self._line = cache(self._fit)
        start = log(self._coldest)
        places = grid(start - 2, start + 1, 0.25) if antoine else [start]
        self._scan = Scan(lambda x: self._line(x).cost, places, twins=False)
        self._best: list[float] = self._line(self._scan.best).coefficients()

    def coefficients(self) -> dict[str, float]:
        """The best curve's coefficients."""
        C = [ZERO_CELSIUS + exp(self._scan.best) - self._coldest] if self._antoine else []
        return {f"coefficient_{n}": c for n, c in zip("ABCD", self._best + C, strict=False)}

    def pressure(self, T: float) -> float:
        """The best curve's pressure."""
        return _pressure(dot(self._best, self._terms(T, self._scan.best)))

    def best_logs(self) -> Logs:
        """The best curve's values at the two marks."""
        return self._logs(self._best, self._scan.best)

    def extent(self, name: str, measure: Callable[[Logs], float], allowance: float) -> Interval:
        """The profile interval of a quantity that is nearly linear in the two logarithms."""
        q, level, (low, high) = quantity(name), self._scan.least + allowance, self.best_logs()
        middle = measure((low, high))
        slopes = measure((low + 1e-7, high)) - middle, measure((low, high + 1e-7)) - middle
        if not any(slopes):
            return Interval(middle, middle)

        def end(sign: int) -> tuple[float, bool]:
            def furthest(x: float) -> Logs:
                terms = zip(*(self._terms(T, x) for T in self._marks), strict=True)
                direction = [sign * dot(slopes, pair) for pair in terms]
                line: LinearFit = self._line(x)
                return self._logs(line.furthest(direction, level - line.cost), x)

            _, x = self._scan.greatest(lambda x: sign * dot(slopes, furthest(x)), level)
            try:
                value = check(name, measure(furthest(x)))
            except LjcalcError:
                value = middle  # the correlation gives nothing physical that far out
            if sign * (value - middle) > 0:
                return value, self._scan.at_end(x)
            return q.high if sign > 0 else q.low, True

        (least, open_low), (most, open_high) = end(-1), end(1)
        return Interval(least, most, open_low, open_high)

    def _terms(self, T: float, x: float) -> list[float]:
        if self._antoine:
            return [1.0, -1 / (T - self._coldest + exp(x))]
        return [1.0, -1 / T, log10(T), T]

    def _fit(self, x: float) -> LinearFit:
        pairs = zip(self._T, self._errors, strict=True)
        rows = [[term / error for term in self._terms(T, x)] for T, error in pairs]
        return LinearFit(list(zip(*rows, strict=True)), self._target)

    def _logs(self, coefficients: Sequence[float], x: float) -> Logs:
        low, high = (dot(coefficients, self._terms(T, x)) for T in self._marks)
        return low, high


def _pressure(logarithm: float) -> float:
    return TORR * 10 ** min(max(logarithm, -200.0), 200.0)


def _factors(logs: Logs, Pc: float) -> dict[str, float]:
    omega = unchecked(acentric_factor)(_pressure(logs[1]), Pc)
    return {"omega": omega, "polar_factor": unchecked(polar_factor)(_pressure(logs[0]), Pc, omega)}


def _checked_factors(logs: Logs, Pc: float) -> dict[str, float]:
    try:
        return {name: check(name, value) for name, value in _factors(logs, Pc).items()}
    except LjcalcError as error:
        raise LjcalcError(
            f"The fitted curve does not go with these critical constants: {error} Check Tc, Pc and"
            " the units of the data, and that the data reach towards 0.6–0.7 Tc.",
            "vapour_pressure",
        ) from None


def _estimate(constants: Mapping[str, float], factors: Mapping[str, float]) -> Parameters:
    return estimate(**constants, **factors)  # type: ignore[arg-type]


def _measures(
    best: Parameters, constants: Mapping[str, float]
) -> dict[str, Callable[[Logs], float]]:
    """Each reported quantity as a function of the two logarithms, by the chosen correlation."""

    def measure(name: str) -> Callable[[Logs], float]:
        def value(logs: Logs) -> float:
            factors = _factors(logs, constants["Pc"])
            if name in factors:
                return factors[name]
            with collect_warnings():  # they are the best fit's to give
                result = estimate(**constants, **factors, method=best.method)  # type: ignore[arg-type]
            return float(getattr(result, name))

        return value

    return {name: measure(name) for name in ("sigma", "epsilon_k", "omega", "polar_factor")}


def _warn_if_extrapolated(T: Sequence[float], Tc: float, used: Sequence[str]) -> None:
    for name, share in (("omega", 0.7), ("polar_factor", 0.6)):
        if name in used and not min(T) - 0.02 * Tc <= share * Tc <= max(T) + 0.02 * Tc:
            warn(
                f"{quantity(name).symbol} needs the pressure at {share} Tc = {share * Tc:.1f} K,"
                f" which is extrapolated from data at {min(T):.1f} to {max(T):.1f} K."
            )


def _verdict(used: Sequence[str], loose: Mapping[str, Interval], Tc: float) -> str:
    if not loose:
        symbols = " and ".join(quantity(name).symbol for name in used)
        return f"The data determine {symbols} well enough for the estimate."
    ranges = " and ".join(
        f"{quantity(name).symbol} from {valley.low:.3f} to {valley.high:.3f}"
        for name, valley in loose.items()
    )
    return (
        f"The data do not determine the estimate: curves with {ranges} fit about equally well. To"
        f" settle it, measure from {0.6 * Tc:.0f} to {0.7 * Tc:.0f} K (0.6 to 0.7 Tc), to 0.1% or"
        " better."
    )
