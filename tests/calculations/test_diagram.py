import re
from collections import Counter
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tests.calculations.links import counts
from tests.support import EXAMPLE, fields

SVG = "{http://www.w3.org/2000/svg}"


def diagram(api, **options):
    svg = ElementTree.fromstring(api.calculate("diagram", **EXAMPLE | options))
    assert api.response["Content-Type"] == "image/svg+xml"
    return svg


@pytest.mark.parametrize(
    "station",
    [
        {"configuration": "1+0"},
        {"configuration": "1+1", "protection": "hot_standby"},
        {},
        {"configuration": "2+1", "cross_polar": True},
        {"configuration": "2+2 HSB", "duplexer": "four_port", "transmit_isolators": True},
        {"configuration": "4+0 XPIC", "diversity_length_a_m": 10},
        {"configuration": "5+0", "mounting_b": "outdoor"},
        {"configuration": "2+2 HSB XPIC SD", "mounting_a": "outdoor", "diversity_length_b_m": 1},
        {"configuration": "3+1 XPIC", "branching_loss_b_db": 3},
        {"configuration": "1+1 HSB SD", "diversity_length_a_m": 10},
        {"configuration": "2+2 HSB SD", "diversity_length_a_m": 10, "transmit_isolators": True},
        {"configuration": "1+1 HSB SD", "diversity_length_a_m": 10, "branching_loss_b_db": 3},
        {"configuration": "1+0", "one_way": True},
        {"configuration": "1+1 HSB", "one_way": True, "transmit_isolators": True},
        {"configuration": "3+0 ACAP", "one_way": True, "diversity_length_b_m": 10},
        {"configuration": "2+2 HSB", "one_way": True, "mounting_b": "outdoor"},
    ],
)
def test_the_diagram_draws_what_the_bill_buys_and_no_symbol_covers_another(api, station):
    svg = diagram(api, **station)
    drawn = Counter(group.get("class") for group in svg.iter(f"{SVG}g"))
    bought = {role: sum(at) for role, at in counts(api.link(**station)).items() if role != "feeder"}
    assert {kind: drawn[kind] for kind in drawn.keys() - {None, "radio", "antenna", "feeder", "branching"}} == bought
    for site in svg.findall(f"{SVG}g"):
        boxes = [box(group) for group in site.findall(f"{SVG}g")]
        for (x, y, width, height), (x2, y2, width2, height2) in combinations(boxes, 2):
            assert abs(x - x2) >= width + width2 or abs(y - y2) >= height + height2


def box(group):
    """A symbol's centre, and half of its width and height."""
    x, y = map(float, re.findall(r"[-\d.]+", group.get("transform")))
    if (rectangle := group.find(f"{SVG}rect")) is not None:
        return x, y, -float(rectangle.get("x")), -float(rectangle.get("y"))
    return (x, y, 8, 7) if group.get("class") == "load" else (x, y, 13, 13)


def test_the_highlight_runs_from_a_transmitter_to_its_own_receiver(api):
    radios = [group for group in diagram(api, path=3).iter(f"{SVG}g") if group.get("class") == "radio"]
    assert [radio.find(f"{SVG}text").text for radio in radios if radio.find(f"{SVG}rect").get("fill") != "white"] == [
        "Tx 3",
        "Rx 3",
    ]
    assert fields(api.calculate("diagram", 400, **EXAMPLE, path=9)) == ["path"]


@pytest.mark.parametrize(
    ("station", "names"),
    [
        ({"configuration": "1+1 HSB", "one_way": True, "mounting_a": "outdoor"}, ["Tx", "Tx′", "Rx", "Rx′"]),
        ({"configuration": "1+1 HSB SD", "diversity_length_a_m": 10}, ["Tx", "Tx′", "Rx", "Rx′"] * 2),
    ],
)
def test_a_station_has_only_the_radios_that_it_uses(api, station, names):
    radios = [group for group in diagram(api, **station).iter(f"{SVG}g") if group.get("class") == "radio"]
    assert [radio.find(f"{SVG}text").text for radio in radios] == names


def test_a_parts_name_stays_text(editor):
    editor.patch("waveguides/ep58/", name="<script>alert(1)</script>")
    svg = diagram(editor)
    assert not list(svg.iter(f"{SVG}script"))
    assert "<script>alert(1)</script>" in [text.text for text in svg.iter(f"{SVG}text")]
