"""A plan's channels have the numbers of the licence, whichever way the plan is written or read."""

import pytest
from django.db import IntegrityError

from calculations.design.request import OPTIONS
from calculations.snapshot import current
from catalog.models import ChannelPlan
from catalog.models.channel_plans import HIGHEST_CHANNEL
from tests.catalog.test_admin import open_form
from tests.support import codes, fields, part

HEADER = "Name,Channel width (MHz),Step (MHz),Channels,Duplex (MHz),First lower centre (MHz)"
ROW = "Q1,28,28,5,154,7442"


def test_channel_n_is_counted_from_the_first(db):
    plan = ChannelPlan.objects.get(slug="pl-80-125")
    # ECC/REC/(05)07 starts at 71125 MHz, so channel 20 of 125 MHz is centred at 71125 + 19.5 × 125.
    assert plan.centers_of(20) == (73562.5, 83562.5)
    assert (plan.last_channel, len(plan.centers_mhz)) == (38, 23)
    assert current().channel_plans["pl-80-125"].first_channel == 16


def test_a_write_that_omits_it_takes_1_or_keeps_the_stored_number(editor):
    assert editor.create("channel-plans")["first_channel"] == 1
    editor.patch("channel-plans/made-up/", first_channel=9)
    assert editor.send("PUT", "channel-plans/made-up/", part("channel-plans"))["first_channel"] == 9


@pytest.mark.parametrize("number", [0, -1, 1.5, "one", 9997, 10_001, 10**30])
def test_a_bad_number_is_refused(editor, number):
    assert fields(editor.create("channel-plans", status=400, first_channel=number)) == ["first_channel"]


def test_the_last_number_may_be_the_highest_that_a_link_can_name(editor):
    assert OPTIONS["channels"].bounds == (1, HIGHEST_CHANNEL)
    editor.create("channel-plans", first_channel=9996, channels=5, duplex_spacing_mhz=200)
    (error,) = editor.patch("channel-plans/made-up/", 400, channels=6)["errors"]
    assert "number 10001" in error["message"]
    with pytest.raises(IntegrityError):
        ChannelPlan.objects.filter(slug="made-up").update(channels=6)


def test_the_admin_edits_it_and_shows_the_same_centres(staff, editor):
    url, values = open_form(staff, ChannelPlan, "pl-80-125")
    assert "73062.5–75812.5" in staff.get(url).content.decode()
    for bad in ("", "0", "9990", "1e400"):
        response = staff.post(url, values | {"first_channel": bad})
        assert list(response.context["adminform"].form.errors) == ["first_channel"]
    staff.post(url, values | {"first_channel": "17"})
    change = editor.get("channel-plans/pl-80-125/history/")["results"][0]
    assert change["changes"] == [{"field": "first_channel", "old": 16, "new": 17}]


@pytest.mark.parametrize(
    "heading",
    ["first_channel", "First channel", "FIRST CHANNEL NO.", "1st channel", "Primeiro canal", "Nº do primeiro canal"],
)
def test_its_heading_is_not_taken_for_the_count_or_the_frequency(editor, heading):
    assert editor.load("channel-plans", f"{heading},{HEADER}\n16,{ROW}")["warnings"] == []
    plan = editor.get("channel-plans/q1/")
    assert (plan["first_channel"], plan["channels"], plan["first_lower_mhz"]) == (16, 5, 7442)


@pytest.mark.parametrize(
    "sheet",
    [
        f"{HEADER}\n{ROW}",
        f"{HEADER},First channel\n{ROW},",
        f"{HEADER},First channel (MHz)\n{ROW},7442",
        f"{HEADER},Lower channel\n{ROW},7442",
    ],
)
def test_a_file_that_gives_no_number_counts_from_1(editor, sheet):
    editor.load("channel-plans", sheet)
    assert editor.get("channel-plans/q1/")["first_channel"] == 1


def test_a_file_without_the_column_keeps_the_stored_number(editor):
    editor.load("channel-plans", "slug,channels\npl-80-125,22")
    assert editor.get("channel-plans/pl-80-125/")["first_channel"] == 16


def test_a_frequency_in_its_column_gets_a_warning(editor):
    assert codes(editor.load("channel-plans", f"{HEADER},First channel\n{ROW},7442")) == ["likely_typo"]


def test_it_is_exported_after_the_released_columns(api):
    header, *rows = api.get("exports/channel-plans/?file_format=csv").decode().splitlines()
    assert header.endswith(",source,notes,first_channel")
    assert next(row for row in rows if row.startswith("pl-80-125,")).endswith(",16")


def test_the_source_file_imports_as_the_shipped_plans(editor, shared):
    report = editor.load("channel-plans", (shared / "additions/more_channel_plans.csv").read_bytes())
    assert (report["unchanged"], report["warnings"]) == (21, [])
