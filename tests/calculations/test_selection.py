"""Which parts a link gets, and what it says of the others."""

import json
import random

import pytest

from benchmarks import synthetic
from calculations.snapshot import current
from catalog.models import PARTS, Cable, Circulator, Filter, Waveguide
from tests.support import EXAMPLE, codes, fields, points

EVERY_KIND = ["coax", "elliptical", "rectangular"]


def chosen(answer):
    return [part and part["slug"] for part in answer["parts"].values()]


def reasons(answer):
    return {miss["slug"]: miss["code"] for miss in answer["rejected"]}


def test_from_100_mhz_to_45_ghz_no_part_is_outside_its_limits_and_the_items_add_up(api):
    banded = {
        part.slug: (part.band_low_ghz, part.band_high_ghz)
        for m in (Waveguide, Filter, Circulator)
        for part in m.objects.all()
    }
    limits = dict(banded)
    for cable in Cable.objects.all():
        radii = ((cable.inner_conductor_diameter_mm or 0) + (cable.outer_conductor_diameter_mm or 0)) / 2
        limits[cable.slug] = 0, cable.max_frequency_ghz or 0.9 * 95.5 / radii / cable.dielectric.permittivity**0.5
    edges = {edge + step for band in limits.values() for edge in band if edge for step in (-1e-6, 0, 1e-6)}
    options = [{}, {"method": "signal_path", "antenna_vswr": 1.2}, {"feeder_kinds": EVERY_KIND, "prefer": "smallest"}]
    for index, frequency in enumerate(sorted(edges | {n / 10 for n in range(1, 451)})):
        option = options[index % 3]
        answer = api.link((200, 422), frequency_ghz=frequency, **option)
        feeders = [
            s for s, (low, high) in limits.items() if low <= frequency <= high and not s.startswith(("wain", "ditom"))
        ]
        assert ("errors" not in answer) == any(
            "feeder_kinds" in option or not slug.startswith("wr-") for slug in feeders
        )
        if "errors" in answer:
            continue
        for slug in [*filter(None, chosen(answer)), *(other["slug"] for other in answer["alternatives"])]:
            assert limits[slug][0] <= frequency <= limits[slug][1]
        total = pytest.approx(answer["total_loss_db"], abs=1e-9)
        assert sum(item["loss_db"] for item in answer["items"]) == total
        assert answer["feeder_loss_db"] + answer["branching_loss_db"] + answer["accessory_loss_db"] == total
        assert all(item["source"] and item["loss_db"] > 0 for item in answer["items"])


@pytest.mark.parametrize("frequency", [0.5, 1.7, 2.9, 5.867, 5.9, 6.4, 10, 26.5])
def test_the_list_filter_and_the_selector_agree(api, frequency):
    def listed(*families):
        return {
            part["slug"]
            for family in families
            for part in api.get(f"{family}/?frequency_ghz={frequency}&page_size=500")["results"]
        }

    answer = api.calculate("select", frequency_ghz=frequency, feeder_kinds=EVERY_KIND, limit=500)
    selected = [{part["slug"] for part in answer[name]} for name in ("feeders", "filters", "circulators")]
    assert selected == [listed("cables", "waveguides"), listed("filters"), listed("circulators")]


def test_ties_go_to_the_lower_vswr_and_then_the_slug(editor):
    assert chosen(editor.link(frequency_ghz=4.7))[0] == "ep46"
    assert chosen(editor.link(frequency_ghz=5.9))[2] == "ditom-5400-5900"
    editor.patch("circulators/ditom-5900-6400/", vswr=1.05)
    assert chosen(editor.link(frequency_ghz=5.9))[2] == "ditom-5900-6400"


@pytest.mark.parametrize("options", [{}, {"temperature_c": 60}, {"prefer": "smallest"}])
def test_a_large_catalog_ranks_as_a_plain_sort_does(editor, options):
    chance = random.Random(5)
    cables = [
        synthetic.part("cables", n, chance) | {"reference_temperature_c": n % 40, "size": f"{n % 7 + 14}/16"}
        for n in range(1200)
    ]
    bands = [[{"band_low_ghz": 1, "band_high_ghz": 2, "vswr": 1.3 - n % 5 / 20}] for n in range(40)]
    twins = [
        cables[0] | {"slug": f"twin-{n}", "attenuation": points((1, 2), (3, 4)), "bands": bands[n]} for n in range(40)
    ]
    editor.load("cables", json.dumps(cables + twins))
    lines = [line for line in current().lines.parts if line.traits.kind != "rectangular" and not line.estimated]
    for frequency in (0.3, 1, 2, 2.4, 5, 17):

        def rank(line, frequency=frequency):
            loss = round(line.attenuation(frequency, options.get("temperature_c")), 9)
            return line.width_mm if "prefer" in options else 0, loss, line.match(frequency).vswr or 99, line.slug

        expected = [line.slug for line in sorted((line for line in lines if line.covers(frequency)), key=rank)]
        answer = editor.calculate("select", frequency_ghz=frequency, limit=500, **options)
        assert [line["slug"] for line in answer["feeders"]][: len(expected)] == expected[:500]


def test_limits_rule_parts_out_with_the_reason(api):
    answer = api.link(min_return_loss_db=30)
    assert (chosen(answer)[0], reasons(answer)["ep58"], reasons(answer)["hf-7-8"]) == (
        "ep60",
        "return_loss",
        "return_loss_unstated",
    )
    assert chosen(api.link(feeder_manufacturer="ANDREW"))[0] == "ldf4-50a"
    assert chosen(api.link(feeder_kinds=["coax"]))[0] == "hf-7-8"
    assert chosen(api.link(feeder_kinds=EVERY_KIND))[0] == "wr-187"
    assert "It loses 3.904 dB, over the 3.9 dB allowed" in str(api.link(422, max_feeder_loss_db=3.9))
    assert "not 75 Ω" in str(api.link(422, frequency_ghz=1, impedance_ohm=75))


def test_a_cables_return_loss_holds_only_in_its_bands(api):
    assert chosen(api.link(frequency_ghz=2, min_return_loss_db=23.1))[0] == "hf-1-5-8"
    api.link(422, frequency_ghz=0.9, min_return_loss_db=10)


def test_of_two_figures_that_disagree_the_worse_counts(editor):
    editor.patch("waveguides/ep58/", vswr=1.5)
    assert chosen(editor.link(min_return_loss_db=20))[0] == "ep60"


def test_smallest_is_the_narrowest_within_the_limits(api):
    assert chosen(api.link(frequency_ghz=2, prefer="smallest"))[0] == "rg-316"  # Its jacket is 2.5 mm wide.
    assert chosen(api.link(frequency_ghz=2, prefer="smallest", max_feeder_loss_db=7.5))[0] == "hf-7-8"


@pytest.mark.parametrize(
    ("frequency", "missing"), [(3.5, ["filter", "circulator"]), (5.2, ["circulator"]), (8, ["filter"])]
)
def test_a_hole_is_an_estimate_unless_the_request_is_strict(api, frequency, missing):
    answer = api.link(frequency_ghz=frequency)
    assert [code for code in codes(answer) if code.endswith("_estimated")] == [f"{role}_estimated" for role in missing]
    estimates = {
        item["stage"]: (item["unit_loss_db"], item["part"]) for item in answer["items"] if item["basis"] == "estimate"
    }
    assert estimates == {role: ({"filter": 1.5, "circulator": 0.3}[role], None) for role in missing}
    assert answer["summary"].endswith("with estimates")
    assert fields(api.link(422, frequency_ghz=frequency, strict=True))[0] == missing[0]


def test_an_unmet_limit_on_a_component_is_not_passed_off_as_met(api):
    assert chosen(api.link(channel_bandwidth_mhz=150, min_isolation_db=26)) == chosen(api.link())
    answer = api.link(channel_bandwidth_mhz=151, min_isolation_db=27)
    assert chosen(answer)[1:] == [None, None]
    assert {"passband", "isolation"} <= set(reasons(answer).values())
    assert [w["code"] for w in answer["warnings"] if "limit" in w["message"]] == [
        "filter_estimated",
        "circulator_estimated",
    ]
    assert "limit" not in str(api.link(frequency_ghz=5.2, min_isolation_db=27)["warnings"])


def test_with_no_feeder_the_nearest_bands_are_named(api):
    text = str(api.link(422, frequency_ghz=20.8))
    assert "rated up to 20.4 GHz" in text
    assert "21.2–23.6 GHz" in text
    assert "WR-42" in text


def test_radios_on_their_antennas_need_no_feeder(api):
    answer = api.link(frequency_ghz=80, length_a_m=0, length_b_m=0)
    assert (answer["parts"]["feeder"], answer["feeder_loss_db"]) == (None, 0)
    assert [item["site"] for item in api.link(length_a_m=0)["items"] if item["stage"] == "feeder"] == ["b"]
    assert api.link(length_b_m=None)["feeder_loss_db"] == pytest.approx(1.2 * 3.718, abs=0.001)


def test_named_parts(api):
    assert chosen(api.link(feeder="wr-159"))[0] == "wr-159"
    assert fields(api.link(422, feeder="e30")) == ["feeder"]
    assert fields(api.link(422, filter="wainwright-1400-1700")) == ["filter"]
    assert fields(api.link(422, feeder="e60", min_return_loss_db=25)) == ["feeder"]
    for limit in ({"feeder_kinds": ["coax"]}, {"feeder_manufacturer": "Andrew"}):
        assert fields(api.link(422, feeder="ep58", **limit)) == ["feeder"]
    assert fields(api.link(400, frequency_ghz=44, circulator="nothing")) == ["circulator"]


def test_a_discontinued_part_is_used_only_by_name(editor):
    editor.patch("waveguides/ep58/", discontinued=True)
    editor.patch("filters/wainwright-4900-6000/", discontinued=True)
    answer = editor.link()
    assert chosen(answer)[:2] == ["ep60", None]
    assert reasons(answer)["ep58"] == reasons(answer)["wainwright-4900-6000"] == "discontinued"
    assert "discontinued" in codes(editor.link(feeder="ep58"))
    editor.patch("circulators/ditom-5400-5900/", discontinued=True)
    editor.patch("accessories/coupler-equal/", discontinued=True)
    answer = editor.link(configuration="1+1 HSB")
    assert {
        line["role"]: line["part"] for line in answer["bill_of_materials"] if line["role"] in ("circulator", "coupler")
    } == {
        "circulator": None,
        "coupler": None,
    }
    assert chosen(editor.link(circulator="ditom-5400-5900"))[2] == "ditom-5400-5900"


def test_a_cable_without_loss_data_is_never_priced(editor):
    editor.create("cables", max_frequency_ghz=45)
    assert "neither attenuation points" in str(editor.link(422, frequency_ghz=44))
    editor.link(422, feeder="made-up")


def test_strict_passes_over_an_extrapolated_feeder(editor):
    editor.create("cables", "short-table", manufacturer="Own", attenuation=points((1, 4), (2, 6)))
    editor.create("cables", "long-table", manufacturer="Own", attenuation=points((0.1, 3), (2, 15)))
    options = {"frequency_ghz": 0.2, "feeder_manufacturer": "Own"}
    assert editor.calculate("select", **options)["feeders"][0]["basis"] == "estimate"
    assert [line["slug"] for line in editor.calculate("select", **options, strict=True)["feeders"]] == ["long-table"]


def test_each_alternative_gives_the_total_that_it_promises(editor):
    editor.create("circulators", band_low_ghz=5, band_high_ghz=6)
    options = {"method": "signal_path", "antenna_vswr": 1.4, "compensated": False}
    alternatives = editor.link(**options)["alternatives"]
    assert {other["role"] for other in alternatives} == {"feeder", "circulator"}
    for other in alternatives:
        assert editor.link(**options, **{other["role"]: other["slug"]})["total_loss_db"] == pytest.approx(
            other["total_loss_db"]
        )


def test_every_kind_of_edit_reaches_the_next_calculation(editor):
    def state():
        answer = editor.link(feeder="hf-7-8")
        return answer["catalog_revision"], answer["total_loss_db"]

    seen = [state()]
    for edit in (
        lambda: editor.patch("filters/wainwright-4900-6000/", insertion_loss_db=1),
        lambda: editor.patch("dielectrics/air/", loss_tangent=0.001),
        lambda: editor.load("attenuation", "part,frequency_ghz,attenuation_db_per_100m\nhf-7-8,5.8,9"),
        lambda: Circulator.objects.update(insertion_loss_db=0.25),
        lambda: Cable.objects.get(slug="hf-7-8").attenuation.get().delete(),
        lambda: editor.delete("circulators/ditom-5400-5900/"),
    ):
        edit()
        seen.append(state())
        assert seen[-1][0] > seen[-2][0]
        assert seen[-1][1] != seen[-2][1]


def test_a_calculation_asks_the_database_only_for_the_revision(api, django_assert_num_queries):
    api.link()
    with django_assert_num_queries(1):
        api.calculate("links", links=[EXAMPLE] * 20)


def test_curves_that_meet_at_a_point_tie_there_whatever_their_last_bits(editor):
    for number in range(12):
        band = {"band_low_ghz": 1, "band_high_ghz": 3, "vswr": 1.1 + number / 100}
        curve = points((1, 5), (1.7, 7.3 - number * 1e-12), (3, 9.8 + number * 0.13))
        editor.create("cables", f"meets-{11 - number:02}", manufacturer="Own", attenuation=curve, bands=[band])
    ranked = editor.calculate("select", frequency_ghz=1.7, feeder_manufacturer="Own")["feeders"]
    assert [line["vswr"] for line in ranked] == pytest.approx([1.1 + number / 100 for number in range(12)])


def test_an_empty_catalog_has_no_feeder_but_still_estimates_a_station(api):
    for model in reversed(PARTS):
        model.objects.all().delete()
    for prefer in ("lowest_loss", "smallest", "practical"):
        assert api.link(422, prefer=prefer, temperature_c=30)["errors"][0]["code"] == "no_feeder"
    assert api.link(length_a_m=0, length_b_m=0)["total_loss_db"] == pytest.approx(10.8)
    assert codes(api.calculate("select", frequency_ghz=5.8)) == ["no_feeder", "no_filter", "no_circulator"]
