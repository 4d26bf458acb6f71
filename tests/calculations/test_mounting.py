"""Outdoor, mixed and diversity stations, the four-port duplexer, and a maker's own figure."""

from itertools import product

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations import circuits
from tests.calculations.circuits import EQUAL, Bench
from tests.calculations.links import L6, OUTDOOR, adds_up, counts, link, printed, slugs
from tests.support import codes, fields, points

SIX_DB = 1.5, 6.5
# The line loses 10 dB in 100 m at 6 GHz, so 20 m are 2 dB.
WIRED = {"frequency_ghz": 6, "feeder": "made-up", "length_a_m": 20, "length_b_m": 10}
FIGURES = {"filter_loss_db": circuits.FILTER, "circulator_loss_db": circuits.PASS}
CHAINED = FIGURES | {"band_filter_loss_db": circuits.BAND_FILTER}


@pytest.fixture
def wired(editor):
    """The totals of a design's paths from A to B, and from B to A if it gives those."""
    editor.create("cables", max_frequency_ghz=8, attenuation=points((6, 10)))

    def totals(**station):
        answer = link(editor, WIRED, **station)
        budgets = [answer, answer["reverse"]] if answer["reverse"] else [answer]
        assert all(map(adds_up, budgets))
        return [[path["total_loss_db"] for path in budget["paths"]] for budget in budgets]

    return totals


def close(*ways):
    return [approx(losses, abs=0.01) for losses in ways]


def test_an_outdoor_radio_on_its_antenna_loses_nothing_and_needs_nothing(api):
    answer = link(api, OUTDOOR, terminations=True)
    assert (answer["total_loss_db"], answer["bill_of_materials"], answer["items"], codes(answer)) == (0, [], [], [])


@pytest.mark.parametrize(
    ("configuration", "loss", "bill"),
    [
        ("1+1 HSB", 7.0, {"coupler": (1, 1)}),
        ("2+0", 7.0, {"coupler": (1, 1)}),
        ("2+0 XPIC", 0.6, {"omt": (1, 1)}),
        ("4+0 XPIC", 7.6, {"coupler": (2, 2), "omt": (1, 1)}),
        ("3+0", 14.0, {"coupler": (2, 2)}),
        ("8+0", 21.0, {"coupler": (7, 7)}),
    ],
)
def test_outdoor_radios_cross_their_couplers_at_both_ends(api, configuration, loss, bill):
    answer = link(api, OUTDOOR, configuration=configuration)
    assert (answer["total_loss_db"], counts(answer)) == (approx(loss), bill)


def test_an_unequal_coupler_favours_the_main_radios(api):
    answer = link(api, OUTDOOR, configuration="1+1 HSB", coupler="coupler-6db")
    assert answer["total_loss_db"] == 3
    assert [(path["name"], path["standby"], path["total_loss_db"]) for path in answer["paths"]] == [
        ("Main", False, 3),
        ("Standby at B", True, 8),
        ("Standby at A", True, 8),
        ("Standby", True, 13),
    ]
    assert link(api, OUTDOOR, configuration="2+0", coupler="coupler-6db")["total_loss_db"] == 13


def test_a_tree_is_of_equal_couplers_whatever_is_named(api):
    answer = link(api, OUTDOOR, configuration="4+0", coupler="coupler-6db")
    assert (answer["total_loss_db"], "option_unused" in codes(answer)) == (14, True)
    assert [line["part"] for line in answer["bill_of_materials"]] == ["coupler-equal"]


def test_an_outdoor_cross_polar_tree_agrees_with_a_circuit(wired):
    def loss(channel):
        bench, radios, apertures = Bench(channel), [], []
        for feeder_db in (2, 1):
            aperture, (vertical, horizontal) = bench.antenna(feeder_db, polarisations=2)
            pair, fifth = bench.split(vertical, EQUAL)
            (first, third), (second, fourth) = bench.split(pair, EQUAL), bench.split(horizontal, EQUAL)
            radios.append([first, second, third, fourth, fifth][channel - 1])
            apertures.append(aperture)
        return bench.loss_db(radios[0], *apertures, radios[1])

    assert wired(configuration="5+0 ACAP", mounting_a="outdoor") == close([loss(n) for n in range(1, 6)])


def test_outdoor_hot_standby_pairs_agree_with_a_circuit(wired):
    def loss(channel, *standby):
        bench, radios, apertures = Bench(channel), [], []
        for feeder_db, spare in zip((2, 1), standby, strict=True):
            aperture, [foot] = bench.antenna(feeder_db)
            radios.append([bench.split(end, SIX_DB) for end in bench.split(foot, EQUAL)][channel - 1][spare])
            apertures.append(aperture)
        return bench.loss_db(radios[0], *apertures, radios[1])

    expected = [loss(channel, a, b) for channel in (1, 2) for a in (0, 1) for b in (0, 1)]
    assert wired(configuration="2+2 HSB", mounting_a="outdoor", coupler="coupler-6db") == close(expected)


def test_a_mixed_link_agrees_with_a_circuit_in_both_directions(wired):
    def loss(sender, standby_a, standby_b):
        bench = Bench(1)
        (aperture_a, [foot_a]), (aperture_b, [foot_b]) = bench.antenna(2), bench.antenna(1)
        transmitters, receivers = bench.indoor(foot_a, [1], pair=SIX_DB)
        at_b = bench.split(foot_b, SIX_DB)[standby_b]
        if sender == "a":
            return bench.loss_db(transmitters[1, standby_a], aperture_a, aperture_b, at_b)
        return bench.loss_db(at_b, aperture_b, aperture_a, receivers[1, standby_a])

    states = [(False, False), (False, True), (True, False), (True, True)]
    assert wired(configuration="1+1 HSB", mounting_b="outdoor", coupler="coupler-6db", **FIGURES) == close(
        [loss("a", a, b) for a, b in states], [loss("b", a, b) for b, a in states]
    )


@pytest.mark.parametrize("isolators", [False, True])
@pytest.mark.parametrize("four_port", [False, True])
@pytest.mark.parametrize("radios", [1, 3])
def test_a_four_port_duplexer_and_isolators_agree_with_a_circuit(wired, radios, four_port, isolators):
    def loss(channel):
        bench, order = Bench(channel), list(range(1, radios + 1))
        (aperture_a, [foot_a]), (aperture_b, [foot_b]) = bench.antenna(2), bench.antenna(1)
        transmitters, _ = bench.indoor(foot_a, order, four_port, isolators)
        _, receivers = bench.indoor(foot_b, order[::-1], four_port, isolators)
        return bench.loss_db(transmitters[channel, False], aperture_a, aperture_b, receivers[channel, False])

    station = {"duplexer": "four_port" if four_port else "three_port", "transmit_isolators": isolators}
    assert wired(configuration=f"{radios}+0", **station, **CHAINED) == close([loss(n + 1) for n in range(radios)])


def test_indoor_hot_standby_on_two_channels_agrees_with_a_circuit(wired):
    def loss(channel, standby):
        bench = Bench(channel)
        (aperture_a, [foot_a]), (aperture_b, [foot_b]) = bench.antenna(2), bench.antenna(1)
        transmitters, _ = bench.indoor(foot_a, [1, 2], isolators=True, pair=SIX_DB)
        _, receivers = bench.indoor(foot_b, [2, 1], isolators=True, pair=SIX_DB)
        return bench.loss_db(transmitters[channel, standby], aperture_a, aperture_b, receivers[channel, standby])

    expected = [loss(channel, standby) for channel in (1, 2) for standby in (False, True)]
    assert wired(configuration="2+2 HSB", coupler="coupler-6db", transmit_isolators=True, **CHAINED) == close(expected)


def test_indoor_diversity_agrees_with_a_circuit(wired):
    def loss(channel, diversity):
        bench, side = Bench(channel), 1 - channel % 2
        orders = [[1, 3], [2, 4]]
        aperture_a, feet_a = bench.antenna(2, polarisations=2)
        transmitters = [bench.indoor(foot, order)[0] for foot, order in zip(feet_a, orders, strict=True)][side]
        aperture_b, feet_b = bench.antenna(3 if diversity else 1, polarisations=2)
        if diversity:
            receiver = bench.chain(feet_b[side], orders[side][::-1], sending=False)[channel]
        else:
            receiver = bench.indoor(feet_b[side], orders[side][::-1])[1][channel, False]
        return bench.loss_db(transmitters[channel, False], aperture_a, aperture_b, receiver)

    expected = [loss(channel, diversity) for channel in (1, 2, 3, 4) for diversity in (False, True)]
    assert wired(configuration="4+0 ACAP", diversity_length_a_m=5, diversity_length_b_m=30, **CHAINED) == close(
        expected
    )


@pytest.mark.parametrize("channels", [[1], [1, 2]])
def test_indoor_hot_standby_with_diversity_agrees_with_a_circuit(wired, channels):
    def loss(channel, standby, diversity):
        bench = Bench(channel)
        (aperture_a, [foot_a]), (aperture_b, [foot_b]) = bench.antenna(2), bench.antenna(3 if diversity else 1)
        transmitters, _ = bench.indoor(foot_a, channels, pair=EQUAL)  # A's receivers are not on this path.
        if diversity:
            receiver = bench.chain(foot_b, channels[::-1], sending=False)[channel]
        else:
            receiver = bench.indoor(foot_b, channels[::-1])[1][channel, False]  # No coupler.
        return bench.loss_db(transmitters[channel, standby], aperture_a, aperture_b, receiver)

    expected = [loss(*path) for path in product(channels, (False, True), (False, True))]
    station = {"configuration": f"{len(channels)}+{len(channels)} HSB SD", "diversity_length_a_m": 5}
    assert wired(**station, diversity_length_b_m=30, **CHAINED) == close(expected)


def test_indoor_hot_standby_with_diversity_has_no_coupler(api):
    runs = {"length_a_m": 55, "length_b_m": 48, "diversity_length_a_m": 45, "diversity_length_b_m": 38}
    answer = link(api, runs, channel_plan="band-7-28-154", channels=[3], configuration="1+1 HSB SD")
    assert answer["total_loss_db"] == printed(9.107)
    assert counts(answer) == {"feeder": (100, 86), "filter": (3, 3), "circulator": (1, 1), "switch": (1, 1)}
    names = ["Main", "Diversity at B", "Standby at A", "Standby at A · Diversity at B"]
    assert [path["name"] for path in answer["paths"]] == names


def test_only_the_site_with_diversity_loses_its_receive_coupler(api):
    answer = link(api, L6, configuration="1+1 HSB", channels=[1], diversity_length_b_m=40, coupler="coupler-6db")
    assert counts(answer)["coupler"] == (1, 0)
    assert answer["reverse"]["branching_loss_db"] - answer["branching_loss_db"] == approx(1.5)


def test_a_mixed_link_loses_the_same_whichever_site_is_called_a(api):
    request = {"channel_plan": "f595-18-110", "configuration": "5+0", "length_a_m": 2}
    outdoor_at_a = link(api, request, mounting_a="outdoor", mounting_b="indoor", high_site="a")
    indoor_at_a = link(api, request, mounting_a="indoor", mounting_b="outdoor", high_site="b")
    assert (outdoor_at_a["total_loss_db"], outdoor_at_a["reverse"]["total_loss_db"]) == printed((15.640, 15.667))
    assert (indoor_at_a["total_loss_db"], indoor_at_a["reverse"]["total_loss_db"]) == printed((15.667, 15.640))


def test_the_same_feeder_is_picked_whichever_site_is_called_a(editor):
    """The two cables' losses cross between the two frequencies."""
    editor.create("cables", "low", manufacturer="Own", max_frequency_ghz=3, attenuation=points((1, 10), (2, 16)))
    editor.create("cables", "high", manufacturer="Own", max_frequency_ghz=3, attenuation=points((1, 10.5), (2, 15)))
    request = {"length_a_m": 30, "feeder_manufacturer": "Own"}
    low_at_a = link(editor, request, frequency_ghz=1, return_frequency_ghz=2)
    high_at_a = link(editor, request, frequency_ghz=2, return_frequency_ghz=1)
    assert slugs(low_at_a)["feeder"] == slugs(high_at_a)["feeder"] == "low"


@pytest.mark.parametrize("channels", [[1], [1, 2, 3]])
@pytest.mark.parametrize("hot_standby", [False, True])
def test_a_one_way_station_agrees_with_a_circuit(wired, channels, hot_standby):
    def radios(bench, foot, order, sending, pair):
        taps = bench.chain(foot, order, sending) if len(order) > 1 else {order[0]: foot}
        return bench.split(taps[bench.channel], pair) if hot_standby else [taps[bench.channel]]

    def loss(channel, standby):
        bench = Bench(channel)
        (aperture_a, [foot_a]), (aperture_b, [foot_b]) = bench.antenna(2), bench.antenna(1)
        transmitter, onward, _load = bench.circulator()  # The isolator.
        bench.join(onward, radios(bench, foot_a, channels, True, (circuits.SWITCH, circuits.SWITCH))[standby])
        receiver = radios(bench, foot_b, channels[::-1], False, SIX_DB)[standby]
        return bench.loss_db(transmitter, aperture_a, aperture_b, receiver)

    count = len(channels)
    station = {"configuration": f"{count}+0", "one_way": True, "transmit_isolators": True}
    if hot_standby:
        station |= {"configuration": f"{count}+{count} HSB", "coupler": "coupler-6db"}
    expected = [loss(channel, standby) for channel in channels for standby in range(1 + hot_standby)]
    assert wired(**station, **CHAINED) == close(expected)


def test_outdoor_diversity_agrees_with_a_circuit(wired):
    def loss(at_a, at_b):
        bench = Bench(1)
        (aperture_a, [radio_a]), (aperture_b, [radio_b]) = bench.antenna(at_a), bench.antenna(at_b)
        return bench.loss_db(radio_a, aperture_a, aperture_b, radio_b)

    expected = [loss(at_a, at_b) for at_a in (2, 0.5) for at_b in (1, 0.5)]
    assert wired(configuration="1+1 HSB SD", mounting_a="outdoor", diversity_length_a_m=5) == close(expected)


def test_an_outdoor_twin_path_spare_moves_to_the_diversity_antenna_and_needs_no_coupler(api, wired):
    answer = link(api, OUTDOOR, configuration="1+1", diversity_length_a_m=0)
    assert (answer["total_loss_db"], answer["bill_of_materials"]) == (0, [])
    losses = wired(configuration="1+1", mounting_a="outdoor", diversity_length_a_m=5, diversity_length_b_m=30)
    assert losses == close([2 + 1, 0.5 + 3])


def test_diversity_paths_stay_out_of_the_headline_but_not_out_of_the_bill(api):
    plain, answer = link(api, L6), link(api, L6, diversity_length_a_m=200)
    assert answer["total_loss_db"] == plain["total_loss_db"]
    assert [(path["standby"], path["diversity"]) for path in answer["paths"]] == [(False, False), (True, True)] * 4
    assert counts(answer) == {
        "feeder": (260, 245),
        "filter": (12, 12),
        "band_filter": (3, 3),
        "circulator": (13, 13),
        "load": (3, 3),
    }
    assert counts(link(api, OUTDOOR, configuration="1+1 HSB SD", diversity_length_a_m=0)) == {}


def test_the_second_junction_and_each_isolator_bring_a_circulator_and_a_load(api):
    assert counts(link(api, L6, duplexer="four_port"))["circulator"] == (10, 10)
    bill = counts(link(api, L6, duplexer="four_port", transmit_isolators=True))
    assert (bill["circulator"], bill["load"]) == ((14, 14), (7, 7))


def test_a_makers_figure_replaces_that_sites_branching_and_its_parts(api):
    answer = link(api, L6, branching_loss_b_db=2.5)
    assert [path["site_b_loss_db"] for path in answer["paths"]] == [2.5] * 4
    assert answer["branching_loss_db"] == approx(2.5 + 3 + 8 * 0.15 + 3 * 0.17)
    assert (counts(answer)["filter"], counts(answer)["circulator"]) == ((8, 0), (9, 0))
    both = link(api, L6, branching_loss_a_db=0, strict=True)
    assert (both["branching_loss_db"], counts(both), codes(both)) == (0, {"feeder": (60, 45)}, [])
    assert "omt_not_counted" in codes(link(api, OUTDOOR, configuration="2+0 XPIC", branching_loss_a_db=1))


def test_site_b_can_have_its_own_feeder(api):
    answer = link(api, L6, feeder_b="ep65")
    runs = [
        api.calculate("feeder-loss", feeder=f, frequency_ghz=5.9452, length_m=m)
        for f, m in (("ep60", 60), ("ep65", 45))
    ]
    assert (slugs(answer)["feeder"], slugs(answer)["feeder_b"]) == ("ep60", "ep65")
    assert answer["feeder_loss_db"] == approx(sum(run["loss_db"] for run in runs))
    assert [(line["part"], line["site_a"], line["site_b"]) for line in answer["bill_of_materials"][:2]] == [
        ("ep60", 60, 0),
        ("ep65", 0, 45),
    ]
    assert fields(link(api, L6, 422, feeder_b="ep58")) == ["feeder_b"]
    assert fields(link(api, L6, 400, feeder_b="nothing")) == ["feeder_b"]
    assert link(api, L6, 422, feeder_b="ep65", max_feeder_loss_db=4.3)["errors"][0]["code"] == "no_feeder"


def test_a_long_run_from_an_outdoor_radio_is_questioned(api):
    assert "long_outdoor_run" in codes(link(api, L6, mounting_b="outdoor"))
    assert "long_outdoor_run" not in codes(link(api, L6, mounting_b="outdoor", length_b_m=1))


def test_branching_takes_the_same_stations(api):
    answer = api.calculate("branching", configuration="1+1 HSB", mounting_a="outdoor")
    assert (answer["branching_loss_db"], answer["filter_passes"], codes(answer)) == (7, 0, [])


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"method": "textbook"}, {"method", "mounting_a"}),
        ({"method": "textbook", "mounting_a": None, "mounting_b": "outdoor"}, {"method", "mounting_b"}),
        ({"duplexer": "four_port"}, {"duplexer", "mounting_a"}),
        ({"transmit_isolators": True}, {"transmit_isolators", "mounting_a"}),
        ({"filter_loss_db": 1}, {"filter_loss_db", "mounting_a"}),
        ({"mounting_a": None, "branching_loss_a_db": 1, "circulator": "x"}, {"circulator", "branching_loss_a_db"}),
        ({"diversity_length_a_m": 0}, {"diversity_length_a_m", "configuration"}),
        ({"co_channel": True}, {"co_channel", "configuration"}),
        ({"configuration": "2+0", "co_channel": True, "cross_polar": False}, {"co_channel", "cross_polar"}),
        ({"configuration": "1+1 HSB", "protection": "twin_path"}, {"configuration", "protection"}),
        ({"configuration": "1+1 HSB SD"}, {"diversity_length_a_m"}),
        ({"configuration": "2+1 HSB"}, {"protection"}),
    ],
)
def test_a_station_that_makes_no_sense_names_both_fields(api, changes, named):
    assert set(fields(link(api, OUTDOOR, 400, **changes))) == named


def test_the_limit_on_feeder_loss_is_for_the_main_runs(api):
    assert slugs(link(api, L6, diversity_length_a_m=100, max_feeder_loss_db=4.2))["feeder"] == "ep60"
