"""What every family's routes do."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalog.models import FAMILIES
from tests.support import fields, part, points

every_family = pytest.mark.parametrize("family", FAMILIES)


def slugs(api, path):
    return [entry["slug"] for entry in api.get(path)["results"]]


@every_family
def test_create_read_update_and_delete(editor, family):
    created = editor.create(family)
    path = editor.response["Location"].removeprefix("/api/v1/")
    assert editor.get(path) == created == created | part(family)
    assert editor.send("PUT", path, created | {"name": "Renamed"}) == created | {"name": "Renamed"}
    assert editor.patch(path, notes="A note") == created | {"name": "Renamed", "notes": "A note"}
    assert "name" in fields(editor.send("PUT", path, {"notes": ""}, 400))
    assert fields(editor.create(family, status=400)) == ["slug"]
    editor.delete(path)
    editor.get(path, 404)


@every_family
def test_the_query_count_does_not_grow_with_the_page(editor, family):
    lists = {"cables": {"dielectric": "air", "attenuation": points((1, 4))}}.get(family, {})
    editor.load(family, json.dumps([part(family, f"a-{n}", **lists) for n in range(30)]))
    counts = []
    for size in (1, 100):
        with CaptureQueriesContext(connection) as queries:
            editor.get(f"{family}/?page_size={size}")
        counts.append(len(queries))
    assert counts[0] == counts[1]


@every_family
def test_a_stale_etag_is_refused(editor, family):
    editor.create(family)
    path, first = f"{family}/made-up/", editor.response["ETag"]
    editor.send("PATCH", path, {"notes": "one"}, if_match=first)
    second = editor.response["ETag"]
    editor.send("PATCH", path, {"notes": "two"}, 412, if_match=first)
    editor.send("DELETE", path, status=412, if_match=first)
    assert (editor.get(path)["notes"], editor.response["ETag"]) == ("one", second)
    editor.send("DELETE", path, status=204, if_match=f'"other", W/{second}')


def test_points_belong_to_the_line_and_its_etag(editor):
    before, etag = editor.get("cables/hf-7-8/"), editor.response["ETag"]
    after = editor.patch("cables/hf-7-8/", attenuation=points((2, 6), (1, 4)))
    assert after == before | {"attenuation": points((1, 4), (2, 6))}
    assert editor.response["ETag"] != etag
    editor.patch("cables/hf-7-8/", 400, name="Half written", attenuation=points((3, 7), (4, -1)))
    assert editor.get("cables/hf-7-8/") == after


def test_lists_filter_order_and_page(api):
    assert slugs(api, "waveguides/?frequency_ghz=6.2&manufacturer=rfs") == ["e60", "e65", "ep58", "ep60", "ep65"]
    assert slugs(api, "waveguides/?search=flexwell+EP7") == ["ep70", "ep78"]
    assert slugs(api, "filters/?passband_mhz_min=46&passband_mhz_max=52") == [
        "wainwright-2000-2500",
        "wainwright-2500-3100",
    ]
    assert slugs(api, "accessories/?kind=coupler&ordering=-standby_loss_db") == [
        "coupler-10db",
        "coupler-6db",
        "coupler-equal",
    ]
    assert slugs(api, "cables/?ordering=-max_frequency_ghz&page_size=1") == ["scf14-50j"]
    assert slugs(api, "cables/?discontinued=true") == slugs(api, "cables/?search=%25%25%27") == []
    page = api.get("circulators/?page_size=4&page=3")
    assert (page["count"], page["next"], len(page["results"])) == (9, None, 1)
    api.get("circulators/?page=2", 404)


@pytest.mark.parametrize(
    "query",
    [
        "frequency=5",
        "frequency_ghz=nan",
        "frequency_ghz=-1",
        "frequency_ghz=1&frequency_ghz=2",
        "impedance_ohm_min=inf",
        "ordering=colour",
        "discontinued=maybe",
        "page_size=501",
        "page=0",
    ],
)
def test_a_bad_parameter_is_refused_by_name(api, query):
    assert fields(api.get(f"cables/?{query}", 400)) == [query.split("=")[0]]


def test_a_dielectric_in_use_stays(editor):
    editor.delete("dielectrics/air/", 409)
    assert fields(editor.patch("dielectrics/air/", 400, slug="vacuum")) == ["slug"]
    assert fields(editor.patch("dielectrics/air/", 400, permittivity=None)) == ["permittivity"]
    assert fields(editor.create("cables", status=400, dielectric="cheese")) == ["dielectric"]


def test_a_cables_etag_follows_its_dielectric(editor):
    before, etag = editor.get("cables/hf-7-8/"), editor.response["ETag"]
    editor.patch("dielectrics/air/", notes="No figure changes")
    assert (editor.get("cables/hf-7-8/"), editor.response["ETag"]) == (before, etag)
    editor.patch("dielectrics/air/", permittivity=1.21)
    assert editor.get("cables/hf-7-8/")["cutoff_ghz"] == pytest.approx(before["cutoff_ghz"] / 1.1)
    assert editor.response["ETag"] != etag
    editor.send("PATCH", "cables/hf-7-8/", {"notes": "x"}, 412, if_match=etag)


def test_if_none_match_holds_a_write_back(editor):
    assert fields(editor.send("PATCH", "cables/hf-7-8/", {"notes": "x"}, 412, if_none_match="*")) == ["If-None-Match"]
    editor.send("PATCH", "cables/hf-7-8/", {"notes": "x"}, if_none_match='"other"')


@pytest.mark.parametrize(
    ("frequency", "found"),
    # L6's halves are 5930.375–6167.575 and 6182.415–6419.615 MHz, in both of its plans.
    [
        (5.93, False),
        (5.930375, True),
        (6.167575, True),
        (6.175, False),
        (6.182415, True),
        (6.419615, True),
        (6.42, False),
    ],
)
def test_a_plan_is_found_by_a_frequency_in_either_half(api, frequency, found):
    assert slugs(api, f"channel-plans/?frequency_ghz={frequency}") == ["f383-l6-29", "fcc-l6-60"] * found


def test_the_halves_of_a_plan_may_touch(editor):
    editor.create("channel-plans", channel_width_mhz=29.65, step_mhz=29.65, channels=7, duplex_spacing_mhz=207.55)


@pytest.mark.parametrize("spelling", ["WR-137", "wr137", " WR 137", "WR–137", "R70", "wg 14"])
def test_a_waveguide_size_has_one_form(editor, spelling):
    assert editor.create("accessories", waveguide_size=spelling)["waveguide_size"] == "WR-137"
    assert slugs(editor, f"accessories/?waveguide_size={spelling}") == [
        "flex-twist-wr137-1000",
        "flex-twist-wr137-600",
        "made-up",
    ]


def test_the_new_figures_filter_lists(api):
    assert slugs(api, "waveguides/?estimated=true&frequency_ghz=38") == ["e380"]
    assert (
        slugs(api, "channel-plans/?standard=itu-r+f.383") == slugs(api, "channel-plans/?search=F.383") == ["f383-l6-29"]
    )
    assert slugs(api, "cables/?peak_power_kw_min=600") == ["hca300-50jfn"]
