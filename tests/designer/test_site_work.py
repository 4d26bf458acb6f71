"""The drawings of the runs, and the tables for the installer and for a path-planning tool."""

import io

import openpyxl
import pytest
from pytest import approx  # noqa: PT013

from designer.addresses import design_query, design_url
from designer.forms.examples import NEW_DESIGN
from tests.calculations.links import L6
from tests.designer.links import MIXED, OUTDOOR_HSB, PATH, STUDIO, TO_QUOTE
from tests.support import EXAMPLE

TRUNK = TO_QUOTE["trunk"] | PATH
DIVERSITY = TRUNK | {"diversity_length_a_m": 50, "diversity_length_b_m": 35}


def figures(row):
    return [None if cell == "–" else float(cell) for cell in row[1:]]


def test_a_run_is_drawn_with_each_piece_its_loss_and_the_ports_of_each_joint(page):
    run = page(design_url(TRUNK | {"radio_port_a": "N female"})).all(".run")[0]
    assert run.texts("li") == [
        "Radio port: N female",
        "N female ↔ N male",
        "Waveguide-to-coax adapter added so that the ports mate ≈ 0.25 dB",
        "PDR70 ↔ PDR70",
        "Pressure window ≈ 0.20 dB",
        "PDR70 ↔ PDR70",
        "Waveguide connector ≈ 0.01 dB",
        "FLEXWELL EP60, 60 m 2.39 dB",  # 3.98 dB/100 m at 5945.2 MHz.
        "Waveguide connector ≈ 0.01 dB",
        "PDR70 ↔ PDR70",
        "Flexible twist WR-137, 600 mm ≈ 0.18 dB",
        "PDR70 ↔ PDR70",
        "Antenna port: PDR70",
    ]
    assert (len(run.all(".inserted")), run.all(".assumed-port")) == (1, [])


def test_an_assumed_port_stands_out(page):
    run = page(design_url(L6 | NEW_DESIGN | {"antenna_port_a": "PDR70"})).all(".run")[0]
    assert run.texts(".assumed-port") == ["Radio port: WR-137 assumed"]


def test_a_portuguese_run_and_bill_have_their_own_words_for_a_ports_gender(page, portuguese):
    shown = page(design_url(TO_QUOTE["uhf"] | {"antenna_port_a": ""}))
    assert shown.all(".run")[0].texts("li")[:2] == ["Porta do rádio: N fêmea", "N fêmea ↔ N macho"]
    words = " ".join(shown.one(place).text for place in ("#runs", "#bill", "#answer")).split()
    assert [word for word in words if word.startswith(("male", "female"))] == []


def test_a_radio_on_its_antenna_has_one_joint(page):
    run = page(design_url(TO_QUOTE["split-mount"] | {"antenna_port_a": "PBR220"})).all(".run")[0]
    assert run.texts("li") == ["Radio port: UBR220", "UBR220 ↔ PBR220", "Antenna port: PBR220"]


def test_the_two_runs_of_a_cross_polar_antenna_share_a_drawing(page):
    shown = page(design_url(TRUNK | {"cross_polar": True}))
    assert [title.texts("span")[0] for title in shown.one("#runs").all("h3")] == [
        "Site A · V, H two runs alike",
        "Site B · V, H two runs alike",
    ]
    assert shown.one("#run-checks").rows()[0][0].startswith("Site A · 2 × FLEXWELL EP60")


def test_the_installer_gets_each_runs_ordered_length_and_its_loss_both_ways(page):
    table = page(design_url(TRUNK | {"antenna_vswr": 1.5})).one("#run-checks")
    assert table.texts("small") == ["5945.2 MHz", "6197.24 MHz"]
    # EP60 loses 3.98 and 3.88 dB/100 m there, and a run's other pieces 0.4 dB. The antenna's mismatch is not the run's.
    assert list(map(figures, table.rows())) == [
        approx([62, 60, 2.79, 2.73], abs=0.011),
        approx([47, 45, 2.19, 2.15], abs=0.011),
    ]


@pytest.mark.parametrize("link", [DIVERSITY, L6 | NEW_DESIGN | {"terminations": False}, EXAMPLE, STUDIO])
def test_the_ordered_lengths_are_those_of_the_bill(api, page, link):
    bill = api.send("POST", "calculations/link/", link)["bill_of_materials"]
    ordered_m = [figures(row)[0] for row in page(design_url(link)).one("#run-checks").rows()]
    assert sum(ordered_m) == sum(line["quantity"] for line in bill if line["role"] == "feeder")


def test_the_expected_level_has_a_range_of_3_db_and_says_what_it_leaves_out(page):
    shown = page(design_url(L6 | PATH | {"rain_rate_mm_per_h": 95}))
    at_b = shown.one("#level-checks").rows()[0]
    assert at_b[0] == "Site B Protection 1, 6123.1 MHz 6.5 dB of the loss is an estimate"
    assert figures(at_b) == [-42.8, -45.8, -39.8]  # The specification's −42.839 dBm.
    assert "Gases are not counted." in shown.one("#installer")
    assert "Gases are not counted." not in page(design_url(TRUNK)).one("#installer")


def test_each_antenna_that_receives_has_a_level(api, page):
    answer = api.send("POST", "calculations/link/", DIVERSITY)
    rows = page(design_url(DIVERSITY)).one("#level-checks").rows()
    assert [row[0].split(" Protection")[0] for row in rows] == [
        "Site B",
        "Site B, diversity antenna",
        "Site A",
        "Site A, diversity antenna",
    ]
    on_channel_7 = [path for way in (answer, answer["reverse"]) for path in way["paths"] if path["channel"] == 7]
    assert [row[1] for row in rows] == [f"{path['level']['received_level_dbm']:.1f}" for path in on_channel_7]


def test_both_sites_have_a_level_even_with_no_return_frequency(page):
    rows = page(design_url(EXAMPLE | PATH)).one("#level-checks").rows()
    # 30 dBm and 2 × 38.5 dBi, less 137.26 dB of free space and the textbook's 14.304 dB.
    assert [(row[0][:6], row[1]) for row in rows] == [("Site B", "-44.6"), ("Site A", "-44.6")]


def site_losses(page, link):
    return {row[0]: figures(row) for row in page(design_url(link)).one("#path-planning").rows()}


def test_a_path_planning_tool_gets_each_sites_losses(page):
    losses = site_losses(page, MIXED)
    assert losses["Transmit frequency (MHz)"] == losses["Receive frequency (MHz)"][::-1] == [7200, 7360]
    assert losses["Transmit branching (dB)"] == approx([0.5 + 1.5 + 0.3, 3.5])  # Switch, filter and duplexer at A.
    assert losses["Receive branching (dB)"] == approx([0.3 + 1.5 + 3.5, 3.5])
    assert losses["Transmit feeder (dB)"] == [1.98, 0]  # 40 m at 4.95 dB/100 m. B has only a twist.
    assert losses["Transmit accessories (dB)"] == [0.44, 0.36]  # At A 0.2, 2 × 0.01 and 0.216 for the twist.


@pytest.mark.parametrize(
    "link",
    [
        MIXED,
        DIVERSITY | {"antenna_vswr": 1.3},
        EXAMPLE,
        EXAMPLE | {"method": "signal_path", "length_b_m": 10},
        L6 | {"branching_loss_b_db": 2.5},
        OUTDOOR_HSB | {"configuration": "1+1 HSB SD", "diversity_length_a_m": 0},
    ],
)
def test_the_sites_losses_add_up_to_each_directions_total(api, page, link):
    answer = api.send("POST", "calculations/link/", link)
    losses = site_losses(page, link)
    site_b = len(losses["Transmit feeder (dB)"]) // 2  # After A and its diversity antenna.
    for sender, receiver, way in ((0, site_b, answer), (site_b, 0, answer["reverse"] or answer)):
        total_db = 0
        for kind in ("branching", "feeder", "accessories"):
            total_db += losses[f"Transmit {kind} (dB)"][sender] + losses[f"Receive {kind} (dB)"][receiver]
        assert total_db == approx(way["total_loss_db"], abs=0.03)


def test_a_one_way_link_only_sends_at_a_and_only_receives_at_b(page):
    losses = site_losses(page, STUDIO)
    assert (losses["Transmit frequency (MHz)"], losses["Receive frequency (MHz)"]) == ([948.5, None], [None, 948.5])


def test_the_workbook_has_both_tables_after_its_released_sheets(db, client):
    link = TRUNK | {"gases": False, "name_a": "=Ridge"}
    book = openpyxl.load_workbook(io.BytesIO(client.get(f"/design.xlsx?{design_query(link)}").content))
    assert book.sheetnames[-3:] == ["Specifications", "Installer", "Path planning"]
    checks = [row[:7] for row in book["Installer"].values]
    assert ("=Ridge", "Ordered length (m)", "FLEXWELL EP60", None, 62, None, None) in checks
    assert ("=Ridge", "Run loss (dB)", "FLEXWELL EP60", 6197.24, 2.73, None, None) in checks
    # The specification's −42.839 dBm, less 0.8 dB of terminations.
    assert ("Site B", "Received level (dBm)", "Protection 1", 6123.1, -43.6, -46.6, -40.6) in checks
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "f"]
    # Channel 1 is the first of A's chain and the last of B's: 2 × 1.5 + 2 × 0.15, and 2 × 1.5 + 8 × 0.15 + 3 × 0.17.
    assert ("Transmit branching (dB)", 3.3, 4.71) in list(book["Path planning"].values)
