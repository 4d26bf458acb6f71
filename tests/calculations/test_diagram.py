from collections import Counter
from xml.etree import ElementTree

import pytest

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
    ],
)
def test_the_diagram_draws_what_the_bill_buys(api, station):
    drawn = Counter(group.get("class") for group in diagram(api, **station).iter(f"{SVG}g"))
    for line in api.link(**station)["bill_of_materials"][1:]:
        assert drawn[line["role"]] == line["quantity"]


def test_the_highlight_runs_from_a_transmitter_to_its_own_receiver(api):
    radios = [group for group in diagram(api, path=3).iter(f"{SVG}g") if group.get("class") == "radio"]
    assert [radio.find(f"{SVG}text").text for radio in radios if radio.find(f"{SVG}rect").get("fill") != "white"] == [
        "Tx 3",
        "Rx 3",
    ]
    assert fields(api.calculate("diagram", 400, **EXAMPLE, path=9)) == ["path"]


def test_a_parts_name_stays_text(editor):
    editor.patch("waveguides/ep58/", name="<script>alert(1)</script>")
    svg = diagram(editor)
    assert not list(svg.iter(f"{SVG}script"))
    assert "<script>alert(1)</script>" in [text.text for text in svg.iter(f"{SVG}text")]
