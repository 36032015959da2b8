# %% [markdown]
# # Reproducing Bird, Stewart and Lightfoot (2002)
#
# Appendix E of *Transport Phenomena* compiles σ, ε/k and critical constants for 44 gases, tabulates
# two collision integrals, and gives Neufeld’s fits to them. This notebook checks each part against
# the others, and against the integrals that ljcalc computes from first principles.

# %%
import numpy as np
from _display import GREY, compare, show_figure, subplots

import ljcalc
from ljcalc import equations as eq

gases, integrals = (ljcalc.table("bird-2002", number) for number in (1, 2))

# %% [markdown]
# ## Table E.2 and Neufeld’s fits
#
# [Table E.2](../../tables/bird-2002/2/) agrees with [eq. E.2-1](../../equations/neufeld-viscosity/)
# and [eq. E.2-2](../../equations/neufeld-diffusion/) except at the highest temperatures.

# %%
T_star = np.array([row["T_star"] for row in integrals.rows])
kinds = {
    "Viscosity, Ω(2,2)*": ("Omega_22", eq.neufeld_viscosity, 2),
    "Diffusion, Ω(1,1)*": ("Omega_11", eq.neufeld_diffusion, 1),
}
for title, (key, fit, _) in kinds.items():
    rows = [(f"T* = {row['T_star']:g}", row[key], fit(row["T_star"])) for row in integrals.rows]
    compare(title, rows, 0.2, "%", ".4f", ("Table E.2", "Neufeld"))

# %% [markdown]
# The fault there is the table’s: against [ljcalc’s own integrals](../../collision-integrals/) it
# drifts upwards from about T\* = 50.

# %%
fine = np.geomspace(0.3, 100, 200)
figure, axes = subplots(2, 3.1, sharey=True)
for ax, (title, (key, fit, order)) in zip(axes, kinds.items(), strict=True):
    printed = np.array([row[key] for row in integrals.rows])
    exact, exact_fine = (ljcalc.collision_integral(T, order, order) for T in (T_star, fine))
    ax.axhline(0, color=GREY, linewidth=0.8)
    ax.semilogx(T_star, 100 * (printed / exact - 1), "o", markersize=3, label="Table E.2")
    ax.semilogx(fine, 100 * (fit(fine) / exact_fine - 1), label="Neufeld’s fit")
    ax.set(title=title, xlabel="T*")
    ax.xaxis.set_major_formatter("{x:g}")
axes[0].set_ylabel("Error (%)")
axes[0].legend(loc="upper left")
show_figure(
    figure,
    "The error of Table E.2 and of Neufeld’s fits against reduced temperature. The fits stay within"
    " 0.2%. The table is within about 0.1% up to T* = 40, and at T* = 100 is 0.6% high for"
    " viscosity and 0.2% high for diffusion.",
)

# %% [markdown]
# ## Table E.1
#
# The rows of [Table E.1](../../tables/bird-2002/1/) marked b, apart from benzene, come from
# [Tee, Gotoh and Stewart’s correlation](../../equations/tee-gotoh-stewart/). The table omits the
# acentric factor, so it is taken here from ljcalc’s catalogue. For n-butane the correlation points
# to 5.404 Å, one digit away from the 5.604 Å of our copy.

# %%
listed = dict(zip(gases.substances, gases.rows, strict=True))  # methane stands twice in the table
rows = [(row, ljcalc.substance(id)) for id, row in listed.items()]
correlated = [
    (row, eq.tee_gotoh_stewart(row["Tc"], f"{row['Pc']} atm", found.omega))
    for row, found in rows
    if row["reference"] == "b" and found.name != "benzene"
]
compare("σ (Å)", [(r["substance"], r["sigma"], p.sigma) for r, p in correlated], 0.35, "%")
depths = [(r["substance"], r["epsilon_k"], p.epsilon_k) for r, p in correlated]
compare("ε/k (K)", depths, 1, "%", ".0f")

# %% [markdown]
# The critical constants date from about 1960. Set beside the catalogue’s, they show their age in
# places, but no damaged digit.

# %%
for key, unit, scale, tolerance in (
    ("Tc", "K", 1, 1),
    ("Pc", "atm", 101325, 3),
    ("Vc", "cm³/mol", 1e-6, 4),
):
    pairs = [
        (row["substance"], row[key], getattr(found, key) / scale)
        for row, found in rows
        if row[key] and getattr(found, key) and found.constants[key].source != "bird-2002"
    ]
    compare(f"{key} ({unit})", pairs, tolerance, "%", ".1f", ("Printed", "Catalogue"))
