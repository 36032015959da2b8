"""The package on CPython."""

import io
import subprocess
import sys
import tarfile
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from chemicals import collision_integral_Kim_Monroe
from CoolProp.CoolProp import PropsSI
from scipy.optimize import least_squares

import ljcalc
from ljcalc.formats.measurements.columns import read_sheet
from ljcalc.formats.measurements.read import read_measurements
from ljcalc.formats.mechanisms.transport import read_transport
from scripts.benchmark.timing import Row, duration, medians, ratio_row, timer
from scripts.website.tools import BUILD, ROOT

_ARGON = ljcalc.Parameters(3.4, 120, molar_mass=39.948)
_FIRST_RELEASE = "8350548"
_TIMED = (
    "from time import perf_counter; from ljcalc import {name}; start = perf_counter(); {call};"
    " print(perf_counter() - start)"
)
_OUR_LOOKUP = "import ljcalc; ljcalc.parameters('benzene')"
_PEER_LOOKUP = (
    "import chemicals as c; cas = c.CAS_from_any('benzene');"
    " c.molecular_diameter(cas), c.Stockmayer(cas)"
)


def neufeld_viscosity(T: Any, sigma: float, epsilon_k: float) -> Any:
    """Argon's viscosity as one would write it in NumPy."""
    x = T / epsilon_k
    omega = 1.16145 * x**-0.14874 + 0.52487 * np.exp(-0.7732 * x) + 2.16178 * np.exp(-2.43787 * x)
    return 2.6695e-6 * np.sqrt(39.948 * T) / (sigma**2 * omega)


def against_peers() -> Iterator[Row]:
    def process(code: str) -> Callable[[], float]:
        return timer(lambda: subprocess.run([sys.executable, "-c", code], check=True))

    times = medians(process(_OUR_LOOKUP), process(_PEER_LOOKUP))
    yield ratio_row("Process start and first look-up by name", "chemicals", times, 0.2)

    grid, ours = np.geomspace(0.3, 100, 5000).tolist(), ljcalc.collision_integral
    times = medians(
        timer(lambda: [ours(T, 2, 2) for T in grid]),
        timer(lambda: [collision_integral_Kim_Monroe(T, 2, 2) for T in grid]),
    )
    each = [time / len(grid) for time in times]
    yield ratio_row("Scalar Ω(2,2), with its range check", "Kim–Monroe in chemicals", each, 0.4)

    T = np.random.default_rng(1).uniform(200, 2000, 10**6)
    times = medians(
        timer(lambda: ljcalc.viscosity(_ARGON, T)), timer(lambda: neufeld_viscosity(T, 3.4, 120))
    )
    yield ratio_row("Viscosity at 10⁶ unsorted temperatures", "Neufeld in NumPy", times, 0.8)
    tracemalloc.start()
    ljcalc.viscosity(_ARGON, T)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    memory = (
        f"{peak / 1e6:.1f} MB",
        f"the input: {T.nbytes / 1e6:.1f} MB",
        f"{peak / T.nbytes:.2f}×",
    )
    yield Row(("Its extra memory, the result included", *memory, "≤ 2×"), peak <= 2 * T.nbytes)

    T_fit, measured = _viscosities(30)
    times = medians(
        timer(lambda: ljcalc.fit_viscosity(T_fit, measured, molar_mass=39.948), 10),
        timer(
            lambda: least_squares(
                lambda p: neufeld_viscosity(T_fit, *p) / measured - 1, [3.5, 100]
            ),
            10,
        ),
    )
    yield ratio_row("30-point viscosity fit with intervals", "SciPy’s fit alone", times, 4)

    smiles = "CC1=CCC(CC1)C(=C)C"
    (seconds,) = medians(timer(lambda: ljcalc.estimate(smiles=smiles), 20))
    cells = ("Prediction from limonene’s SMILES", duration(seconds), "", "", "≤ 5 ms")
    yield Row(cells, seconds <= 5e-3)


def against_first_release() -> Iterator[Row]:
    """Stockmayer fits to ammonia, each first in a new process, as a user meets them."""
    old = BUILD / "first-release"
    archive = subprocess.check_output(["git", "archive", _FIRST_RELEASE, "ljcalc"], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(old, filter="data")
    T = np.linspace(260, 700, 12).tolist()
    B, eta = (
        [PropsSI(key, "T", t, "Dmolar", 1e-3, "Ammonia") for t in T] for key in ("Bvirial", "V")
    )
    for work, call in {
        "Stockmayer virial fit": f"fit_virial({T}, {B}, dipole=1.47)",
        "Stockmayer joint fit": f"fit_joint({T}, {eta}, {T}, {B}, molar_mass=17.03, dipole=1.47)",
    }.items():
        code = _TIMED.format(name=call.partition("(")[0], call=call)
        times = medians(*(partial(_printed, code, folder) for folder in (ROOT, old)), rounds=5)
        yield ratio_row(work, "release 1.0.0", times, 0.3)


def _printed(code: str, folder: Path) -> float:
    return float(subprocess.check_output([sys.executable, "-W", "ignore", "-c", code], cwd=folder))


def at_scale() -> Iterator[Row]:
    """Fits and readers at their usual size, and at ten times that."""

    def fit(size: int) -> Callable[[], object]:
        T, measured = _viscosities(size)
        return lambda: ljcalc.fit_viscosity(T, measured, molar_mass=39.948)

    def virial_fit(size: int) -> Callable[[], object]:
        T = np.linspace(120, 900, size)
        B = ljcalc.second_virial(_ARGON, T) + np.random.default_rng(1).normal(0, 5e-7, size)
        return lambda: ljcalc.fit_virial(T, B)

    def table(size: int) -> Callable[[], object]:
        rows = (f"{T:.2f};{1e6 * value:.4f}" for T, value in zip(*_viscosities(size), strict=True))
        text = "\n".join(["T / K;η / µPa s", *rows]).replace(".", ",").encode()

        def read_anew() -> object:
            read_sheet.cache_clear()
            return read_measurements(text, "viscosity")

        return read_anew

    def transport(size: int) -> Callable[[], object]:
        text = "".join(f"C{i}H4  2  280.8  3.971  0.0  0.0  1.5 ! note\n" for i in range(size))
        return lambda: read_transport(text)

    for work, make, size in (
        ("Viscosity fit, 30 points", fit, 30),
        ("Virial fit, 30 points", virial_fit, 30),
        ("Reading a table of 600 rows", table, 600),
        ("Reading a transport file of 500 species", transport, 500),
    ):
        times = medians(timer(make(size)), timer(make(10 * size)), rounds=7)
        yield Row((work, *map(duration, times)))


def _viscosities(size: int) -> tuple[Any, Any]:
    T = np.linspace(130, 900, size)
    return T, neufeld_viscosity(T, 3.4, 120) * np.random.default_rng(1).normal(1, 0.005, size)
