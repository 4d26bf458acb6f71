"""Reads the manual's Markdown files."""

import re
from typing import NamedTuple

from benchmarks.harness import ROOT

DOCS = ROOT / "docs"
FENCED_BLOCK = re.compile(r"^ *```(?P<language>\w*)\n(?P<code>.*?)^ *```$", re.MULTILINE | re.DOTALL)


class Table(NamedTuple):
    header: list[str]
    rows: list[list[str]]


def split_sections(markdown):
    """The text under each second-level heading, by that heading."""
    _introduction, *rest = re.split(r"^## (.+)$", markdown, flags=re.MULTILINE)
    return dict(zip(rest[0::2], rest[1::2], strict=True))


def read_tables(markdown):
    tables = []
    for block in re.findall(r"(?:^\|.*\n)+", markdown, re.MULTILINE):
        header, _rule, *rows = [_read_cells(line) for line in block.splitlines()]
        tables.append(Table(header, rows))
    return tables


def _read_cells(line):
    return [cell.strip() for cell in line.strip("|").split("|")]


def list_code_spans(markdown):
    return re.findall(r"`([^`]+)`", markdown)
