"""The request of each calculation."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from calculations.design.request import LENGTH_M, OPTIONS, POWER_DBM
from calculations.serializers import LinkSerializer, OptionsSerializer, RequestSerializer, Values
from catalog.validation import rules
from feedline import limits
from feedline.api.fields import Choice, Integer, Number, String
from feedline.faults import Fault
from feedline.i18n.text import Text
from feedline.rf import bounds, coax, waveguide


def number(allowed: bounds.Bounds, help_text: str, required: bool = False) -> Number:
    least, most = allowed
    return Number(min_value=least, max_value=most, required=required, help_text=help_text)


def slug(help_text: str, required: bool = False) -> String:
    return String(max_length=100, required=required, help_text=help_text)


def frequency(help_text: str = "In GHz.", required: bool = True) -> Number:
    return number(bounds.FREQUENCY_GHZ, help_text, required)


def exactly_one(values: Values, *names: str) -> list[Fault]:
    """A fault unless exactly one of these fields is given."""
    given = [name for name in names if name in values]
    if len(given) == 1:
        return []
    blamed = given[-1] if given else names[-1]
    return [Fault(blamed, "one_of", Text("Give exactly one of: {names}.", names=", ".join(names)))]


def options_in(*groups: str) -> list[str]:
    return [name for name, option in OPTIONS.items() if option.group in groups]


class DiagramSerializer(LinkSerializer):
    """A link to draw, and the path to highlight."""

    path = Integer(min_value=1, max_value=4 * limits.RADIOS, required=False, help_text="From 1. By default the worst.")


class SweepSerializer(LinkSerializer):
    """A link, and the frequencies to sweep it over."""

    frequency_ghz = frequency(
        "Where the parts are chosen, without a plan. By default the middle of the sweep.", required=False
    )
    needs_frequency = False
    start_ghz = frequency()
    stop_ghz = frequency()
    points = Integer(min_value=2, max_value=limits.SWEEP_POINTS, default=101)

    def faults(self, values: Values) -> list[Fault]:
        if values["stop_ghz"] <= values["start_ghz"]:
            return [Fault("stop_ghz", "invalid", "This must be above start_ghz.")]
        return super().faults(values)


# Identifier and BatchLinkSerializer only describe a row in the schema. `calculations.batch` checks the rows.
@extend_schema_field({"oneOf": [{"type": "string", "maxLength": 200}, {"type": "integer"}]})
class Identifier(serializers.Field):
    pass


class BatchLinkSerializer(LinkSerializer):
    """A link in a batch."""

    id = Identifier(required=False, help_text="Yours, returned with the result.")


@extend_schema_field(BatchLinkSerializer)
class UncheckedLink(serializers.Field):
    """A row is checked on its own, later, so that a bad one spoils no other."""


class LinkListField(serializers.ListField):
    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            self.fail("not_a_list", input_type=type(data).__name__)
        return data  # DRF would go on to check each link.


@extend_schema_serializer(component_name="Links")
class LinksSerializer(RequestSerializer):
    """Links to design against one revision of the catalog."""

    links = LinkListField(
        child=UncheckedLink(),
        max_length=limits.BATCH_LINKS,
        error_messages={"max_length": "The limit is {max_length} links in a request."},
    )


class SelectSerializer(OptionsSerializer):
    """A frequency and limits to find parts for."""

    options = [
        "frequency_ghz",
        "length_b_m",
        "return_frequency_ghz",
        "channel_bandwidth_mhz",
        "prefer",
        "temperature_c",
        *options_in("limits"),
    ]
    required_options = ("frequency_ghz",)
    needs_frequency = False
    length_a_m = number(LENGTH_M, "Needed only for max_feeder_loss_db and the practical feeder.")
    limit = Integer(min_value=1, max_value=limits.PAGE_SIZE, default=50, help_text="The most parts of each family.")

    def faults(self, values: Values) -> list[Fault]:
        if "max_feeder_loss_db" in values and "length_a_m" not in values:
            return [Fault("length_a_m", "required", "max_feeder_loss_db needs the length.")]
        if values.get("prefer") == "practical" and "length_a_m" not in values:
            return [Fault("length_a_m", "required", "prefer: practical needs the length.")]
        return []


class FeederLossSerializer(RequestSerializer):
    """One run of one feeder."""

    feeder = slug("A cable or waveguide.", required=True)
    frequency_ghz = frequency()
    length_m = number(LENGTH_M, "In metres.", required=True)
    temperature_c = number(bounds.TEMPERATURE_C, "Without it no correction is made.")
    load_vswr = number(bounds.VSWR, "Without it the load is taken as matched.")
    input_power_dbm = number(POWER_DBM, "The forward power into the line. Or give input_power_w.")
    input_power_w = number((1e-12, 1e7), "The forward power into the line.")

    def faults(self, values: Values) -> list[Fault]:
        if "input_power_w" in values:
            return exactly_one(values, "input_power_dbm", "input_power_w")
        return []


class BranchingSerializer(OptionsSerializer):
    """A station, and the losses of its parts."""

    options = [
        *options_in("configuration", "branching", "figures"),
        "mounting_a",
        "mounting_b",
        "diversity_length_a_m",
        "diversity_length_b_m",
        "coupler",
        "switch",
        "omt",
    ]
    needs_frequency = False
    filter_loss_db = number(bounds.LOSS_DB, "Of one filter. The textbook's 1.5 dB by default.")
    circulator_loss_db = number(bounds.LOSS_DB, "Of one pass. The textbook's 0.3 dB by default.")
    frequency_ghz = frequency("Needed only if the switch, coupler or OMT has a band or a loss slope.", required=False)


class CoaxSerializer(RequestSerializer):
    """A coaxial cable by its geometry."""

    inner_conductor_diameter_mm = number(bounds.SIZE_MM, "A diameter, not a radius.", required=True)
    outer_conductor_diameter_mm = number(bounds.SIZE_MM, "The inside diameter.", required=True)
    outer_conductor = Choice(list(coax.OUTER_FACTORS))
    inner_conductor = Choice(list(coax.STRANDING_FACTORS), default="solid_wire")
    outer_conductor_factor = number(bounds.OUTER_FACTOR, "Ka, in place of the usual one for the conductor.")
    dielectric = slug("One of /api/v1/dielectrics/. Or give permittivity and loss_tangent.")
    permittivity = number(bounds.PERMITTIVITY, "Relative. Overrides the dielectric's.")
    loss_tangent = number(bounds.LOSS_TANGENT, "Overrides the dielectric's.")
    frequency_ghz = frequency()
    impedance_ohm = number(bounds.IMPEDANCE_OHM, "The nominal impedance, for 4.3. By default that of 4.1.")

    def faults(self, values: Values) -> list[Fault]:
        return list(rules.check_diameters(values["inner_conductor_diameter_mm"], values["outer_conductor_diameter_mm"]))


class WaveguideSizeSerializer(RequestSerializer):
    """A waveguide by its size or its cutoff."""

    shape = Choice(list(waveguide.SHAPES))
    a_mm = number((0.001, 100_000), "The broad wall, the radius or the semi-major axis. Or give cutoff_ghz.")
    cutoff_ghz = frequency(required=False)
    frequency_ghz = frequency(required=False)

    def faults(self, values: Values) -> list[Fault]:
        return exactly_one(values, "a_mm", "cutoff_ghz")


class MismatchSerializer(RequestSerializer):
    """Any one measure of a mismatch."""

    vswr = number((1, 1e9), "A ratio to 1.")
    return_loss_db = number((0, 300), "Positive.")
    reflection_coefficient = number((0, 1), "The magnitude.")

    def faults(self, values: Values) -> list[Fault]:
        return exactly_one(values, *self.inputs)


class IsolationSerializer(RequestSerializer):
    """A circulator, and what surrounds it in a duplexer."""

    circulator = slug("The circulator.", required=True)
    frequency_ghz = frequency("The transmit frequency. By default the centre of the circulator's band.", required=False)
    filter = slug("The receive filter.")
    duplex_spacing_mhz = number(bounds.SPAN_MHZ, "Between the transmit and the receive frequency.")
    feeder = slug("The cable or waveguide to the antenna. Needs length_m.")
    length_m = number(LENGTH_M, "Of the feeder.")
    antenna_vswr = number(bounds.VSWR, "Without it the antenna is taken as matched.")
    transmit_power_dbm = number(POWER_DBM, "At the circulator.")

    def faults(self, values: Values) -> list[Fault]:
        if "feeder" in values and "length_m" not in values:
            return [Fault("length_m", "required", Text("A feeder needs its length."))]
        if values.get("length_m") and "feeder" not in values:
            return [Fault("feeder", "required", Text("A length needs its feeder."))]
        return []
