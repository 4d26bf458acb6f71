"""The specification's table of known answers, through the HTTP API."""

import pytest
from pytest import approx  # noqa: PT013

from catalog.models import PARTS
from tests.calculations.links import printed

SHAPES = ["rectangular", "circular", "elliptical"]


def test_example_4_1_from_the_catalog_and_from_the_geometry(api):
    answer = api.calculate("feeder-loss", feeder="hf-1-5-8", frequency_ghz=2, length_m=100)
    assert (answer["loss_db"], answer["basis"]) == (printed(3.361), "formula")
    geometry = {"inner_conductor_diameter_mm": 18.6, "outer_conductor_diameter_mm": 40, "outer_conductor": "corrugated"}
    answer = api.calculate("coax", **geometry, dielectric="air", frequency_ghz=2, impedance_ohm=50)
    assert answer["attenuation_db_per_100m"] == printed(3.361)
    assert answer["dielectric_db_per_100m"] == approx(0.02)
    assert 51 < answer["impedance_ohm"] < 58


@pytest.mark.parametrize(("shape", "cutoff"), list(zip(SHAPES, [2.498, 1.465, 1.523], strict=True)))
def test_example_4_2(api, shape, cutoff):
    assert api.calculate("waveguide", shape=shape, a_mm=60)["cutoff_ghz"] == printed(cutoff)


def test_exercise_4_1(api):
    answer = api.calculate("feeder-loss", feeder="hf-7-8", frequency_ghz=3.5, length_m=1)
    assert (answer["attenuation_db_per_100m"], answer["cutoff_ghz"]) == (printed(8.919), printed(6.519))


@pytest.mark.parametrize(("shape", "size"), list(zip(SHAPES, [187.37, 109.89, 114.25], strict=True)))
def test_exercise_4_2(api, shape, size):
    assert api.calculate("waveguide", shape=shape, cutoff_ghz=0.8)["a_mm"] == printed(size, 2)


def test_exercise_4_3(api):
    answer = api.calculate("waveguide", shape="rectangular", a_mm=100, frequency_ghz=2)
    assert answer["guide_wavelength_mm"] == printed(226.42, 2)
    assert answer["phase_velocity_m_per_s"] == printed(4.528e8, -5)
    assert answer["phase_velocity_m_per_s"] * answer["group_velocity_m_per_s"] == approx(299_792_458**2)


def test_exercise_4_4(api):
    assert api.calculate("mismatch", vswr=1.5)["mismatch_loss_db"] == printed(0.177)
    assert api.calculate("mismatch", vswr=100)["reflection_loss_db"] == printed(0.174)


@pytest.mark.parametrize(("configuration", "loss"), [("7+1", 10.8), ("1+0", 3.6), ("1+1", 7.2), (" ( 7 + 1 ) ", 10.8)])
def test_exercise_4_5(api, configuration, loss):
    assert api.calculate("branching", configuration=configuration)["branching_loss_db"] == approx(loss)


def test_seven_plus_one_by_signal_path(api):
    answer = api.calculate(
        "branching", configuration="7+1", method="signal_path", band_filters=False, reflection_loss_db=0
    )
    assert [path["branching_loss_db"] for path in answer["paths"]] == approx([8.4] * 8)
    assert [path["site_a_loss_db"] for path in answer["paths"]] == approx([2.1, 2.7, 3.3, 3.9, 4.5, 5.1, 5.7, 6.3])


def test_ep58_between_its_points(api):
    answer = api.calculate("feeder-loss", feeder="ep58", frequency_ghz=4.85, length_m=100)
    assert (answer["loss_db"], answer["basis"]) == (printed(4.348), "interpolated")


@pytest.mark.parametrize(("guide", "frequency", "loss"), [("wr-90", 10, 10.82), ("wr-137", 7.1, 5.36)])
def test_rigid_guide(api, guide, frequency, loss):
    assert api.calculate("feeder-loss", feeder=guide, frequency_ghz=frequency, length_m=100)["loss_db"] == approx(
        loss, rel=0.005
    )


@pytest.mark.parametrize("textbook_only", [True, False])
def test_the_worked_link(api, textbook_only):
    for model in PARTS if textbook_only else ():
        model.objects.exclude(source__contains="textbook").delete()
    answer = api.link()
    assert answer["summary"] == "FLEXWELL EP58, 14.304 dB"
    assert answer["parts"]["feeder"]["attenuation_db_per_100m"] == printed(3.718)
    assert (answer["feeder_loss_db"], answer["branching_loss_db"]) == (printed(3.904), approx(10.4))
    assert answer["total_loss_db"] == printed(14.304)
