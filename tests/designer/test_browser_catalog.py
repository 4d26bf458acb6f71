"""The catalog, Compare and Coverage in a browser: on a phone, nothing is cut off or needs scrolling sideways."""

import pytest

from tests.designer.browsing import assert_fits_and_is_accessible

PHONE = {"width": 390, "height": 800}
EIGHT = ["e105", "ep105", "ew90", "wr-90", "lmr-400", "fsj1-50a", "ep100", "ldf4-50a"]
COMPARE_EIGHT = "/compare/?frequency_ghz=10.5&length_m=50" + "".join(f"&feeder={slug}" for slug in EIGHT)
FAMILIES = ["", "cables/", "waveguides/", "filters/", "circulators/", "accessories/", "channel-plans/"]
PAGES = [
    *(f"/catalog/{family}{query}" for family in FAMILIES for query in ("", "?frequency_ghz=4")),
    "/catalog/channel-plans/fcc-l6-60/",
    "/catalog/practices/",
    "/catalog/practices/standard/",
    "/compare/",
    "/compare/?feeder=e105&feeder=lmr-400&frequency_ghz=10.5&length_m=50",
    COMPARE_EIGHT,
    "/coverage/",
]
# The cells that state something, and that are hidden, cut off or beyond the edge of their card.
OUT_OF_VIEW = """() => [...document.querySelectorAll('main tbody :is(th, td)')].filter(cell => {
  const own = cell.getBoundingClientRect(), card = cell.closest('.scroll, .card').getBoundingClientRect();
  const inView = own.width > 0 && own.right <= card.right + 1 && cell.scrollWidth <= cell.clientWidth + 1;
  return !inView && cell.textContent.trim() !== '–';
}).map(cell => cell.textContent.trim())"""


@pytest.mark.parametrize("locale", ["en-US", "pt-BR"])
def test_on_a_phone_every_figure_of_every_table_is_in_view(open_page, locale):
    page = open_page("/catalog/practices/", viewport=PHONE, locale=locale)
    for path in PAGES:
        page.goto(path)
        assert page.locator("main tbody td").count(), path
        assert page.evaluate(OUT_OF_VIEW) == [], path
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], path


def test_on_a_phone_a_loss_stands_beside_its_name_and_under_its_heading(open_page):
    page = open_page("/catalog/cables/?frequency_ghz=2.5&search=ldf4-50a", viewport=PHONE)
    name = page.get_by_role("rowheader").bounding_box()
    loss = page.get_by_role("cell", name="12.090").bounding_box()  # A datasheet point.
    heading = page.get_by_role("columnheader", name="Attenuation").bounding_box()
    assert name["y"] <= loss["y"] < name["y"] + name["height"]
    assert loss["x"] == pytest.approx(heading["x"], abs=1)

    page.get_by_role("link", name="Average power").click()
    assert "ordering=-power" in page.url


def test_on_a_phone_each_compared_figure_has_its_feeders_name(open_page):
    page = open_page("/compare/?feeder=ep58&feeder=ldf7-50a&frequency_ghz=4.85", viewport=PHONE)
    cell = page.locator("td", has_text="4.348")
    assert cell.evaluate("cell => getComputedStyle(cell, '::before').content") == '"FLEXWELL EP58"'


@pytest.mark.parametrize("path", ["/catalog/?frequency_ghz=4", COMPARE_EIGHT, "/coverage/"])
def test_the_rearranged_tables_are_accessible(open_page, path):
    assert_fits_and_is_accessible(open_page(path, viewport=PHONE, locale="pt-BR"))
