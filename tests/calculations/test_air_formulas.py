"""Gases and rain against ITU-R's own validation values, which `itu/` holds as copied in the ITU-Rpy project (MIT)."""

import csv
from pathlib import Path

import pytest
from pytest import approx  # noqa: PT013

from calculations.physics.gases import Air, gas_attenuation, gas_loss_db
from calculations.physics.rain import rain_coefficients, rain_fade_db


def validation_rows(name):
    with (Path(__file__).parent / "itu" / name).open() as file:
        return [{column: float(cell) for column, cell in row.items()} for row in csv.DictReader(file)]


def six_digits(*values):
    return approx(values, rel=5e-7, abs=0)


@pytest.mark.parametrize("row", validation_rows("p676_validation.csv"), ids=lambda row: f"{row['frequency_ghz']:g}")
def test_gases_hold_to_six_digits(row):
    air = Air(row["water_vapour_g_per_m3"], row["temperature_k"], row["dry_pressure_hpa"])
    found = gas_attenuation(row["frequency_ghz"], air)
    expected = six_digits(row["oxygen_db_per_km"], row["water_vapour_db_per_km"], row["total_db_per_km"])
    assert (found.oxygen_db_per_km, found.water_vapour_db_per_km, found.total_db_per_km) == expected


@pytest.mark.parametrize("row", validation_rows("p838_validation.csv"), ids=lambda row: f"{row['db_per_km']:g}")
def test_rain_holds_to_six_digits(row):
    found = rain_coefficients(row["frequency_ghz"], row["tilt_deg"], row["elevation_deg"])
    attenuation = found.attenuation_db_per_km(row["rain_mm_per_h"])
    assert (found.k, found.alpha, attenuation) == six_digits(row["k"], row["alpha"], row["db_per_km"])


def test_a_short_hop_counts_at_most_two_and_a_half_times_its_length():
    per_km = rain_coefficients(20, tilt_deg=0).attenuation_db_per_km(10)
    assert rain_fade_db(20, 0.1, 10, tilt_deg=0) == approx(2.5 * 0.1 * per_km)


def test_dry_air_has_no_water_vapour_loss_and_no_rain_no_fade():
    assert gas_attenuation(22.235, Air(water_vapour_g_per_m3=0)).water_vapour_db_per_km == 0
    assert rain_fade_db(20, 10, 0, tilt_deg=0) == 0


@pytest.mark.parametrize(
    ("formula", "arguments", "recommendation"),
    [
        (gas_loss_db, (0.999, 10), "P.676-12"),
        (gas_loss_db, (1000.1, 10), "P.676-12"),
        (rain_coefficients, (0.999, 0), "P.838-3"),
        (rain_fade_db, (0.999, 10, 10, 0), "P.530-17"),
        (rain_fade_db, (100.1, 10, 10, 0), "P.530-17"),
        (rain_fade_db, (20, 60.1, 10, 0), "P.530-17"),
    ],
)
def test_outside_its_range_a_formula_gives_no_figure(formula, arguments, recommendation):
    with pytest.raises(ValueError, match=recommendation):
        formula(*arguments)
