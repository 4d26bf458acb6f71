"""A practice is a team's way of building links: defaults for a request's options, and the rules of its kit."""

from collections.abc import Mapping
from typing import NamedTuple

# The options of a request that a practice can hold a default for. Each is a field of the same name there.
PRACTICE_OPTIONS = (
    "method",
    "prefer",
    "terminations",
    "approved_only",
    "feeder_manufacturer",
    "impedance_ohm",
    "temperature_c",
    "antenna_vswr",
    "min_return_loss_db",
    "min_isolation_db",
    "min_rejection_db",
    "gases",
    "water_vapour_g_per_m3",
    "rain_rate_mm_per_h",
    "receiver_overload_dbm",
    "min_fade_margin_db",
    "if_cable",
    "if_frequency_mhz",
    "max_if_loss_db",
)


class KitRules(NamedTuple):
    """What installs a run. Each is a field of the same name in the catalog.

    A `_from_m` is the shortest run that gets the item, and None leaves the item out. An `_every_m` adds one more for
    each full such length, and None adds none.
    """

    spare_from_m: float | None
    spare_percent: float
    grounding_from_m: float | None
    grounding_kits: int
    grounding_every_m: float | None
    hangers_from_m: float | None
    hanger_every_m: float | None  # For a line that states no spacing of its own. None then orders no hangers.
    hoisting_grip_from_m: float | None
    hoisting_grip_every_m: float | None
    wall_entry: bool
    arrestor: bool
    arrestor_loss_db: float  # An estimate, used unless the catalog has an arrestor that suits.
    jumper_from_size_mm: float | None  # The smallest nominal size of cable that gets jumpers.
    jumper_length_m: float
    jumper_cable: str  # A slug.
    weatherproofing: bool
    dry_air: bool


# What `terminations` gives without a practice. The rule for grounding is from the SAGEM-LINK F manual.
PLAIN_KIT = KitRules(
    spare_from_m=None,
    spare_percent=0,
    grounding_from_m=0,
    grounding_kits=3,
    grounding_every_m=50,
    hangers_from_m=0,
    hanger_every_m=None,
    hoisting_grip_from_m=None,
    hoisting_grip_every_m=None,
    wall_entry=False,
    arrestor=False,
    arrestor_loss_db=0,
    jumper_from_size_mm=None,
    jumper_length_m=0,
    jumper_cable="",
    weatherproofing=False,
    dry_air=True,
)


class Practice(NamedTuple):
    slug: str
    name: str
    defaults: Mapping[str, object]  # For those of PRACTICE_OPTIONS that it does not leave empty.
    kit: KitRules
