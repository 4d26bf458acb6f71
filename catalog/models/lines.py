"""Feeders: cables and waveguides, with their dielectrics, attenuation and power points, and VSWR bands."""

from typing import Any

from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Coalesce
from django.db.models.lookups import GreaterThanOrEqual
from django.utils.translation import gettext_lazy as _

from catalog.models.base import Band, Entry, ListRow, Part, text
from catalog.models.measurements import Measurement
from catalog.models.quantities import below, bounded, optional, quantity
from feedline import limits
from feedline.i18n.digits import format_number
from feedline.rf import bounds, coax


@bounded
class Dielectric(Entry):
    family = "dielectrics"

    permittivity = optional(_("relative permittivity"), bounds.PERMITTIVITY)
    loss_tangent = optional(_("loss tangent"), bounds.LOSS_TANGENT)

    class Meta(Entry.Meta):
        verbose_name = _("dielectric")
        verbose_name_plural = _("dielectrics")


class Line(Part):
    """A transmission line that can serve as a feeder: a cable or a waveguide."""

    reference_temperature_c = optional(
        _("reference temperature (°C)"),
        bounds.TEMPERATURE_C,
        help_text=_("Of the attenuation figures. Empty means 20 °C."),
    )
    estimated = models.BooleanField(
        _("estimated"), default=False, help_text=_("The loss is an assumption, not a published figure.")
    )
    velocity_factor = optional(
        _("velocity factor"), bounds.VELOCITY_FACTOR, help_text=_("As a share of the speed of light, such as 0.88.")
    )
    peak_power_kw = optional(_("peak power (kW)"), bounds.POWER_KW)
    weight_kg_per_m = optional(_("weight (kg/m)"), bounds.WEIGHT_KG_PER_M)
    jacket_diameter_mm = optional(_("jacket diameter (mm)"), bounds.SIZE_MM)
    min_bend_radius_mm = optional(_("minimum bend radius (mm)"), bounds.LENGTH_MM)
    clamp_spacing_m = optional(
        _("clamp spacing (m)"), bounds.CLAMP_SPACING_M, help_text=_("The bill counts a run's hangers from this.")
    )
    touchstone = models.ForeignKey(Measurement, models.PROTECT, null=True, editable=False, related_name="+")

    class Meta(Part.Meta):
        abstract = True


@bounded
class Cable(Line):
    family = "cables"
    lists = ("attenuation", "bands", "power")

    class Inner(models.TextChoices):
        SOLID_WIRE = "solid_wire", _("Solid wire")
        STRANDED_7 = "stranded_7", _("7 strands")
        STRANDED_19 = "stranded_19", _("19 strands")
        SMOOTH_TUBE = "smooth_tube", _("Smooth tube")
        CORRUGATED_TUBE = "corrugated_tube", _("Corrugated tube")

    class Outer(models.TextChoices):
        SMOOTH = "smooth", _("Smooth")
        CORRUGATED = "corrugated", _("Corrugated")
        BRAIDED = "braided", _("Braided")

    size = text(
        _("size"), 20, blank=True, help_text=_("Nominal, in inches or millimetres, such as 7/8, 1 5/8 or 12 mm.")
    )
    impedance_ohm = quantity(_("impedance (Ω)"), bounds.IMPEDANCE_OHM, default=50.0)
    max_frequency_ghz = optional(_("maximum frequency (GHz)"), bounds.FREQUENCY_GHZ)
    inner_conductor = models.CharField(_("inner conductor"), max_length=20, choices=Inner, blank=True)
    inner_conductor_diameter_mm = optional(_("inner conductor diameter (mm)"), bounds.SIZE_MM)
    outer_conductor = models.CharField(_("outer conductor"), max_length=20, choices=Outer, blank=True)
    outer_conductor_diameter_mm = optional(
        _("outer conductor diameter (mm)"), bounds.SIZE_MM, help_text=_("The inside diameter.")
    )
    outer_conductor_factor = optional(
        _("outer conductor factor"),
        bounds.OUTER_FACTOR,
        help_text=_("Ka. Empty means the usual one for the conductor."),
    )
    dielectric = models.ForeignKey(
        Dielectric, models.PROTECT, to_field="slug", null=True, blank=True, verbose_name=_("dielectric")
    )

    class Meta(Line.Meta):
        verbose_name = _("cable")
        verbose_name_plural = _("cables")
        constraints = [below("inner_conductor_diameter_mm", "outer_conductor_diameter_mm")]

    @classmethod
    def suitable_at(cls, frequency_ghz: float) -> Q:
        cutoff = coax.cutoff_ghz(
            F("inner_conductor_diameter_mm"), F("outer_conductor_diameter_mm"), F("dielectric__permittivity")
        )
        return Q(GreaterThanOrEqual(Coalesce("max_frequency_ghz", coax.CUTOFF_MARGIN * cutoff), frequency_ghz))

    def _frequency_limits_ghz(self) -> tuple[float | None, float | None]:
        permittivity = self.dielectric.permittivity if self.dielectric else None
        diameters = self.inner_conductor_diameter_mm, self.outer_conductor_diameter_mm
        return coax.limits_ghz(self.max_frequency_ghz, *diameters, permittivity)

    @property
    def cutoff_ghz(self) -> float | None:
        """The TE11 cutoff, where the geometry is known."""
        cutoff_ghz, _usable_up_to_ghz = self._frequency_limits_ghz()
        return cutoff_ghz

    @property
    def usable_up_to_ghz(self) -> float | None:
        """The rated maximum frequency, or else 0.9 × cutoff."""
        _cutoff_ghz, usable_up_to_ghz = self._frequency_limits_ghz()
        return usable_up_to_ghz


@bounded
class Waveguide(Line, Band):
    family = "waveguides"
    lists = ("attenuation", "power")

    class Shape(models.TextChoices):
        ELLIPTICAL = "elliptical", _("Elliptical")
        RECTANGULAR = "rectangular", _("Rectangular")

    shape = models.CharField(_("shape"), max_length=20, choices=Shape, default=Shape.ELLIPTICAL.value)
    cutoff_ghz = quantity(_("cutoff (GHz)"), bounds.FREQUENCY_GHZ)
    width_mm = optional(_("width (mm)"), bounds.SIZE_MM, help_text=_("Inside: the broad wall, or the major axis."))
    height_mm = optional(_("height (mm)"), bounds.SIZE_MM)
    vswr = optional(_("VSWR"), bounds.VSWR)
    return_loss_db = optional(_("return loss (dB)"), bounds.RETURN_LOSS_DB)

    class Meta(Line.Meta):
        verbose_name = _("waveguide")
        verbose_name_plural = _("waveguides")
        constraints = [
            *Band.Meta.constraints,
            below("cutoff_ghz", "band_low_ghz"),
            below("height_mm", "width_mm", or_equal=True),
        ]


def _line_foreign_key(model: type[Line], related_name: str, **options: Any) -> "models.ForeignKey[Any, Any]":
    return models.ForeignKey(model, models.CASCADE, related_name=related_name, **options)


def _point_constraints(point: str) -> list[models.BaseConstraint]:
    return [
        models.CheckConstraint(condition=Q(cable=None) ^ Q(waveguide=None), name=f"{point}_has_one_line"),
        # The conditions keep the other family's rows, whose column is null, out of each index.
        models.UniqueConstraint(
            fields=["cable", "frequency_ghz"], condition=Q(waveguide=None), name=f"one_cable_{point}_a_frequency"
        ),
        models.UniqueConstraint(
            fields=["waveguide", "frequency_ghz"], condition=Q(cable=None), name=f"one_guide_{point}_a_frequency"
        ),
    ]


class Point(ListRow):
    """A figure of a cable or a waveguide at one frequency."""

    most_rows = limits.ATTENUATION_POINTS

    frequency_ghz = quantity(_("frequency (GHz)"), bounds.FREQUENCY_GHZ)

    class Meta(ListRow.Meta):
        abstract = True
        ordering = ["frequency_ghz"]

    def __str__(self) -> str:
        return f"{format_number(self.frequency_ghz)} GHz"

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        return {"cable_id": Cable.family, "waveguide_id": Waveguide.family}


@bounded
class AttenuationPoint(Point):
    cable = _line_foreign_key(Cable, "attenuation", null=True, blank=True)
    waveguide = _line_foreign_key(Waveguide, "attenuation", null=True, blank=True)
    attenuation_db_per_100m = quantity(_("attenuation (dB/100 m)"), bounds.ATTENUATION)

    class Meta(Point.Meta):
        verbose_name = _("attenuation point")
        verbose_name_plural = _("attenuation points")
        constraints = _point_constraints("point")


@bounded
class PowerPoint(Point):
    cable = _line_foreign_key(Cable, "power", null=True, blank=True)
    waveguide = _line_foreign_key(Waveguide, "power", null=True, blank=True)
    average_power_kw = quantity(_("average power (kW)"), bounds.POWER_KW)

    class Meta(Point.Meta):
        verbose_name = _("power rating")
        verbose_name_plural = _("power ratings")
        constraints = _point_constraints("rating")


@bounded
class CableBand(ListRow, Band):
    most_rows = limits.CABLE_BANDS

    cable = _line_foreign_key(Cable, "bands")
    vswr = optional(_("VSWR"), bounds.VSWR)
    return_loss_db = optional(_("return loss (dB)"), bounds.RETURN_LOSS_DB)

    class Meta(ListRow.Meta, Band.Meta):
        ordering = ["band_low_ghz", "band_high_ghz"]
        verbose_name = _("VSWR band")
        verbose_name_plural = _("VSWR bands")

    def __str__(self) -> str:
        return f"{format_number(self.band_low_ghz)}–{format_number(self.band_high_ghz)} GHz"

    @classmethod
    def owner_columns(cls) -> dict[str, str]:
        return {"cable_id": Cable.family}
