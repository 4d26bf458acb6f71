"""The form's three ways to give a link's channels: a plan, a plain frequency, or pasted frequency pairs."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext as _

from calculations.design.request import FrequencyPair
from calculations.labels import LABELS
from feedline.faults import Fault
from feedline.i18n.translation import say

# The fields of each way. The first of them is the one that chooses it.
PLAN_FIELDS = ("channel_plan", "channels", "high_site")
FREQUENCY_FIELDS = ("frequency_ghz", "return_frequency_ghz", "channel_bandwidth_mhz", "channel_spacing_mhz")
PAIR_FIELDS = ("frequency_pairs", "channel_bandwidth_mhz")
WAYS = (PLAN_FIELDS, FREQUENCY_FIELDS, PAIR_FIELDS)

WITHIN_A_PAIR = re.compile(r"frequency_pairs\[(?P<index>[0-9]+)\].*")


def list_other_fields(way: Sequence[str]) -> list[str]:
    """The fields of the other ways, without those that this one shares."""
    names = dict.fromkeys(name for other in WAYS for name in other)
    return [name for name in names if name not in way]


def ask_to_clear(names: Sequence[str]) -> str:
    """For frequency pairs that were given together with these fields."""
    labels = ", ".join(f"“{LABELS[name]}”" for name in names)
    return _("The channels are given twice. Clear the pairs, or clear these: %(fields)s.") % {"fields": labels}


def move_to_pairs_field(fault: Fault) -> Fault:
    """The API names a part of one pair, such as `frequency_pairs[0].go_mhz`. The form has one field for them all."""
    found = WITHIN_A_PAIR.fullmatch(fault.field or "")
    if not found:
        return fault
    message = _("Pair %(number)s: %(cause)s") % {"number": int(found["index"]) + 1, "cause": say(fault.message)}
    return Fault("frequency_pairs", fault.code, message)


def suggest_configurations(pairs: Sequence[FrequencyPair]) -> list[str]:
    """The usual configurations that send as many signals as the pairs give: one each, or two if it is VH."""
    on_both = [pair for pair in pairs if pair.polarisation == "VH"]
    signals = len(pairs) + len(on_both)
    if signals == 1:
        return ["1+0", "1+1 HSB"]
    return [f"{signals}+0", f"{signals - 1}+1"]
