"""Every relative link in the README and the manual leads to a file, and to a heading if it names one."""

import re

import pytest

from benchmarks.harness import ROOT
from tests.docs.reading import DOCS, FENCED_BLOCK

PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def read_prose(page):
    return FENCED_BLOCK.sub("", page.read_text())


def list_anchors(page):
    """As GitHub makes them. A heading that repeats an earlier one gets -1, -2 and so on."""
    anchors = []
    for heading in re.findall(r"^#+ (.+)$", read_prose(page), re.MULTILINE):
        plain = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        anchor = plain
        repeats = 0
        while anchor in anchors:
            repeats += 1
            anchor = f"{plain}-{repeats}"
        anchors.append(anchor)
    return anchors


def list_broken_links(page):
    without_code = re.sub(r"`[^`]*`", "", read_prose(page))
    broken = []
    for link in re.findall(r"\]\(([^)\s]+)", without_code):
        if re.match(r"[a-z]+:", link):  # An absolute URL.
            continue
        file_name, _, anchor = link.partition("#")
        target = page.parent / file_name if file_name else page
        if not target.exists() or (anchor and anchor not in list_anchors(target)):
            broken.append(link)
    return broken


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_relative_link_resolves(page):
    assert list_broken_links(page) == []


def test_a_missing_file_or_heading_is_found(tmp_path):
    (tmp_path / "other.md").write_text("# One radio (1+0)\n\n```sh\n# A comment\n```\n")
    page = tmp_path / "page.md"
    page.write_text(
        "# `Top`\n\n[a](other.md#one-radio-10) [b](#top) [c](https://example.com/) `[d](in-code.md)`\n"
        "[e](gone.md) [f](other.md#a-comment) [g](#gone) ![h](gone.png)\n"
    )
    assert list_broken_links(page) == ["gone.md", "other.md#a-comment", "#gone", "gone.png"]
