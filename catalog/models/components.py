"""Filters, circulators and accessories."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from catalog.models.base import Band, Part
from catalog.models.fields import SlugListField, port_field, waveguide_size
from catalog.models.measurements import Measurement
from catalog.models.quantities import below, bounded, optional, quantity
from feedline.rf import bounds


class Component(Part, Band):
    """A filter or a circulator: a part of the branching network, which can carry a measurement."""

    insertion_loss_db = quantity(_("insertion loss (dB)"), bounds.LOSS_DB)
    port = port_field(_("port"), _("Of all its connections, such as N female or PDR70."))
    average_power_w = optional(_("average power (W)"), bounds.POWER_W, help_text=_("The most that it is rated for."))
    touchstone = models.ForeignKey(Measurement, models.PROTECT, null=True, editable=False, related_name="+")

    class Meta(Part.Meta, Band.Meta):
        abstract = True


@bounded
class Filter(Component):
    family = "filters"

    sections = models.IntegerField(
        _("sections"), null=True, blank=True, validators=[MinValueValidator(1), MaxValueValidator(100)]
    )
    passband_mhz = optional(_("passband (MHz)"), bounds.SPAN_MHZ)
    rejection_db = optional(_("rejection (dB)"), bounds.LOSS_DB)
    rejection_center_ghz = optional(_("rejection centre (GHz)"), bounds.FREQUENCY_GHZ)
    rejection_offset_mhz = optional(_("rejection offset (MHz)"), bounds.SPAN_MHZ)
    return_loss_db = optional(_("return loss (dB)"), bounds.RETURN_LOSS_DB)

    class Meta(Component.Meta):
        verbose_name = _("filter")
        verbose_name_plural = _("filters")


@bounded
class Circulator(Component):
    family = "circulators"

    isolation_db = optional(_("isolation (dB)"), bounds.LOSS_DB)
    vswr = optional(_("VSWR"), bounds.VSWR)

    class Meta(Component.Meta):
        verbose_name = _("circulator")
        verbose_name_plural = _("circulators")


@bounded
class Accessory(Part):
    family = "accessories"

    class Kind(models.TextChoices):
        CONNECTOR = "connector", _("Connector")
        ADAPTER = "adapter", _("Adapter")
        FLEX = "flex", _("Flexible section")
        WINDOW = "window", _("Pressure window")
        SWITCH = "switch", _("Switch")
        COUPLER = "coupler", _("Coupler")
        OMT = "omt", _("Orthomode transducer")
        JUMPER = "jumper", _("Jumper")
        ARRESTOR = "arrestor", _("Surge arrestor")
        GROUNDING_KIT = "grounding_kit", _("Grounding kit")
        HANGER = "hanger", _("Hanger")
        HOISTING_GRIP = "hoisting_grip", _("Hoisting grip")
        WALL_ENTRY = "wall_entry", _("Wall entry")
        WEATHERPROOFING = "weatherproofing", _("Weatherproofing kit")
        DRY_AIR = "dry_air", _("Dry-air supply")

    # These install a run and carry no signal, so they need no loss.
    KIT_KINDS = ("grounding_kit", "hanger", "hoisting_grip", "wall_entry", "weatherproofing", "dry_air")

    kind = models.CharField(_("kind"), max_length=20, choices=Kind)
    band_low_ghz = optional(_("band low (GHz)"), bounds.FREQUENCY_GHZ, help_text=_("Empty where no band is stated."))
    band_high_ghz = optional(_("band high (GHz)"), bounds.FREQUENCY_GHZ)
    insertion_loss_db = optional(_("insertion loss (dB)"), bounds.LOSS_DB)
    standby_loss_db = optional(
        _("standby loss (dB)"), bounds.LOSS_DB, help_text=_("Of a coupler's or switch's second port.")
    )
    loss_db_per_sqrt_ghz = optional(
        _("loss slope (dB/√GHz)"), bounds.LOSS_DB, help_text=_("Multiplied by √f and added to the insertion loss.")
    )
    estimated = models.BooleanField(
        _("estimated"), default=False, help_text=_("The loss is an assumption, not a published figure.")
    )
    waveguide_size = waveguide_size(_("Of its flanges, such as WR-137."))
    port_1 = port_field(
        _("port 1"),
        _("Such as N male or PDR70. A connector has only this one. On a coupler, switch or OMT it faces the radios."),
    )
    port_2 = port_field(_("port 2"), _("The other end. Empty means the same as port 1, with the opposite gender."))
    length_mm = optional(_("length (mm)"), bounds.LENGTH_MM, help_text=_("Of a flexible section or a jumper."))
    fits = SlugListField(
        _("fits"), default=list, blank=True, help_text=_("The slugs of the cables and waveguides that it is made for.")
    )

    class Meta(Part.Meta):
        verbose_name = _("accessory")
        verbose_name_plural = _("accessories")
        constraints = [below("band_low_ghz", "band_high_ghz")]

    @classmethod
    def suitable_at(cls, frequency_ghz: float) -> Q:
        return Q(band_low_ghz=None) | super().suitable_at(frequency_ghz)
