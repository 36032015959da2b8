# %% [markdown]
# # Reproducing Nain (1980)
#
# The paper adds a hard core to the Lennard-Jones potential, derives a closed formula for the second
# virial coefficient, and fits its three parameters to seven gases. This notebook recomputes Tables
# 2 to 8, and then shows why the formula is an empirical one.

# %%
import warnings

import numpy as np
from _display import GREY, compare, show_figure, show_table, subplots
from scipy.optimize import least_squares

import ljcalc
from ljcalc import equations as eq

gases = {row["substance"]: row for row in ljcalc.table("nain-1980", 1).rows}
data = {name: ljcalc.table("nain-1980", n).rows for n, name in enumerate(gases, start=2)}
fitted = {name: (gas["sigma"], gas["epsilon_k"], gas["core"]) for name, gas in gases.items()}


def recomputed(column, formula, parameters):
    return [
        (f"{name}, {row['T']} K", row[column], 1e6 * formula(row["T"], *values))
        for name, values in parameters.items()
        for row in data[name]
    ]


# %% [markdown]
# ## Tables 2 to 8
#
# [Eq. 11](../../equations/nain-virial/) with the parameters of [Table 1](../../tables/nain-1980/1/)
# gives the whole calculated column, once the temperature 402.2 K for methane is read as 403.2 K.

# %%
rows = recomputed("calculated", eq.nain_virial, fitted)
compare("Eq. 11 with Table 1 (cm³/mol)", rows, 0.35, "cm³/mol", ".2f")

# %% [markdown]
# Two more columns use Lennard-Jones parameters that the paper does not print. The pairs below
# reproduce them, apart from a few errors and the coldest points of argon and carbon dioxide.

# %%
plain = {"Ar": (3.40, 122), "N₂": (3.71, 95.9), "CO₂": (4.07, 205), "CH₄": (3.817, 148.2)}
rows = recomputed("lennard_jones", eq.exact_second_virial, plain)
compare("Exact Lennard-Jones B (cm³/mol)", rows, 0.35, "cm³/mol", ".2f")

rows = recomputed("fixed_core", eq.nain_virial, {name: (*p, 0.48) for name, p in plain.items()})
compare("Eq. 11 with a = 0.48 (cm³/mol)", rows, 0.35, "cm³/mol", ".2f")

# %% [markdown]
# ## What the core does
#
# A real core this small changes nothing, so the exact B of the paper’s potential is the
# Lennard-Jones one. Eq. 11 differs from it by two errors of opposite sign:
# [a missing a³](../../equations/nain-split-integral/), and
# [a wall that is too hard](../../equations/nain-pure-repulsion/). Near a = 0.45 they cancel, and
# that is where five of the seven fitted values lie.

# %%
T_star = np.linspace(1.3, 7.1, 60)
covolume = 2 / 3 * np.pi * 6.02214076e23 * 1e-30  # of σ = 1 Å
figure, (left, right) = subplots(2, 3.2)
left.plot(T_star, eq.reduced_second_virial(T_star), color=GREY, label="Exact")
right.axhline(0, color=GREY)
for core, dashes in ((0, "--"), (0.45, "-."), (0.582, ":")):
    reduced = eq.nain_virial(T_star, 1, 1, core) / covolume
    left.plot(T_star, reduced, dashes, label=f"Eq. 11, a = {core}")
    right.plot(T_star, reduced - eq.reduced_second_virial(T_star), dashes)
left.set(xlabel="T*", ylabel="B*")
right.set(xlabel="T*", ylabel="Eq. 11 less the exact B*")
left.legend()
show_figure(
    figure,
    "Left: the reduced second virial coefficient against reduced temperature, exact and by eq. 11"
    " for three cores. Right: their differences. With no core eq. 11 is about 0.1 too high, with"
    " a = 0.582 about 0.1 too low, and with a = 0.45 it is close to the exact curve.",
)

# %% [markdown]
# ## B\* against T\* and a
#
# The paper mentions such a table, to be had from the author. This one is ljcalc’s, from eq. 11.
# Multiply by ⅔πNσ³ for B.

# %%
cores = (0, 0.2, 0.3, 0.4, 0.45, 0.5, 0.55, 0.6)
rows = [
    (T, *(eq.nain_virial(T, 1, 1, a) / covolume for a in cores), eq.reduced_second_virial(T))
    for T in (1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7)
]
headings = [*(f"a = {a}" for a in cores), "Exact Lennard-Jones"]
show_table("B* by eq. 11", {"T*": ".2f", **dict.fromkeys(headings, "z.4f")}, rows)

# %% [markdown]
# ## Does Table 1 minimise eq. 12?
#
# For no gas. Starting from Table 1, SciPy finds a lower
# [discriminant](../../equations/nain-discriminant/) at quite different parameters, because the
# three make up for one another. The exact Lennard-Jones B, with only two parameters, does as well
# as Table 1 for every gas but carbon dioxide. The refits show the degeneracy and are not values
# to use.


# %%
def deviations(values, formula, name):
    T, B = np.transpose([(row["T"], row["measured"]) for row in data[name]])
    return 1e6 * formula(T, *values) / B - 1


rows = []
with warnings.catch_warnings(action="ignore", category=ljcalc.RangeWarning):  # trial values stray
    for name, start in fitted.items():
        limits = (2, 30, 0), (12, 600, 0.95)
        refit = least_squares(
            deviations, start, bounds=limits, x_scale=start, args=(eq.nain_virial, name)
        )
        exact = least_squares(deviations, start[:2], args=(eq.exact_second_virial, name))
        at_table = sum(deviations(start, eq.nain_virial, name) ** 2)
        shown = ["{:.2f}, {:.0f}, {:.2f}".format(*values) for values in (start, refit.x)]
        rows.append((name, shown[0], at_table, shown[1], 2 * refit.cost, 2 * exact.cost))
columns = {
    "Gas": "",
    "Table 1": "",
    "Eq. 12 there": ".5f",
    "Refit": "",
    "Eq. 12 at the refit": ".5f",
}
show_table("σ (Å), ε/k (K) and a", columns | {"Exact Lennard-Jones fit": ".5f"}, rows)
