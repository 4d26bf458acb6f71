"""What a reader does with a page in the browser, and what every page must meet."""

import openpyxl
from axe_playwright_python.sync_playwright import Axe

# Texts of an SVG that run out of its card, or into each other.
CLASHES = """() => [...document.querySelectorAll('main svg[role=img]')].flatMap(svg => {
  const frame = (svg.hasAttribute('viewBox') ? svg : svg.closest('.card')).getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
  return texts.filter(([, a], i) => a.left < frame.left || a.right > frame.right || a.bottom > frame.bottom
    || texts.some(([, b], j) => i < j && meet(a, b))).map(([text]) => text);
})"""


def box(page, label):
    return page.get_by_label(label, exact=True)


def design(page):
    page.get_by_role("button", name="Design the link").click()


def downloaded_workbook(page, link_name, folder):
    with page.expect_download() as download:
        page.get_by_role("link", name=link_name).click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return openpyxl.load_workbook(path)


def paste(page, label, text):
    """As the browser puts in what was copied: at once, with its tabs."""
    box(page, label).focus()
    page.keyboard.insert_text(text)


def assert_fits_and_is_accessible(page):
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
    assert page.evaluate(CLASHES) == []
    assert [(found["id"], found["nodes"][0]["html"]) for found in Axe().run(page).response["violations"]] == []
