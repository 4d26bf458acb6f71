import json

import pytest

from catalog import documents
from catalog.models import Cable
from catalog.validation import plausibility, sizes
from feedline.rf.cable_sizes import nominal_mm
from tests.catalog.test_measured_lines import upload
from tests.support import codes, part, points

SPELLINGS = {
    6.35: ["1/4", "1/4 in", '¼"', "0.25 in", "1/4 pol", "1/4 POL.", ".25", "0,25", "1/4''", "1/4”", "1/4-inch", "¼″"],
    41.275: ["1 5/8", '1-5/8"', "1⅝", "1 ⅝ in", "1.5/8", "1–5/8", "1\xa05/8 polegadas", "1⁵⁄₈", "1.625", ' "1 5/8" '],
    12.7: ['1/2" superflex', "1 / 2", "½ inches", "1/2 (foam)"],
    12: ["12 mm", "12MM", "1,2 cm", "Ø 12 mm"],
    76.2: ["3", '3"'],
}


@pytest.mark.parametrize(("size", "millimetres"), [(size, mm) for mm, sizes in SPELLINGS.items() for size in sizes])
def test_a_size_is_read_however_it_is_written(size, millimetres):
    assert nominal_mm(size) == millimetres


@pytest.mark.parametrize("size", ["", "thick", "RG-58", "400", "0", "1/0", "15/8", "1/2 or 7/8", "2 ft", "1e3", "-1"])
def test_what_is_no_size_is_not_guessed(size):
    assert nominal_mm(size) is None


@pytest.mark.parametrize(
    ("size", "smallest"), [("1/4 in", "one"), ('¼"', "one"), ("0.25 in", "one"), ("1/4 pol", "one"), ("thin", "other")]
)
def test_the_smallest_is_picked_by_a_size_that_is_known(editor, size, smallest):
    editor.create("cables", "one", manufacturer="Own", size=size, attenuation=points((1, 19)))
    editor.create("cables", "other", manufacturer="Own", size="1 5/8", attenuation=points((1, 2.3)))
    answer = editor.link(frequency_ghz=1, feeder_manufacturer="Own", prefer="smallest")
    assert answer["parts"]["feeder"]["slug"] == smallest


# Made-up cables: the size, what it means in mm, and a loss at 1 GHz that is typical of it.
UNITLESS = [
    ("10.3", 10.3, 13.5),
    ("10,3", 10.3, 13.5),
    ("10", 10, 22),
    ("5", 5, 55),
    ("2.8", 2.8, 95),
    ("13", 13, 9),
    ("1.13", 1.13, 220),
    ("0.81", 0.81, 360),
    ("0.405", 10.287, 13.5),
    ("0.6", 15.24, 8.7),
    ("1.2", 30.48, 4.4),
    ("3", 76.2, 1.5),
]


@pytest.mark.parametrize("rated_ghz", [1, 1.6, 1000])
@pytest.mark.parametrize(("size", "millimetres", "loss"), UNITLESS)
def test_the_loss_tells_the_unit_of_a_size(size, millimetres, loss, rated_ghz):
    cable = {"size": size, "max_frequency_ghz": rated_ghz, "attenuation": points((1, loss))}
    assert sizes.size_mm(cable) == millimetres
    assert plausibility.refusals(cable, None) == []


@pytest.mark.parametrize(
    ("cable", "millimetres"),
    [
        ({"size": "5", "jacket_diameter_mm": 4.95}, 5),
        ({"size": "5", "outer_conductor_diameter_mm": 115}, 127),
        ({"size": "5", "max_frequency_ghz": 3}, 5),
        ({"size": "5", "max_frequency_ghz": 0.9}, 127),
        ({"size": "3"}, 76.2),
        ({"size": "0.085", "attenuation": points((1, 890))}, 2.159),
        ({"size": "1 5/8", "jacket_diameter_mm": 2}, 41.275),
        ({"size": '5"', "max_frequency_ghz": 6}, 127),
    ],
)
def test_a_diameter_or_the_frequency_tells_it_too(cable, millimetres):
    assert sizes.size_mm(cable) == millimetres


def test_every_shipped_size_is_in_inches_even_with_no_diameter(db):
    for _, cable in documents.read(Cable):
        bare = {name: cable[name] for name in ("size", "max_frequency_ghz", "attenuation")}
        assert sizes.size_mm(cable) == sizes.size_mm(bare) == nominal_mm(cable["size"]), cable["slug"]


@pytest.mark.parametrize("size", ["0.01", "0.1", "0.405", "1", "2.8", "3", "5", "10.3", "13", "14", "22"])
def test_no_unitless_size_makes_a_shipped_loss_impossible(db, size):
    for _, cable in documents.read(Cable):
        assert not list(plausibility.impossible_losses(cable | {"size": size})), cable["slug"]
        assert not list(plausibility.impossible_losses(cable | {"size": size, "jacket_diameter_mm": None}))


@pytest.mark.parametrize("loss", [0.135, 1350])
def test_a_cable_with_a_unitless_size_is_still_held_to_its_other_figures(loss):
    assert plausibility.refusals({"size": "10.3", "max_frequency_ghz": 3, "attenuation": points((1, loss))}, None)


def test_a_cable_sized_in_millimetres_imports_and_is_picked(editor):
    cable = part("cables", manufacturer="Own", size="10.3", clamp_spacing_m=1, attenuation=points((1, 13.5)))
    (warning,) = editor.load("cables", json.dumps([cable]), name="a.json")["warnings"]
    assert (warning["code"], "taken as 10.3 mm" in warning["message"]) == ("assumed_unit", True)
    answer = editor.link(frequency_ghz=1, feeder_manufacturer="Own")
    assert answer["parts"]["feeder"]["slug"] == "made-up"
    assert "implausible_loss" not in codes(answer)
    editor.patch("cables/made-up/", size="10.3 mm")
    with_unit = editor.link(frequency_ghz=1, feeder_manufacturer="Own")
    assert answer | {"catalog_revision": 0} == with_unit | {"catalog_revision": 0}


@pytest.mark.parametrize("prefer", ["smallest", "practical"])
@pytest.mark.parametrize(("size", "picked"), [("10.3", "one"), ("0.405", "one"), ("13", "other")])
def test_a_unitless_size_is_ranked_by_what_it_means(editor, prefer, size, picked):
    editor.create("cables", "one", manufacturer="Own", size=size, attenuation=points((1, 13.5)))
    editor.create("cables", "other", manufacturer="Own", size="1/2", attenuation=points((1, 11)))
    answer = editor.link(frequency_ghz=1, length_a_m=5, length_b_m=5, feeder_manufacturer="Own", prefer=prefer)
    assert answer["parts"]["feeder"]["slug"] == picked


def test_a_measurement_is_taken_and_tells_the_unit_of_a_size(editor):
    """Its rated frequency would allow 7 inches."""
    editor.create("cables", manufacturer="Own", size="7", max_frequency_ghz=1)
    editor.create("cables", "other", manufacturer="Own", attenuation=points((1, 4)))
    upload(editor)
    answer = editor.link(frequency_ghz=0.9, feeder_manufacturer="Own", prefer="smallest")
    assert answer["parts"]["feeder"]["slug"] == "made-up"
