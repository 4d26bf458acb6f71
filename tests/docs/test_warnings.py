"""docs/warnings.md lists every code that the source can put in a Notice, and no other."""

import ast
from functools import cache
from typing import get_args

import pytest

from benchmarks.harness import ROOT
from calculations.design.answers import Role
from calculations.design.selection.components import ComponentJob
from calculations.design.severity import CODES
from tests.docs.reading import DOCS, list_code_spans, read_tables, split_sections

PACKAGES = ("feedline", "catalog", "calculations", "designer")
# A Notice that is made in this folder is a reason for ruling a part out. Any other is a warning.
SELECTION = "calculations/design/selection/"
REASONS_HEADING = "Why a part was ruled out"

ESTIMATED_JOBS = {f"{job}_estimated" for job in get_args(ComponentJob)}
# Each code that the source does not write as a plain string: its file and expression, and the values that it can take.
COMPUTED_CODES = {
    ("calculations/design/lookups.py", "f'no_{role}'"): {f"no_{role}" for role in get_args(Role)},
    ("calculations/design/lookups.py", "f'{job}_estimated'"): ESTIMATED_JOBS,
    ("calculations/design/warnings/branching.py", "f'{job}_estimated'"): ESTIMATED_JOBS,
    ("calculations/design/warnings/parts.py", "reason.code"): {"power_rating"},
    ("calculations/design/selection/rules/checking.py", "reason.code"): set(),  # It only rewords another reason.
}


def find_code_arguments(source):
    """The expression that gives the code, in each call of Notice."""
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, ast.Call) or ast.unparse(node.func).split(".")[-1] != "Notice":
            continue
        if node.args:
            yield node.args[0]
        else:
            yield next(keyword.value for keyword in node.keywords if keyword.arg in ("code", None))


def list_possible_codes(file_name, argument):
    if isinstance(argument, ast.Constant):
        return {argument.value}
    place = file_name, ast.unparse(argument)
    assert place in COMPUTED_CODES, f"Add {place} to COMPUTED_CODES, with every code that it can give."
    return COMPUTED_CODES[place]


@cache
def read_codes_by_file():
    codes = {}
    for package in PACKAGES:
        for path in (ROOT / package).rglob("*.py"):
            source = path.read_text()
            if "Notice" not in source:
                continue
            file_name = path.relative_to(ROOT).as_posix()
            codes[file_name] = set()
            for argument in find_code_arguments(source):
                codes[file_name] |= list_possible_codes(file_name, argument)
    return codes


def list_warnings_in_source():
    return {code for name, codes in read_codes_by_file().items() if not name.startswith(SELECTION) for code in codes}


def list_reasons_in_source():
    return {code for name, codes in read_codes_by_file().items() if name.startswith(SELECTION) for code in codes}


def list_documented_codes(heading):
    section = split_sections((DOCS / "warnings.md").read_text())[heading]
    [table] = read_tables(section)
    codes = []
    for code_cell, meaning, advice in table.rows:
        assert meaning, f"{code_cell} has no meaning."
        assert advice, f"{code_cell} does not say what to do."
        codes += list_code_spans(code_cell)
    return codes


def test_the_warnings_in_the_source_are_those_that_have_a_severity():
    assert list_warnings_in_source() == {code for codes in CODES.values() for code in codes}


@pytest.mark.parametrize("severity", CODES)
def test_each_warning_is_documented_once_under_its_severity(severity):
    assert sorted(list_documented_codes(severity.capitalize())) == sorted(CODES[severity])


def test_each_reason_for_ruling_a_part_out_is_documented_once():
    assert sorted(list_documented_codes(REASONS_HEADING)) == sorted(list_reasons_in_source())


@pytest.mark.parametrize(
    "call", ['Notice("new", text)', 'Notice(message=text, code="new")', 'answers.Notice("new", text)']
)
def test_a_plain_code_is_found_however_the_notice_is_called(call):
    [argument] = find_code_arguments(call)
    assert list_possible_codes("new.py", argument) == {"new"}


@pytest.mark.parametrize("call", ['Notice(f"{part}_missing", text)', "Notice(CODE, text)", "Notice(**fields)"])
def test_a_new_computed_code_is_not_overlooked(call):
    [argument] = find_code_arguments(call)
    with pytest.raises(AssertionError, match="COMPUTED_CODES"):
        list_possible_codes("new.py", argument)
