import pytest

from feedline.rf.heat import dissipated_heat_w_per_m, shed_heat_w_per_m


@pytest.mark.parametrize(
    ("diameter_mm", "surface_c", "expected"),
    [(1, 200, 23.5), (1, 300, 46.0), (10, 100, 34.2), (10, 300, 263.6), (100, 200, 1017.2), (100, 300, 2223.9)],
)
def test_a_cylinder_sheds_what_an_independent_library_says(diameter_mm, surface_c, expected):
    """From `Nu_horizontal_cylinder_Churchill_Chu` and `q_rad` of ht 1.2.0, with the air of `fluids.atmosphere`."""
    assert shed_heat_w_per_m(diameter_mm, surface_c) == pytest.approx(expected, rel=0.01)


def test_the_heat_is_the_power_that_the_first_millimetre_takes():
    lost_in_a_millimetre_w = 16_000 * (1 - 10 ** (-12.8e-5 / 10))
    assert dissipated_heat_w_per_m(16, 12.8) == pytest.approx(1000 * lost_in_a_millimetre_w, rel=1e-4)
