"""What a new design starts with, and links to try."""

from typing import NamedTuple

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calculations.design.inventory.catalog import Catalog
from calculations.snapshot import current
from designer.addresses import Link, without

NEW_DESIGN: Link = {"practice": "standard"}
WITHOUT_A_PRACTICE: Link = {"method": "signal_path", "prefer": "practical", "terminations": True}
# It gives no path. The path's fields are folded away, so their figures would slip unseen into the reader's own design.
# Nor does it give ports, which would be refused as soon as the reader chose another band.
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


def _ports(radio: str, antenna: str) -> Link:
    return {"radio_port_a": radio, "antenna_port_a": antenna}


EXAMPLES = [
    Example(_("Trunk, 6 GHz 3+1"), FIRST_VISIT | _ports("PDR70", "PDR70") | _path(30, 38.5, 30, -72)),
    Example(
        _("Split-mount, 23 GHz 1+1 HSB"),
        NEW_DESIGN
        | {"channel_plan": "f637-23-28-1008", "configuration": "1+1 HSB", "mounting_a": "outdoor", "length_a_m": 0}
        | {"if_length_a_m": 50}
        | _ports("UBR220", "UBR220")
        | _path(5, 40, 20, -70),
    ),
    Example(
        _("UHF, 413 MHz 1+0"),
        NEW_DESIGN
        | {"frequency_ghz": 0.413, "return_frequency_ghz": 0.423, "channel_bandwidth_mhz": 0.5, "configuration": "1+0"}
        | {"mounting_a": "indoor", "length_a_m": 30}
        | _ports("N female", "N female")
        | _path(40, 14, 37, -92),
    ),
]


def fit_to_catalog(link: Link, catalog: Catalog) -> Link:
    """A team may have deleted the standard practice. The link then has no IF cable, since the practice named it."""
    if link["practice"] in catalog.practices:
        return link
    return WITHOUT_A_PRACTICE | without(link, "practice", "if_length_a_m")


def list_examples(catalog: Catalog) -> list[Example]:
    return [Example(example.title, fit_to_catalog(example.link, catalog)) for example in EXAMPLES]


def starting_link(plan_slug: str, highest_ghz: float) -> Link:
    """A first link on a channel plan. From 13 GHz up, radios are mostly mounted on their antennas."""
    link = fit_to_catalog(NEW_DESIGN, current()) | {"channel_plan": plan_slug, "configuration": "1+0"}
    if highest_ghz > 12:
        return link | {"mounting_a": "outdoor", "length_a_m": 0}
    return link | {"mounting_a": "indoor", "length_a_m": 40}
