"""Practices: a team's defaults for the options of a link, and the rules of its installation kit."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.base import Entry, text
from catalog.models.fields import CableSlugField
from catalog.models.quantities import bounded, optional, quantity
from feedline.rf import bounds

STANDARD_PRACTICE = "standard"  # The slug of the one that is shipped.
SHORTEST_RUN = _("The shortest run that gets them. Empty orders none.")
ONE_MORE = _("One more for each full such length. Empty adds none.")
# Every field, under the titles by which the admin and the catalog's page show them.
OPTION_GROUPS = [
    (
        _("Defaults for the design"),
        [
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
        ],
    ),
    (
        _("Defaults for the received level"),
        ["gases", "water_vapour_g_per_m3", "rain_rate_mm_per_h", "receiver_overload_dbm", "min_fade_margin_db"],
    ),
    (_("Defaults for the IF cable"), ["if_cable", "if_frequency_mhz", "max_if_loss_db"]),
]
KIT_GROUPS = [
    (_("Kit: spare length"), ["spare_from_m", "spare_percent"]),
    (_("Kit: grounding"), ["grounding_from_m", "grounding_kits", "grounding_every_m"]),
    (
        _("Kit: hangers and hoisting grips"),
        ["hangers_from_m", "hanger_every_m", "hoisting_grip_from_m", "hoisting_grip_every_m"],
    ),
    (_("Kit: jumpers"), ["jumper_from_size_mm", "jumper_length_m", "jumper_cable"]),
    (_("Kit: protection"), ["wall_entry", "arrestor", "arrestor_loss_db", "weatherproofing", "dry_air"]),
]


@bounded
class Practice(Entry):
    """An option that is left empty has no default here. The kit's defaults are those of the standard practice."""

    family = "practices"
    cable_fields = ("if_cable", "jumper_cable")

    class Method(models.TextChoices):
        TEXTBOOK = "textbook", _("Textbook estimate")
        SIGNAL_PATH = "signal_path", _("Signal path")

    class Prefer(models.TextChoices):
        LOWEST_LOSS = "lowest_loss", _("Lowest loss")
        SMALLEST = "smallest", _("Smallest")
        PRACTICAL = "practical", _("Practical")

    # Defaults for the options of a link, each under the option's own name.
    method = models.CharField(
        _("method"), max_length=20, choices=Method, blank=True, help_text=_("How the branching's loss is counted.")
    )
    prefer = models.CharField(
        _("prefer"), max_length=20, choices=Prefer, blank=True, help_text=_("Which of the suitable feeders is picked.")
    )
    terminations = models.BooleanField(
        _("terminations"), null=True, blank=True, help_text=_("Completes each run with its connectors and its kit.")
    )
    approved_only = models.BooleanField(
        _("approved parts only"), default=False, help_text=_("Picks only parts that are marked as approved.")
    )
    feeder_manufacturer = text(_("feeder manufacturer"), 100, blank=True, help_text=_("The whole name, in any case."))
    impedance_ohm = optional(_("impedance (Ω)"), bounds.IMPEDANCE_OHM, _("Of a cable. By default 50."))
    temperature_c = optional(
        _("temperature (°C)"), bounds.TEMPERATURE_C, _("Of the feeder. Without it no correction is made.")
    )
    antenna_vswr = optional(_("antenna VSWR"), bounds.VSWR, _("At both sites. Without it the antennas are matched."))
    min_return_loss_db = optional(_("minimum return loss (dB)"), bounds.LOSS_DB, _("Of the feeder."))
    min_isolation_db = optional(_("minimum isolation (dB)"), bounds.LOSS_DB, _("Of the circulator."))
    min_rejection_db = optional(_("minimum rejection (dB)"), bounds.LOSS_DB, _("Of a channel filter."))
    gases = models.BooleanField(
        _("gases"),
        null=True,
        blank=True,
        help_text=_("Counts absorption by oxygen and water vapour in the received level."),
    )
    water_vapour_g_per_m3 = optional(
        _("water vapour (g/m³)"), bounds.WATER_VAPOUR_G_PER_M3, _("By default 7.5, at 15 °C and 1013.25 hPa.")
    )
    rain_rate_mm_per_h = optional(
        _("rain rate (mm/h)"),
        bounds.RAIN_RATE_MM_PER_H,
        _("Exceeded for 0.01% of the year. Gives the rain fade, which is compared with the fade margin."),
    )
    receiver_overload_dbm = optional(
        _("receiver overload (dBm)"),
        bounds.OVERLOAD_DBM,
        _("A level above this is warned of. By default −20 is assumed."),
    )
    min_fade_margin_db = optional(
        _("minimum fade margin (dB)"), bounds.LOSS_DB, _("Rules out feeders that miss it in either direction.")
    )
    if_cable = CableSlugField(
        _("IF cable"), max_length=100, blank=True, help_text=_("The slug of the cable to a split-mount radio.")
    )
    if_frequency_mhz = optional(
        _("IF frequency (MHz)"), bounds.IF_FREQUENCY_MHZ, _("At which the IF cable's loss is found. By default 350.")
    )
    max_if_loss_db = optional(
        _("maximum IF loss (dB)"), bounds.LOSS_DB, _("An IF cable that loses more is warned of. By default 20.")
    )

    # The rules of the kit.
    spare_from_m = optional(
        _("spare length from (m)"),
        bounds.RUN_LENGTH_M,
        _("The shortest cut length that is ordered with spare. Empty orders none."),
        default=5.0,
    )
    spare_percent = quantity(
        _("spare length (%)"),
        bounds.PERCENT,
        default=3.0,
        help_text=_("Rounded up to a whole metre. It is ordered, and is not in the loss."),
    )
    grounding_from_m = optional(_("grounding kits from (m)"), bounds.RUN_LENGTH_M, SHORTEST_RUN, default=5.0)
    grounding_kits = models.IntegerField(
        _("grounding kits"),
        default=3,
        validators=[MinValueValidator(0), MaxValueValidator(100)],
        help_text=_("For each run, before those for its length."),
    )
    grounding_every_m = optional(_("grounding kit every (m)"), bounds.KIT_SPACING_M, ONE_MORE, default=50.0)
    hangers_from_m = optional(_("hangers from (m)"), bounds.RUN_LENGTH_M, SHORTEST_RUN, default=5.0)
    hanger_every_m = optional(
        _("hanger every (m)"),
        bounds.KIT_SPACING_M,
        _("For a line that states no clamp spacing. Empty orders none for such a line."),
        default=1.0,
    )
    hoisting_grip_from_m = optional(_("hoisting grips from (m)"), bounds.RUN_LENGTH_M, SHORTEST_RUN, default=20.0)
    hoisting_grip_every_m = optional(_("hoisting grip every (m)"), bounds.KIT_SPACING_M, ONE_MORE, default=60.0)
    wall_entry = models.BooleanField(
        _("wall entry"), default=True, help_text=_("One for each run that enters the building.")
    )
    arrestor = models.BooleanField(
        _("arrestor"), default=True, help_text=_("One for each coaxial run that enters the building.")
    )
    arrestor_loss_db = quantity(
        _("arrestor loss (dB)"),
        bounds.LOSS_DB,
        default=0.2,
        help_text=_("An estimate, used unless the catalog has an arrestor that suits."),
    )
    jumper_from_size_mm = optional(
        _("jumpers from size (mm)"),
        bounds.SIZE_MM,
        _("The smallest nominal size of cable that gets a jumper at each end. 7/8 inch is 22.2. Empty orders none."),
        default=22.2,
    )
    jumper_length_m = quantity(_("jumper length (m)"), bounds.JUMPER_LENGTH_M, default=2.0)
    jumper_cable = CableSlugField(
        _("jumper cable"),
        max_length=100,
        blank=True,
        default="ldf4-50a",
        help_text=_("The slug of the cable that a jumper is made of."),
    )
    weatherproofing = models.BooleanField(
        _("weatherproofing"), default=True, help_text=_("One kit for each coaxial joint outdoors.")
    )
    dry_air = models.BooleanField(
        _("dry air"), default=True, help_text=_("One supply for each site with waveguide or air-dielectric cable.")
    )

    class Meta(Entry.Meta):
        verbose_name = _("practice")
        verbose_name_plural = _("practices")
