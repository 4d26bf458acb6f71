"""What the page and the supplier's sheet both say of a network's order."""

from collections import defaultdict
from collections.abc import Sequence

from django.utils.translation import gettext as _

from calculations.design.inventory.parts import Line
from calculations.link_sheet.order import MOST_LINES, MOST_NAMED_LINKS, OrderLine
from calculations.link_sheet.overview import LinkOutcome
from calculations.quotation.lines import name_part
from feedline.i18n.text import shorten
from feedline.i18n.translation import number

LONGEST_TITLE = 40  # In a list of links.


def list_titles(titles: Sequence[str], count: int) -> str:
    """The first few of `count` links."""
    listed = ", ".join(shorten(title, LONGEST_TITLE) for title in titles[:MOST_NAMED_LINKS])
    if count <= MOST_NAMED_LINKS:
        return listed
    return _("%(links)s and %(count)s more") % {"links": listed, "count": count - MOST_NAMED_LINKS}


def say_what_is_left_out(refused: Sequence[LinkOutcome]) -> str:
    """Empty if every link was planned."""
    if not refused:
        return ""
    titles = [outcome.title for outcome in refused[:MOST_NAMED_LINKS]]
    return _("These links could not be planned, and are left out: %s.") % list_titles(titles, len(refused))


def say_order_is_too_long() -> str:
    message = _(
        "The links need more than %s different items, which is too many for one request for quotation. "
        "Plan them in smaller groups to get one. The sheet “bill” of the XLSX result has every item."
    )
    return message % number(MOST_LINES)


def describe_fills(total: OrderLine) -> str:
    """A dry-air supply is sized by the feeders that it fills. Empty for any other line."""
    lengths: dict[Line, list[str]] = defaultdict(list)
    for fill in total.fills:
        lengths[fill.feeder].append(f"{number(fill.length_m)} m")
    if not lengths:
        return ""
    feeders = [f"{name_part(feeder)}: {' + '.join(cuts)}" for feeder, cuts in lengths.items()]
    return _("Each fills %s.") % "; ".join(feeders)
