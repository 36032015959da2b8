# %% [markdown]
# # Reproducing Tahery and Modarress (2007)
#
# The paper finds ε/k from the condition that the surface tension of scaled particle theory
# vanishes at the critical point, and tests it on surface tensions just below that point. This
# notebook recomputes both tables, and shows how little the test proves.

# %%
import numpy as np
from _display import GREY, compare, show_figure, show_table, subplots

import ljcalc
from ljcalc import equations as eq

molecules, states = (ljcalc.table("tahery-2007", number) for number in (1, 2))


def well_depth(row):
    critical = row["Tc"], 1e-6 * row["Vc"], row["sigma"]
    return eq.scaled_particle_well_depth(*critical, row["dipole"] or 0, row["polarizability"])


# %% [markdown]
# ## Table 1: well depths
#
# [Eq. 15](../../equations/scaled-particle-well-depth/) gives every row of
# [Table 1](../../tables/tahery-2007/1/) except the five with a dipole above 0.1 D. Their printed
# values imply a dipole term many times too large, and by no common factor that a wrong unit
# would explain.

# %%
rows = [(row["substance"], row["epsilon_k"], well_depth(row)) for row in molecules.rows]
compare("ε/k (K)", rows, 0.1, "%", ".2f")

rows = []
for row in molecules.rows:
    if (row["dipole"] or 0) > 0.1:
        plain = well_depth(row | {"dipole": 0})
        printed, computed = plain - row["epsilon_k"], plain - well_depth(row)
        rows.append((row["substance"], row["dipole"], printed, computed, printed / computed))
columns = {"Substance": "", "μ (D)": "g", "Implied (K)": ".2f", "Eq. 15 (K)": ".3f", "Ratio": ".0f"}
show_table("The dipole term", columns, rows)

# %% [markdown]
# The text’s statements about eq. 16 do not follow from the table either. It also leaves out the
# input that matters most, which is σ.

# %%
ratios = [well_depth(row) / row["Tc"] for row in molecules.rows if not row["dipole"]]
rows = [
    (
        "Mean ε/kTc, non-polar rows",
        "0.9264 ± 0.0676",
        f"{np.mean(ratios):.3f} ± {np.std(ratios, ddof=1):.3f}",
    )
]
for key, name, printed in (("Tc", "Tc", "+4%"), ("Vc", "Vc", "−0.99%"), ("sigma", "σ", "")):
    changes = [well_depth(r | {key: 1.1 * r[key]}) / well_depth(r) - 1 for r in molecules.rows]
    ends = dict.fromkeys(f"{end:+.1%}".replace("-", "−") for end in (min(changes), max(changes)))
    rows.append((f"Change of ε/k when {name} rises by 10%", printed, " to ".join(ends)))
show_table("Statements in the text", {"Quantity": "", "Printed": "", "Computed": ""}, rows)

# %% [markdown]
# ## Table 2: surface tensions
#
# Both columns of [Table 2](../../tables/tahery-2007/2/) reproduce if the pressure term, which the
# text calls negligible, is kept, and if the first temperature for methane is read as 180.38 K.

# %%
by_substance = dict(zip(molecules.substances, molecules.rows, strict=True))
cavity, total = [], []
for id, row in zip(states.substances, states.rows, strict=True):
    m, molar_mass = by_substance[id], ljcalc.substance(id).molar_mass
    state = row["T"], 1e3 * row["P"], 1e3 * row["density"], molar_mass, m["sigma"]
    attraction = m["epsilon_k"], m["dipole"] or 0, m["polarizability"]
    name = f"{row['substance']}, {row['T']:g} K"
    cavity.append((name, row["reiss"], 1e3 * eq.cavity_surface_tension(*state)))
    tension = eq.scaled_particle_surface_tension(*state, *attraction)
    total.append((name, row["calculated"], 1e3 * tension))
compare("Eq. 12, hard spheres (mN/m)", cavity, 0.02, "mN/m")
compare("Eq. 14, with attraction (mN/m)", total, 0.02, "mN/m")

# %% [markdown]
# ## How well does it predict?
#
# Poorly. Adding attraction brings the result closer to experiment, but it must: ε/k was chosen to
# make the surface tension zero at the critical point, and every state is close to that point.
# Predicting zero throughout would do better.

# %%
measured = np.array([row["measured"] for row in states.rows])
predictions = {
    "Eq. 14, with attraction": np.array([row[2] for row in total]),
    "Eq. 12, hard spheres": np.array([row[2] for row in cavity]),
}
figure, ax = subplots()
for (label, predicted), mark in zip(predictions.items(), "o^", strict=True):
    ax.loglog(measured, predicted, mark, label=label)
ax.plot([0.04, 4], [0.04, 4], color=GREY, linewidth=1, label="Agreement")
ax.set(xlabel="Measured surface tension (mN/m)", ylabel="Predicted (mN/m)")
ax.xaxis.set_major_formatter("{x:g}")
ax.yaxis.set_major_formatter("{x:g}")
ax.legend(loc="lower right")
show_figure(
    figure,
    "Predicted against measured surface tension on logarithmic axes. Sixteen of the seventeen"
    " points of eq. 14 lie above the line of agreement, by up to six times. Those of eq. 12 lie"
    " several times higher still.",
)

rows = [
    (label, printed, np.mean(abs(predicted - measured)), f"{sum(predicted > measured)} of 17")
    for (label, predicted), printed in zip(predictions.items(), (1.32, 8.59), strict=True)
]
rows.append(("Zero for every state", None, measured.mean(), "0 of 17"))
columns = {"Prediction": "", "Printed": ".2f", "Computed": ".2f", "Too high": ""}
show_table("Mean absolute deviation (mN/m)", columns, rows)
