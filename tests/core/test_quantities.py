import math
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import constants as si

from ljcalc import LjcalcError
from ljcalc.core.quantities import check, check_values, notation, quantity

R = si.R


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("Pc", "48.3 atm", 48.3 * si.atm),
        ("Pc", "700psia", 700 * si.psi),
        ("Pc", "4.5 mpa", 4.5e6),
        ("P", "760 Torr", 760 * si.torr),
        ("P", "1e5", 1e5),
        ("T", "289 °C", 562.15),
        ("T", "−40 F", 233.15),
        ("T", "491.67 R", 273.15),
        ("Vc", "256 cm3/mol", 256e-6),
        ("Vc", "256 cm³ mol⁻¹", 256e-6),
        ("Vc", "256 cc/mole", 256e-6),
        ("Vc", "0.256 m^3/kmol", 256e-6),
        ("sigma", "0.34 nm", 3.4),
        ("sigma", "3.4 \u212b", 3.4),
        ("sigma", "6 bohr", 6e10 * si.value("Bohr radius")),
        ("epsilon_k", "1 kJ/mol", 1e3 / R),
        ("epsilon_k", "0.238 kcal/mol", 238 * si.calorie / R),
        ("epsilon_k", "0.01 eV", 0.01 * si.e / si.k),
        ("epsilon_k", "95 1/cm", 9500 * si.h * si.c / si.k),
        ("dipole", "6.17e-30 C m", 6.17e-30 / 3.33564095198e-30),
        ("viscosity", "22 uPa*s", 22e-6),
        ("viscosity", "22 \u03bcPa s", 22e-6),
        ("viscosity", "0.022 cp", 22e-6),
        ("viscosity", "1e-5 lbm/ft s", 1e-5 * si.lb / si.foot),
        ("thermal_conductivity", "26 mW m-1 K-1", 0.026),
        ("omega", "0", 0.0),
    ],
)
def test_typed_values(name, text, expected):
    assert check(name, text) == approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("Pc", 48.3, "Pc = 48.3 Pa is far below any critical pressure; did you mean atm or bar?"),
        ("Vc", 256, "Vc = 256 m³/mol is far above any critical volume; did you mean cm³/mol?"),
        ("sigma", 0.34, "did you mean nm?"),
        ("sigma", 3.4e-10, "did you mean m?"),
        ("molar_mass", 0.04, "did you mean kg/mol?"),
        ("Tc", -5, "Tc = -5 K is impossible"),
        ("T", "-300 °C", "above absolute zero"),
        ("T", 0, "T = 0 K is impossible"),
        ("dipole", -1, "cannot be negative"),
        ("Tc", math.nan, "Tc = nan is not a finite number"),
        ("Tc", "inf K", "not a finite number"),
        ("Tc", "1e999", "not a finite number"),
        ("Tc", 10**400, "must be one real number"),
        ("Tc", " ", "Tc is empty"),
        ("Tc", None, "Tc is empty"),
        ("Tc", "511,6", "Write a decimal point"),
        ("Tc", "5 11", "is not a number"),
        ("Tc", "511 atm", "“atm” is not a unit of Tc"),
        ("P", "5 mPa", "“mPa” is not a unit of P"),
        ("omega", "0.2 K", "it has none"),
        ("omega", 21, "plausible range"),
        ("Tc", 1j, "must be one real number"),
        ("Tc", True, "must be one real number"),
        ("Tc", [300, 400], "must be one real number"),
    ],
)
def test_bad_values_name_their_cause(name, value, message):
    with pytest.raises(LjcalcError, match=re.escape(message)) as caught:
        check(name, value)
    assert caught.value.field == name


@pytest.mark.parametrize("bad", [0, -3.5, math.nan, math.inf])
def test_a_bad_value_in_an_array_is_named_with_its_place(bad):
    with pytest.raises(LjcalcError, match=f"T = {bad}.*index 1, 0"):
        check_values("T", np.array([[300, 400], [bad, 500]]))


def test_a_sequence_may_mix_numbers_and_text():
    assert check_values("T", [300, "0 °C"]) == approx([300, 273.15])


@given(st.sampled_from(list(notation().values())), st.floats(0.01, 0.99), st.data())
def test_what_is_shown_reads_back(q, share, data):
    low, high = max(q.low, -1e6), min(q.high, 1e6)
    value = low + share * (high - low)
    text = q.show(value, data.draw(st.sampled_from(q.units)), ".15g")
    assert q.check(text) == approx(value, rel=1e-9, abs=1e-9 * (high - low))


@given(st.sampled_from(list(notation())), st.text() | st.floats())
def test_any_input_gives_a_plausible_float_or_our_error(name, value):
    try:
        assert quantity(name).low <= check(name, value) <= quantity(name).high
    except LjcalcError as error:
        assert name in str(error)


def test_a_whole_number_is_shown_without_a_trailing_point():
    assert quantity("epsilon_k").show(12345.0, spec="#.5g") == "12345 K"
