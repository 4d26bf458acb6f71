"""Channel plans: the frequencies on which a regulator licenses links."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import F, Q
from django.utils.translation import gettext_lazy as _

from catalog.models.base import Entry, text
from catalog.models.fields import waveguide_size
from catalog.models.quantities import bounded, quantity
from feedline.rf import bounds
from feedline.rf.channels import nth_centre

HIGHEST_CHANNEL = 10_000  # The highest number that a link's `channels` can name.
ROUNDING_MHZ = 1e-6  # Edges that meet on paper may miss by this much in floating point.
_WIDTH_OF_A_HALF = (F("channels") - 1) * F("step_mhz") + F("channel_width_mhz")


@bounded
class ChannelPlan(Entry):
    """Channel n has its lower centre at `first_lower_mhz + (n − first_channel)·step_mhz`.

    Its upper centre is a duplex spacing above that.
    """

    family = "channel-plans"

    standard = text(_("standard"), 100, blank=True, help_text=_("Such as ITU-R F.383."))
    channel_width_mhz = quantity(_("channel width (MHz)"), bounds.SPAN_MHZ)
    step_mhz = quantity(_("step (MHz)"), bounds.SPAN_MHZ, help_text=_("From one channel's centre to the next."))
    channels = models.IntegerField(
        _("channels"),
        validators=[MinValueValidator(1), MaxValueValidator(2000)],
        help_text=_("How many there are in each half of the band."),
    )
    first_channel = models.IntegerField(
        _("first channel number"),
        default=1,
        validators=[MinValueValidator(1), MaxValueValidator(HIGHEST_CHANNEL)],
        help_text=_("The number that a licence gives the lowest channel."),
    )
    first_lower_mhz = quantity(
        _("first lower centre (MHz)"),
        bounds.FREQUENCY_MHZ,
        help_text=_("The centre of the first channel in the lower half."),
    )
    duplex_spacing_mhz = quantity(
        _("duplex spacing (MHz)"), bounds.SPAN_MHZ, help_text=_("From a channel's lower centre to its upper one.")
    )
    waveguide_size = waveguide_size(_("The usual size of the radios' ports in this band, such as WR-137."))

    class Meta(Entry.Meta):
        verbose_name = _("channel plan")
        verbose_name_plural = _("channel plans")
        constraints = [
            models.CheckConstraint(
                condition=Q(duplex_spacing_mhz__gte=_WIDTH_OF_A_HALF - ROUNDING_MHZ), name="channelplan_halves_apart"
            ),
            models.CheckConstraint(
                condition=Q(first_channel__lte=HIGHEST_CHANNEL + 1 - F("channels")), name="channelplan_last_channel"
            ),
        ]

    @classmethod
    def suitable_at(cls, frequency_ghz: float) -> Q:
        """The plans that have this frequency in their lower or their upper half."""

        def in_half(offset_mhz: F | float) -> Q:
            highest_first_centre = F("channel_width_mhz") / 2 + frequency_ghz * 1000 - offset_mhz
            return Q(
                first_lower_mhz__lte=highest_first_centre + ROUNDING_MHZ,
                first_lower_mhz__gte=highest_first_centre - _WIDTH_OF_A_HALF - ROUNDING_MHZ,
            )

        return in_half(0.0) | in_half(F("duplex_spacing_mhz"))

    @property
    def last_channel(self) -> int:
        return self.first_channel + self.channels - 1

    @property
    def channel_numbers(self) -> range:
        return range(self.first_channel, self.last_channel + 1)

    def centers_of(self, channel: int) -> tuple[float, float]:
        """The lower and upper centre, in MHz, of the channel that has this number on a licence."""
        position = channel - self.first_channel + 1
        lower = nth_centre(self.first_lower_mhz, self.step_mhz, position)
        return round(lower, 6), round(lower + self.duplex_spacing_mhz, 6)

    @property
    def centers_mhz(self) -> list[tuple[float, float]]:
        """The lower and upper centre of every channel, from the first."""
        return [self.centers_of(channel) for channel in self.channel_numbers]
