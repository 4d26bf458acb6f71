"""The results that have been corrected since b991f78, which docs/deployment.md lists for someone who upgrades.

Each has a test that tells whether a link is one of those that it concerns. Any other link must keep its answer.
"""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from benchmarks.seeded_requests import Json

# Warnings that a request may gain, and those whose message is worded anew.
REWORDED_WARNINGS = ("adapter_needed",)
NEW_WARNINGS = (
    "edges_not_checked",
    "adjacent_channels",
    "gases_not_counted",
    "interface_assumed",
    "receiver_overload",
    "standby_margin",
)
# Where the channel plans, or the sizes above WR-22, give another waveguide size than the nearest band did.
RESIZED_BANDS_GHZ = [
    (5.93, 6.5),
    (7.125, 7.775),
    (11.4, 11.705),
    (17.7, 19.7),
    (24.875, 26.5),
    (37.375, 39.5),
    (45.75, 110),
]


class ComparedLink(NamedTuple):
    calculation: str
    request: Json
    old: Json  # What `link` answers to the request in the release, and in this tree.
    new: Json

    def is_outdoors(self, site: str) -> bool:
        return self.at(site, "mounting_{}") == "outdoor"

    def at(self, site: str, pattern: str) -> object:
        """An option's value for a site. B's default is A's."""
        return self.request.get(pattern.format(site), self.request.get(pattern.format("a")))

    @property
    def is_hot_standby(self) -> bool:
        return "HSB" in self.request.get("configuration", "") or self.request.get("protection") == "hot_standby"


def has_indoor_standby_diversity(link: ComparedLink) -> bool:
    indoor_sites = [site for site in "ab" if not link.is_outdoors(site)]
    return link.is_hot_standby and any(link.at(site, "diversity_length_{}_m") is not None for site in indoor_sites)


def has_a_chain_only_at_b(link: ComparedLink) -> bool:
    has_chain_at_b = not link.is_outdoors("b") and link.at("b", "branching_loss_{}_db") is None
    return link.is_outdoors("a") and has_chain_at_b and link.request.get("compensated", True)


def ranks_parts_in_the_lower_direction(link: ComparedLink) -> bool:
    """Site A sends in the upper half. The same feeder and circulator must still give the same losses and bill."""
    request = link.request
    return_is_lower = request.get("return_frequency_ghz", float("inf")) < request.get("frequency_ghz", 0)
    if request.get("high_site") != "a" and not return_is_lower:
        return False
    if "errors" in link.old or "errors" in link.new:
        return link.old.get("status") == link.new.get("status")  # A refusal lists the near misses.
    if _list_ranked_parts(link.old) != _list_ranked_parts(link.new):
        return True
    return _has_same_items_and_parts(link)


def _list_ranked_parts(answer: Json) -> list[str]:
    parts = [answer["parts"]["feeder"], answer["parts"]["circulator"]]
    return [part["slug"] for part in parts if part]


def sweeps_several_channels(link: ComparedLink) -> bool:
    return link.calculation == "sweep" and len(link.request.get("channels", [])) > 1


def meets_a_rejection_offset(link: ComparedLink) -> bool:
    """A filter that the release picked, or offered, is now passed over for its rejection offset."""
    return "It states its rejection at ±" in str(link.new)


def has_another_waveguide_size(link: ComparedLink) -> bool:
    if "channel_plan" in link.request or "flange" in link.request:
        return False
    frequencies_ghz = [channel["center_ghz"] for channel in link.new.get("channels", [])]
    if not frequencies_ghz:
        frequencies_ghz = [link.request.get("frequency_ghz", 0)]
    middle_ghz = (min(frequencies_ghz) + max(frequencies_ghz)) / 2
    return any(low_ghz <= middle_ghz <= high_ghz for low_ghz, high_ghz in RESIZED_BANDS_GHZ)


def has_a_short_run(link: ComparedLink) -> bool:
    """One that the release made a feeder and is now a twist, or that it made a twist and is now a cable."""
    request = link.request
    fields = [f"{run}length_{site}_m" for run in ("", "diversity_") for site in "ab"]
    lengths_m = [request[field] for field in fields if 0 < request.get(field, 0) <= 2]
    if not request.get("terminations") or not lengths_m:
        return False
    chooses_the_line = request.keys() & {"feeder", "feeder_b"} or request.get("feeder_kinds") == ["coax"]
    return bool(chooses_the_line) or max(lengths_m) > 1


def joins_named_pieces(link: ComparedLink) -> bool:
    """A connector that replaces the automatic one, or a piece or a flange that needs an adapter."""
    if not link.request.get("terminations"):
        return False
    names_a_connector = any("connector" in extra["slug"] for extra in link.request.get("accessories", []))
    return names_a_connector or any(line["role"] == "adapter" for line in link.new.get("bill_of_materials", []))


def lists_further_estimates(link: ComparedLink) -> bool:
    """The release's errors still come first."""
    old, new = link.old.get("errors"), link.new.get("errors")
    return bool(link.request.get("strict") and old and new and new[: len(old)] == old and new != old)


def orders_the_same_parts_more_exactly(link: ComparedLink) -> bool:
    """The loss is the same, and so is the quantity of each part. Lines are split, or specified for other ports."""
    if "errors" in link.old or "errors" in link.new or link.calculation != "link":
        return False
    has_splitter = link.is_hot_standby and not (link.is_outdoors("a") and link.is_outdoors("b"))
    if not link.request.get("terminations") and not has_splitter:
        return False
    return _has_same_items_and_parts(link)


def _has_same_items_and_parts(link: ComparedLink) -> bool:
    same_items = sorted(map(str, link.old["items"])) == sorted(map(str, link.new["items"]))
    return same_items and _count_parts(link.old) == _count_parts(link.new)


def _count_parts(answer: Json) -> Counter[tuple[str, str | None]]:
    quantities: Counter[tuple[str, str | None]] = Counter()
    for line in answer["bill_of_materials"]:
        quantities[line["role"], line["part"]] += round(line["quantity"] * 1000)
    return quantities


CORRECTIONS: dict[str, Callable[[ComparedLink], bool]] = {
    "indoor hot standby with diversity": has_indoor_standby_diversity,
    "a chain at B that faces outdoor radios": has_a_chain_only_at_b,
    "a sweep of several channels": sweeps_several_channels,
    "a filter inside its rejection offset": meets_a_rejection_offset,
    "the waveguide size of a typed frequency": has_another_waveguide_size,
    "a run of up to 2 m": has_a_short_run,
    "a named connector, or an adapter": joins_named_pieces,
    "a strict refusal with further estimates": lists_further_estimates,
    "a bill of the same parts, with their ports": orders_the_same_parts_more_exactly,
    "the parts' ranking where A is the high site": ranks_parts_in_the_lower_direction,
}


def find_correction(link: ComparedLink) -> str | None:
    return next((name for name, concerns in CORRECTIONS.items() if concerns(link)), None)
