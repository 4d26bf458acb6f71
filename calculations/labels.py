"""What people call the fields of a link request: on the designer page, and as the headers of a spreadsheet."""

from django.utils.translation import gettext_lazy as _

LABELS = {
    "frequency_ghz": _("Frequency (GHz)"),
    "configuration": _("Configuration"),
    "length_a_m": _("Length at A (m)"),
    "length_b_m": _("Length at B (m)"),
    "method": _("Method"),
    "protection": _("Protection"),
    "cross_polar": _("Cross-polar"),
    "band_filters": _("Band filters"),
    "compensated": _("Compensated"),
    "reflection_loss_db": _("Reflection loss (dB)"),
    "feeder_kinds": _("Feeder kinds"),
    "prefer": _("Prefer"),
    "strict": _("Refuse estimates"),
    "channel_bandwidth_mhz": _("Channel bandwidth (MHz)"),
    "impedance_ohm": _("Impedance (Ω)"),
    "feeder_manufacturer": _("Feeder manufacturer"),
    "max_feeder_loss_db": _("Maximum feeder loss (dB)"),
    "min_return_loss_db": _("Minimum return loss (dB)"),
    "min_isolation_db": _("Minimum isolation (dB)"),
    "return_frequency_ghz": _("Return frequency (GHz)"),
    "temperature_c": _("Temperature (°C)"),
    "antenna_vswr": _("Antenna VSWR"),
    "transmit_power_dbm": _("Transmit power (dBm)"),
    "feeder": _("Feeder"),
    "filter": _("Filter"),
    "circulator": _("Circulator"),
    "coupler": _("Coupler"),
    "switch": _("Switch"),
    "omt": _("Orthomode transducer"),
    "accessories": _("Accessories"),
}
CHOICES = {
    "method": {"textbook": _("Textbook estimate"), "signal_path": _("Signal path")},
    "protection": {"twin_path": _("Twin path"), "hot_standby": _("Hot standby")},
    "prefer": {"lowest_loss": _("Lowest loss"), "smallest": _("Smallest")},
    "feeder_kinds": {"coax": _("Coaxial"), "elliptical": _("Elliptical"), "rectangular": _("Rectangular")},
}
NAMED_PARTS = ("feeder", "filter", "circulator", "coupler", "switch", "omt")
