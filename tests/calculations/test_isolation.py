import math

import pytest

from tests.support import codes, fields

DUPLEXER = {
    "circulator": "ditom-4400-5000",
    "filter": "wainwright-3900-4900",
    "frequency_ghz": 4.7,
    "antenna_vswr": 1.5,
}


def test_an_isolator_has_the_insertion_loss_forward_and_the_isolation_in_reverse(api):
    answer = api.calculate("isolation", circulator="ditom-4400-5000")
    assert answer["isolator"] == {"forward_loss_db": 0.15, "reverse_loss_db": 26}
    assert (answer["duplexer"]["isolation_db"], codes(answer)) == (26, ["antenna_matched"])


def test_the_two_leaks_add_as_voltages_before_the_filter(api):
    answer = api.calculate(
        "isolation", **DUPLEXER, feeder="e46", length_m=50, duplex_spacing_mhz=200, transmit_power_dbm=30
    )
    reflected = 0.2 * 10 ** (-(2 * 0.15 + 2 * 1.4) / 20)
    assert answer["duplexer"]["leakage_dbm"] == pytest.approx(30 + 20 * math.log10(10 ** (-26 / 20) + reflected) - 40)
    assert codes(answer) == []


@pytest.mark.parametrize(("spacing", "code"), [(199, "inside_rejection_offset"), (None, "no_spacing")])
def test_no_rejection_is_claimed_inside_the_stated_offset(api, spacing, code):
    answer = api.calculate("isolation", **DUPLEXER, duplex_spacing_mhz=spacing)
    assert (answer["duplexer"]["filter_rejection_db"], codes(answer)) == (0, [code])


@pytest.mark.parametrize(
    ("frequency", "spacing", "warns"),
    [(4.7, 300, False), (4.7, 301, True), (4.4, 550, True), (None, 600, False), (None, 601, True)],
)
def test_a_receive_frequency_that_the_parts_cannot_pass_warns(api, frequency, spacing, warns):
    """The circulator covers 4.4 to 5 GHz, and the filter ends at 4.9 GHz."""
    answer = api.calculate("isolation", **DUPLEXER | {"frequency_ghz": frequency}, duplex_spacing_mhz=spacing)
    assert codes(answer) == ["receive_outside_band"] * warns


def test_parts_outside_their_band_or_without_the_figure_have_no_answer(editor):
    assert fields(editor.calculate("isolation", 422, **DUPLEXER | {"frequency_ghz": 4})) == ["circulator"]
    assert fields(editor.calculate("isolation", 422, **DUPLEXER | {"filter": "wainwright-1400-1700"})) == ["filter"]
    assert fields(editor.calculate("isolation", 400, **DUPLEXER, feeder="e46")) == ["length_m"]
    editor.patch("circulators/ditom-4400-5000/", isolation_db=None)
    assert "states no isolation" in editor.calculate("isolation", 422, **DUPLEXER)["detail"]
