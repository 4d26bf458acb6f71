"""The pages in Chromium, against a real server."""

import os
import shutil

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from benchmarks.harness import PASSWORD, Client, site
from designer.forms import query_of
from tests.support import EXAMPLE, unavailable

SCRIPT = "<script>alert(1)</script>"
STATIONS = [
    {"configuration": "1+0"},
    {"configuration": "1+1", "protection": "hot_standby"},
    {},
    {"configuration": "14+2", "cross_polar": True},
]
PAGES = [
    *(f"/?{query_of(EXAMPLE | station | {'method': 'signal_path'})}" for station in STATIONS),
    "/?frequency_ghz=30&length_a_m=10",
    "/?frequency_ghz=x",
    "/catalog/",
    "/catalog/cables/lmr-400/",
    "/compare/?feeder=lmr-400&feeder=ep58",
    "/coverage/",
]
# Texts of an SVG that run out of its card, or into each other.
CLASHES = """() => [...document.querySelectorAll('.card > svg, .card > div > svg')].flatMap(svg => {
  const frame = (svg.hasAttribute('viewBox') ? svg : svg.closest('.card')).getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  return texts.filter(([, a], i) => a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom
    || texts.some(([, b], j) => i < j && meet(a, b))).map(([text]) => text);
})"""


@pytest.fixture(scope="module")
def browser():
    names = (os.environ.get("FEEDLINE_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        unavailable("there is no Chromium on PATH or in FEEDLINE_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture(scope="module")
def server(browser):
    with site() as place:
        server = place.serve(workers=1)
        server.token = place.make_admin()
        yield server


@pytest.fixture
def open_page(browser, server):
    """Any console error, dialog or request to another host fails the test."""
    trouble, contexts = [], []

    def watch(route):
        if route.request.url.startswith(server.url):
            return route.continue_()
        trouble.append(route.request.url)
        return route.abort()

    def open_page(path="/", **options):
        contexts.append(context := browser.new_context(base_url=server.url, **{"locale": "en-US"} | options))
        context.route("**", watch)
        page = context.new_page()
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert trouble == []


@pytest.mark.parametrize("javascript", [True, False])
def test_design_a_link_and_swap_a_part(open_page, javascript):
    page = open_page(java_script_enabled=javascript)
    page.get_by_label("Frequency (GHz)", exact=True).fill("4700 MHz")
    page.get_by_label("Configuration").fill("1+0")
    page.get_by_label("Length at A").fill("55")
    page.get_by_role("button", name="Design the link").click()
    expect(page.locator("#total")).to_have_text("6.100")  # 2.8 in EP46, 2 × 1.5 and 2 × 0.15
    page.get_by_role("link", name="Use FLEXWELL ES46").click()
    expect(page.locator("#total")).to_have_text("6.850")  # 3.55 in ES46
    page.get_by_role("link", name="Choose automatically").click()
    expect(page.locator("#parts")).to_contain_text("EP46")


def test_the_keyboard_alone_designs_and_reaches_the_options(open_page):
    page = open_page()
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    for text in ("5,3", "1+1", "50", "50", ""):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(page.get_by_label("Method")).to_be_focused()
    for key in ("Shift+Tab", "Shift+Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#total")).to_have_text("13.160")  # 3.96 in EP58, 4 × 2.0 and 4 × 0.3


def test_a_hole_cannot_be_missed_and_a_dead_end_offers_a_way_out(open_page):
    page = open_page("/?frequency_ghz=3.5&length_a_m=10")
    expect(page.locator("#estimated")).to_be_in_viewport()
    expect(page.locator(".warnings li")).to_have_count(2)
    page.goto("/?frequency_ghz=30&length_a_m=10")
    page.get_by_role("link", name="Allow every kind").click()
    expect(page.locator("#parts")).to_contain_text("WR-34")


def test_switch_language_and_keep_the_design(open_page):
    page = open_page(f"/?{query_of(EXAMPLE)}")
    page.get_by_role("button", name="Português").click()
    expect(page.locator("#total")).to_have_text("14,304")
    expect(page.get_by_label("Frequência (GHz)", exact=True)).to_have_value("5.8")


def test_hand_over(open_page, tmp_path):
    page = open_page(permissions=["clipboard-read", "clipboard-write"])
    with page.expect_download() as download:
        page.get_by_role("link", name="Workbook").click()
    download.value.save_as(tmp_path / download.value.suggested_filename)
    assert openpyxl.load_workbook(tmp_path / "feedline-5.8GHz-7+1.xlsx")["Summary"]["B2"].value == pytest.approx(
        14.304, abs=0.0005
    )
    page.locator("[data-copy=curl]").click()
    assert page.evaluate("navigator.clipboard.readText()").startswith("curl http://127.0.0.1")
    page.emulate_media(media="print")
    expect(page.locator("#design")).to_be_hidden()
    expect(page.locator("#bill")).to_contain_text("Catalog revision")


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
    expect(page.locator("#total")).to_have_text("3.100")


def test_swagger_works_offline(open_page):
    page = open_page("/api/docs/")
    page.locator("#operations-calculations-calculate_link .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("14.304")


def test_a_parts_name_is_text_everywhere(open_page, server):
    editor = Client(server.port, server.token)
    for path in ("waveguides/e30", "accessories/coax-adapter"):
        assert (
            editor(
                "PATCH", f"/api/v1/{path}/", dict.fromkeys(("name", "manufacturer", "source", "notes"), SCRIPT)
            ).status
            == 200
        )
    page = open_page("/?frequency_ghz=3&length_a_m=10&accessory=coax-adapter")
    for place in ("#parts", "#waterfall svg", "#diagram svg", "#bill"):
        expect(page.locator(place).first).to_contain_text(SCRIPT)
    for path, place in (
        ("/catalog/", "main"),
        ("/catalog/waveguides/e30/", ".plot"),
        ("/compare/?feeder=e30", ".plot"),
    ):
        page.goto(path)
        expect(page.locator(place)).to_contain_text(SCRIPT)
        assert page.locator("main script").count() == 0


@pytest.mark.parametrize(("width", "locale"), [(1280, "en-US"), (360, "pt-BR")])
@pytest.mark.parametrize("path", PAGES)
def test_nothing_overflows_or_overlaps_and_axe_finds_nothing_serious(open_page, path, width, locale):
    page = open_page(path, viewport={"width": width, "height": 800}, locale=locale)
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    assert page.evaluate(CLASHES) == []
    violations = Axe().run(page).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")] == []
