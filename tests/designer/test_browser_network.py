"""From one link to a sheet of them and back, in a real browser."""

import pytest

from tests.designer.browsing import assert_fits_and_is_accessible, box, design, downloaded_workbook, paste

SHEET = """\
Link,Frequency pairs,Bandwidth (MHz),Config,Length A (m),Length B (m),Radio port,Antenna port,Distance (km),\
Gain (dBi),Tx power (dBm),Threshold (dBm),Rain rate (mm/h)
Lake spur,6034.15/6286.19 V; 6093.45/6345.49 H,29.65,1+1,50,35,N female,PDR70,,,,,
City,22078/23086,28,1+0,1,1,UBR220,UBR220,12,40,20,-70,95
Typo,6034.15/6286.19,29.65,1+0,4o,35,,,,,,,
"""
# Cells that reach beyond the screen, or that hide some of what they hold.
CUT_FIGURES = """() => [...document.querySelectorAll('#network td:not(.no-figure), #network-bill td')]
  .filter(cell => cell.getBoundingClientRect().right > innerWidth || cell.scrollWidth > cell.clientWidth + 1)
  .map(cell => cell.textContent)"""


def plan(page):
    page.set_input_files("[type=file]", {"name": "links.csv", "mimeType": "text/csv", "buffer": SHEET.encode()})
    page.click("button[name=report]")
    page.wait_for_selector("#network")


def test_a_link_has_the_same_loss_in_the_designer_and_in_a_sheet(open_page, tmp_path):
    page = open_page("/?practice=standard")
    paste(page, "Frequency pairs", "6034.15\t6286.19\tV\n6093.45\t6345.49\tH")
    typed = {"Channel bandwidth (MHz)": "29.65", "Configuration": "1+1", "Length at A (m)": "50"}
    typed |= {"Length at B (m)": "35", "Radio port at A": "N female", "Antenna port at A": "PDR70"}
    for label, text in typed.items():
        box(page, label).fill(text)
    design(page)
    headline = page.inner_text("#total")
    path_losses = page.locator(".path-total").all_inner_texts()
    assert len(path_losses) == 4  # Two channels, each way.

    page.get_by_role("link", name="Many links").click()
    plan(page)
    row = page.get_by_role("row").filter(has=page.get_by_role("link", name="Lake spur"))
    assert row.locator(".link-loss").inner_text() == headline
    assert downloaded_workbook(page, "Download the result", tmp_path).active.title == "Overview"

    with page.context.expect_page() as new_tab:
        row.get_by_role("link").click()
    opened = new_tab.value
    opened.wait_for_load_state()
    assert opened.inner_text("#total") == headline
    assert opened.locator(".path-total").all_inner_texts() == path_losses


@pytest.mark.parametrize("locale", ["en-US", "pt-BR"])
@pytest.mark.parametrize("width", [1280, 390])
def test_the_result_fits_and_is_accessible(open_page, locale, width):
    page = open_page("/plan/", locale=locale, viewport={"width": width, "height": 900})
    plan(page)
    assert_fits_and_is_accessible(page)
    assert page.evaluate(CUT_FIGURES) == []
