"""Print the lines of the molar-volume test, for VOLUME_LINES in equations/viscosity_limits.py.

Mourits and Rummens show the test only as a figure. Here their recommended σ³ is regressed on the
molar volume at 25 °C of those of their substances that are liquid there.
"""

import math
from statistics import fmean, linear_regression

from chemicals import Tb, Tm, volume
from chemicals.dippr import EQ105
from chemicals.miscdata import CRC_organic_data

import ljcalc

T = 298.15
# Water lies far off the line, and the σ of the other two was read from the figure.
LEFT_OUT = ("7732-18-5", "141-78-6", "98-95-3")
SERIES = {
    "n-alkanes": ("109-66-0", "110-54-3", "142-82-5", "111-65-9", "111-84-2"),
    "methylbenzenes": ("71-43-2", "108-88-3", "106-42-3", "108-67-8"),
    "n-alkanols": ("67-56-1", "64-17-5", "71-23-8"),
}


def molar_volume(cas: str) -> float | None:
    """In cm³/mol, from the first of the handbook tables in chemicals that has it."""
    if cas in volume.rho_data_Perry_8E_105_l.index:
        row = volume.rho_data_Perry_8E_105_l.loc[cas]
        return 1e6 / float(EQ105(T, row.C1, row.C2, row.C3, row.C4))
    if cas in volume.rho_data_CRC_inorg_l_const.index:
        return 1e6 * float(volume.rho_data_CRC_inorg_l_const.loc[cas].Vm)
    if cas in CRC_organic_data.index and CRC_organic_data.loc[cas].rho > 0:
        return 1e3 * float(ljcalc.substance(cas).molar_mass / CRC_organic_data.loc[cas].rho)
    return None


def points() -> dict[str, tuple[float, float]]:
    """The molar volume and the recommended σ of each liquid, by CAS number."""
    found = {}
    for table in (ljcalc.table("mourits-1977", number) for number in (1, 2, 6)):
        for cas, row in zip(map(str, table.substances), table.printed, strict=True):
            if cas not in LEFT_OUT and Tm(cas) < T < Tb(cas) and (V := molar_volume(cas)):
                found[cas] = (V, float(row["sigma"]))
    return found


def lines() -> dict[str, tuple[float, float, float, int]]:
    """For each series: slope, intercept, root-mean-square scatter in σ, and number of points."""
    liquids, result = points(), {}
    for name, members in ({"all liquids": tuple(liquids)} | SERIES).items():
        pairs = [liquids[cas] for cas in members]
        slope, intercept = linear_regression([V for V, _ in pairs], [s**3 for _, s in pairs])
        scatter = math.sqrt(fmean((math.cbrt(slope * V + intercept) - s) ** 2 for V, s in pairs))
        result[name] = (slope, intercept, scatter, len(pairs))
    return result


if __name__ == "__main__":
    for name, (slope, intercept, scatter, size) in lines().items():
        print(f'"{name}": ({slope:.3f}, {intercept:.1f}),  # {size} liquids, {scatter:.3f} Å')
