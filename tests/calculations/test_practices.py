"""A practice's defaults and kit, and the IF cables of split-mount radios."""

import math

import pytest
from pytest import approx  # noqa: PT013

from calculations.design.link import design_link
from calculations.design.request import LinkRequest
from calculations.snapshot import current
from catalog.models import Practice
from tests.calculations.links import HOP, L6, OUTDOOR, counts, lines, link, misses, pieces, printed, slugs, warning
from tests.support import FormValues, codes, fields, points

STANDARD = {"practice": "standard"}
N_PORTS = {"radio_port_a": "N female", "antenna_port_a": "N female"}
UHF = STANDARD | N_PORTS | {"frequency_ghz": 0.45, "return_frequency_ghz": 0.46, "length_a_m": 60, "length_b_m": 20}
SPLIT_MOUNT = OUTDOOR | {"if_cable": "lmr-400", "if_length_a_m": 250}


def test_l6_by_the_standard_practice(api):
    answer = link(api, L6 | STANDARD)
    assert answer["total_loss_db"] == printed(12.986)
    assert [(line["part"], line["quantity"]) for line in lines(answer, "feeder")] == [("ep60", 62), ("ep60", 47)]
    kit = {
        role: sum(counts(answer)[role])
        for role in ("grounding_kit", "hanger", "hoisting_grip", "wall_entry", "dry_air")
    }
    assert kit == {"grounding_kit": 7, "hanger": 107, "hoisting_grip": 3, "wall_entry": 2, "dry_air": 2}
    assert "option_unused" not in codes(answer)


def test_terminations_without_a_practice_keep_the_plain_kit(api):
    answer = link(api, L6, terminations=True)
    assert (counts(answer)["feeder"], counts(answer)["grounding_kit"]) == ((60, 45), (4, 3))
    assert not counts(answer).keys() & {"hanger", "hoisting_grip", "wall_entry"}


@pytest.mark.parametrize(
    ("length_m", "expected"),
    [
        (4.9, {"feeder": 4.9}),
        (5, {"feeder": 6, "grounding_kit": 3, "hanger": 6}),
        (19.9, {"feeder": 20.9, "grounding_kit": 3, "hanger": 20}),
        (20, {"feeder": 21, "grounding_kit": 3, "hanger": 21, "hoisting_grip": 1}),
        (100, {"feeder": 103, "grounding_kit": 5, "hanger": 101, "hoisting_grip": 2}),
        (120, {"feeder": 124, "grounding_kit": 5, "hanger": 121, "hoisting_grip": 3}),
    ],
)
def test_the_kit_at_each_threshold(api, length_m, expected):
    answer = link(api, UHF, feeder="ldf4-50a", mounting_a="outdoor", length_a_m=length_m)
    at_a = {role: at_a for role, (at_a, _) in counts(answer).items() if at_a}
    assert at_a == approx(expected | {"connector": 2, "weatherproofing": 2})


def test_hangers_go_at_the_spacing_that_a_line_states(api):
    assert counts(link(api, UHF, feeder="lcf78-50jfna"))["hanger"] == (75, 25)  # One every 0.8 m.


def test_a_thick_cable_gets_jumpers_and_an_indoor_site_an_arrestor(api):
    answer = link(api, UHF, feeder="ldf5-50a", mounting_b="outdoor")
    assert pieces(answer) == [
        ("jumper", "N male", "N male"),
        ("arrestor", "N female", "N male"),
        ("connector", "N female", "LDF5-50A"),
        ("feeder", "LDF5-50A", "LDF5-50A"),
        ("connector", "LDF5-50A", "N female"),
        ("jumper", "N male", "N male"),
    ]
    bill = counts(answer)
    assert (bill["arrestor"], bill["wall_entry"], bill["weatherproofing"]) == ((1, 0), (1, 0), (2, 4))
    connector_db = 0.05 * math.sqrt(0.45)
    jumper_db = api.calculate("feeder-loss", feeder="ldf4-50a", frequency_ghz=0.45, length_m=2)["loss_db"]
    assert answer["accessory_loss_db"] == printed(0.2 + 4 * connector_db + 4 * (jumper_db + 2 * connector_db), 2)
    assert "jumper" not in counts(link(api, UHF, feeder="lcf58-50"))


def test_a_jumper_is_of_a_cable_that_carries_the_power(api):
    """At 450 MHz the practice's 1/2" cable is rated for under 2 kW."""
    answer = link(api, UHF, one_way=True, return_frequency_ghz=None, feeder="ldf7-50a", transmit_power_dbm=64)
    at_a, at_b = (next(line for line in lines(answer, "jumper") if line[site]) for site in ("site_a", "site_b"))
    assert ("LDF4-50A" in at_a["name"], "LDF4-50A" in at_b["name"]) == (False, True)


@pytest.mark.parametrize("override", [{"prefer": "lowest_loss"}, {"gases": False}, {"terminations": False}])
def test_a_field_of_the_request_overrides_the_practice(api, override):
    request = {"frequency_ghz": 2, "length_a_m": 30, "mounting_a": "outdoor"} | HOP
    spelt_out = {"prefer": "practical", "gases": True, "terminations": True}

    def figures(answer):
        return slugs(answer)["feeder"], answer["level"]["gas_loss_db"], bool(answer["runs"])

    assert figures(link(api, request | STANDARD)) == figures(link(api, request | spelt_out))
    assert figures(link(api, request | STANDARD | override)) == figures(link(api, request | spelt_out | override))
    assert figures(link(api, request | STANDARD | override)) != figures(link(api, request | STANDARD))


def test_a_script_can_override_the_practice_with_the_default_value(db):
    request = LinkRequest(2, 30, practice="standard")
    practical = design_link(current(), request).parts.feeder.slug
    assert design_link(current(), request._replace(prefer="lowest_loss")).parts.feeder.slug != practical


def test_a_default_that_a_link_has_no_use_for_does_not_refuse_it(editor):
    defaults = {"rain_rate_mm_per_h": 42, "min_fade_margin_db": 10, "method": "textbook", "terminations": False}
    editor.patch("practices/standard/", **defaults, feeder_manufacturer="RFS", water_vapour_g_per_m3=20)
    answer = link(editor, UHF, mounting_a="outdoor", feeder="lmr-400", length_a_m=3, length_b_m=3)
    assert (slugs(answer)["feeder"], "option_unused" in codes(answer)) == ("lmr-400", False)
    assert link(editor, OUTDOOR | HOP | STANDARD)["level"]["rain_fade_db"] > 0


def test_an_unknown_practice_is_refused(api):
    assert fields(link(api, L6, 400, practice="nobodys")) == ["practice"]


def test_a_filter_must_state_the_rejection_that_is_asked_for(editor):
    request = STANDARD | {"frequency_ghz": 1.45, "return_frequency_ghz": 1.55, "length_a_m": 30}
    editor.create("filters", band_low_ghz=1.4, band_high_ghz=1.6, passband_mhz=20, insertion_loss_db=1)
    answer = link(editor, request)
    assert (slugs(answer)["filter"], misses(answer)["made-up"]["code"]) == (
        "wainwright-1400-1700",
        "rejection_unstated",
    )
    answer = link(editor, request, min_rejection_db=41)
    assert (slugs(answer)["filter"], lines(answer, "filter")[0]["specification"]["min_rejection_db"]) == (None, 41)


def test_at_high_power_a_rated_cable_is_preferred_under_a_practice(editor):
    editor.create("cables", "unrated", manufacturer="Own", max_frequency_ghz=3, attenuation=points((0.45, 4)))
    rating = [{"frequency_ghz": 0.45, "average_power_kw": 1}]
    editor.create(
        "cables", "rated", manufacturer="Own", max_frequency_ghz=3, attenuation=points((0.45, 5)), power=rating
    )
    request = UHF | {"feeder_manufacturer": "Own", "prefer": "lowest_loss", "transmit_power_dbm": 55}
    answer = link(editor, request)
    assert (slugs(answer)["feeder"], misses(answer)["unrated"]["code"]) == ("rated", "power_unstated")
    for change in ({"practice": None}, {"transmit_power_dbm": 46}, {"transmit_power_dbm": 61}):
        assert slugs(link(editor, request | change))["feeder"] == "unrated"


def test_approved_only_picks_approved_parts_and_warns_of_a_named_one(editor):
    editor.patch("practices/standard/", approved_only=True)
    assert link(editor, L6 | STANDARD, 422)["errors"][0]["code"] == "no_feeder"
    editor.patch("waveguides/ep65/", approved=True)
    answer = link(editor, L6 | STANDARD)
    assert {line["part"] for line in answer["bill_of_materials"]} == {"ep65", None}
    assert "EP60" in warning(link(editor, L6 | STANDARD, feeder="ep60"), "not_approved")
    assert slugs(link(editor, L6 | STANDARD, approved_only=False))["feeder"] == "ep60"


def add_in_admin(staff, model, query="", **typed):
    url = f"/admin/catalog/{model}/add/{query}"
    response = staff.post(url, FormValues(staff.get(url)).values | typed)
    assert response.status_code == 302, response.context["errors"]


def test_a_team_orders_its_own_parts_by_its_own_practice(staff, api):
    point = {
        "attenuation-TOTAL_FORMS": 1,
        "attenuation-0-frequency_ghz": 0.45,
        "attenuation-0-attenuation_db_per_100m": 5,
    }
    cable = {"slug": "own-cable", "name": "Own cable", "size": "1/2", "max_frequency_ghz": 3, "item_code": "C-100"}
    add_in_admin(staff, "cable", **cable, **point, approved="on")
    for slug, port, loss_db, code in (("own-din", "DIN male", 0.01, "K-716"), ("own-n", "N(m)", 0.02, "K-N")):
        connector = {"kind": "connector", "fits": "own-cable", "port_1": port, "insertion_loss_db": loss_db}
        add_in_admin(
            staff,
            "accessory",
            slug=slug,
            name=slug,
            item_code=code,
            part_number=slug.upper(),
            **connector,
            approved="on",
        )
    rules = {"spare_percent": 10, "grounding_kits": 2, "grounding_every_m": 30, "hanger_every_m": 2}
    copy = f"?copy={Practice.objects.get(slug='standard').pk}"
    add_in_admin(staff, "practice", copy, slug="ours", **rules, approved_only="on")

    answer = link(api, UHF, practice="ours", mounting_a="outdoor", antenna_port_b="7-16 female")
    coded = [
        (line["item_code"], line["site_a"], line["site_b"]) for line in answer["bill_of_materials"] if line["part"]
    ]
    assert coded == [("C-100", 66, 0), ("C-100", 0, 22), ("K-N", 2, 1), ("K-716", 0, 1)]
    assert [line["part_number"] for line in lines(answer, "connector")] == ["OWN-N", "OWN-DIN"]
    assert (counts(answer)["grounding_kit"], counts(answer)["hanger"]) == ((4, 2), (31, 11))
    assert answer["total_loss_db"] == approx(80 * 0.05 + 3 * 0.02 + 0.01)


def test_a_piece_of_kit_is_the_catalogs_if_it_fits_the_line(editor):
    editor.create("accessories", kind="grounding_kit", insertion_loss_db=None, fits=["ep60"], item_code="G-60")
    [kits] = lines(link(editor, L6 | STANDARD), "grounding_kit")
    assert (kits["part"], kits["item_code"], kits["quantity"]) == ("made-up", "G-60", 7)


def test_a_named_piece_of_kit_is_in_the_bill_and_not_in_the_run(editor):
    editor.create("accessories", kind="hoisting_grip", insertion_loss_db=None)
    answer = link(editor, L6, terminations=True, accessories=[{"slug": "made-up", "quantity": 2, "site": "b"}])
    assert (counts(answer)["hoisting_grip"], len(pieces(answer, "b"))) == ((0, 2), 5)


def test_named_jumpers_and_a_named_arrestor_replace_the_practices(editor):
    editor.create("accessories", "jumper", kind="jumper", length_mm=1000, port_1="7-16 male", port_2="N male")
    editor.create("accessories", "arrestor", kind="arrestor", port_1="N male", port_2="N female")
    answer = link(editor, UHF, feeder="ldf5-50a", accessories=[{"slug": "jumper", "quantity": 2}, {"slug": "arrestor"}])
    parts = [piece["part"] for piece in answer["runs"][0]["pieces"]]
    assert parts == ["arrestor", "jumper", None, "ldf5-50a", None, "jumper"]


def test_a_jumper_that_no_cable_can_make_is_warned_of(api):
    request = STANDARD | {"frequency_ghz": 0.1, "one_way": True, "length_a_m": 100, "transmit_power_dbm": 70}
    answer = link(api, request, feeder="hca118-50")
    assert (counts(answer)["jumper"], "at A" in warning(answer, "no_jumper")) == ((0, 2), True)


def test_an_if_cable_is_in_the_bill_and_not_in_the_loss(api):
    answer = link(api, SPLIT_MOUNT, configuration="1+1 HSB", if_length_b_m=270)
    assert answer["total_loss_db"] == 7
    assert answer["if_cables"] == [
        {"site": "a", "part": "lmr-400", "quantity": 2, "length_m": 250, "loss_db": printed(19.47, 2)},
        {"site": "b", "part": "lmr-400", "quantity": 2, "length_m": 270, "loss_db": printed(21.03, 2)},
    ]
    assert (counts(answer)["if_cable"], counts(answer)["connector"]) == ((500, 540), (4, 4))
    assert "N male" in warning(answer, "if_port_assumed")
    assert "at B loses 21.03 dB" in warning(answer, "if_cable_loss")


def test_the_if_cables_limit_is_the_guides_256_m(api):
    assert "if_cable_loss" not in codes(link(api, SPLIT_MOUNT, if_length_a_m=256))
    assert "if_cable_loss" in codes(link(api, SPLIT_MOUNT, if_length_a_m=257))
    assert "if_cable_loss" not in codes(
        link(api, SPLIT_MOUNT, if_length_a_m=300, max_if_loss_db=30, if_frequency_mhz=373)
    )


def test_a_lossy_if_cable_names_the_narrowest_that_would_do(editor):
    for slug, size, loss in (("thin", "1/4", 9), ("enough", "1/2", 6), ("ample", "7/8", 3)):
        editor.create("cables", slug, name=slug, size=size, impedance_ohm=75, attenuation=points((0.35, loss)))
    answer = link(editor, SPLIT_MOUNT, if_cable="thin", if_length_b_m=0)
    assert "would do is enough." in warning(answer, "if_cable_loss")


def test_the_standard_practice_gives_an_if_cable_its_kit(api):
    answer = link(api, OUTDOOR | STANDARD, if_length_a_m=60, mounting_b="indoor")
    at_a = {role: at_a for role, (at_a, _) in counts(answer).items() if at_a}
    kit = {"grounding_kit": 4, "hanger": 61, "hoisting_grip": 2, "wall_entry": 1, "arrestor": 1, "weatherproofing": 1}
    assert at_a == {"if_cable": 62, "connector": 2} | kit
    assert ([cable["site"] for cable in answer["if_cables"]], "DC" in lines(answer, "arrestor")[0]["note"]) == (
        ["a"],
        True,
    )
    assert "if_cable_not_given" in codes(link(api, OUTDOOR | STANDARD))


@pytest.mark.parametrize(
    ("changes", "status", "named"),
    [
        ({"if_cable": None}, 400, {"if_cable", "if_length_a_m"}),
        ({"mounting_a": "indoor"}, 400, {"if_length_a_m", "mounting_a"}),
        ({"mounting_b": "indoor", "if_length_b_m": 10}, 400, {"if_length_b_m", "mounting_b"}),
        ({"if_cable": "ep60"}, 400, {"if_cable"}),
        ({"if_cable": "nothing"}, 400, {"if_cable"}),
        ({"if_cable": "rg-58", "if_frequency_mhz": 2000}, 422, {"if_cable"}),
    ],
)
def test_an_if_cable_that_makes_no_sense_is_refused(api, changes, status, named):
    assert set(fields(link(api, SPLIT_MOUNT | changes, status))) == named
