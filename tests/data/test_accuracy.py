"""ljcalc's own fits and the scores, against CoolProp itself."""

import numpy as np
import pytest
from chemicals.lennard_jones import collision_integral_Kim_Monroe

from ljcalc import parameters
from ljcalc.data.accuracy import scores, typical_error
from ljcalc.methods.estimation import CORRELATIONS
from scripts.generate._reference import reference_fluids
from scripts.generate.accuracy import score_all
from scripts.generate.fits import LATITUDE, accepted_set, fit


def test_the_default_sets_meet_their_targets_on_the_45_reference_fluids():
    errors = [f.viscosity_error(parameters(f.substance.name)) for f in reference_fluids()]
    assert len(errors) == 45
    assert np.all(np.percentile(errors, [50, 90, 100]) <= [0.5, 2.2, 4])


@pytest.mark.parametrize("fluid", reference_fluids(), ids=lambda fluid: fluid.name)
def test_a_fit_is_physical_credited_and_as_close_as_it_says(fluid):
    p = parameters(fluid.substance.name)
    assert (
        abs(np.log(p.epsilon_k / accepted_set(fluid.substance).epsilon_k)) < np.log(LATITUDE) + 1e-3
    )
    assert fluid.citation() in p.notes[0]
    claimed = float(p.notes[0].split()[3].removesuffix("%"))
    T = np.linspace(*p.temperature_range, 20)
    assert fluid.viscosity_errors(p, T).max() <= claimed


def test_the_scores_hold_with_another_programs_collision_integral():
    for fluid in reference_fluids():
        p, T = parameters(fluid.substance.name), fluid.temperatures()
        if p.potential == "lennard-jones":
            omega = np.array([collision_integral_Kim_Monroe(t / p.epsilon_k, 2, 2) for t in T])
            viscosity = 2.66957e-6 * np.sqrt(p.molar_mass * T) / (p.sigma**2 * omega)
            error = 100 * np.mean(abs(viscosity / fluid.values("viscosity", T) - 1))
            assert error == pytest.approx(fluid.viscosity_error(p), abs=0.02)


def test_the_stored_fits_are_what_the_generator_gives():
    for fluid in reference_fluids()[::5]:
        new, stored = fit(fluid), parameters(fluid.substance.name)
        assert (new.sigma, new.epsilon_k) == pytest.approx(
            (stored.sigma, stored.epsilon_k), rel=1e-3
        )


def test_the_stored_scores_are_what_the_generator_gives():
    stored = [score for score in scores() if score.property == "viscosity"]
    for new, old in zip(score_all("viscosity"), stored, strict=True):
        assert new == pytest.approx(old, abs=0.011)


def test_every_correlation_has_a_typical_error_but_the_one_that_needs_a_solids_volume():
    assert {id for id in CORRELATIONS if not typical_error(id)} == {"bird-melting"}
    assert typical_error("malek-stiel").fluids == "polar"
    assert typical_error("tee-gotoh-stewart").fluids == "non-polar"


def test_the_scores_bear_the_rule_out():
    default = typical_error("default")
    assert default.in_sample
    for source in ("mourits-1977", "bird-2002", "poling-2001", "gri-mech"):
        assert default.median < typical_error(source).median < typical_error(source).baseline
    assert typical_error("chemsep").median > typical_error("chemsep").baseline
    assert (
        typical_error("nain-1980", "virial").median < typical_error("nain-1980", "virial").baseline
    )
