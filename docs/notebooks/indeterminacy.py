# %% [markdown]
# # Why a good fit can give the wrong parameters
#
# Fit σ and ε/k to the viscosity of benzene vapour, and least squares returns a pair with small
# residuals and narrow intervals. It is wrong by a factor of nearly three in ε/k. This notebook
# shows why, following Mourits and Rummens (1977), and what to do about it.
#
# The twelve viscosities are the example of [the calculator](../../calculators/fit-viscosity/). They
# are computed from the reference correlation in CoolProp, so they have no scatter at all.

# %%
from importlib.resources import files

import numpy as np
from _display import COLOURS, GREY, show_figure, show_table, show_text, subplots

import ljcalc


def example(name):
    """The temperatures [K] and viscosities [Pa·s] of one of the calculator's examples."""
    text = files("ljcalc").joinpath(f"data/examples/{name}-viscosity.csv").read_text("utf-8")
    T, micropascal_seconds = np.loadtxt(text.splitlines()[2:], delimiter=",").T
    return T, 1e-6 * micropascal_seconds


benzene = ljcalc.substance("benzene")
M = benzene.molar_mass
T, eta = example("benzene")

fit = ljcalc.fit_viscosity(T, eta, M)
accepted = ljcalc.parameters("benzene", source="bird-2002")


def residuals(sigma, epsilon_k):
    """Measured less calculated, in per cent."""
    gas = ljcalc.Parameters(sigma, epsilon_k, molar_mass=M)
    return 100 * (1 - ljcalc.viscosity(gas, T) / eta)


def describe(name, p):
    rms = np.sqrt(np.mean(residuals(p.sigma, p.epsilon_k) ** 2))
    return name, p.sigma, p.epsilon_k, p.sigma**2 * p.epsilon_k**0.5, rms


COLUMNS = {"Set": "", "σ (Å)": ".3f", "ε/k (K)": ".0f", "σ²√(ε/k)": ".1f", "Residual (%)": ".2f"}
pairs = {"Best fit": fit.parameters, "Bird, Stewart and Lightfoot": accepted}
show_table("Two pairs for benzene", COLUMNS, [describe(*item) for item in pairs.items()])
show_text("95% interval of ε/k: {:.0f} to {:.0f} K".format(*fit.epsilon_k_interval))

# %% [markdown]
# The pairs are far apart, yet they have nearly the same product σ²√(ε/k), and both fit to
# better than 1%, which is as good as most published viscosities of vapours.
#
# ## The cause
#
# [The viscosity](../../equations/chapman-enskog-viscosity/) is proportional to
# $\sqrt{T}/(\sigma^2\,\Omega)$, where the collision integral Ω depends on $T^* = kT/\varepsilon$.
# On logarithmic axes, a change of σ slides the curve up or down and a change of ε slides it
# sideways. The two can be told apart only where the curve bends, and from $T^* = 0.4$ to $1.4$ it
# is within 0.8% of
# [a straight line of slope −½](../../equations/indeterminate-collision-integral/).

# %%
T_star = np.geomspace(0.2, 100, 200)
omega = ljcalc.collision_integral(T_star)
figure, (left, right) = subplots(2, 3.1)
left.loglog(T_star, omega, label="Ω(2,2)*")
left.loglog(T_star[:110], 1.604 / np.sqrt(T_star[:110]), "--", label="1.604 / √T*")
left.set(ylabel="Collision integral", yticks=[0.6, 1, 2, 3], yticklabels=["0.6", "1", "2", "3"])
left.minorticks_off()
left.legend()
right.semilogx(T_star, np.gradient(np.log(omega), np.log(T_star)))
right.set(ylabel="Slope, d ln Ω / d ln T*")
for axes in (left, right):
    axes.axvspan(0.4, 1.4, color=GREY, alpha=0.15, linewidth=0)
    axes.set(xlabel="T*", xticks=[0.4, 1.4, 10, 100], xticklabels=["0.4", "1.4", "10", "100"])
show_figure(
    figure,
    "The collision integral and its logarithmic slope against reduced temperature. The slope stays"
    " near minus one half from 0.4 to 1.4, changes quickly up to 5, and is flat again above 10.",
)

# %% [markdown]
# Most vapours are measured in the shaded range, between the boiling point and decomposition. The
# slope is flat again above $T^* = 10$, so helium and hydrogen at room temperature have the same
# problem, with another product.
#
# ## The valley
#
# Hold ε/k at one value after another and fit σ alone. For benzene the residual stays below 1% over
# a threefold range. The slope of Ω passes through a turning point, so there are even two minima,
# and a local optimiser returns whichever is nearer to its starting guess. Argon, measured well
# above $T^* = 1.4$, has a sharp minimum.

# %%
gases = {
    "Benzene, 395–725 K": (T, eta, M, np.geomspace(250, 1700, 70)),
    "Argon, 150–800 K": (*example("argon"), 39.948, np.geomspace(100, 195, 50)),
}
figure, (left, right) = subplots(2, 3.3)
for (label, (*data, depths)), colour in zip(gases.items(), COLOURS, strict=False):
    held = [ljcalc.fit_viscosity(*data, epsilon_k=depth) for depth in depths]
    rms = [100 * np.sqrt(np.mean(np.square(each.residuals))) for each in held]
    left.semilogx(depths, rms, color=colour, label=label)
    if label.startswith("Benzene"):
        right.plot([each.parameters.sigma for each in held], depths, label="Best σ at each ε/k")
left.set(xlabel="ε/k (K)", ylabel="Root-mean-square residual (%)", ylim=(0, 3.8))
left.set(xticks=[100, 200, 400, 800, 1600], xticklabels=["100", "200", "400", "800", "1600"])
left.minorticks_off()
left.legend(loc="upper right")
published = [p for p in benzene.parameter_sets if p.purpose == "transport" and p.source != "ljcalc"]
right.plot([p.sigma for p in published], [p.epsilon_k for p in published], "o", label="Published")
right.plot(fit.parameters.sigma, fit.parameters.epsilon_k, "ks", label="Best fit")
right.set(xlabel="σ of benzene (Å)", ylabel="ε/k (K)")
right.legend()
show_figure(
    figure,
    "Left: the residual against the well depth has a sharp minimum for argon, and two shallow"
    " ones for benzene. Right: benzene's published pairs and the best fit lie along one curve.",
)

# %% [markdown]
# The deeper of benzene's minima is the wrong one. The Lennard-Jones potential misses a real gas by
# some tenths of a per cent, and in so flat a valley that is enough to move the minimum anywhere.
# The 95% interval knows only about scatter, and so cannot warn of it. ljcalc's verdict does: it
# asks how far ε/k can move before the fit worsens by 0.7%.

# %%
show_text(fit.verdict)

# %% [markdown]
# ## Why it matters
#
# Both pairs give the measured viscosities. They do not give the same viscosity in a flame, nor the
# same diffusion coefficients.

# %%
properties = {
    "Viscosity at 500 K (µPa·s)": lambda gas: 1e6 * ljcalc.viscosity(gas, 500),
    "Viscosity at 2000 K (µPa·s)": lambda gas: 1e6 * ljcalc.viscosity(gas, 2000),
    "Diffusion in helium at 500 K and 1 atm (mm²/s)": lambda gas: (
        1e6 * ljcalc.diffusion_coefficient(gas, "helium", 500, "1 atm")
    ),
}
bare = [ljcalc.Parameters(p.sigma, p.epsilon_k, molar_mass=M) for p in pairs.values()]
rows = [(name, *map(compute, bare)) for name, compute in properties.items()]
show_table("What each pair predicts", {"Property": "", **dict.fromkeys(pairs, ".1f")}, rows)

# %% [markdown]
# ## The remedy
#
# Keep the product, which the data do fix, and take one parameter from elsewhere. Here ε/k comes
# from the critical constants. The residual is a little larger, and the parameters are those of
# benzene.

# %%
correlated = ljcalc.estimate(Tc=benzene.Tc, Pc=benzene.Pc, omega=benzene.omega)
remedy = ljcalc.fit_viscosity(T, eta, M, epsilon_k=correlated.epsilon_k)
pairs |= {"The correlation alone": correlated, "Its ε/k, with σ fitted": remedy.parameters}
show_table("The remedy", COLUMNS, [describe(*item) for item in pairs.items()])

# %% [markdown]
# ## Planning a measurement
#
# How hot must the measurements go? Simulate fifteen points with 0.5% scatter, from $T^* = 0.6$ up
# to a limit, and see what range of ε/k they leave open.

# %%
truth = ljcalc.Parameters(5.4, 400, molar_mass=M)
noise = np.random.default_rng(1977).normal(1, 0.005, 15)
rows = []
for top in (1.0, 1.4, 1.6, 1.8, 2.2, 3.0, 5.0):
    hot = 400 * np.linspace(0.6, top, 15)
    trial = ljcalc.fit_viscosity(hot, ljcalc.viscosity(truth, hot) * noise, M)
    verdict = "yes" if trial.determinate else "no"
    rows.append((f"{top:g}", 100 * trial.share_outside, *trial.epsilon_k_valley, verdict))
columns = {
    "Highest T*": "",
    "Points outside the range (%)": ".0f",
    "ε/k from (K)": ".0f",
    "to (K)": ".0f",
    "Determinate": "",
}
show_table("Simulated data for ε/k = 400 K", columns, rows)

# %% [markdown]
# The verdict turns when about a quarter of the points lie above $T^* = 1.4$. Mourits and Rummens
# reached much the same rule from the published data: they trust a fit when 30% of its points
# are outside the range. [The fitting page](../../fitting/) has the details of the method.
