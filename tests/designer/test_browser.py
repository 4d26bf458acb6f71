"""The pages in Chromium, against a real server."""

import re

import pytest
from playwright.sync_api import expect

from benchmarks.harness import PASSWORD, Client
from designer.addresses import design_url
from designer.forms.examples import EXAMPLES, NEW_DESIGN
from tests.calculations.links import L6
from tests.designer.browsing import assert_fits_and_is_accessible, box, design, downloaded_workbook, paste
from tests.designer.links import MIXED, NAMES, OUTDOOR_HSB, OXYGEN, PATH, STUDIO, TO_QUOTE, V_AND_H, WET_TRUNK
from tests.support import EXAMPLE

SCRIPT = "<script>alert(1)</script>"
A4_WITHIN_MARGINS = {"width": 703, "height": 1040}
PAGES = {
    "first visit": "/",
    "trunk": design_url(L6 | PATH | NAMES | NEW_DESIGN),
    "split mount": design_url(EXAMPLES[1].link),
    "UHF under its threshold": design_url(EXAMPLES[2].link | {"receiver_threshold_dbm": -50}),
    "adapters and jumpers": design_url(TO_QUOTE["uhf"] | NAMES | {"antenna_port_b": "EIA 7/8"}),
    "unknown port": design_url(L6 | NEW_DESIGN | {"radio_port_a": "BNC"}),
    "textbook": design_url(EXAMPLE),
    "sixteen channels": design_url(L6 | {"channel_plan": "f749-38-28", "configuration": "14+2 ACAP", "channels": []}),
    "eight channels with diversity": design_url(
        L6 | PATH | NEW_DESIGN | {"configuration": "7+1", "channels": [], "diversity_length_a_m": 50}
    ),
    "mixed": design_url(
        MIXED | PATH | {"radio_port_a": "N female", "name_a": "Pindamonhangaba", "name_b": "Itaquaquecetuba"}
    ),
    "pairs in rain": design_url(WET_TRUNK | NEW_DESIGN),
    "rain over the margin": design_url(OXYGEN | {"rain_rate_mm_per_h": 145}),
    "one way": design_url(STUDIO | PATH | {"gases": True, "rain_rate_mm_per_h": 40}),
    "refused pairs": design_url(L6) + "&frequency_pairs=6034.15+6286.19+X",
    "refusal": design_url(L6 | {"feeder": "ep58"}),
    "mistake": "/?frequency_ghz=400",
    "many links": "/plan/",
    "calculators": "/calculators/",
    "catalog": "/catalog/?frequency_ghz=2",
    "part": "/catalog/cables/lmr-400/",
    "plans": "/catalog/channel-plans/",
    "plan": "/catalog/channel-plans/f749-38-28/",
    "compare": "/compare/?feeder=lmr-400&feeder=ep58&frequency_ghz=5&length_m=40",
    "coverage": "/coverage/",
    "sign in": "/login/",
}


def assert_figures_and_bill_are_the_apis(page, server, link, folder):
    answer = Client(server.port)("POST", "/api/v1/calculations/link/", link).json()
    expect(page.locator("#budget-total")).to_have_text(f"{answer['total_loss_db']:.3f}")
    pairs = zip(answer["paths"], answer["reverse"]["paths"], strict=True)
    expect(page.locator(".path-total")).to_have_text([f"{p['total_loss_db']:.3f}" for pair in pairs for p in pair])
    _, *rows = downloaded_workbook(page, "Workbook", folder)["Bill of materials"].values
    assert [(row[2], row[6]) for row in rows] == [(b["name"], b["quantity"]) for b in answer["bill_of_materials"]] != []


@pytest.mark.parametrize("javascript", [True, False])
def test_design_the_l6_trunk_through_the_form_and_download_its_bill(open_page, server, tmp_path, javascript):
    page = open_page(design_url(NEW_DESIGN | {"length_a_m": 1}), java_script_enabled=javascript)
    box(page, "Channel plan").select_option(label="L6, 29.65 MHz channels, 252.04 MHz duplex")
    typed = {"Channels": "1 3 5 7", "Configuration": "3+1", "Length at A (m)": "60", "Length at B (m)": "45"}
    for label, text in typed.items():
        box(page, label).fill(text)
    design(page)
    assert_figures_and_bill_are_the_apis(page, server, L6 | NEW_DESIGN, tmp_path)

    page.get_by_text("Feeder runs").click()
    box(page, "Terminations").select_option("No")
    page.get_by_text("Path and received level").click()
    box(page, "Gases").select_option("No")
    for label, text in {
        "Distance (km)": "30",
        "Antenna gain at A (dBi)": "38,5",
        "Transmit power (dBm)": "1 W",
    }.items():
        box(page, label).fill(text)
    design(page)
    expect(page.locator("#budget-total")).to_have_text("12.186")
    expect(page.locator("#level tbody tr").last).to_contain_text("-42.8")


@pytest.mark.parametrize("javascript", [True, False])
def test_design_an_outdoor_hot_standby_link_through_the_form(open_page, server, tmp_path, javascript):
    page = open_page(java_script_enabled=javascript)
    box(page, "Channel plan").select_option(OUTDOOR_HSB["channel_plan"])
    box(page, "Mounting at A").select_option("Outdoor")
    typed = {"Channels": "", "Configuration": "1+1 hsb", "Length at A (m)": "0", "Length at B (m)": ""}
    for label, text in typed.items():
        box(page, label).fill(text)
    design(page)
    expect(page.locator("#budget-total")).to_have_text("7.000")
    assert_figures_and_bill_are_the_apis(page, server, OUTDOOR_HSB | NEW_DESIGN, tmp_path)


def test_give_ports_and_an_if_cable_through_the_form(open_page, server, tmp_path):
    page = open_page(design_url(OUTDOOR_HSB), java_script_enabled=False)
    box(page, "Practice").select_option("standard")
    box(page, "Radio port at A").fill("ubr 220")
    box(page, "Antenna port at A").fill("UBR220")
    page.get_by_text("IF cable of a split-mount radio").click()
    box(page, "IF cable length at A (m)").fill("250")
    design(page)
    expect(page.locator("#if-cables tbody tr").first).to_contain_text("19.47")
    link = OUTDOOR_HSB | NEW_DESIGN | {"radio_port_a": "UBR220", "antenna_port_a": "UBR220", "if_length_a_m": 250}
    assert_figures_and_bill_are_the_apis(page, server, link, tmp_path)


def test_typing_a_frequency_puts_the_plan_aside_and_choosing_a_plan_the_frequency(open_page):
    page = open_page()
    expect(box(page, "Channel bandwidth (MHz)")).to_be_hidden()
    box(page, "Frequency (GHz)").fill("1440")
    box(page, "Channel bandwidth (MHz)").fill("2")
    design(page)
    page.get_by_role("link", name="1440 MHz").click()
    expect(page.locator("#paths")).to_contain_text("1440")
    box(page, "Channel plan").select_option("f384-u6-40")
    design(page)
    expect(page.locator("#paths")).to_contain_text("6460")


@pytest.mark.parametrize("javascript", [True, False])
def test_paste_a_spreadsheets_pairs_over_the_example(open_page, server, tmp_path, javascript):
    page = open_page(java_script_enabled=javascript)
    paste(page, "Frequency pairs", "6034.15\t6286.19\tV\n6093.45\t6345.49\tH\n")
    expect(box(page, "Channel spacing (MHz)")).to_be_hidden()
    box(page, "Channel bandwidth (MHz)").fill("29.65")
    design(page)
    if not javascript:
        expect(page.locator(".mistakes")).to_contain_text("clear these: “Channel plan”, “Channels”.")
        page.get_by_role("link", name="Keep the pairs").click()
    page.get_by_role("link", name="Make it 1+1").click()
    expect(page.locator(".polarisation")).to_have_text(["V", "H"])
    link = V_AND_H | NEW_DESIGN | {"length_a_m": 60, "length_b_m": 45}
    assert_figures_and_bill_are_the_apis(page, server, link, tmp_path)


def test_pairs_and_a_frequency_put_each_other_aside_and_keep_the_bandwidth(open_page):
    page = open_page(design_url(EXAMPLES[2].link))
    paste(page, "Frequency pairs", "414\t424")
    for label, text in {"Frequency (GHz)": "", "Return frequency (GHz)": "", "Channel bandwidth (MHz)": "0.5"}.items():
        expect(box(page, label)).to_have_value(text)
    box(page, "Frequency (GHz)").fill("0.45")
    expect(box(page, "Frequency pairs")).to_have_value("")
    expect(box(page, "Channel bandwidth (MHz)")).to_have_value("0.5")


def test_swap_a_part_and_back(open_page):
    page = open_page("/?frequency_ghz=4700+MHz&length_a_m=55&length_b_m=45", java_script_enabled=False)
    expect(page.locator("#budget-total")).to_have_text("6.100")  # 2.8 in EP46, 2 × 1.5 and 2 × 0.15
    page.get_by_role("link", name="Use FLEXWELL ES46").click()
    expect(page.locator("#budget-total")).to_have_text("6.850")  # 3.55 in ES46
    page.get_by_role("link", name="Choose automatically").click()
    expect(page.locator("#budget-total")).to_have_text("6.100")


def test_the_keyboard_alone_designs_a_link(open_page):
    page = open_page(design_url(EXAMPLE))
    for key in ("Tab", "Enter", *["Tab"] * (len(EXAMPLES) + 4)):
        page.keyboard.press(key)
    for text in ("5,3", "", "", "", "", "1+1", "", "", "", "50"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.type("50\n")
    expect(page.locator("#budget-total")).to_have_text("13.160")  # 3.96 in EP58, 4 × 2.0 and 4 × 0.3


def test_on_a_phone_the_total_and_a_mistake_come_into_view(open_page):
    page = open_page(viewport={"width": 390, "height": 800})
    design(page)
    expect(page.locator("#estimated")).to_be_in_viewport()
    page.get_by_role("link", name="Give the path").click()
    box(page, "Distance (km)").fill("far")
    design(page)
    expect(page.locator(".mistakes")).to_be_in_viewport()


def test_switch_language_and_keep_the_design(open_page):
    page = open_page(design_url(EXAMPLE))
    page.get_by_role("button", name="Português").click()
    expect(page.locator("#budget-total")).to_have_text("14,304")
    expect(box(page, "Frequência (GHz)")).to_have_value("5.8")


def test_copy_the_request(open_page):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    page.locator("[data-copy=curl]").click()
    assert page.evaluate("navigator.clipboard.readText()").startswith("curl http://127.0.0.1")


@pytest.mark.parametrize(("locale", "more"), [("en-US", ""), ("pt-BR", ""), ("en-US", "&cross_polar=true")])
def test_a_trunk_link_prints_whole_on_three_a4_pages(open_page, locale, more):
    page = open_page(PAGES["trunk"] + more, locale=locale)
    page.emulate_media(media="print")
    for place in ("h1", "#options", "#to-settle", "#spectrum", "#paths", "#level", "#diagram", "#budget", "#bill"):
        expect(page.locator(place)).to_be_visible()
    for place in ("#runs", "#installer", "#path-planning"):
        expect(page.locator(place)).to_be_visible()
    expect(page.locator("#design")).to_be_hidden()
    sizes = re.findall(rb"/MediaBox \[0 0 (\d+)\S* (\d+)", page.pdf(prefer_css_page_size=True))
    assert [(int(width), int(height)) for width, height in sizes] == [pytest.approx((595, 842), abs=1)] * 3


# The least room between two figures that stand side by side, in pixels.
NARROWEST_GAP = """table => Math.min(...[...table.querySelectorAll('td.n + td.n')].map(cell => {
  const [left, right] = [cell.previousElementSibling, cell].map(figure => {
    const range = document.createRange();
    range.selectNodeContents(figure);
    return range.getBoundingClientRect();
  });
  return right.left - left.right;
}))"""


@pytest.mark.parametrize("locale", ["en-US", "pt-BR"])
def test_a_printed_7_plus_1_with_diversity_uses_the_pages_width(open_page, locale):
    page = open_page(PAGES["eight channels with diversity"], locale=locale, viewport=A4_WITHIN_MARGINS)
    page.emulate_media(media="print")
    assert page.locator("#paths table").evaluate(NARROWEST_GAP) >= 7
    site_a, site_b = (diagram.bounding_box() for diagram in page.locator("#diagram svg").all())
    assert site_a["y"] == site_b["y"]
    assert page.pdf(prefer_css_page_size=True).count(b"/MediaBox") <= 4


@pytest.mark.parametrize("locale", ["en-US", "pt-BR"])
def test_what_a_usual_link_needs_is_on_the_first_screen(open_page, locale):
    page = open_page(locale=locale, viewport={"width": 1280, "height": 950})
    last_box = page.locator("#id_antenna_port_b").bounding_box()
    assert last_box["y"] + last_box["height"] <= page.locator(".submit").bounding_box()["y"]
    expect(page.locator("#id_length_a_m_helptext")).to_be_hidden()
    page.locator("#id_length_a_m").focus()
    expect(page.locator("#id_length_a_m_helptext")).to_be_visible()


@pytest.mark.parametrize("locale", ["en-US", "pt-BR"])
def test_the_channels_table_with_polarisation_and_rain_fits_a_desktop_a_phone_and_the_print(open_page, locale):
    page = open_page(PAGES["pairs in rain"], locale=locale, viewport={"width": 1280, "height": 800})
    overflow = "table => table.offsetWidth - table.parentElement.clientWidth"
    assert page.locator("#paths table").evaluate(overflow) <= 0
    page.set_viewport_size({"width": 390, "height": 800})
    assert page.locator("#paths table").evaluate(overflow) <= 0
    page.emulate_media(media="print")
    page.set_viewport_size(A4_WITHIN_MARGINS)
    assert page.locator("#paths table").evaluate(overflow) <= 0


def test_plan_a_sheet_whose_columns_have_to_be_explained(open_page, tmp_path):
    page = open_page("/plan/", java_script_enabled=False)
    sheet = b"ID,Frequency (GHz),Configuration,Length at A (m),Tower\nNorth,5.8,7+1,60,45\n"
    box(page, "File").set_input_files({"name": "links.csv", "mimeType": "text/csv", "buffer": sheet})
    box(page, "Practice").select_option(label="No practice")
    page.get_by_role("button", name="Plan the links").click()
    expect(page.locator("#report .notices")).to_contain_text("Tower")
    box(page, "What column E holds").select_option("length_b")
    box(page, "The unit of column E").select_option("m")
    page.get_by_role("button", name="Plan the links").click()
    expect(page.locator("#report .notices")).to_have_count(0)
    header, row = downloaded_workbook(page, "Download the result", tmp_path).worksheets[0].values
    assert row[header.index("total_loss_db")] == pytest.approx(14.304, abs=0.0005)


def test_edit_a_part_in_the_admin(open_page):
    page = open_page("/admin/catalog/filter/")
    page.get_by_label("Username").fill("admin")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Tunable bandpass 1.4-1.7 GHz").click()
    page.get_by_label("Insertion loss (dB)").fill("1.25")
    page.get_by_role("button", name="Save", exact=True).first.click()
    expect(page.locator(".messagelist")).to_contain_text("changed successfully")
    page.goto("/?frequency_ghz=1.5&length_a_m=0")
    expect(page.locator("#budget-total")).to_have_text("3.100")


def test_swagger_works_offline(open_page):
    page = open_page("/api/docs/")
    page.locator("#operations-calculations-calculate_link .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("14.304")


@pytest.mark.parametrize(("width", "locale"), [(1280, "en-US"), (360, "pt-BR")])
@pytest.mark.parametrize("name", PAGES)
def test_nothing_overflows_or_overlaps_and_axe_finds_nothing(open_page, name, width, locale):
    page = open_page(PAGES[name], viewport={"width": width, "height": 800}, locale=locale)
    assert_fits_and_is_accessible(page)


def test_a_parts_name_is_text_everywhere(open_page, server):
    editor = Client(server.port, server.token)
    for path in ("waveguides/e30", "accessories/coax-adapter"):
        assert (
            editor(
                "PATCH", f"/api/v1/{path}/", dict.fromkeys(("name", "manufacturer", "source", "notes"), SCRIPT)
            ).status
            == 200
        )
    page = open_page(
        design_url({"frequency_ghz": 3, "length_a_m": 10, "name": SCRIPT, "feeder": "e30"}) + "&accessory=coax-adapter"
    )
    for place in ("h1", "#design", "#parts", "#spectrum svg", "#diagram svg", "#budget", "#bill"):
        expect(page.locator(place).first).to_contain_text(SCRIPT)
    for path, place in (
        ("/catalog/waveguides/", "main"),
        ("/catalog/waveguides/e30/", ".plot"),
        ("/compare/?feeder=e30", ".plot"),
    ):
        page.goto(path)
        expect(page.locator(place)).to_contain_text(SCRIPT)
        assert page.locator("main script").count() == 0
