"""What differs between the families' admins."""

from typing import Any, ClassVar

from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from catalog import models
from catalog.admin.entries import EntryAdmin, Fieldsets, FrequencyFilter
from catalog.admin.forms import MeasuredForm, MeasuredLineForm, PracticeForm
from catalog.models.practices import KIT_GROUPS, OPTION_GROUPS
from catalog.touchstone.measurements import attach
from feedline.i18n.template_filters import figure

BAND = ["band_low_ghz", "band_high_ghz"]
OPTIONS_HELP = _("A link takes these unless it gives its own. An empty one sets nothing.")
Measured = models.Line | models.Component


class PartAdmin(EntryAdmin):
    search_fields = [*EntryAdmin.search_fields, "manufacturer", "part_number", "item_code"]
    list_filter: ClassVar[list[Any]] = [FrequencyFilter, "manufacturer", "approved", "discontinued"]
    figures: list[str] = []  # The family's own columns in the list.

    def get_list_display(self, request: HttpRequest) -> tuple[str, ...]:
        return ("name", "slug", "manufacturer", "item_code", *self.figures, "approved", "current")

    def view_on_site(self, part: models.Part) -> str:
        return f"/catalog/{part.family}/{part.slug}/"

    @admin.display(description=_("current"), boolean=True, ordering="discontinued")
    def current(self, part: models.Part) -> bool:
        return not part.discontinued


class MeasuredAdmin(PartAdmin):
    """A part that can carry a Touchstone file."""

    form: type[MeasuredForm] = MeasuredForm
    upload_fields = ["touchstone_file"]

    def get_readonly_fields(self, request: HttpRequest, obj: models.Entry | None = None) -> list[str]:
        return [*self.derived, "measurement"]

    def get_fieldsets(self, request: HttpRequest, obj: models.Entry | None = None) -> Fieldsets:
        has_measurement = bool(getattr(obj, "touchstone_id", None))
        names = []
        if has_measurement:
            names.append("measurement")
        if self.is_writable(request, obj):
            names += self.upload_fields
            if has_measurement:
                names.append("remove_touchstone")
        fieldsets = super().get_fieldsets(request, obj)
        if names:
            fieldsets.insert(-1, (_("Measurement"), {"fields": names}))  # Before "Provenance".
        return fieldsets

    def save_model(self, request: HttpRequest, obj: Measured, form: MeasuredForm, change: bool) -> None:
        obj.save()
        if form.measurement or form.cleaned_data.get("remove_touchstone"):
            attach(obj, form.measurement)

    @admin.display(description=_("measurement"))
    def measurement(self, part: Measured) -> str:
        if not part.touchstone:
            return "–"
        url = reverse(f"{part.family}-touchstone", args=[part.slug])
        length_m = part.touchstone.curves.get("length_m")
        length = f", {figure(length_m)} m" if length_m else ""
        return format_html('<a href="{}">{}</a>{}', url, part.touchstone, length)


class LineAdmin(MeasuredAdmin):
    form = MeasuredLineForm
    upload_fields = ["touchstone_file", "length_m"]


@admin.register(models.Dielectric)
class DielectricAdmin(EntryAdmin):
    list_display = ["name", "slug", "permittivity", "loss_tangent"]


@admin.register(models.Cable)
class CableAdmin(LineAdmin):
    derived = ["cutoff", "usable_up_to"]
    figures = ["size", "impedance_ohm", *derived]
    list_filter = [*PartAdmin.list_filter, "size", "dielectric", "estimated"]
    list_select_related = ["dielectric"]
    search_fields = [*PartAdmin.search_fields, "size"]

    @admin.display(description=_("cutoff (GHz)"))
    def cutoff(self, cable: models.Cable) -> str:
        return figure(cable.cutoff_ghz, 3)

    @admin.display(description=_("picked up to (GHz)"))
    def usable_up_to(self, cable: models.Cable) -> str:
        return figure(cable.usable_up_to_ghz, 3)


@admin.register(models.Waveguide)
class WaveguideAdmin(LineAdmin):
    derived = ["band_over_cutoff"]
    figures = ["shape", *BAND, "cutoff_ghz", "vswr"]
    list_filter = [*PartAdmin.list_filter, "shape", "estimated"]

    @admin.display(description=_("band ÷ cutoff"))
    def band_over_cutoff(self, guide: models.Waveguide) -> str:
        return "–".join(figure(edge / guide.cutoff_ghz, 2) for edge in (guide.band_low_ghz, guide.band_high_ghz))


@admin.register(models.Filter)
class FilterAdmin(MeasuredAdmin):
    figures = [*BAND, "passband_mhz", "insertion_loss_db", "port"]
    search_fields = [*PartAdmin.search_fields, "port"]


@admin.register(models.Circulator)
class CirculatorAdmin(MeasuredAdmin):
    figures = [*BAND, "isolation_db", "insertion_loss_db", "port"]
    search_fields = [*PartAdmin.search_fields, "port"]


@admin.register(models.Accessory)
class AccessoryAdmin(PartAdmin):
    figures = [
        "kind",
        "waveguide_size",
        "port_1",
        "port_2",
        "insertion_loss_db",
        "standby_loss_db",
        "loss_db_per_sqrt_ghz",
    ]
    list_filter = [*PartAdmin.list_filter, "kind", "waveguide_size", "estimated"]
    search_fields = [*PartAdmin.search_fields, "waveguide_size", "port_1", "port_2"]


@admin.register(models.ChannelPlan)
class ChannelPlanAdmin(EntryAdmin):
    derived = ["lower_centers", "upper_centers"]
    list_display = ["name", "slug", "channels", *derived]
    list_filter = [FrequencyFilter, "waveguide_size", "standard"]
    search_fields = [*EntryAdmin.search_fields, "standard", "waveguide_size"]
    ordering = ["first_lower_mhz"]

    def view_on_site(self, plan: models.ChannelPlan) -> str:
        return f"/catalog/{plan.family}/{plan.slug}/"

    @admin.display(description=_("lower centres (MHz)"), ordering="first_lower_mhz")
    def lower_centers(self, plan: models.ChannelPlan) -> str:
        lower, _upper = _center_ranges(plan)
        return lower

    @admin.display(description=_("upper centres (MHz)"))
    def upper_centers(self, plan: models.ChannelPlan) -> str:
        _lower, upper = _center_ranges(plan)
        return upper


@admin.register(models.Practice)
class PracticeAdmin(EntryAdmin):
    form = PracticeForm
    list_display = ["name", "slug", "method", "prefer", "approved_only"]

    def view_on_site(self, practice: models.Practice) -> str:
        return f"/catalog/{practice.family}/{practice.slug}/"

    def get_fieldsets(self, request: HttpRequest, obj: models.Entry | None = None) -> Fieldsets:
        identity, _figures, provenance = super().get_fieldsets(request, obj)
        groups: Fieldsets = []
        for title, names in OPTION_GROUPS:
            groups.append((title, {"fields": names, "description": OPTIONS_HELP}))
        for title, names in KIT_GROUPS:
            groups.append((title, {"fields": names}))
        return [identity, *groups, provenance]


def _center_ranges(plan: models.ChannelPlan) -> tuple[str, str]:
    """From the first channel's centre to the last one's, in the lower half and in the upper half."""
    first_lower, first_upper = plan.centers_of(plan.first_channel)
    last_lower, last_upper = plan.centers_of(plan.last_channel)
    return _format_range(first_lower, last_lower), _format_range(first_upper, last_upper)


def _format_range(first: float, last: float) -> str:
    """One number if the two are equal."""
    return "–".join(map(figure, sorted({first, last})))


for family in models.FAMILIES.values():  # A family with no admin of its own gets the plain one.
    if not admin.site.is_registered(family):
        admin.site.register(family, PartAdmin if issubclass(family, models.Part) else EntryAdmin)
