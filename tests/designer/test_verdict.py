"""The top of the design page, and the parts that it leads to."""

import pytest

from designer.addresses import design_url
from designer.forms.examples import NEW_DESIGN
from tests.calculations.links import L6
from tests.designer.links import MIXED, OUTDOOR_HSB, OXYGEN, PATH, STUDIO
from tests.designer.reading import request_of
from tests.support import EXAMPLE


def notice(shown, code):
    [found] = [item for item in shown.one("#to-settle").all("li") if item["data-code"] == code]
    return found


def test_the_headline_is_to_a_tenth_and_says_how_much_is_estimated(page):
    rows = page(design_url(L6 | NEW_DESIGN)).one(".headline").rows()
    # The specification's 12.986 dB. Estimated are 4 × 1.5, 3 × 0.17 and 0.8 dB of small pieces.
    assert [row[:2] for row in rows[:2]] == [["Total (dB)", "13.0"], ["Of which estimated", "7.3"]]
    assert page(design_url(EXAMPLE)).one(".headline").rows()[:2] == [
        ["Total (dB)", "14.3"],
        ["Of which estimated", "0.0"],
    ]


def test_a_small_estimate_is_not_shown_as_none(page):
    link = EXAMPLE | {"accessories": [{"slug": "elliptical-connector", "quantity": 1, "site": "a"}]}
    assert page(design_url(link)).one("#estimated").texts("td") == ["< 0.1"]


def test_the_worse_direction_is_shown_and_marked(page):
    headline = page(design_url(MIXED)).one(".headline")
    assert headline.one("thead").texts("th") == ["A → B", "B → A worse"]
    # Both have 1.5 + 0.3 at A and 3.5 at B. A's switch loses 0.5 dB, and its coupler 3.5.
    assert ["Branching", "5.8", "8.8"] in headline.rows()
    forward, back = map(float, headline.texts(".total"))
    assert back - forward == pytest.approx(3.0, abs=0.11)


def test_directions_that_are_alike_have_no_worse_one(page):
    assert page(design_url(OUTDOOR_HSB)).one(".headline").one("thead").texts("th") == ["A → B", "B → A"]


@pytest.mark.parametrize(
    ("link", "words"),
    [
        (OXYGEN, "not counted"),
        (OXYGEN | {"frequency_ghz": 23, "distance_km": 15, "gases": True}, "counted, 2.9 dB"),
        (STUDIO | PATH | {"gases": True}, "not counted below 1 GHz"),
    ],
)
def test_the_margin_says_whether_gases_are_counted(page, link, words):
    shown = page(design_url(link))
    assert (shown.texts("#gases"), shown.texts("#no-rain")) == ([words], ["no rain rate given"])


def test_the_estimates_of_small_pieces_are_one_sentence(page):
    assert notice(page(design_url(L6 | NEW_DESIGN)), "accessory_estimated").text == (
        "The losses of these pieces are estimates: Waveguide connector; Pressure window; Flexible twist WR-137, 600 mm."
    )


@pytest.mark.parametrize(
    ("changes", "code", "role", "part"),
    [
        ({}, "filter_estimated", "filter", "Tunable bandpass 4.9-6.0 GHz"),
        ({"configuration": "7+1", "channels": []}, "circulator_estimated", "circulator", "Circulator 5.9-6.4 GHz"),
    ],
)
def test_why_a_part_was_passed_over_goes_with_the_part(api, page, changes, code, role, part):
    shown = page(design_url(L6 | changes))
    assert part not in notice(shown, code)
    assert notice(shown, code).link("What was passed over") == f"#chosen-{role}"

    # The API's warning has no such place to point to, so it keeps the reason.
    warnings = api.send("POST", "calculations/link/", request_of(shown))["warnings"]
    [message] = [warning["message"] for warning in warnings if warning["code"] == code]
    reason = message.partition(f"“{part}” was passed over. ")[2]
    assert shown.one(f"#chosen-{role}").texts(".passed-over") == [f"Passed over: {part}. {reason}"]


def test_a_limit_that_no_part_meets_stays_in_the_warning(page):
    shown = page(design_url(EXAMPLE | {"min_isolation_db": 60, "frequency_ghz": 6}))
    assert "Your limit on this part is not met" in notice(shown, "circulator_estimated")
    assert "passed over." not in notice(shown, "circulator_estimated")


def test_alternatives_that_are_far_worse_are_not_offered(api, page):
    offered = api.send("POST", "calculations/link/", MIXED)["alternatives"]
    assert [part["name"] for part in offered] == ["FLEXWELL EP78", "FLEXWELL E78", "LCF12-50", "LDF4-50A"]
    # Half-inch cable loses about 20 dB/100 m here, and the guides 5 or 6.
    rows = page(design_url(MIXED)).one("#chosen-feeder").rows()
    assert [row[0] for row in rows] == ["FLEXWELL EP78 interpolated", "FLEXWELL E78 interpolated"]


def test_the_form_does_not_show_twin_path_for_a_configuration_that_says_hot_standby(page):
    options = page(design_url(OUTDOOR_HSB)).one("#id_protection").all("option")
    assert [option.text for option in options if "selected" in option.element.attrib] == ["As the configuration"]
