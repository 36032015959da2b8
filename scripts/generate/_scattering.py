"""Classical scattering by V = 4(r⁻¹² − r⁻⁶ − d r⁻³), in units of σ and ε.

Trajectories are labelled by their turning point r, from which the impact parameter follows without
a search: b² = r²(1 − V(r)/E). Each integral is cut where orbiting makes it singular, and its nodes
crowd towards the cuts.
"""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.special import factorial

Array = NDArray[np.float64]

ORDERS = np.arange(1, 5)  # the l of the cross sections


def fixed_orientation(
    pairs: Sequence[tuple[int, int]], T_star: Array, d: float, nodes: int
) -> Array:
    """Ω(l,s)* by pair and temperature. `nodes` sets the fineness of all three quadratures."""
    energy, weight = _energy_rule(T_star.min() / 300, T_star.max() * 45, d, nodes // 8)
    sections = np.array([cross_sections(E, d, nodes) for E in energy])
    x = energy / T_star[:, None]
    return np.array(
        [
            np.exp(-x) * x ** (s + 2) / factorial(s + 1) @ (weight * sections[:, l - 1])
            for l, s in pairs
        ]
    )


def cross_sections(E: float, d: float, nodes: int) -> Array:
    """Q(l)* at one energy, for each l of `ORDERS`."""
    head_on = _radii(4, -4, -4 * d, -E)[-1]
    circles = _radii(-20, 8, 2 * d, -E)  # where b²(r) is stationary
    if len(circles) == 2 and circles[1] > head_on:
        # Orbiting: no trajectory turns between `inner` and the unstable circle.
        outer = circles[1]
        critical = _impact_squared(outer, E, d)
        inner = brentq(
            lambda r: _impact_squared(r, E, d) - critical, head_on, circles[0], xtol=1e-15
        )
    else:
        inner = outer = max(_narrowest(d), 1.05 * head_on)
    t, w = crowded_rule(2 * nodes)
    r = np.concatenate([head_on + (inner - head_on) * t, outer / t])
    dr = np.concatenate([(inner - head_on) * w, outer * w / t**2])
    area = 2 * r * (1 - _circle_energy(r, d) / E) * dr  # d(b²)
    cosine = np.cos(_deflection(r, E, d, outer, nodes))
    hard_sphere = 1 - (1 + (-1) ** ORDERS) / (2 + 2 * ORDERS)
    return np.asarray((1 - cosine ** ORDERS[:, None]) @ area / hard_sphere)


def _deflection(r: Array, E: float, d: float, slowest: float, nodes: int) -> Array:
    """χ for each turning point: an integral over u = r/distance, cut at the distance `slowest`."""
    r = r[:, None]
    t, w = crowded_rule(nodes // 2)
    cut = np.sqrt(1 - np.where(r < slowest, r / slowest, 0.9))  # u = 1 − v² lifts the end's pole
    u = 1 - np.hstack([cut * t, cut + (1 - cut) * t]) ** 2
    dv = np.hstack([cut * w, (1 - cut) * w])
    y, cube = r**-3, u * u * u
    reach = np.maximum(_impact_squared(r, E, d), 0) / r**2
    # The radial kinetic energy over E(1 − u), divided algebraically to keep its digits.
    wells = (1 + cube) * y * (y * y * (1 + cube * cube) - 1) - d
    radial = reach * (1 + u) + 4 * y / E * (1 + u + u * u) * wells
    swept = 2 * np.sqrt(reach[:, 0]) * (dv / np.sqrt(np.maximum(radial, 1e-30))).sum(axis=1)
    return np.asarray(np.pi - 2 * swept)


def _energy_rule(low: float, high: float, d: float, nodes: int) -> tuple[Array, Array]:
    """Energies and their weights in ln E, in panels that end where Q(E) has a kink."""
    barriers = [_potential(r, d) for r in _radii(4, -2, -d, 0)]
    last_orbit = _circle_energy(_narrowest(d), d)
    kinks = np.log([E for E in (*barriers, last_orbit) if low < E < high])
    steps = np.linspace(np.log(low), np.log(high), round(np.log(high / low)))
    near = np.add.outer(kinks, [-0.25, -0.05, 0, 0.05, 0.25]).ravel()
    t, w = _gauss_rule(nodes)
    panels = list(pairwise(np.sort([*steps, *near])))
    energy = np.exp(np.concatenate([a + (b - a) * t for a, b in panels]))
    return energy, np.concatenate([(b - a) * w for a, b in panels])


def _potential(r: Any, d: float) -> Any:
    return 4 * (r**-12 - r**-6 - d * r**-3)


def _circle_energy(r: Any, d: float) -> Any:
    """The energy of a circular orbit, V + rV′/2."""
    return -20 * r**-12 + 8 * r**-6 + 2 * d * r**-3


def _impact_squared(r: Any, E: float, d: float) -> Any:
    return r * r * (1 - _potential(r, d) / E)


@cache
def _narrowest(d: float) -> float:
    """The radius of the last circular orbit as the energy rises, if there is one."""
    return float(min(_radii(-80, 16, 2 * d, 0), default=1.5))


def _radii(c12: float, c6: float, c3: float, c0: float) -> Array:
    """The zeros of c12 r⁻¹² + c6 r⁻⁶ + c3 r⁻³ + c0, in rising order."""
    roots = np.roots([c12, 0, c6, c3, c0])
    result: Array = np.sort(roots.real[(roots.imag == 0) & (roots.real > 0)] ** (-1 / 3))
    return result


@cache
def _gauss_rule(nodes: int) -> tuple[Array, Array]:
    t, w = np.polynomial.legendre.leggauss(nodes)
    return (t + 1) / 2, w / 2


@cache
def crowded_rule(nodes: int) -> tuple[Array, Array]:
    """Gauss's rule on (0, 1), its nodes drawn towards both ends."""
    t, w = _gauss_rule(nodes)
    return t * t * (3 - 2 * t), 6 * t * (1 - t) * w
