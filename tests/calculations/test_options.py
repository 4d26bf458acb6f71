"""An option is declared once, and no mix of options breaks a calculation."""

import random
import re

import pytest

from benchmarks.harness import ROOT
from calculations.design import severity
from calculations.design.answers import Notice
from calculations.design.request import CHOICE_LABELS, OPTIONS
from calculations.design.warnings.order import sort_by_severity
from catalog.models import ChannelPlan
from feedline.spreadsheets.notation.units import UNITS, unit_suffix
from tests.calculations.links import L6, OUTDOOR, adds_up, link
from tests.support import EXAMPLE, fields


@pytest.mark.parametrize("name", OPTIONS)
def test_an_option_is_declared_whole(name):
    option = OPTIONS[name]
    assert option.unit == UNITS[unit_suffix(name)].symbol
    assert bool(option.bounds) == (option.kind in (float, int))
    assert set(option.choices) <= CHOICE_LABELS.keys()
    assert not (option.describes and option.default)


@pytest.mark.parametrize(
    ("spelling", "plain"),
    [
        ("1+1 HSB", {"configuration": "1+1", "protection": "hot_standby"}),
        ("(1+1) mhsb", {"configuration": "1+1", "protection": "hot_standby"}),
        ("1+1 Hot-Standby", {"configuration": "1+1", "protection": "hot_standby"}),
        ("1+1 FD", {"configuration": "1+1"}),
        ("1:1", {"configuration": "1+1"}),
        ("2+0xpic", {"configuration": "2+0", "co_channel": True}),
        ("2+0 CCDP", {"configuration": "2+0", "co_channel": True}),
        ("2+0 ACAP", {"configuration": "2+0", "cross_polar": True}),
        ("2+2 HSB/XPIC", {"configuration": "2+2", "protection": "hot_standby", "co_channel": True}),
    ],
)
def test_a_spelling_is_the_options_that_it_stands_for(api, spelling, plain):
    assert link(api, L6, channels=None, configuration=spelling) == link(api, L6, channels=None, **plain)


@pytest.mark.parametrize("spelling", ["1+1 HSB FD", "2+0 XPIC ACAP", "1+0 HSB", "1+1 XYZ", "1:7", "HSB", "1+1 1+1", ""])
def test_a_spelling_that_is_unknown_or_at_odds_with_itself_is_refused(api, spelling):
    assert fields(link(api, OUTDOOR, 400, configuration=spelling)) == ["configuration"]


@pytest.mark.parametrize(
    ("given", "method"),
    [
        ({}, "textbook"),
        ({"terminations": True, "prefer": "practical", "name": "North"}, "textbook"),
        ({"mounting_a": "indoor"}, "signal_path"),
        ({"channel_spacing_mhz": 10}, "signal_path"),
        ({"filter_loss_db": 0}, "signal_path"),
        ({"channel_spacing_mhz": 10, "method": "textbook"}, "textbook"),
    ],
)
def test_channels_or_a_described_station_imply_the_signal_path(api, given, method):
    assert link(api, EXAMPLE | given)["method"] == method


def test_names_come_back_and_stay_text(api):
    names = {"name": "<b>North</b>", "name_a": "São João", "name_b": "=1+1"}
    assert {name: link(api, L6 | names)[name] for name in names} == names
    assert b"&lt;b&gt;North" in api.send("POST", "calculations/diagram/", L6 | names)
    assert fields(link(api, L6, 400, name="a\x07")) == ["name"]


def test_every_warning_has_its_severity():
    design = ROOT / "calculations/design"
    source = "".join(path.read_text() for path in [*design.glob("*.py"), *design.glob("warnings/*.py")])
    found = set(re.findall(r'Notice\(\s*"(\w+)"', source))
    assert len(found) > 20
    assert found <= {code for codes in severity.CODES.values() for code in codes}
    ordered = sort_by_severity(Notice(code, "") for code in ("free_space_only", "filter_estimated", "near_field"))
    assert [notice.severity for notice in ordered] == ["serious", "settle", "note"]


def _random_link(chance, plans):
    def pick(name):
        option = OPTIONS[name]
        if option.choices:
            return [chance.choice(option.choices)] if option.many else chance.choice(option.choices)
        if option.kind is float:
            low, high = option.bounds
            return chance.choice([low, high, *(min(max(chance.uniform(-80, 80), low), high) for _ in range(6))])
        return chance.random() < 0.7

    request = {"configuration": chance.choice(["1+0", "1+1", "1+1 HSB", "2+2 HSB", "3+1", "2+0 XPIC", "3+0 ACAP"])}
    request["length_a_m"] = chance.choice([0, 0.6, 30, 10_000])
    request["one_way"] = chance.random() < 0.2
    if chance.random() < 0.6:
        request["channel_plan"] = chance.choice(plans)
    else:
        request["frequency_ghz"] = chance.choice([1e-6, 0.4, 1.5, 5.8, 23, 80, 1000])
    if chance.random() < 0.4:
        request |= {name: pick(name) for name, option in OPTIONS.items() if option.group == "path"}
        request["min_fade_margin_db"] = chance.choice([None, None, 0])
    groups = ("sites", "runs", "branching", "figures", "limits", *(["frequency"] * ("frequency_ghz" in request)))
    free = [
        name
        for name, option in OPTIONS.items()
        if option.group in groups and (option.kind is not str or option.choices)
    ]
    return request | {name: pick(name) for name in chance.sample(free, chance.randint(0, 6))}


def test_no_mix_of_options_breaks_a_calculation(api):
    chance, plans, answered = random.Random(11), list(ChannelPlan.objects.values_list("slug", flat=True)), 0
    for number in range(400):
        request = _random_link(chance, plans)
        answer = link(api, request, (200, 400, 422))
        status = api.response.status_code
        if status == 200:
            answered += 1
            assert all(adds_up(budget) for budget in (answer, answer["reverse"]) if budget), request
        if number % 3 == 0:
            api.calculate("diagram", status, **request)
            api.calculate("sweep", status, **request, start_ghz=0.1, stop_ghz=50, points=5)
    assert answered > 200
