# %% [markdown]
# # Reproducing Ben-Amotz and Herschbach (1990)
#
# The paper fits a hard-sphere diameter σₕₛ and an attraction τ to the isotherms of 57 fluids,
# turns them into σ and ε/k, and correlates them with properties that are easier to find. This
# notebook recomputes [Table III](../../tables/ben-amotz-1990/3/) and both worked examples, and
# redraws the figures as far as its equations allow.
#
# The paper does not list the data behind its figures. Critical constants, boiling points and
# polarizabilities here are from ljcalc’s catalogue. Liquid densities, van der Waals volumes and
# heats of vaporization are from the ChemSep library (Kooijman and Taylor, Artistic License 2.0).
# Densities under pressure are from CoolProp.

# %%
import _chemsep as chemsep
import numpy as np
from _display import COLOURS, GREY, compare, show_figure, show_table, subplots
from CoolProp.CoolProp import PropsSI

import ljcalc
from ljcalc import equations as eq
from ljcalc.equations.dense_fluid import hard_sphere_factor

ROOM, ATM = 293.15, 101325
table = ljcalc.table("ben-amotz-1990", 3)
fluids = [(row, ljcalc.substance(id)) for row, id in zip(table.rows, table.substances, strict=True)]
liquids = [(row, s) for row, s in fluids if not row["family"].startswith("Supercritical")]

# %% [markdown]
# ## Table III
#
# Its last two columns follow from σₕₛ and τ by
# [eq. 3 and 4](../../equations/cs-vdw-to-lennard-jones/). Isopentane has a wrong τ or a wrong ε/k,
# and the paper does not show which.

# %%
sets = [(row, eq.cs_vdw_to_lennard_jones(row["sigma_hs"], row["tau"])) for row in table.rows]
compare("σ (Å)", [(r["substance"], r["sigma"], p.sigma) for r, p in sets], 0.01, "Å")
depths = [(r["substance"], r["epsilon_k"], p.epsilon_k) for r, p in sets]
compare("ε/k (K)", depths, 0.55, "K", ".1f")

# %% [markdown]
# The fits were made to pass through the density at 1 atm, so they should give it back. ChemSep’s
# densities come from a correlation, which is itself uncertain by some tenths of a per cent.

# %%
densities = {
    s: s.molar_mass / 1e3 / V for _, s in liquids if (V := chemsep.liquid_volume(s.cas, ROOM))
}
rows = [
    (
        r["substance"],
        densities[s],
        eq.cs_vdw_density(ROOM, ATM, s.molar_mass, r["sigma_hs"], r["tau"]),
    )
    for r, s in liquids
    if s in densities
]
compare("Density at 20 °C (kg/m³)", rows, 1, "%", ".0f", ("ChemSep", "From Table III"))

# %% [markdown]
# ## The worked examples
#
# Both reproduce, once [eq. 6](../../equations/cs-vdw-compressibility/) has its sign corrected and
# [Table I](../../equations/diameter-from-volume/) its factor of 1.2407. The isooctane densities are
# for 25 °C, although the diameter is for 20 °C.

# %%
fit = eq.cs_vdw_from_compressibility("50 °C", "1.454 g/cm³", "0.0776 1/kbar", 157.01)
density = eq.cs_vdw_density("50 °C", "7 kbar", 157.01, 5.706, 2608)
beta = eq.cs_vdw_compressibility("50 °C", density, 157.01, 5.706, 2608)

sigma_hs = eq.diameter_from_bondi_volume(eq.bondi_volume("5 CH3, CH2, CH, C"))
tau = eq.attraction_from_boiling_point(372)
low, high = eq.cs_vdw_density("25 °C", ["1 bar", "5.4 kbar"], 114.23, sigma_hs, tau)
tau_back = eq.attraction_from_density("25 °C", 688, 114.23, sigma_hs)
beta_back = eq.cs_vdw_compressibility("25 °C", 688, 114.23, sigma_hs, tau_back)

rows = [
    ("Bromobenzene: σₕₛ (Å)", "5.706", fit.sigma_hs),
    ("Bromobenzene: τ (K)", "2608", fit.tau),
    ("Bromobenzene: ρ at 7 kbar (g/cm³)", "1.759", density / 1e3),
    ("Bromobenzene: β at 7 kbar (1/kbar)", "0.0122", beta * 1e8),
    ("Isooctane: σₕₛ (Å)", "6.58", sigma_hs),
    ("Isooctane: τ (K)", "2230", tau),
    ("Isooctane: ρ at 1 bar (g/cm³)", "0.672", low / 1e3),
    ("Isooctane: ρ at 5.4 kbar (g/cm³)", "0.849", high / 1e3),
    ("Isooctane: Tb from its density (K)", "395", tau_back / 6.70 + 39),
    ("Isooctane: β from its density (1/kbar)", "−0.129", beta_back * 1e8),
]
show_table("Section V.C", {"Quantity": "", "Printed": "", "Computed": ".4g"}, rows)

# %% [markdown]
# ## Fig. 1: diameters from other sources
#
# Of the paper’s six sources, two can be recomputed: gas viscosity, for which it cites
# [Mourits and Rummens](../../tables/mourits-1977/1/), and the sphere that has Bondi’s volume. Our
# copy does not name its five molecules, so these are all that both papers tabulate.

# %%
gas_sets = {s: p for _, s in fluids for p in s.parameter_sets if p.source == "mourits-1977"}
sources = {
    "Gas viscosity": ("x", lambda s: gas_sets[s].sigma),
    "Bondi volume": ("o", lambda s: eq.diameter_from_volume(chemsep.van_der_waals_volume(s.cas))),
}
shared = [(r, s) for r, s in fluids if s in gas_sets and chemsep.van_der_waals_volume(s.cas)]
figure, ax = subplots(height=3)
ax.axhline(0, color=GREY, linewidth=0.8)
for label, (mark, diameter) in sources.items():
    points = [(r["sigma_hs"], 100 * (diameter(s) / r["sigma_hs"] - 1)) for r, s in shared]
    ax.plot(*np.transpose(points), mark, label=label)
ax.set(xlabel="σₕₛ of Table III (Å)", ylabel="Deviation from it (%)")
ax.legend()
show_figure(
    figure,
    f"How far two other diameters lie from those of Table III, for {len(shared)} fluids. Those from"
    " gas viscosity are mostly a few per cent larger. Those from Bondi’s volumes are close for"
    " large molecules, and too large for small ones.",
)

# %% [markdown]
# ## Fig. 2: isotherms
#
# The solid curves are Table III’s, carried to 25 °C. The dashed ones use only
# [the density and compressibility at 1 atm](../../equations/cs-vdw-from-compressibility/). The
# points are CoolProp’s, as far as its equations reach, in place of the paper’s measurements. Its
# third fluid, a molten salt, is left out for want of data.

# %%
figure, axes = subplots(2, 3.1, sharey=True)
rows, T = [], 298.15
for ax, name in zip(axes, ("Methanol", "n-Hexane"), strict=True):
    [(row, s)] = [(r, s) for r, s in fluids if s == ljcalc.substance(name)]
    step = np.log(T / ROOM)
    fitted = row["sigma_hs"] + step * row["sigma_hs_slope"], row["tau"] + step * row["tau_slope"]
    start, beta = (PropsSI(x, "T", T, "P", ATM, name) for x in ("D", "isothermal_compressibility"))
    ambient = eq.cs_vdw_from_compressibility(T, start, beta, s.molar_mass)
    P, known = np.linspace(ATM, 5e8, 40), np.linspace(ATM, min(PropsSI("pmax", name), 5e8), 8)
    reference, misses = PropsSI("D", "T", T, "P", known, name), []
    for label, pair, dashes in (("Table III", fitted, "-"), ("From 1 atm", ambient, "--")):
        ax.plot(P / 1e8, eq.cs_vdw_density(T, P, s.molar_mass, *pair) / start, dashes, label=label)
        model = eq.cs_vdw_density(T, known, s.molar_mass, *pair)
        misses.append(100 * max(abs(model / reference - 1)))
    ax.plot(known / 1e8, reference / start, "o", color=GREY, label="CoolProp")
    ax.set(title=name, xlabel="P (kbar)")
    rows.append((name, known[-1] / 1e8, *misses))
axes[0].set_ylabel("Density over that at 1 atm")
axes[0].legend()
show_figure(
    figure,
    "The density of methanol and of hexane against pressure up to 5 kbar. It rises by about a"
    " quarter, and both curves for each liquid run through the reference points.",
)
columns = {"Liquid": "", "Up to (kbar)": ".1f", "Table III": ".2f", "From 1 atm": ".2f"}
show_table("Largest error in the density (%)", columns, rows)

# %% [markdown]
# ## Fig. 3: the effect of shape
#
# The paper matches simulations of hard spheroids with Carnahan and Starling’s formula for spheres
# of a slightly larger volume: 2% for an oblate spheroid of aspect ratio 0.5, and 4% for a prolate
# one of 3. So shape moves the diameter by about 1%. The simulations’ points are not tabulated.

# %%
y = np.linspace(0, 0.5, 50)
figure, ax = subplots(height=3)
shapes = {"Spheres": (1, "-"), "Oblate, 1.02": (1.02, ":"), "Prolate, 1.04": (1.04, "-.")}
for label, (factor, dashes) in shapes.items():
    ax.plot(y, hard_sphere_factor(factor * y), dashes, label=label)
ax.set(xlabel="Packing fraction of the bodies", ylabel="Z")
ax.legend()
show_figure(
    figure,
    "The compressibility factor of three hard bodies against packing fraction. The curves rise"
    " together from 1, and at a packing fraction of 0.5 reach 13 for spheres and 15 for prolate"
    " spheroids.",
)

# %% [markdown]
# ## Fig. 4: three measures of size
#
# The lines are those of [Table I](../../tables/ben-amotz-1990/1/). The volume from refraction is
# 4π/3 times the polarizability.

# %%
A3 = 1e30 / 6.02214076e23  # Å³ a molecule in 1 m³/mol
measures = {
    "Critical volume": (lambda s: s.Vc and s.Vc * A3, 0.1973, 44.28),
    "Bondi volume": (lambda s: chemsep.van_der_waals_volume(s.cas), 1.086, 9.94),
    "From refraction": (lambda s: s.polarizability and 4.18879 * s.polarizability, 2.473, 5.53),
}
figure, axes = subplots(3, 2.7, sharex=True)
for ax, colour, (title, (volume, slope, offset)) in zip(
    axes, COLOURS, measures.items(), strict=False
):
    points = [(np.pi / 6 * r["sigma_hs"] ** 3, volume(s)) for r, s in fluids if volume(s)]
    ax.axline((0, offset), slope=1 / slope, color=GREY, linewidth=1)
    ax.plot(*np.transpose(points), "o", color=colour, markersize=3.5)
    ax.set(title=f"{title} (Å³)", xlabel="Hard-sphere volume (Å³)", xlim=(0, 320))
    ax.set_ylim(0, 1.1 * (320 / slope + offset))
show_figure(
    figure,
    "Three scatter plots of a molecular volume against the hard-sphere volume of Table III. The"
    " critical volume, the Bondi volume and the volume from refraction each lie close to the"
    " paper’s straight line.",
)

# %% [markdown]
# ## Fig. 5: three measures of attraction
#
# The lines for the boiling point and the critical temperature run through the points. The one for
# the [heat of vaporization](../../equations/attraction-from-heat-of-vaporization/) is about twice
# too steep, so ljcalc never uses it. Water and most alcohols fall below all three.

# %%
R = 8.314462618
measures = {
    "Tb (K)": (lambda s: s.Tb, 6.70, 39),
    "Tc (K)": (lambda s: s.Tc, 4.77, 90),
    "ΔHvap/R (K)": (
        lambda s: (H := chemsep.heat_of_vaporization(s.cas, s.Tb)) and H / R,
        1.30,
        101,
    ),
}
figure, axes = subplots(3, 2.9, sharey=True)
for ax, (label, (measure, slope, offset)) in zip(axes, measures.items(), strict=True):
    ax.axline((offset, 0), slope=slope, color=GREY, linewidth=1, label="Table I")
    for name, mark, bonded in (("Other fluids", "o", False), ("Water and alcohols", "^", True)):
        group = [
            (measure(s), r["tau"])
            for r, s in fluids
            if s.Tb and measure(s) and (r["family"] == "Alcohols" or s.name == "water") == bonded
        ]
        ax.plot(*np.transpose(group), mark, markersize=3.5, label=name)
    ax.set(xlabel=label, ylim=(0, 4500), xlim=(0, None))
axes[0].set_ylabel("τ (K)")
figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
show_figure(
    figure,
    "Three scatter plots of the attraction parameter against the boiling point, the critical"
    " temperature and the heat of vaporization. The paper’s lines follow the points in the first"
    " two, and rise twice as steeply as the points in the third.",
)

# %% [markdown]
# ## How good is each route?
#
# The error of σ and ε/k against Table III, over the liquids that have the data. The
# [calculator](../../calculators/liquid-parameters/) prefers the routes near the top. A size from
# the refractive index comes last in it, because it is reliable only for alkanes.

# %%
sizes = {
    "Bondi groups": lambda s: eq.diameter_from_bondi_volume(chemsep.van_der_waals_volume(s.cas)),
    "Vc": lambda s: eq.diameter_from_critical_volume(s.Vc),
}
attractions = {
    "Tb": lambda s: eq.attraction_from_boiling_point(s.Tb),
    "Tc": lambda s: eq.attraction_from_critical_temperature(s.Tc),
}


def by_route(s, size, attraction):
    state = ROOM, densities[s], s.molar_mass
    if size == "Density":
        tau = attractions[attraction](s)
        return eq.cs_vdw_to_lennard_jones(eq.diameter_from_density(*state, tau), tau)
    sigma_hs = sizes[size](s)
    if attraction == "density":
        return eq.cs_vdw_to_lennard_jones(sigma_hs, eq.attraction_from_density(*state, sigma_hs))
    return eq.cs_vdw_to_lennard_jones(sigma_hs, attractions[attraction](s))


routes = [("Density", "Tb"), ("Bondi groups", "density"), ("Bondi groups", "Tb"), ("Vc", "Tb")]
routes += [("Vc", "density"), ("Density", "Tc"), ("Bondi groups", "Tc"), ("Vc", "Tc")]
rows = []
for route in routes:
    found = [(r, by_route(s, *route)) for r, s in liquids if s in densities]
    errors = 100 * abs(
        np.array([(p.sigma / r["sigma"], p.epsilon_k / r["epsilon_k"]) for r, p in found]) - 1
    )
    rows.append((" and ".join(route), *np.percentile(errors, [50, 90], axis=0).T.ravel()))
headings = ["σ, median", "σ, 90th percentile", "ε/k, median", "ε/k, 90th percentile"]
show_table(
    f"Error (%) for {len(densities)} liquids", {"From": "", **dict.fromkeys(headings, ".1f")}, rows
)

# %% [markdown]
# ## Figs. 7 and 9: effective diameters
#
# The five models of [Table II](../../equations/effective-diameter/) against temperature, at
# ρ\* = 0.7, and the two that depend on density, at T\* = 1.25. The points for simulations and for
# argon in the paper’s Fig. 7 are not tabulated.

# %%
names = {
    "barker-henderson": ("Barker–Henderson", "-"),
    "wca": ("WCA", "--"),
    "lado": ("Lado", "-."),
    "monte-carlo": ("Monte Carlo", ":"),
    "boltzmann": ("Boltzmann", "-"),
}
T_star, density_star = np.linspace(0.5, 4, 50), np.linspace(0.2, 1.1, 40)
figure, (left, right) = subplots(2, 3.3)
for colour, (model, (name, dashes)) in zip(COLOURS, names.items(), strict=False):
    style = {"color": colour, "linestyle": dashes, "label": name}
    left.plot(T_star, eq.effective_diameter(T_star, 1, 1, model, 0.7), **style)
    if model in ("wca", "lado"):
        right.plot(density_star, eq.effective_diameter(1.25, 1, 1, model, density_star), **style)
left.set(title="Fig. 7", xlabel="T*", ylabel="Diameter / σ")
right.set(title="Fig. 9", xlabel="ρ*")
figure.legend(*left.get_legend_handles_labels(), loc="outside lower center", ncols=5)
show_figure(
    figure,
    "Left: all five diameters fall by 8 to 10% from T* = 0.5 to 4, with Barker–Henderson highest"
    " and Boltzmann lowest. Right: the WCA and Lado diameters fall by 1 to 1.5% from ρ* = 0.2 to"
    " 1.1, and fastest at high density.",
)

# %% [markdown]
# ## Fig. 6: where the diameters lie on the potential
#
# The same five at T\* = 1.25 and ρ\* = 0.85. The paper’s figure also has a radial distribution
# function, which none of its equations gives.

# %%
r = np.linspace(0.96, 1.5, 100)
figure, ax = subplots(height=3.1)
ax.axhline(0, color=GREY, linewidth=0.8)
ax.plot(r, eq.lennard_jones(4 * r, 4, 1), color=GREY)
for mark, (model, (name, _)) in zip("sD^*o", names.items(), strict=True):
    d = eq.effective_diameter(1.25, 4, 1, model, 0.85) / 4
    ax.plot(d, eq.lennard_jones(4 * d, 4, 1), mark, markersize=6, label=f"{name}: {d:.3f}")
ax.set(xlabel="r / σ", ylabel="V / ε")
ax.legend()
show_figure(
    figure,
    "The Lennard-Jones potential with five effective diameters marked on its wall, all within 5% of"
    " σ. Boltzmann’s is the smallest and Barker and Henderson’s the largest.",
)

# %% [markdown]
# ## Fig. 8: the diameter under pressure
#
# The theories give the diameter against density, and the equation of state turns that into pressure
# on [argon’s scale](../../equations/rescaled-pressure/). Each curve ends where the paper has the
# fluid freeze. The grey line is its summary of the refractive indices, 0.2% of the volume a kbar.
#
# Section V A has [−0.25 ± 0.1% a kbar](../../equations/diameter-pressure-dependence/) for the
# diameter, from both. The table shows that only the theories give as much.

# %%
figure, ax = subplots(height=3.1)
rows, unit = [], eq.reduced_unit("P", 3.4, 120)
for colour, (T_star, freezing) in zip(COLOURS, ((0.833, 1.9), (1.0, 4.4)), strict=False):
    T, P = 120 * T_star, unit * np.linspace(0.01, freezing, 30)
    sigma_hs = eq.effective_diameter(T, 3.4, 120, "monte-carlo")
    density = eq.cs_vdw_density(T, P, 39.948, sigma_hs, 3.9 * 120)
    reduced = density / eq.reduced_unit("density", 3.4, 120, 39.948)
    for model in ("wca", "lado"):
        d = eq.effective_diameter(T, 3.4, 120, model, reduced)
        label = f"{names[model][0]}, T* = {T_star}"
        ax.plot(P / 1e8, (d / d[0]) ** 3, names[model][1], color=colour, label=label)
        slope = 1e10 * np.log(d[-1] / d[0]) / (P[-1] - P[0])
        rows.append((label, 3 * slope, slope))
ax.plot([0, 2], [1, 0.996], color=GREY, label="Refractive index")
ax.set(xlabel="P on argon’s scale (kbar)", ylabel="Volume over that at P = 0")
ax.legend()
show_figure(
    figure,
    "The hard-sphere volume against pressure up to 2 kbar. By both theories it falls several times"
    " faster than the volume from the refractive index.",
)
rows.append(("Refractive index, section IV", -0.2, -0.2 / 3))
show_table("Mean change (% a kbar)", {"From": "", "Volume": ".2f", "Diameter": ".2f"}, rows)

# %% [markdown]
# ## Fig. 10: the scheme
#
# The figure is a diagram of what [the equation of state](../../equations/cs-vdw/) links.
#
# | Its σₕₛ and τ are linked to | By | In ljcalc |
# |---|---|---|
# | Densities under pressure | Fitting | [Fit to isotherms](../../calculators/fit-density/) |
# | Other properties | Table I | [Liquid routes](../../calculators/liquid-parameters/) |
# | Perturbation theories | Table II | [Five diameters](../../calculators/effective-diameter/) |
# | Simulations | Eq. 3 and 4 | [σ and ε/k](../../equations/cs-vdw-to-lennard-jones/) |
#
# ## Fig. 11: against parameters from the second virial coefficient
#
# The paper takes those from Hirschfelder, Curtiss and Bird. Here they are ljcalc’s own fits to
# CoolProp’s B. The agreement is that of small, round molecules, and is lost as they grow.

# %%
rows = [
    (r["substance"], r["sigma"], p.sigma, r["epsilon_k"], p.epsilon_k)
    for r, s in fluids
    for p in s.parameter_sets
    if (r, s) not in liquids and (p.source, p.purpose) == ("ljcalc", "virial")
]
columns = {"σ (Å)": ".2f", "σ from B": ".2f", "ε/k (K)": ".0f", "ε/k from B": ".0f"}
show_table("Table III’s supercritical fluids", {"Fluid": "", **columns}, rows)
