"""Lennard-Jones parameters with their sources: look them up, estimate them, fit them.

The names in `__all__` and the functions of `ljcalc.equations` are public; all else is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.0.0"

# Each name loads on first use, so that a look-up does not pay for the fitter.
_MODULES = {
    "core.errors": ("LjcalcError", "RangeWarning"),
    "core.parameters": ("Parameters",),
    "core.equation": ("Equation",),
    "equations.registry": ("equation",),
    "equations.collision_integrals": ("collision_integral",),
    "data.tables": ("Table", "table"),
    "data.catalogue": ("Substance", "substance", "substances"),
    "methods.lookup": ("parameters",),
    "methods.estimation": ("estimate",),
    "methods.transport": ("viscosity", "thermal_conductivity", "diffusion_coefficient"),
    "methods.collisions": ("collision_frequency", "combine"),
    "methods.mixtures": ("mixture_viscosity", "mixture_thermal_conductivity"),
    "methods.virial": ("second_virial", "boyle_temperature"),
    "methods.reduced_units": ("to_reduced", "from_reduced"),
    "methods.fitting.result": ("Fit",),
    "methods.fitting.viscosity": ("fit_viscosity",),
    "methods.fitting.virial": ("fit_virial",),
    "methods.fitting.joint": ("fit_joint",),
    "methods.fitting.density": ("fit_density",),
    "methods.fitting.vapour_pressure": ("fit_vapour_pressure",),
    "formats.exports": ("export",),
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names}
__all__ = sorted(_HOMES)

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name == "equations":
            return import_module("ljcalc.equations")
        if name not in _HOMES:
            raise AttributeError(f"module 'ljcalc' has no attribute {name!r}")
        globals()[name] = value = getattr(import_module(f"ljcalc.{_HOMES[name]}"), name)
        return value
