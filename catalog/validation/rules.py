"""What makes an entry impossible, beyond a single field's bounds. The admin, the API and the importer all ask here.

A value that is absent from a document has already failed its own check, so no rule speaks of it again.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from catalog.documents import Document
from catalog.models import LINES, Accessory, Cable, ChannelPlan, Dielectric, Entry, Waveguide
from catalog.models.channel_plans import ROUNDING_MHZ
from feedline.faults import Fault
from feedline.i18n.text import Text, shorten
from feedline.rf import coax
from feedline.rf.bounds import FREQUENCY_MHZ
from feedline.rf.constants import SPEED_OF_LIGHT
from feedline.rf.waveguide_sizes import nominal_cutoff_ghz, standard_name

MONTHS = (
    "jan|feb|fev|mar|mär|mrz|apr|abr|avr|may|mai|mag|jun|giu|jul|jui|lug|aug|ago|aoû|sep|set|oct|out|okt|nov|de[cz]"
)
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

    def check(self, entry: Document, before: Document | None) -> Iterator[Fault]:
        yield from check_band(entry)
        if self.model is Cable:
            yield from self._cable(entry)
        elif self.model is Waveguide:
            yield from _waveguide(entry)
        elif self.model is Accessory:
            yield from _accessory(entry)
            yield from self._fits(entry.get("fits") or [])
        elif self.model is ChannelPlan:
            yield from _channel_plan(entry)
        elif self.model is Dielectric and before:
            yield from _dielectric(entry, before)
        for name in self.model.lists:
            yield from check_list(name, entry.get(name, []), entry)

    def taken_slugs(self, slugs: list[str]) -> dict[str, tuple[type[Entry], int]]:
        """Who holds each of `slugs`. Cables and waveguides share one set, since a request names either as `feeder`."""
        return {
            slug: (model, pk)
            for model in (LINES if self.model in LINES else [self.model])
            for slug, pk in model.objects.filter(slug__in=slugs).order_by().values_list("slug", "pk")
        }

    def check_slug(self, slug: str, pk: int | None) -> Iterator[Fault]:
        if self.taken_slugs([slug]).get(slug, (self.model, pk)) != (self.model, pk):
            yield slug_taken(slug)

    def _fits(self, slugs: list[str]) -> Iterator[Fault]:
        if unknown := [slug for slug in slugs if slug not in self.feeders]:
            message = Text("There is no cable or waveguide {slugs}.", slugs=shorten(", ".join(unknown), 200))
            yield Fault("fits", "unknown_slug", message)

    def _cable(self, cable: Document) -> Iterator[Fault]:
        inner, outer = cable.get("inner_conductor_diameter_mm"), cable.get("outer_conductor_diameter_mm")
        yield from check_diameters(inner, outer)
        if DATE_LIKE.fullmatch(cable.get("size") or ""):
            yield Fault("size", "date", SIZE_AS_DATE)
        dielectric = cable.get("dielectric")
        needed = {"max_frequency_ghz", "inner_conductor_diameter_mm", "outer_conductor_diameter_mm", "dielectric"}
        if dielectric and dielectric not in self.permittivities:
            known = ", ".join(sorted(self.permittivities)[:20])
            yield Fault("dielectric", "unknown_slug", Text("There is no such dielectric. Known: {known}.", known=known))
        elif needed <= cable.keys():
            permittivity = self.permittivities.get(dielectric or "")
            if not coax.limits_ghz(cable["max_frequency_ghz"], inner, outer, permittivity)[1]:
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
    frequency, cutoff = point.get("frequency_ghz"), line.get("cutoff_ghz")
    if frequency and cutoff and frequency <= cutoff:
        yield Fault("frequency_ghz", "below_cutoff", _above_cutoff(cutoff))


def check_list(name: str, rows: list[Document], line: Document) -> Iterator[Fault]:
    """Faults of a line's points or bands, at paths such as `bands[1].vswr`."""
    seen: Counter[tuple[float | None, ...]] = Counter()
    for index, row in enumerate(rows):
        faults = [*check_point(row, line), *check_band(row)]
        key = ("band_low_ghz", "band_high_ghz") if name == "bands" else ("frequency_ghz",)
        seen[place := tuple(map(row.get, key))] += 1
        if seen[place] > 1:
            faults.append(Fault(key[0], "repeated", Text("This frequency is listed twice.")))
        if name == "bands" and row.get("vswr") is None and row.get("return_loss_db") is None:
            faults.append(Fault("vswr", "required", Text("Give the VSWR or the return loss.")))
        yield from (Fault(f"{name}[{index}].{fault.field}", fault.code, fault.message) for fault in faults)


def _above_cutoff(cutoff: float) -> Text:
    return Text("This must be above the cutoff of {cutoff:g} GHz, where nothing propagates.", cutoff=cutoff)


def _waveguide(guide: Document) -> Iterator[Fault]:
    low, cutoff, width, height = map(guide.get, ("band_low_ghz", "cutoff_ghz", "width_mm", "height_mm"))
    if low and cutoff and low <= cutoff:
        yield Fault("band_low_ghz", "below_cutoff", _above_cutoff(cutoff))
    elif low and width and guide.get("shape") == "rectangular" and low <= (own := SPEED_OF_LIGHT / 2 / width):
        message = Text("A guide this narrow cuts off at {cutoff:.4g} GHz, above the band's low edge.", cutoff=own)
        yield Fault("width_mm", "below_cutoff", message)
    if width and height and height > width:
        yield Fault("height_mm", "impossible", Text("The height cannot exceed the width."))


def _accessory(accessory: Document) -> Iterator[Fault]:
    def empty(name: str) -> bool:
        return name in accessory and accessory[name] is None

    if empty("insertion_loss_db") and empty("loss_db_per_sqrt_ghz"):
        yield Fault("insertion_loss_db", "required", Text("Give the insertion loss, the loss slope, or both."))
    if accessory.get("kind") == "coupler" and empty("standby_loss_db"):
        yield Fault("standby_loss_db", "required", Text("A coupler needs the loss of its standby port."))
    for name, other in (("band_low_ghz", "band_high_ghz"), ("band_high_ghz", "band_low_ghz")):
        if empty(name) and accessory.get(other):
            yield Fault(name, "required", Text("Give both edges of the band, or neither."))
    yield from _check_size(accessory, accessory.get("band_low_ghz"))


def _check_size(entry: Document, lowest_ghz: float | None) -> Iterator[Fault]:
    size = standard_name(entry.get("waveguide_size") or "")
    if size and lowest_ghz and lowest_ghz <= (cutoff := nominal_cutoff_ghz(size)):
        message = Text("A guide this narrow cuts off at {cutoff:.4g} GHz, above the band's low edge.", cutoff=cutoff)
        yield Fault("waveguide_size", "below_cutoff", message)


def _channel_plan(plan: Document) -> Iterator[Fault]:
    names = ("channel_width_mhz", "step_mhz", "channels", "first_lower_mhz", "duplex_spacing_mhz")
    if not all(map(plan.get, names)):
        return
    width, step, channels, first, duplex = (plan[name] for name in names)
    lowest, half = first - width / 2, (channels - 1) * step + width
    if lowest <= 0:
        message = Text("A channel {width:g} MHz wide cannot be centred this low. Is this in GHz?", width=width)
        yield Fault("first_lower_mhz", "impossible", message)
    elif lowest + half + duplex > FREQUENCY_MHZ[1]:
        message = Text("The plan would end above {limit:g} GHz.", limit=FREQUENCY_MHZ[1] / 1000)
        yield Fault("first_lower_mhz", "impossible", message)
    else:
        yield from _check_size(plan, lowest / 1000)
    if duplex < half - ROUNDING_MHZ:
        message = Text(
            "The two halves overlap: the channels of one take {half:g} MHz, and the spacing must be at least that.",
            half=half,
        )
        yield Fault("duplex_spacing_mhz", "overlap", message)


def _dielectric(dielectric: Document, before: Document) -> Iterator[Fault]:
    renamed = dielectric.get("slug", before["slug"]) != before["slug"]
    emptied = before["permittivity"] and dielectric.get("permittivity", True) is None
    if (renamed or emptied) and Cable.objects.filter(dielectric=before["slug"]).exists():
        yield Fault("slug" if renamed else "permittivity", "in_use", Text("Cables use this dielectric and need this."))
