"""An import that moves a stored figure by more than 25% warns, with both values."""

import json

import pytest

from tests.support import points

ATTENUATION = "part,frequency_ghz,attenuation_db_per_100m\n"
POWER = "part,frequency_ghz,average_power_kw\n"


def large_changes(report):
    return [warning for warning in report["warnings"] if warning["code"] == "large_change"]


def messages(report):
    return [warning["message"] for warning in large_changes(report)]


@pytest.mark.parametrize(
    ("family", "name", "old", "new", "warns"),
    [
        ("filters", "insertion_loss_db", 1.2, 1.5, False),
        ("filters", "insertion_loss_db", 1.2, 1.51, True),
        ("filters", "insertion_loss_db", 1.2, 0.9, False),
        ("filters", "insertion_loss_db", 1.2, 0.89, True),
        ("filters", "sections", 3, 6, True),
        ("accessories", "insertion_loss_db", 0, 0.1, True),
        ("accessories", "insertion_loss_db", 0.1, 0, True),
        ("cables", "reference_temperature_c", 0, 5, False),
        ("cables", "reference_temperature_c", 20, 30, False),
        ("cables", "reference_temperature_c", 20, 68, True),
        ("cables", "reference_temperature_c", -20, 20, True),
        ("cables", "peak_power_kw", None, 90, False),
        ("cables", "peak_power_kw", 90, None, False),
        ("cables", "discontinued", False, True, False),
    ],
)
def test_a_plain_figure_that_moves_far_is_warned_of(editor, family, name, old, new, warns):
    editor.create(family, **{name: old})
    report = editor.load(family, json.dumps([{"slug": "made-up", name: new}]), name="a.json")
    expected = [(name, f"The stored figure changes from {old} to {new}.")] if warns else []
    assert [(warning["field"], warning["message"]) for warning in large_changes(report)] == expected
    assert editor.get(f"{family}/made-up/")[name] == new


@pytest.fixture
def cable(editor):
    """Its loss is 4·√f, and its rating 2/√f."""
    ratings = [{"frequency_ghz": 0.25, "average_power_kw": 4}, {"frequency_ghz": 4, "average_power_kw": 1}]
    editor.create("cables", attenuation=points((0.25, 2), (2.25, 6), (4, 8)), power=ratings)


def test_the_points_of_a_line_give_one_warning_at_the_furthest_move(editor, cable):
    report = editor.load("attenuation", f"{ATTENUATION}made-up,0.25,2.1\nmade-up,2.25,9\nmade-up,4,11\n")
    (warning,) = large_changes(report)
    assert warning["line"] == 3
    assert warning["message"] == (
        "At 2.25 GHz, Part made-up changes from 6 to 9 dB/100 m. In all, 2 points move by more than 25%."
    )


@pytest.mark.parametrize(
    ("kind", "content", "expected"),
    [
        ("attenuation", f"{ATTENUATION}made-up,1,5.5", ["At 1 GHz, Part made-up changes from 4 to 5.5 dB/100 m."]),
        ("attenuation", f"{ATTENUATION}made-up,1,4.9", []),
        ("attenuation", f"{ATTENUATION}made-up,0.01,0.7", []),
        ("power", f"{POWER}made-up,1,3", ["At 1 GHz, Part made-up changes from 2 to 3 kW."]),
        ("power", f"{POWER}made-up,1,2.4", []),
    ],
)
def test_a_new_frequency_is_compared_with_the_curve_between_the_stored_points(editor, cable, kind, content, expected):
    assert messages(editor.load(kind, content)) == expected


def test_a_guides_new_point_is_compared_with_its_curve(editor):
    editor.create("waveguides", attenuation=points((7.1, 6), (7.7, 5.6)))
    assert messages(editor.load("attenuation", f"{ATTENUATION}made-up,7.3,5.9", dry_run="true")) == []
    (message,) = messages(editor.load("attenuation", f"{ATTENUATION}made-up,7.3,9"))
    assert "from 5.8" in message


def test_a_bands_figure_that_moves_far_is_warned_of(editor):
    band = {"band_low_ghz": 0.8, "band_high_ghz": 1}
    editor.create("cables", bands=[band | {"vswr": 1.1}])
    report = editor.load("cables", json.dumps([{"slug": "made-up", "bands": [band | {"vswr": 11}]}]), name="a.json")
    assert messages(report) == ["In the band from 0.8 to 1 GHz, the stored figure changes from 1.1 to 11."]


def test_an_edit_that_is_no_import_gives_no_such_warning(editor, cable):
    assert editor.patch("cables/made-up/", max_frequency_ghz=5)["warnings"] == []
