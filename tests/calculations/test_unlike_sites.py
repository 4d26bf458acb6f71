"""Links whose sites or runs differ, so that a figure taken from the wrong one shows."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import L6, OUTDOOR, counts, lines, link, slugs, warning
from tests.support import codes, points

# The cable loses 10 dB in 100 m at 6 GHz, so 20 m are 2 dB. It states no power rating.
CABLED = {"frequency_ghz": 6, "feeder": "made-up", "length_a_m": 20, "length_b_m": 10}
# Indoors both transmitters share the main feeder. Outdoors each has an antenna and a feeder of its own.
TWIN_PATH = {"configuration": "1+1", "diversity_length_a_m": 3}
INDOOR_AT_A = {"mounting_a": "indoor", "mounting_b": "outdoor"}
INDOOR_AT_B = {"mounting_a": "outdoor", "mounting_b": "indoor"}
# LMR-195 is rated for 90 W at 2.5 GHz.
THIN = {"frequency_ghz": 2.5, "length_a_m": 3, "feeder": "lmr-195"}


@pytest.fixture
def editor(editor):
    editor.create("cables", manufacturer="Own", max_frequency_ghz=8, attenuation=points((6, 10)))
    return editor


def dbm(watts):
    return 10 * math.log10(watts * 1000)


def path_losses(answer):
    return [path["total_loss_db"] for path in answer["paths"]]


@pytest.mark.parametrize("mountings", [INDOOR_AT_A, INDOOR_AT_B])
def test_the_feeder_must_carry_the_power_of_the_site_that_sends_more(api, mountings):
    request = THIN | TWIN_PATH | mountings
    link(api, request, 200, transmit_power_dbm=dbm(44))
    [error] = link(api, request, 422, transmit_power_dbm=dbm(50))["errors"]
    assert error["code"] == "power_rating"
    assert "100 W" in error["message"]


def test_a_feeder_named_for_one_site_carries_only_that_sites_power(api):
    request = THIN | TWIN_PATH | {"feeder": "lmr-400", "feeder_b": "lmr-195", "transmit_power_dbm": dbm(50)}
    link(api, request | INDOOR_AT_A, 200)
    link(api, request | INDOOR_AT_B, 422)


def test_the_feeder_must_carry_the_power_of_the_fuller_polarisation(api):
    """Of three channels, two are vertical."""
    refusal = link(api, THIN, 422, configuration="3+0 ACAP", transmit_power_dbm=dbm(50))
    assert "100 W" in refusal["detail"]


@pytest.mark.parametrize("mountings", [INDOOR_AT_A, INDOOR_AT_B])
def test_an_unrated_feeder_is_warned_of_if_either_site_sends_over_50_w(editor, mountings):
    answer = link(editor, CABLED | TWIN_PATH | mountings, transmit_power_dbm=dbm(30))
    assert "60 W" in warning(answer, "power_unstated")


@pytest.mark.parametrize("mountings", [INDOOR_AT_A, INDOOR_AT_B])
def test_a_load_is_specified_for_the_power_of_the_indoor_site(editor, mountings):
    answer = link(editor, CABLED | TWIN_PATH | mountings, transmit_power_dbm=dbm(1))
    [load] = lines(answer, "load")
    assert load["specification"]["power_w"] == approx(2)


@pytest.mark.parametrize(
    ("runs", "supplies"),
    [
        ({"mounting_b": "outdoor", "length_b_m": 0}, (1, 0)),
        ({"mounting_a": "outdoor", "mounting_b": "indoor", "length_a_m": 0}, (0, 1)),
        ({"feeder_b": "ldf4-50a"}, (1, 0)),
        ({"feeder": "ldf4-50a", "feeder_b": "ep60"}, (0, 1)),
    ],
)
def test_dry_air_is_billed_only_at_the_site_that_has_waveguide(api, runs, supplies):
    answer = link(api, L6 | runs, terminations=True)
    assert counts(answer)["dry_air"] == supplies


def test_filters_are_specified_for_waveguide_if_only_one_site_has_it(api):
    request = {"frequency_ghz": 6.1, "length_a_m": 10, "feeder": "ldf4-50a", "feeder_b": "ep60"}
    interfaces = [line["specification"]["interface"] for line in lines(link(api, request), "filter")]
    assert "WR-137" in interfaces


def test_each_site_keeps_its_own_branching_loss_in_both_directions(editor):
    answer = link(editor, CABLED, return_frequency_ghz=6.2, branching_loss_a_db=1, branching_loss_b_db=2.5)
    for direction in (answer, answer["reverse"]):
        [path] = direction["paths"]
        assert (path["site_a_loss_db"], path["site_b_loss_db"]) == (1, 2.5)


@pytest.mark.parametrize(("length_a", "length_b", "site"), [(110, 10, "A"), (10, 110, "B")])
def test_the_warning_of_a_high_loss_names_the_site_with_the_long_run(editor, length_a, length_b, site):
    answer = link(editor, CABLED, length_a_m=length_a, length_b_m=length_b)
    assert f"A run at {site} loses 11.0 dB" in warning(answer, "high_feeder_loss")


@pytest.mark.parametrize(("length_a", "length_b"), [(31, 10), (10, 31)])
def test_coax_above_3_ghz_is_warned_of_if_either_run_loses_over_3_db(editor, length_a, length_b):
    answer = link(editor, CABLED, feeder=None, feeder_manufacturer="Own", length_a_m=length_a, length_b_m=length_b)
    assert "a run of it loses 3.1 dB" in warning(answer, "coax_above_3_ghz")


def test_a_long_run_is_questioned_only_at_the_outdoor_site(editor):
    """Only the run at A is over 10 m."""
    assert "at A is 20 m" in warning(link(editor, CABLED | INDOOR_AT_B), "long_outdoor_run")
    assert "long_outdoor_run" not in codes(link(editor, CABLED | INDOOR_AT_A))


@pytest.mark.parametrize("only_run", [{"length_b_m": 10}, {"diversity_length_a_m": 10}])
def test_the_feeder_is_reported_although_the_main_run_at_a_has_none(editor, only_run):
    no_runs = {"length_a_m": 0, "length_b_m": 0, "diversity_length_a_m": 0, "diversity_length_b_m": 0}
    answer = link(editor, CABLED | no_runs | only_run, mounting_a="outdoor", configuration="1+1 HSB SD")
    assert slugs(answer)["feeder"] == "made-up"


def test_a_batch_reports_each_sites_feeder(api):
    [row] = api.calculate("links", links=[L6 | {"feeder": "ep60", "feeder_b": "ep65"}])["results"]
    assert (row["feeder"], row["feeder_b"]) == ("ep60", "ep65")


def test_a_diversity_path_loses_what_its_own_twist_does(api):
    short_db, long_db = 0.72, 1.2  # The catalog's WR-42 twists of 600 and 1000 mm.
    answer = link(api, OUTDOOR, configuration="1+1 HSB SD", length_a_m=0.6, diversity_length_a_m=1, terminations=True)
    assert path_losses(answer) == approx([2 * short_db, short_db + long_db, long_db + short_db, 2 * long_db])


def test_a_mismatch_adds_the_same_loss_to_a_main_run_and_a_diversity_run(editor):
    """A VSWR of 1.5 reflects a fifth of the voltage, whatever the run's length."""
    mismatch_db = -10 * math.log10(1 - 0.2**2)
    station = {"mounting_a": "outdoor", "configuration": "1+1 HSB SD", "diversity_length_a_m": 80}
    answer = link(editor, CABLED | station, antenna_vswr=1.5)
    matched = [2 + 1, 2 + 8, 8 + 1, 8 + 8]
    assert path_losses(answer) == approx([loss + 2 * mismatch_db for loss in matched])


def test_each_cut_length_says_which_antenna_it_is_for(api):
    answer = link(api, L6, terminations=True, diversity_length_a_m=50, diversity_length_b_m=35)
    notes = {line["quantity"]: line["note"] for line in lines(answer, "feeder")}
    assert "for the antenna at A" in notes[60]
    assert "for the antenna at B" in notes[45]
    assert "for the diversity antenna at A" in notes[50]
    assert "for the diversity antenna at B" in notes[35]
