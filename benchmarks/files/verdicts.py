"""What a tree made of a file, held against the truth."""

import math
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from benchmarks.files.links import ECHOED
from benchmarks.files.tables import Truth, Values, name_point, name_value

LOSSES = ["total_loss_db", "reverse_total_loss_db"]
LEVEL = "received_level_dbm"
POINT_LISTS = ("attenuation", "power")


class Verdict(StrEnum):
    RIGHT = "right"
    REFUSED = "refused"
    INCOMPLETE = "read in part"
    MISREAD = "misread"
    CRASHED = "crashed"


@dataclass
class Outcome:
    values: Values = field(default_factory=dict)
    is_refused: bool = False
    has_crashed: bool = False
    message: str = ""


def _flatten_part(owner: str, part: dict[str, Any]) -> Values:
    values = {}
    for name, value in part.items():
        if name in POINT_LISTS:
            for frequency_ghz, figure in map(dict.values, value):
                values[name_point(owner, name, frequency_ghz)] = figure
        else:
            values[name_value(owner, name)] = value
    return values


def list_changed_values(before: dict[str, Any], after: dict[str, Any]) -> Values:
    """A point that is gone has the value None."""
    owner = before["slug"] or after["name"]
    old = _flatten_part(owner, before)
    new = _flatten_part(owner, after)
    return {key: new.get(key) for key in old | new if new.get(key) != old.get(key)}


def summarise_links(rows: list[dict[str, Any]]) -> Outcome:
    """A sheet of which no row is planned counts as refused."""
    outcome = Outcome(is_refused=all(row["errors"] for row in rows))
    for row in rows:
        if row["errors"]:
            outcome.message = row["errors"]
            continue
        for name in [*ECHOED, *LOSSES, LEVEL]:
            if row.get(name) is not None:
                outcome.values[name_value(row["id"], name)] = row[name]
    return outcome


def summarise_report(report: dict[str, Any]) -> Outcome:
    """The outcome of one of the driver's reports."""
    if "crash" in report:
        return Outcome(has_crashed=True, message=report["crash"])
    if "refusal" in report:
        return Outcome(is_refused=True, message=report["refusal"].removeprefix("Nothing was written.\n"))
    if "links" in report:
        return summarise_links(report["links"])
    outcome = Outcome()
    for change in report["changes"]:
        outcome.values |= list_changed_values(change["before"], change["after"])
    return outcome


def add_answer(truth: Truth, link: str, answer: dict[str, Any]) -> None:
    """Adds the API's answer to a link's request. The first release gave no level, so a reader may leave it out."""
    truth.values[name_value(link, "total_loss_db")] = answer["total_loss_db"]
    if answer["reverse"]:
        truth.values[name_value(link, "reverse_total_loss_db")] = answer["reverse"]["total_loss_db"]
    if answer["level"]:
        truth.optional[name_value(link, LEVEL)] = answer["level"][LEVEL]


def _are_same(expected: Any, found: Any) -> bool:
    if expected is ...:
        return True
    if isinstance(expected, float | int) and isinstance(found, float | int):
        return math.isclose(expected, found, rel_tol=1e-5)
    return expected == found


def list_wrong_values(truth: Truth, outcome: Outcome) -> list[str]:
    known = truth.optional | truth.values
    wrong = []
    for key, value in outcome.values.items():
        if key not in known:
            wrong.append(f"{key} became {value!r}")
        elif not _are_same(known[key], value):
            wrong.append(f"{key} is {value!r}, not {known[key]!r}")
    return wrong


def list_missing_values(expected: Values, outcome: Outcome) -> list[str]:
    return [f"{key} is missing" for key in expected if key not in outcome.values]


def are_alike(one: Outcome, other: Outcome) -> bool:
    if (one.is_refused, one.has_crashed) != (other.is_refused, other.has_crashed):
        return False
    if one.values.keys() != other.values.keys():
        return False
    return all(_are_same(value, other.values[key]) for key, value in one.values.items())


def judge(truth: Truth, outcome: Outcome) -> Verdict:
    if outcome.has_crashed:
        return Verdict.CRASHED
    if outcome.is_refused:
        return Verdict.RIGHT if truth.must_be_refused else Verdict.REFUSED
    if truth.must_be_refused or list_wrong_values(truth, outcome):
        return Verdict.MISREAD
    if list_missing_values(truth.values, outcome):
        return Verdict.INCOMPLETE
    return Verdict.RIGHT
