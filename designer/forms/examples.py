"""What a new design starts with, and links to try."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from designer.addresses import Link

NEW_DESIGN: Link = {"method": "signal_path", "prefer": "practical", "terminations": True}
# It gives no path. The path's fields are folded away, so their figures would slip unseen into the reader's own design.
FIRST_VISIT = NEW_DESIGN | {
    "channel_plan": "f383-l6-29",
    "configuration": "3+1",
    "channels": [1, 3, 5, 7],
    "mounting_a": "indoor",
    "length_a_m": 60,
    "length_b_m": 45,
}


class Example(NamedTuple):
    title: StrOrPromise
    link: Link


def _path(distance_km: float, gain_dbi: float, power_dbm: float, threshold_dbm: float) -> Link:
    return {
        "distance_km": distance_km,
        "antenna_gain_a_dbi": gain_dbi,
        "transmit_power_dbm": power_dbm,
        "receiver_threshold_dbm": threshold_dbm,
    }


EXAMPLES = [
    Example(_("Trunk, 6 GHz 3+1"), FIRST_VISIT | _path(30, 38.5, 30, -72)),
    Example(
        _("Split-mount, 23 GHz 1+1 HSB"),
        NEW_DESIGN
        | {"channel_plan": "f637-23-28-1008", "configuration": "1+1 HSB", "mounting_a": "outdoor", "length_a_m": 0}
        | _path(5, 40, 20, -70),
    ),
    Example(
        _("UHF, 413 MHz 1+0"),
        NEW_DESIGN
        | {"frequency_ghz": 0.413, "return_frequency_ghz": 0.423, "channel_bandwidth_mhz": 0.5, "configuration": "1+0"}
        | {"mounting_a": "indoor", "length_a_m": 30}
        | _path(40, 14, 37, -92),
    ),
]


def starting_link(plan_slug: str, highest_ghz: float) -> Link:
    """A first link on a channel plan. From 13 GHz up, radios are mostly mounted on their antennas."""
    link = NEW_DESIGN | {"channel_plan": plan_slug, "configuration": "1+0"}
    if highest_ghz > 12:
        return link | {"mounting_a": "outdoor", "length_a_m": 0}
    return link | {"mounting_a": "indoor", "length_a_m": 40}
