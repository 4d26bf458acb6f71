"""When nothing fits: the smallest changes to the request that do give an answer. Each has been tried."""

from collections.abc import Iterator
from typing import NamedTuple

from calculations.design.inventory.catalog import Catalog
from calculations.design.link import compute_design
from calculations.design.request import OPTIONS
from calculations.design.selection.pool import automatic_pool
from calculations.labels import LABELS
from calculations.serializers import read_link
from designer.addresses import Link, design_url, without
from designer.forms.examples import WITHOUT_A_PRACTICE
from feedline.faults import Refusal
from feedline.i18n.text import Text


class Remedy(NamedTuple):
    description: Text
    url: str
    feeder: str
    total_loss_db: float
    is_serious: bool  # Whether its design has a serious warning.


def find_remedies(catalog: Catalog, link: Link) -> list[Remedy]:
    found = []
    for description, changed in _list_changes(catalog, link):
        try:
            design = compute_design(catalog, read_link(changed))
        except Refusal:
            continue
        feeders = dict.fromkeys(line.name for line in design.parts.feeders.lines_by_site)
        is_serious = any(warning.severity == "serious" for warning in design.warnings)
        total_db = design.forward.worst.losses.total_db
        found.append(Remedy(description, design_url(changed), ", ".join(feeders), total_db, is_serious))
    return found


def _list_changes(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link]]:
    limits = [name for name in link if OPTIONS[name].narrows]
    if "frequency_pairs" in link:  # The licence fixes the width too.
        limits = [name for name in limits if name != "channel_bandwidth_mhz"]
    for name in limits:
        yield Text("Leave out “{option}”", option=str(LABELS[name])), without(link, name)
    if len(limits) > 1:
        yield Text("Leave out every limit and named part"), without(link, *limits)
    yield from _list_practice_changes(catalog, link)
    every_kind = list(OPTIONS["feeder_kinds"].choices)
    yield Text("Allow every kind of feeder, rigid rectangular guide included"), link | {"feeder_kinds": every_kind}
    if "frequency_ghz" in link:  # A plan or frequency pairs stand for a licence, which leaves no choice of frequency.
        yield from _list_frequency_changes(catalog, link)
    on_antennas = without(link, "mounting_b", "length_b_m", "feeder", "feeder_b", "filter", "circulator")
    yield Text("Mount the radios on the antennas"), on_antennas | {"mounting_a": "outdoor", "length_a_m": 0}


def _list_practice_changes(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link]]:
    """A practice's limits are not in the request, so they cannot be left out of it."""
    practice = catalog.practices.get(link.get("practice", ""))
    if practice is None:
        return
    if practice.defaults.get("approved_only"):
        yield Text("Allow parts that are not approved"), link | {"approved_only": False}
    yield Text("Design without the practice"), WITHOUT_A_PRACTICE | without(link, "practice")


def _list_frequency_changes(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link]]:
    """To the nearest edge of a feeder's band, below and above."""
    request = read_link(link)
    is_in_pool = automatic_pool(request)
    for line in catalog.lines.neighbours(request.frequency_ghz, lambda line: is_in_pool(line.traits)):
        edge_ghz = line.low_ghz if line.low_ghz > request.frequency_ghz else _round_down_to_khz(line.high_ghz)
        yield Text("Move to {edge:g} GHz", edge=edge_ghz), link | {"frequency_ghz": edge_ghz}


def _round_down_to_khz(frequency_ghz: float) -> float:
    """One hertz is added first, so that floating-point error cannot cost a whole kilohertz."""
    return int(frequency_ghz * 1e6 + 1e-3) / 1e6
