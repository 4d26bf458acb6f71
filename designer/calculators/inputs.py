"""The fields of each calculator. Their bounds, and the rules between them, are the API's."""

from django import forms
from django.utils.translation import gettext as _

from calculations.design.inventory.catalog import Catalog
from catalog.models import Cable, Dielectric
from designer.forms.fields import QuantityField
from designer.forms.pickers import feeder_picker, part_picker

Fields = dict[str, forms.Field]


def _quantity_fields(**labels_and_help: tuple[str, str]) -> Fields:
    """Each keyword is a field's name, and its value is the field's label and help text."""
    return {name: QuantityField(name, label=label, help_text=text) for name, (label, text) in labels_and_help.items()}


def _slug_field(picker: forms.Widget, label: str, help_text: str) -> forms.Field:
    """Accepts any slug, so that the calculation refuses an unknown one with its own message."""
    return forms.CharField(label=label, help_text=help_text, required=False, widget=picker)


def feeder_loss(catalog: Catalog) -> Fields:
    return {
        "feeder": _slug_field(feeder_picker(catalog), _("Feeder"), _("A cable or waveguide from the catalog.")),
        **_quantity_fields(
            frequency_ghz=(_("Frequency (GHz)"), _("Such as 5.8 or 450 MHz.")),
            length_m=(_("Length (m)"), _("Such as 60 or 200 ft.")),
            input_power_dbm=(_("Input power (dBm)"), _("Such as 30 or 1 W. It is checked against the rating.")),
            load_vswr=(_("Load VSWR"), _("Empty means a matched load.")),
            temperature_c=(_("Temperature (°C)"), _("Empty means the datasheet's.")),
        ),
    }


def coax(catalog: Catalog) -> Fields:
    dielectrics = [("", _("Own constants")), *Dielectric.objects.values_list("slug", "name")]
    return {
        **_quantity_fields(
            inner_conductor_diameter_mm=(_("Inner conductor diameter (mm)"), _("A diameter, not a radius.")),
            outer_conductor_diameter_mm=(_("Outer conductor diameter (mm)"), _("The inside diameter.")),
        ),
        "inner_conductor": forms.ChoiceField(
            label=_("Inner conductor"),
            help_text=_("Strands set the factor K."),
            choices=Cable.Inner.choices,
            required=False,
        ),
        "outer_conductor": forms.ChoiceField(
            label=_("Outer conductor"), help_text=_("Its build sets the factor Ka."), choices=Cable.Outer.choices
        ),
        "dielectric": forms.ChoiceField(
            label=_("Dielectric"),
            help_text=_("Sets the permittivity and the loss tangent."),
            choices=dielectrics,
            required=False,
        ),
        **_quantity_fields(
            frequency_ghz=(_("Frequency (GHz)"), _("Such as 5.8 or 450 MHz.")),
            impedance_ohm=(_("Nominal impedance (Ω)"), _("For the attenuation. Empty means the calculated one.")),
            outer_conductor_factor=(_("Factor Ka"), _("Empty means the usual one for the conductor.")),
            permittivity=(_("Relative permittivity"), _("In place of the dielectric's.")),
            loss_tangent=(_("Loss tangent"), _("In place of the dielectric's.")),
        ),
    }


def waveguide(catalog: Catalog) -> Fields:
    shapes = [("rectangular", _("Rectangular")), ("circular", _("Circular")), ("elliptical", _("Elliptical"))]
    return {
        "shape": forms.ChoiceField(label=_("Shape"), help_text=_("An ellipse has b/a = 0.52."), choices=shapes),
        **_quantity_fields(
            frequency_ghz=(_("Frequency (GHz)"), _("Optional. Gives the wave in the guide.")),
            a_mm=(_("Size a (mm)"), _("The broad wall, the radius or the semi-major axis.")),
            cutoff_ghz=(_("Cutoff (GHz)"), _("In place of the size, to find it.")),
        ),
    }


def mismatch(catalog: Catalog) -> Fields:
    return _quantity_fields(
        vswr=(_("VSWR"), _("Such as 1.5 or 1.5:1.")),
        return_loss_db=(_("Return loss (dB)"), _("A positive figure.")),
        reflection_coefficient=(_("Reflection coefficient"), _("The magnitude, from 0 to 1.")),
    )


def isolation(catalog: Catalog) -> Fields:
    return {
        "circulator": _slug_field(
            part_picker(catalog.circulators.parts), _("Circulator"), _("The duplexer's, or the isolator's.")
        ),
        "filter": _slug_field(
            part_picker(catalog.filters.parts), _("Receive filter"), _("Its rejection adds to the isolation.")
        ),
        **_quantity_fields(
            frequency_ghz=(_("Transmit frequency (GHz)"), _("Empty means the centre of the circulator's band.")),
            duplex_spacing_mhz=(_("Duplex spacing (MHz)"), _("From the transmit to the receive frequency.")),
        ),
        "feeder": _slug_field(feeder_picker(catalog), _("Feeder"), _("The antenna's reflection crosses it twice.")),
        **_quantity_fields(
            length_m=(_("Length (m)"), _("Of the feeder.")),
            antenna_vswr=(_("Antenna VSWR"), _("Empty means a matched antenna.")),
            transmit_power_dbm=(_("Transmit power (dBm)"), _("At the circulator. Such as 30 or 1 W.")),
        ),
    }
