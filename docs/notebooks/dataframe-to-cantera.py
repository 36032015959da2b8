# %% [markdown]
# # From a DataFrame to Cantera
#
# You have a table of species, and a mechanism with no transport data. This notebook looks the
# species up, completes the mechanism with their structures, and loads the result in Cantera. It
# needs pandas and Cantera beside ljcalc.

# %%
from pathlib import Path

import cantera
import pandas as pd

import ljcalc

# %% [markdown]
# ## Properties for a table
#
# The table has each species’ name in the mechanism, and its structure. Every result comes with its
# expected error (90% of cases).

# %%
species = pd.DataFrame(
    {
        "name": ["c12h26", "c6h12", "c5h10", "c3h6", "o2", "n2"],
        "smiles": ["CCCCCCCCCCCC", "C=CCCCC", "C=CCCC", "C=CC", "O=O", "N#N"],
    }
)
gases = ["smiles:" + smiles for smiles in species["smiles"]]
results = [ljcalc.gas_properties(gas, "600 K") for gas in gases]
table = species.assign(
    viscosity=[1e6 * each.viscosity for each in results],
    error=[100 * each.errors["viscosity"] for each in results],
)
table.set_index("name").rename_axis(None).round(2).rename(
    columns={"viscosity": "viscosity at 600 K (µPa·s)", "error": "error (%)"}
)

# %% [markdown]
# A column of temperatures goes in as it is. Here is the fuel’s diffusion in nitrogen at 1 atm.

# %%
states = pd.DataFrame({"T (K)": [500, 600, 700]})
pair = ljcalc.diffusion(gases[0], "N2", states["T (K)"])
states["D (cm²/s)"] = 1e4 * pair.diffusion_coefficient
states["Schmidt number"] = pair.schmidt_number
states.set_index("T (K)").rename_axis(None).round(3).rename(index="{} K".format)

# %% [markdown]
# ## Check and complete the mechanism
#
# Cantera ships a mechanism for dodecane with 100 species and no transport data.

# %%
mechanism = Path(cantera.__file__).parent / "data" / "nDodecane_Reitz.yaml"
ljcalc.check_transport(mechanism)

# %% [markdown]
# A formula does not tell one isomer from another, so pass the table’s structures. The other species
# are identified by their names or their compositions.

# %%
completed = ljcalc.complete_transport(mechanism, structures=species.to_csv(index=False))
print(completed.summary)
entries = pd.DataFrame(completed.entries).set_index("name").rename_axis(None)
entries.loc[list(species["name"]), ["taken_as", "epsilon_k", "sigma", "source"]]

# %% [markdown]
# ## Load it in Cantera
#
# `completed.text` is the same file with the new entries. Cantera applies plain kinetic theory to
# them, so it differs a little from the corrected values of the first table.

# %%
gas = cantera.Solution(yaml=completed.text, name="nDodecane_IG")
gas.TPX = 600, cantera.one_atm, "c12h26: 1, o2: 18.5, n2: 69.6"
comparison = pd.DataFrame(
    {
        "Cantera (µPa·s)": 1e6 * gas[list(species["name"])].species_viscosities,
        "ljcalc (µPa·s)": table["viscosity"].to_numpy(),
    },
    index=list(species["name"]),
)
assert (abs(comparison.iloc[:, 0] / comparison.iloc[:, 1] - 1) < 0.03).all()
comparison.round(2)

# %% [markdown]
# For another solver, [export the mechanism](../../mechanisms/#exporting):
# `ljcalc.export_transport(completed.text, "openfoam").text`.
