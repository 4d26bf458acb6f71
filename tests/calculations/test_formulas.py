"""`coax`, `waveguide`, `mismatch` and `feeder-loss`."""

import csv
import math

import numpy as np
import pytest
import skrf
from hypothesis import given
from hypothesis import strategies as st
from skrf.media import DefinedGammaZ0, RectangularWaveguide

from catalog.models import Waveguide
from feedline.rf.attenuation import coax_curve, waveguide_curve
from tests.support import codes, fields, points

COAX = {
    "inner_conductor_diameter_mm": 2,
    "outer_conductor_diameter_mm": 7,
    "outer_conductor": "smooth",
    "frequency_ghz": 1,
}


def loss(api, feeder, frequency, **options):
    return api.calculate("feeder-loss", **{"feeder": feeder, "frequency_ghz": frequency, "length_m": 100} | options)


def test_rectangular_guide_agrees_with_scikit_rf_over_every_wr_band(api):
    guides = Waveguide.objects.filter(shape="rectangular")
    assert len(guides) == 16
    for guide in guides:
        answer = api.calculate(
            "sweep", feeder=guide.slug, start_ghz=guide.band_low_ghz, stop_ghz=guide.band_high_ghz, length_a_m=50
        )
        frequency = skrf.Frequency.from_f(answer["frequency_ghz"], unit="GHz")
        medium = RectangularWaveguide(frequency, a=guide.width_mm / 1000, b=guide.height_mm / 1000, rho=1 / 5.8e7)
        assert answer["feeder_loss_db"] == pytest.approx(medium.gamma.real * 100 * 20 / math.log(10), rel=0.005)


def test_curves_pass_through_every_datasheet_point(api, shared):
    for name in ("textbook", "extended"):
        for row in csv.DictReader((shared / "datasheets" / name / "attenuation.csv").read_text().splitlines()):
            answer = loss(api, row["part"], float(row["frequency_ghz"]))
            assert (answer["attenuation_db_per_100m"], answer["basis"]) == (
                float(row["attenuation_db_per_100m"]),
                "datasheet",
            )


def test_a_sparse_coax_table_follows_the_physics_inside_and_outside(editor):
    editor.create("cables", max_frequency_ghz=20, attenuation=points((1, 3), (9, 15)))  # 2·√f + f
    assert loss(editor, "made-up", 4)["loss_db"] == pytest.approx(8)
    for frequency, expected in ((0.25, 1.25), (16, 24)):
        answer = loss(editor, "made-up", frequency)
        assert (answer["loss_db"], answer["basis"], codes(answer)) == (
            pytest.approx(expected),
            "estimate",
            ["extrapolated"],
        )


def test_points_win_over_geometry(editor):
    editor.patch("cables/hf-7-8/", attenuation=points((2, 5)))
    assert loss(editor, "hf-7-8", 2)["loss_db"] == 5


@given(st.dictionaries(st.floats(2.01, 30), st.floats(0.001, 500), min_size=1, max_size=6), st.floats(2.001, 40))
def test_attenuation_is_never_negative_whatever_the_points(table, frequency):
    table = sorted({round(f, 3): value for f, value in table.items()}.items())
    assert coax_curve(table).at(frequency) > 0
    assert coax_curve(table).at(frequency / 1000) > 0
    assert waveguide_curve(table, 2, (2.001, 40)).at(frequency) > 0


def test_temperature_counts_from_the_parts_own_reference_and_only_when_given(api):
    assert (
        loss(api, "ew90", 11)["loss_db"]
        == loss(api, "ew90", 11, temperature_c=23.9)["loss_db"]
        == pytest.approx(10.146)
    )
    assert loss(api, "ep58", 5.3, temperature_c=70)["loss_db"] == pytest.approx(3.96 * math.sqrt(1 + 0.00393 * 50))


def test_a_mismatched_line_follows_the_specification_and_its_output_agrees_with_scikit_rf(api):
    answer = loss(api, "ep58", 5.3, load_vswr=3, input_power_w=10)
    a, gamma = 10**0.396, 0.5
    assert answer["loss_db"] == pytest.approx(10 * math.log10((a**2 - gamma**2) / (a * (1 - gamma**2))))
    medium = DefinedGammaZ0(skrf.Frequency(1, 1, 1, "GHz"), z0=50)
    line = medium.attenuator(-3.96, db=True)
    line.renormalize([50, 150])
    assert answer["output_power_w"] == pytest.approx(10 * np.abs(line.s[0, 1, 0]) ** 2)


def test_a_named_cable_is_taken_up_to_cutoff_with_a_warning(api):
    assert codes(loss(api, "hf-7-8", 5.8)) == []
    assert codes(loss(api, "hf-7-8", 6.3)) == ["near_cutoff"]
    assert fields(loss(api, "hf-7-8", 6.6, status=422)) == ["feeder"]
    assert "rated up to 5 GHz" in loss(api, "ldf5-50a", 5.01, status=422)["detail"]


def test_coax_takes_own_constants_and_says_what_it_assumed(api):
    answer = api.calculate("coax", **COAX, permittivity=4, loss_tangent=0)
    assert answer["impedance_ohm"] == pytest.approx(138.16 / 2 * math.log10(3.5))
    assert (answer["velocity_factor"], answer["dielectric_db_per_100m"]) == (0.5, 0)
    assert fields(api.calculate("coax", 400, **COAX, dielectric="pvc")) == ["permittivity", "loss_tangent"]
    assert codes(api.calculate("coax", **COAX | {"outer_conductor": "braided"}, dielectric="air")) == ["braided"]
    assert codes(api.calculate("coax", **COAX | {"frequency_ghz": 30}, dielectric="air")) == ["above_cutoff"]
    wide = COAX | {"inner_conductor_diameter_mm": 7}
    assert fields(api.calculate("coax", 400, **wide, dielectric="air")) == ["inner_conductor_diameter_mm"]


def test_nothing_propagates_at_cutoff(api):
    answer = api.calculate("waveguide", shape="circular", cutoff_ghz=2.61, frequency_ghz=2.61)
    assert (answer["propagates"], answer["guide_wavelength_mm"], codes(answer)) == (False, None, ["below_cutoff"])
    assert answer["band_high_ghz"] == pytest.approx(3.41)


def test_infinity_is_null(api):
    assert api.calculate("mismatch", vswr=1)["return_loss_db"] is None
    total = api.calculate("mismatch", return_loss_db=0)
    assert (total["vswr"], total["mismatch_loss_db"], total["reflection_coefficient"]) == (None, None, 1)
    assert api.calculate("mismatch", reflection_coefficient=0.2)["vswr"] == pytest.approx(1.5)


@pytest.mark.parametrize("given", [{}, {"vswr": 2, "return_loss_db": 3}])
def test_mismatch_takes_exactly_one_figure(api, given):
    assert "exactly one" in api.calculate("mismatch", 400, **given)["detail"]


def test_the_material_tables_are_readable(api):
    tables = api.get("materials/")
    assert {"slug": "corrugated", "factor_min": 1.1, "factor": 1.2, "factor_max": 1.3} in tables["outer_conductors"]
    assert {"slug": "stranded_7", "factor": 0.95} in tables["inner_conductors"]
    assert {"slug": "foam_pe", "permittivity": 1.55, "loss_tangent": 0.00015} in tables["dielectrics"]
