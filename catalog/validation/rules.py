"""What makes an entry impossible, beyond a single field's bounds. The admin, the API and the importer all ask here.

A value that is absent from a document has already failed its own check, so no rule reports it again.
"""

import re
from collections.abc import Iterator
from functools import cached_property

from catalog.documents import Document
from catalog.models import COMPONENTS, LINES, Accessory, Cable, ChannelPlan, Dielectric, Entry, Practice, Waveguide
from catalog.models.channel_plans import HIGHEST_CHANNEL, ROUNDING_MHZ
from catalog.validation.ports import check_ports
from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.rf import coax, waveguide
from feedline.rf.bounds import FREQUENCY_MHZ
from feedline.rf.channels import occupied_width
from feedline.rf.waveguide_sizes import nominal_cutoff_ghz, standard_name

MONTHS = (
    "jan|feb|fev|mar|mär|mrz|apr|abr|avr|may|mai|mag|jun|giu|jul|jui|lug|aug|ago|aoû|sep|set|oct|out|okt|nov|de[cz]"
)
# What a spreadsheet makes of a size: 2024-07-08, a serial day such as 45481, 7-Aug or Jul-08.
DATE_LIKE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}([ T].*)?|\d{{5}}(\.0)?"
    rf"|\d{{1,2}}[-/. ]+(de )?({MONTHS})[^\W\d]*\.?([-/. ]+\d+)?|({MONTHS})[^\W\d]*[-/. ]+\d+",
    re.IGNORECASE,
)
SIZE_AS_DATE = Text(
    "A spreadsheet seems to have turned a size such as 7/8 into a date. Format the column as text and type it again."
)


class Rules:
    """Checks documents of one family. It remembers the dielectrics and feeders, so make one for each edit."""

    def __init__(self, model: type[Entry]) -> None:
        self.model = model

    @cached_property
    def permittivities(self) -> dict[str, float | None]:
        return dict(Dielectric.objects.values_list("slug", "permittivity"))

    @cached_property
    def feeders(self) -> set[str]:
        return {slug for model in LINES for slug in model.objects.order_by().values_list("slug", flat=True)}

    @cached_property
    def cables(self) -> set[str]:
        return set(Cable.objects.order_by().values_list("slug", flat=True))

    def check(self, entry: Document, before: Document | None) -> Iterator[Fault]:
        """Every rule but the slug's. `before` is the stored document, or None for a new entry."""
        yield from check_band(entry)
        if self.model is Cable:
            yield from self._check_cable(entry)
        elif self.model is Waveguide:
            yield from _check_waveguide(entry)
        elif self.model in COMPONENTS:
            yield from check_ports(entry)
        elif self.model is Practice:
            yield from self._check_practice(entry)
        elif self.model is Accessory:
            yield from _check_accessory(entry)
            yield from check_ports(entry)
            yield from self._check_fits(entry.get("fits") or [])
        elif self.model is ChannelPlan:
            yield from _check_channel_plan(entry)
            yield from _check_channel_numbers(entry)
        elif self.model is Dielectric and before:
            yield from _check_dielectric_edit(entry, before)
        for name in self.model.lists:
            yield from check_list(name, entry.get(name, []), entry)

    def taken_slugs(self, slugs: list[str]) -> dict[str, tuple[type[Entry], int]]:
        """The model and the key of the entry that holds each of `slugs`.

        Cables and waveguides share one set of slugs, since a request names either as `feeder`.
        """
        models = LINES if self.model in LINES else [self.model]
        holders: dict[str, tuple[type[Entry], int]] = {}
        for model in models:
            for slug, pk in model.objects.filter(slug__in=slugs).order_by().values_list("slug", "pk"):
                holders[slug] = (model, pk)
        return holders

    def check_slug(self, slug: str, pk: int | None) -> Iterator[Fault]:
        holder = self.taken_slugs([slug]).get(slug)
        if holder and holder != (self.model, pk):
            yield slug_taken(slug)

    def _check_fits(self, slugs: list[str]) -> Iterator[Fault]:
        unknown = [slug for slug in slugs if slug not in self.feeders]
        if unknown:
            message = Text("There is no cable or waveguide {slugs}.", slugs=shorten(", ".join(unknown), 200))
            yield Fault("fits", "unknown_slug", message)

    def _check_practice(self, practice: Document) -> Iterator[Fault]:
        for field in Practice.cable_fields:
            slug = practice.get(field)
            if slug and slug not in self.cables:
                yield Fault(field, "unknown_slug", Text("There is no cable {slug}.", slug=shorten(slug)))

    def _check_cable(self, cable: Document) -> Iterator[Fault]:
        yield from check_diameters(cable.get("inner_conductor_diameter_mm"), cable.get("outer_conductor_diameter_mm"))
        if DATE_LIKE.fullmatch(cable.get("size") or ""):
            yield Fault("size", "date", SIZE_AS_DATE)
        dielectric = cable.get("dielectric")
        if dielectric and dielectric not in self.permittivities:
            known = ", ".join(sorted(self.permittivities)[:20])
            yield Fault("dielectric", "unknown_slug", Text("There is no such dielectric. Known: {known}.", known=known))
        else:
            yield from self._check_highest_frequency(cable)

    def _check_highest_frequency(self, cable: Document) -> Iterator[Fault]:
        """A cable must state its highest frequency, or enough to calculate it."""
        needed = {"max_frequency_ghz", "inner_conductor_diameter_mm", "outer_conductor_diameter_mm", "dielectric"}
        if not needed <= cable.keys():
            return
        _, highest_ghz = coax.limits_ghz(
            cable["max_frequency_ghz"],
            cable["inner_conductor_diameter_mm"],
            cable["outer_conductor_diameter_mm"],
            self.permittivities.get(cable["dielectric"] or ""),
        )
        if not highest_ghz:
            message = Text("Give the maximum frequency, or both diameters and a dielectric with a permittivity.")
            yield Fault("max_frequency_ghz", "required", message)


def slug_taken(slug: str) -> Fault:
    return Fault("slug", "unique", Text("The slug {slug} is already in use.", slug=slug))


def check_diameters(inner: float | None, outer: float | None) -> Iterator[Fault]:
    if inner and outer and inner >= outer:
        message = Text("The inner conductor must be narrower than the outer one ({outer:g} mm).", outer=outer)
        yield Fault("inner_conductor_diameter_mm", "impossible", message)


def check_band(entry: Document) -> Iterator[Fault]:
    low, high = entry.get("band_low_ghz"), entry.get("band_high_ghz")
    if low and high and low >= high:
        message = Text("The band is reversed: its high edge must be above its low edge ({low:g} GHz).", low=low)
        yield Fault("band_high_ghz", "reversed_band", message)


def check_point(point: Document, line: Document) -> Iterator[Fault]:
    frequency = point.get("frequency_ghz")
    cutoff = line.get("cutoff_ghz")
    if frequency and cutoff and frequency <= cutoff:
        yield _below_cutoff("frequency_ghz", cutoff)


def check_list(name: str, rows: list[Document], line: Document) -> Iterator[Fault]:
    """Faults of a line's points or bands, at paths such as `bands[1].vswr`."""
    key_fields = ("band_low_ghz", "band_high_ghz") if name == "bands" else ("frequency_ghz",)
    seen_keys = set()
    for index, row in enumerate(rows):
        faults = [*check_point(row, line), *check_band(row)]
        key = tuple(map(row.get, key_fields))
        if key in seen_keys:
            faults.append(Fault(key_fields[0], "repeated", Text("This frequency is listed twice.")))
        seen_keys.add(key)
        if name == "bands" and row.get("vswr") is None and row.get("return_loss_db") is None:
            faults.append(Fault("vswr", "required", Text("Give the VSWR or the return loss.")))
        for fault in faults:
            yield Fault(f"{name}[{index}].{fault.field}", fault.code, fault.message)


def _below_cutoff(field: str, cutoff_ghz: float) -> Fault:
    message = Text("This must be above the cutoff of {cutoff:g} GHz, where nothing propagates.", cutoff=cutoff_ghz)
    return Fault(field, "below_cutoff", message)


def _check_wide_enough(field: str, cutoff_ghz: float, lowest_ghz: float) -> Iterator[Fault]:
    """`cutoff_ghz` follows from the size in `field`."""
    if lowest_ghz <= cutoff_ghz:
        message = Text(
            "A guide this narrow cuts off at {cutoff:.4g} GHz, above the band's low edge.", cutoff=cutoff_ghz
        )
        yield Fault(field, "below_cutoff", message)


def _check_waveguide(guide: Document) -> Iterator[Fault]:
    low_ghz = guide.get("band_low_ghz")
    cutoff_ghz = guide.get("cutoff_ghz")
    width_mm, height_mm = guide.get("width_mm"), guide.get("height_mm")
    if low_ghz:
        if cutoff_ghz and low_ghz <= cutoff_ghz:
            yield _below_cutoff("band_low_ghz", cutoff_ghz)
        elif width_mm and guide.get("shape") == "rectangular":
            yield from _check_wide_enough("width_mm", waveguide.cutoff_ghz("rectangular", width_mm), low_ghz)
    if width_mm and height_mm and height_mm > width_mm:
        yield Fault("height_mm", "impossible", Text("The height cannot exceed the width."))


def _is_left_empty(entry: Document, name: str) -> bool:
    """False for a field that is absent because it failed its own check."""
    return name in entry and entry[name] is None


def _check_accessory(accessory: Document) -> Iterator[Fault]:
    has_no_loss = _is_left_empty(accessory, "insertion_loss_db") and _is_left_empty(accessory, "loss_db_per_sqrt_ghz")
    if has_no_loss and accessory.get("kind") not in Accessory.KIT_KINDS:
        yield Fault("insertion_loss_db", "required", Text("Give the insertion loss, the loss slope, or both."))
    if accessory.get("kind") == "coupler" and _is_left_empty(accessory, "standby_loss_db"):
        yield Fault("standby_loss_db", "required", Text("A coupler needs the loss of its standby port."))
    for edge, other_edge in (("band_low_ghz", "band_high_ghz"), ("band_high_ghz", "band_low_ghz")):
        if _is_left_empty(accessory, edge) and accessory.get(other_edge):
            yield Fault(edge, "required", Text("Give both edges of the band, or neither."))
    yield from _check_waveguide_size(accessory, accessory.get("band_low_ghz"))


def _check_waveguide_size(entry: Document, lowest_ghz: float | None) -> Iterator[Fault]:
    size = standard_name(entry.get("waveguide_size") or "")
    if size and lowest_ghz:
        yield from _check_wide_enough("waveguide_size", nominal_cutoff_ghz(size), lowest_ghz)


def _check_channel_plan(plan: Document) -> Iterator[Fault]:
    """A plan has a lower and an upper half, with the same channels a duplex spacing apart."""
    needed = ("channel_width_mhz", "step_mhz", "channels", "first_lower_mhz", "duplex_spacing_mhz")
    if not all(plan.get(name) for name in needed):
        return
    width_mhz = plan["channel_width_mhz"]
    duplex_mhz = plan["duplex_spacing_mhz"]
    half_plan_mhz = occupied_width(plan["channels"], plan["step_mhz"], width_mhz)
    lowest_mhz = plan["first_lower_mhz"] - width_mhz / 2
    highest_mhz = lowest_mhz + half_plan_mhz + duplex_mhz
    _, limit_mhz = FREQUENCY_MHZ
    if lowest_mhz <= 0:
        message = Text("A channel {width:g} MHz wide cannot be centred this low. Is this in GHz?", width=width_mhz)
        yield Fault("first_lower_mhz", "impossible", message)
    elif highest_mhz > limit_mhz:
        message = Text("The plan would end above {limit:g} GHz.", limit=limit_mhz / 1000)
        yield Fault("first_lower_mhz", "impossible", message)
    else:
        yield from _check_waveguide_size(plan, lowest_mhz / 1000)
    if duplex_mhz < half_plan_mhz - ROUNDING_MHZ:
        message = Text(
            "The two halves overlap: the channels of one take {half:g} MHz, and the spacing must be at least that.",
            half=half_plan_mhz,
        )
        yield Fault("duplex_spacing_mhz", "overlap", message)


def _check_channel_numbers(plan: Document) -> Iterator[Fault]:
    """A link must be able to name every channel."""
    if not plan.get("first_channel") or not plan.get("channels"):
        return
    last_channel = plan["first_channel"] + plan["channels"] - 1
    if last_channel > HIGHEST_CHANNEL:
        message = Text(
            "The last channel would be number {last}, and no channel can be above {highest}.",
            last=last_channel,
            highest=HIGHEST_CHANNEL,
        )
        yield Fault("first_channel", "impossible", message)


def _check_dielectric_edit(dielectric: Document, before: Document) -> Iterator[Fault]:
    """While cables use a dielectric, it keeps its slug and must have a permittivity if it had one."""
    if "slug" in dielectric and dielectric["slug"] != before["slug"]:
        field = "slug"
    elif before["permittivity"] and _is_left_empty(dielectric, "permittivity"):
        field = "permittivity"
    else:
        return
    if Cable.objects.filter(dielectric=before["slug"]).exists():
        yield Fault(field, "in_use", Text("Cables use this dielectric and need this."))
