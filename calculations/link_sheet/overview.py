"""What a person first wants to know of each link, and which links need attention most."""

import math
import sys
from bisect import insort
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from django.utils.translation import gettext_lazy

from calculations.batch import DesignedRow
from calculations.design.budget.paths import SAME_DB, list_traffic_levels
from calculations.design.budget.rain import find_worst_rain
from calculations.design.link import Design
from calculations.design.runs.terms import sum_terms
from calculations.design.severity import Severity, find_rank
from calculations.design.warnings.passed_over import TextWithMisses
from calculations.messages import in_words
from feedline.faults import Fault, NoAnswer
from feedline.i18n.text import Text
from feedline.i18n.translation import placed, say
from feedline.spreadsheets.cells.sheet import text_of
from feedline.spreadsheets.rows.values import Values

Status = Literal["refused", "clear"] | Severity
# Most urgent first.
STATUS_LABELS = {
    "refused": gettext_lazy("Not planned"),
    "serious": gettext_lazy("Serious"),
    "settle": gettext_lazy("To settle"),
    "note": gettext_lazy("For information"),
    "clear": gettext_lazy("No warnings"),
}
STATUS_ORDER = {status: position for position, status in enumerate(STATUS_LABELS)}
MOST_URGENT = 200  # The links that keep their requests, for a page to show.
ROW_WARNING_RANK = -1  # A cell that was not used comes before the design's other warnings of its severity.


class LinkNames(NamedTuple):
    """Each is empty if the row does not give it."""

    id: str
    name: str
    site_a: str
    site_b: str


class Figures(NamedTuple):
    """Of a link that was planned. The loss is that of the direction that loses more."""

    loss_db: float
    estimated_db: float
    is_b_to_a: bool
    fade_margin_db: float | None  # The least of any path that carries traffic, in either direction.
    rain_margin_db: float | None  # The least that rain leaves of a fade margin.
    asks_for_rain: bool
    frequency_ghz: float
    configuration: str
    feeders: str


class Concern(NamedTuple):
    """A link's errors, or else its most serious warning."""

    status: Status
    rank: int  # Among those of its status. The most serious has the lowest.
    message: str


@dataclass(slots=True)
class LinkOutcome:
    """Kept small, since a sheet may have 20,000. Its texts are already translated."""

    line: int
    names: LinkNames
    concern: Concern
    other_warnings: int
    figures: Figures | None  # None if the row was refused.

    @property
    def title(self) -> str:
        names = self.names
        return names.name or names.id or self.sites or say(Text("line {line}", line=self.line))

    @property
    def sites(self) -> str:
        if not self.names.site_a and not self.names.site_b:
            return ""
        return f"{self.names.site_a or 'A'} – {self.names.site_b or 'B'}"

    @property
    def status_label(self) -> str:
        return str(STATUS_LABELS[self.concern.status])


class UrgentLink(NamedTuple):
    outcome: LinkOutcome
    # As the API takes it. None if the row's own cells are at fault, since they then make no request.
    request: dict[str, object] | None


def read_names(values: Values) -> LinkNames:
    """A column headed "Link" gives the name, unless there is one headed "Name"."""
    identifier, link, name, site_a, site_b = (
        _tidy(values.get(field)) for field in ("id", "link", "name", "name_a", "name_b")
    )
    return LinkNames(identifier or link or name, name or link, site_a, site_b)


def _tidy(value: object) -> str:
    if value is None:
        return ""
    return " ".join(text_of(value).split())


def rank_urgency(outcome: LinkOutcome) -> tuple[int, int, float, int]:
    """A link with a negative margin always has a serious warning, and comes before the others that have one."""
    margins_db = [math.inf]
    if figures := outcome.figures:
        margins_db += [margin for margin in (figures.fade_margin_db, figures.rain_margin_db) if margin is not None]
    least_margin_db = min(margins_db)
    rank = outcome.concern.rank
    if least_margin_db < 0:
        rank = -sys.maxsize
    return STATUS_ORDER[outcome.concern.status], rank, least_margin_db, outcome.line


class Overview:
    def __init__(self) -> None:
        self.outcomes: list[LinkOutcome] = []  # In the order of the sheet.
        self.most_urgent: list[UrgentLink] = []

    def add(
        self,
        line: int,
        names: LinkNames,
        request: dict[str, object],
        row: DesignedRow,
        row_warnings: list[str],
        errors: list[Fault],
    ) -> LinkOutcome:
        """`row_warnings` are about the row's cells, and `errors` says why it was refused."""
        if row.design:
            concern = _find_concern(row.design, row_warnings)
            codes = {notice.code for notice in row.design.warnings}  # The designer shows each code as one warning.
            other_warnings = max(len(codes) + len(row_warnings) - 1, 0)
            outcome = LinkOutcome(line, names, concern, other_warnings, _find_figures(row.design))
        else:
            outcome = LinkOutcome(line, names, Concern("refused", 0, _describe_errors(errors)), 0, None)
        self.outcomes.append(outcome)

        is_a_request = row.design is not None or row.result.status == NoAnswer.status
        urgent = UrgentLink(outcome, request if is_a_request else None)
        insort(self.most_urgent, urgent, key=lambda link: rank_urgency(link.outcome))
        del self.most_urgent[MOST_URGENT:]
        return outcome

    def list_refused(self) -> list[LinkOutcome]:
        return [outcome for outcome in self.outcomes if outcome.figures is None]


def _describe_errors(errors: list[Fault]) -> str:
    """Two fields that conflict have the same message, which is said once."""
    by_message: dict[str, Fault] = {}
    for fault in errors:
        by_message.setdefault(fault.message, fault)
    return " ".join(placed(replace(fault, line=None, message=in_words(fault.message))) for fault in by_message.values())


def _find_concern(design: Design, row_warnings: list[str]) -> Concern:
    concerns = [Concern("settle", ROW_WARNING_RANK, message) for message in row_warnings]
    concerns += [Concern(notice.severity, find_rank(notice.code), notice.message) for notice in design.warnings]
    if not concerns:
        return Concern("clear", 0, "")
    worst = min(concerns, key=lambda concern: (STATUS_ORDER[concern.status], concern.rank))
    message = worst.message
    if isinstance(message, TextWithMisses):  # The designer says why each part was passed over.
        message = message.without_misses
    return worst._replace(message=sys.intern(in_words(message)))  # Rows often repeat a message.


def _find_figures(design: Design) -> Figures:
    worst = design.forward.worst
    is_b_to_a = False
    if design.reverse and design.reverse.worst.losses.total_db > worst.losses.total_db + SAME_DB:
        worst = design.reverse.worst
        is_b_to_a = True
    frequency_ghz = worst.carrier.centre_ghz
    return Figures(
        loss_db=worst.losses.total_db,
        estimated_db=sum_terms(worst.estimated_terms(), frequency_ghz).total_db,
        is_b_to_a=is_b_to_a,
        fade_margin_db=_find_least_fade_margin_db(design),
        rain_margin_db=find_worst_rain(design.budgets).margin_db,
        asks_for_rain=design.request.rain_rate_mm_per_h is not None,
        frequency_ghz=frequency_ghz,
        configuration=_describe_configuration(design),
        feeders=_name_feeders(design),
    )


def _find_least_fade_margin_db(design: Design) -> float | None:
    """In clear air. None unless the request gives a distance and a threshold."""
    margins_db = [level.fade_margin_db for level in list_traffic_levels(design.budgets)]
    return min((margin_db for margin_db in margins_db if margin_db is not None), default=None)


def _describe_configuration(design: Design) -> str:
    words = str(design.request.configuration)
    if design.request.protection == "hot_standby":
        words += " HSB"
    return sys.intern(words)


def _name_feeders(design: Design) -> str:
    lines = [run.line for run in design.parts.feeders.runs.values()]
    names = dict.fromkeys(say(line.name) for line in lines if line)
    return sys.intern(", ".join(names))
