"""The top of the design page: the loss in each direction, the margin, and what to settle before ordering."""

from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer, LinkBudget, Notice
from calculations.design.budget.rain import find_worst_rain
from calculations.design.link import Design
from calculations.design.warnings.order import sort_by_severity
from calculations.design.warnings.passed_over import TextWithMisses
from calculations.messages import in_words
from designer.addresses import Link, design_url
from designer.presenters.air import NO_RAIN_FADE, find_missing_reason
from designer.presenters.candidates import ROLE_OF_WARNING
from designer.presenters.design import Context, list_directions
from designer.presenters.wording import direction_names
from feedline.i18n.text import Text
from feedline.i18n.translation import say

HEADLINE_PLACES = 1  # Much of a total is often an estimate, so more places would claim too much.


class Headline(NamedTuple):
    direction: str
    budget: LinkBudget
    is_worse: bool  # Than the other direction, as the two are shown.


class WarningGroup(NamedTuple):
    """The warnings that share a code."""

    severity: str
    code: str
    words: str
    misses_role: str  # The role under which the page says what was passed over. Empty if nothing was.


def present_verdict(link: Link, design: Design, answer: LinkAnswer) -> Context:
    budgets = list_directions(answer)
    levels = [budget.level for budget in budgets if budget.level]
    context: Context = {
        "headlines": _list_headlines(answer),
        "has_estimates": any(budget.estimated_loss_db for budget in budgets),
        "has_accessories": any(budget.accessory_loss_db for budget in budgets),
        "warnings": _group_warnings(answer.warnings),
        "weakest": min(levels, key=attrgetter("received_level_dbm"), default=None),
        "count_gases_url": design_url(link | {"gases": True}),
    }
    if design.request.rain_rate_mm_per_h is not None:
        context["rain"] = find_worst_rain(design.budgets)
        context["no_rain_fade_reason"] = find_missing_reason(design, NO_RAIN_FADE)
    return context


def _list_headlines(answer: LinkAnswer) -> list[Headline]:
    budgets = list_directions(answer)
    shown_db = [round(budget.total_loss_db, HEADLINE_PLACES) for budget in budgets]
    headlines = []
    for direction, budget, total_db in zip(direction_names(answer).values(), budgets, shown_db, strict=False):
        headlines.append(Headline(direction, budget, is_worse=total_db > min(shown_db)))
    return headlines


def _group_warnings(warnings: list[Notice]) -> list[WarningGroup]:
    groups = []
    for (severity, code), alike in groupby(sort_by_severity(warnings), attrgetter("severity", "code")):
        messages = [warning.message for warning in alike]
        if code == "accessory_estimated" and len(messages) > 1:
            words = _describe_estimated_pieces(messages)
        else:
            words = " ".join(map(_say_without_misses, messages))
        has_misses = any(isinstance(message, TextWithMisses) for message in messages)
        groups.append(WarningGroup(severity, code, words, ROLE_OF_WARNING[code] if has_misses else ""))
    return groups


def _say_without_misses(message: str) -> str:
    if isinstance(message, TextWithMisses):
        return in_words(message.without_misses)
    return in_words(message)


def _describe_estimated_pieces(messages: list[str]) -> str:
    """Each message names one piece. A semicolon parts the names, since a name can hold a comma."""
    names = [say(message.values["name"]) for message in messages if isinstance(message, Text)]
    return _("The losses of these pieces are estimates: %(names)s.") % {"names": "; ".join(names)}
