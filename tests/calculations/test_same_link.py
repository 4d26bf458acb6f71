"""One link, asked for in different ways, has one answer. The links are random, from a fixed seed."""

import random
from collections import Counter

import pytest
from pytest import approx  # noqa: PT013

from catalog.models import ChannelPlan
from tests.calculations.links import centres_mhz, counts, link, pairs

LINKS_OF_EACH_KIND = 20
# The polarisation of each channel that a configuration uses, as a licence would state it.
CONFIGURATIONS = {
    "1+0": [None],
    "1+1": [None, None],
    "1+1 HSB": [None],
    "2+2": [None] * 4,
    "2+2 HSB": [None, None],
    "5+0": [None] * 5,
    "2+0 XPIC": ["VH"],
    "3+0 XPIC": ["VH", "V"],
    "2+2 HSB XPIC": ["VH"],
    "3+0 ACAP": ["V", "H", "V"],
}
PAIRED = ["1+1", "1+1 HSB", "2+2", "2+2 HSB", "2+2 HSB XPIC"]  # Outdoors, diversity needs N+N.
KINDS = ["indoor", "outdoor", "mixed", "diversity", "one-way"]
SUBTOTALS = ("total_loss_db", "feeder_loss_db", "branching_loss_db", "accessory_loss_db")


def random_mountings(chance, kind):
    if kind in ("indoor", "outdoor"):
        return [kind, kind]
    if kind == "mixed":
        return chance.sample(["indoor", "outdoor"], 2)
    return chance.choices(["indoor", "outdoor"], k=2)


def random_link(chance, kind, plans):
    configuration = chance.choice(PAIRED if kind == "diversity" else list(CONFIGURATIONS))
    plan = chance.choice([plan for plan in plans if plan.channels >= 5 and plan.step_mhz >= plan.channel_width_mhz])
    numbers = range(plan.first_channel, plan.first_channel + plan.channels)
    mounting_a, mounting_b = random_mountings(chance, kind)
    lengths_m = [0] if plan.first_lower_mhz > 35_000 else [0, 0.6, 2, 18, 45, 80]
    request = {
        "channel_plan": plan.slug,
        "channels": chance.sample(numbers, len(CONFIGURATIONS[configuration])),
        "high_site": chance.choice("ab"),
        "configuration": configuration,
        "one_way": kind == "one-way",
        "mounting_a": mounting_a,
        "mounting_b": mounting_b,
        "length_a_m": chance.choice(lengths_m),
        "length_b_m": chance.choice(lengths_m),
        "compensated": chance.random() < 0.8,
        "coupler": chance.choice([None, "coupler-6db"]),
        "prefer": chance.choice(["lowest_loss", "practical", "smallest"]),
        "terminations": chance.random() < 0.5,
        "antenna_vswr": chance.choice([None, 1.2]),
        "distance_km": chance.uniform(1, 40),
        "antenna_gain_a_dbi": chance.uniform(30, 45),
        "antenna_gain_b_dbi": chance.uniform(30, 45),
        "transmit_power_dbm": 25,
        "gases": True,
        "rain_rate_mm_per_h": 42,
    }
    if kind == "diversity":
        request |= {"diversity_length_a_m": chance.choice(lengths_m), "diversity_length_b_m": chance.choice(lengths_m)}
    return plan, request


@pytest.fixture(params=KINDS)
def answered(request, api):
    """Each link's plan, request and answer. One that no feeder suits is left out."""
    chance = random.Random(request.param)
    plans = list(ChannelPlan.objects.order_by("slug"))
    found = []
    for _ in range(LINKS_OF_EACH_KIND):
        plan, body = random_link(chance, request.param, plans)
        answer = link(api, body, (200, 422))
        if api.response.status_code == 200:
            found.append((plan, body, answer))
    assert len(found) > 0.7 * LINKS_OF_EACH_KIND
    return found


def directions(answer):
    return [budget for budget in (answer, answer["reverse"]) if budget]


def as_pairs(plan, request):
    go, back = centres_mhz(plan, request["channels"])
    if request["high_site"] == "a":
        go, back = back, go
    if request["one_way"]:
        back = [None] * len(go)
    typed = pairs(*zip(go, back, CONFIGURATIONS[request["configuration"]], strict=True))
    replaced = dict.fromkeys(["channel_plan", "channels", "high_site"])
    return request | replaced | {"frequency_pairs": typed, "channel_bandwidth_mhz": plan.channel_width_mhz}


def without_numbers(budget):
    """Pairs are numbered from 1, whatever their numbers on a plan."""
    paths = [path | {"name": None, "channel": None} for path in budget["paths"]]
    return {name: budget[name] for name in (*SUBTOTALS, "items", "parts", "level")} | {"paths": paths}


def test_typed_pairs_equal_the_same_channels_of_a_plan(api, answered):
    for plan, request, on_plan in answered:
        typed = link(api, as_pairs(plan, request))
        assert list(map(without_numbers, directions(typed))) == list(map(without_numbers, directions(on_plan))), request
        assert counts(typed) == counts(on_plan), request


def swap_sites(request):
    names = {name: name.replace("_a", "_b") for name in ("mounting_a", "length_a_m", "diversity_length_a_m")}
    names["antenna_gain_a_dbi"] = "antenna_gain_b_dbi"
    swapped = request | {"high_site": "a" if request["high_site"] == "b" else "b"}
    for at_a, at_b in names.items():
        swapped[at_a], swapped[at_b] = request.get(at_b), request.get(at_a)
    return swapped


def path_figures(budget):
    figures = Counter()
    for path in budget["paths"]:
        level = path["level"]
        losses = round(path["total_loss_db"], 9), round(level["received_level_dbm"], 9), level["rain_fade_db"]
        figures[path["frequency_ghz"], path["polarization"], path["standby"], *losses] += 1
    return figures


@pytest.mark.parametrize("answered", [kind for kind in KINDS if kind != "one-way"], indirect=True)
def test_swapping_the_sites_swaps_the_directions(api, answered):
    for _plan, request, answer in answered:
        swapped = link(api, swap_sites(request))
        for budget, opposite in zip(directions(answer), directions(swapped)[::-1], strict=True):
            assert [budget[name] for name in SUBTOTALS] == approx([opposite[name] for name in SUBTOTALS]), request
            assert path_figures(budget) == path_figures(opposite), request
        assert counts(swapped) == {role: at_sites[::-1] for role, at_sites in counts(answer).items()}, request


def test_a_sweep_and_a_batch_agree_with_the_link(api, answered):
    on_plans = [request for _plan, request, _answer in answered]
    typed = [as_pairs(plan, request) for plan, request, _answer in answered]
    for request in on_plans[::2] + typed[1::2]:
        answer = link(api, request)
        start_ghz = answer["frequency_ghz"]
        sweep = api.calculate("sweep", **request, start_ghz=start_ghz, stop_ghz=start_ghz * 1.1, points=2)
        [row] = api.calculate("links", links=[request])["results"]
        for name in SUBTOTALS:
            assert (sweep[name][0], row[name]) == approx((answer[name], answer[name])), request
        reverse = answer["reverse"] or {}
        assert (row["level"], row["reverse_level"]) == (answer["level"], reverse.get("level"))
        assert (row["reverse_total_loss_db"], row["warnings"]) == (reverse.get("total_loss_db"), answer["warnings"])
