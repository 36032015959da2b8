import pytest
from scipy import stats

from ljcalc.methods.fitting.quantiles import chi_squared_quantile, student_quantile

FREEDOMS = [1, 2, 3, 7, 13, 30, 500, 100_000]


@pytest.mark.parametrize("freedom", FREEDOMS)
@pytest.mark.parametrize("confidence", [0.95, 0.999, 1 - 1e-7])
def test_student_quantile_matches_scipy(confidence, freedom):
    # Far in the tail of a large sample, lgamma's rounding is a thousandth of the probability.
    tolerance = 1e-7 if confidence < 0.9999 else 1e-4
    expected = stats.t.isf((1 - confidence) / 2, freedom)
    assert student_quantile(confidence, freedom) == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize("freedom", FREEDOMS)
@pytest.mark.parametrize("confidence", [0.95, 0.99])
def test_chi_squared_quantile_matches_scipy(confidence, freedom):
    expected = stats.chi2.ppf(confidence, freedom)
    assert chi_squared_quantile(confidence, freedom) == pytest.approx(expected, rel=1e-8)
