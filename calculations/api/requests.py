"""The requests of the calculations. The designer page and the batch read theirs through the same serializers."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers
from rest_framework.exceptions import ValidationError

from calculations.design.request import (
    DEFAULT_FEEDER_KINDS,
    Configuration,
    Extra,
    LinkRequest,
    parse_configuration,
)
from calculations.physics import coax, waveguide
from catalog import rules
from catalog.models import quantities as q
from feedline import limits
from feedline.api.fields import Boolean, Choice, Integer, Number, StrictSerializer, String
from feedline.api.serializer_faults import faults_in
from feedline.faults import Fault, Refusal
from feedline.text import Text
from feedline.translation import say

LENGTH_M = (0, 10_000)
POWER_DBM = (-200, 100)
FEEDER_KINDS = ["coax", "elliptical", "rectangular"]


def number(bounds: q.Bounds, help_text: str, required: bool = False, **options: Any) -> Number:
    return Number(min_value=bounds[0], max_value=bounds[1], required=required, help_text=help_text, **options)


def slug(help_text: str, required: bool = False) -> String:
    return String(max_length=100, required=required, help_text=help_text)


def frequency(required: bool = True, help_text: str = "In GHz.") -> Number:
    return number(q.FREQUENCY_GHZ, help_text, required)


@extend_schema_field({"type": "string", "pattern": r"^[ (\[]*[0-9]+ *\+ *[0-9]+[ )\]]*$", "maxLength": 40})
class ConfigurationField(serializers.Field):
    def to_internal_value(self, data: Any) -> Configuration:
        try:
            return parse_configuration(data if isinstance(data, str) and len(data) <= 40 else "")
        except ValueError as error:
            raise ValidationError(say(error.args[0])) from None

    def to_representation(self, value: Any) -> str:
        return str(value)


class RequestSerializer(StrictSerializer):
    def faults(self, values: dict[str, Any]) -> list[Fault]:
        """What is wrong between fields that are each valid."""
        return []

    def read(self, data: Any) -> dict[str, Any]:
        values, errors = self.check_fields(data)
        if faults := list(faults_in(errors)) if errors else self.faults(values):
            raise Refusal(faults)
        return values


def exactly_one(values: dict[str, Any], *names: str) -> list[Fault]:
    given = [name for name in names if name in values]
    return (
        [] if len(given) == 1 else [Fault((given or names)[-1], "one_of", f"Give exactly one of: {', '.join(names)}.")]
    )


class StationFields(RequestSerializer):
    configuration = ConfigurationField(default="1+0", help_text=f"N+n, with at most {limits.RADIOS} radios.")
    protection = Choice(["twin_path", "hot_standby"], default="twin_path", help_text="hot_standby is for 1+1 only.")
    cross_polar = Boolean(default=False, help_text="Splits the radios over two polarisations.")
    method = Choice(["textbook", "signal_path"], default="textbook", help_text="signal_path follows each channel.")
    band_filters = Boolean(default=True, help_text="signal_path: a band filter at each end of a chain of channels.")
    compensated = Boolean(default=True, help_text="signal_path: the far end has its channels in reverse order.")
    reflection_loss_db = number(q.LOSS_DB, "signal_path: the loss of one reflection off a filter. 0.17 by default.")
    coupler = slug("Hot standby: the receive coupler. coupler-equal by default.")
    switch = slug("Hot standby: the transmit switch. rf-switch by default.")
    omt = slug("Cross-polar: the orthomode transducer. omt by default.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        found = []
        configuration = values.get("configuration", (1, 0))
        if values.get("protection") == "hot_standby":
            if configuration != (1, 1):
                found.append(Fault("protection", "invalid", Text("Hot standby is for 1+1 only.")))
            if values.get("cross_polar"):
                found.append(
                    Fault("cross_polar", "invalid", Text("Hot standby has one signal, so it cannot be cross-polar."))
                )
        elif values.get("cross_polar") and configuration == (1, 0):
            found.append(Fault("cross_polar", "invalid", Text("A cross-polar system needs at least two radios.")))
        return found


class LimitFields(RequestSerializer):
    frequency_ghz = frequency()
    length_a_m = number(LENGTH_M, "The feeder at site A. 0 is a radio mounted on its antenna.", required=True)
    length_b_m = number(LENGTH_M, "The feeder at site B. By default the same as at A.")
    return_frequency_ghz = frequency(False, "From B to A. The feeder and the circulator must suit both frequencies.")
    feeder_kinds = serializers.ListField(
        child=Choice(FEEDER_KINDS),
        required=False,
        min_length=1,
        max_length=len(FEEDER_KINDS),
        help_text=f"By default {' and '.join(DEFAULT_FEEDER_KINDS)}.",
    )
    prefer = Choice(["lowest_loss", "smallest"], default="lowest_loss", help_text="How feeders are ranked.")
    strict = Boolean(default=False, help_text="Refuse instead of estimating a part's loss.")
    channel_bandwidth_mhz = number(q.SPAN_MHZ, "The filter's passband must be at least this.")
    impedance_ohm = number(q.IMPEDANCE_OHM, "A cable's impedance. 50 by default.")
    feeder_manufacturer = String(max_length=100, required=False, help_text="The whole name, in any case.")
    max_feeder_loss_db = number((0, 10_000), "For both sites together.")
    min_return_loss_db = number(q.LOSS_DB, "The feeder's.")
    min_isolation_db = number(q.LOSS_DB, "The circulator's.")
    temperature_c = number(q.TEMPERATURE_C, "The feeder's. Without it no correction is made.")


class AddedAccessorySerializer(StrictSerializer):
    """An accessory in each feeder of a site."""

    slug = slug("The accessory.", required=True)
    quantity = Integer(min_value=1, max_value=1000, default=1)
    site = Choice(["a", "b", "both"], default="both")

    def to_internal_value(self, data: Any) -> dict[str, Any]:
        if isinstance(data, dict) and data.get("site") in ("A", "B"):
            data = data | {"site": data["site"].lower()}
        return super().to_internal_value(data)


class LinkSerializer(LimitFields, StationFields):
    """A link to design."""

    feeder = slug("A cable or waveguide to use instead of the best one.")
    filter = slug("A filter to use instead of the best one.")
    circulator = slug("A circulator to use instead of the best one.")
    antenna_vswr = number(q.VSWR, "At both sites. Without it the antennas are taken as matched.")
    transmit_power_dbm = number(POWER_DBM, "At the radio. Gives antenna_power_dbm.")
    accessories = AddedAccessorySerializer(many=True, required=False, max_length=limits.ACCESSORY_LINES)  # type: ignore[call-arg]


def to_request(values: dict[str, Any]) -> LinkRequest:
    if "feeder_kinds" in values:
        values["feeder_kinds"] = tuple(sorted(set(values["feeder_kinds"])))
    if "accessories" in values:
        values["accessories"] = tuple(Extra(**extra) for extra in values["accessories"])
    return LinkRequest(**values)


LINK = LinkSerializer()


def read_link(data: Any) -> LinkRequest:
    return to_request(LINK.read(data))


class DiagramSerializer(LinkSerializer):
    """A link to draw."""

    path = Integer(
        min_value=1,
        max_value=limits.RADIOS,
        required=False,
        help_text="The path to highlight, from 1. By default the worst.",
    )


class SweepSerializer(LinkSerializer):
    """A link, and the frequencies to sweep it over."""

    frequency_ghz = frequency(False, "Where the parts are chosen. By default the middle of the sweep.")
    start_ghz = frequency()
    stop_ghz = frequency()
    points = Integer(min_value=2, max_value=limits.SWEEP_POINTS, default=101)

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        if values["stop_ghz"] <= values["start_ghz"]:
            return [Fault("stop_ghz", "invalid", "This must be above start_ghz.")]
        return super().faults(values)


@extend_schema_field({"oneOf": [{"type": "string", "maxLength": 200}, {"type": "integer"}]})
class Identifier(serializers.Field):
    pass


class BatchLinkSerializer(LinkSerializer):
    """A link in a batch."""

    id = Identifier(required=False, help_text="Yours, returned with the result.")


@extend_schema_field(BatchLinkSerializer)
class UncheckedLink(serializers.Field):
    """A row is checked on its own, later, so that a bad one spoils no other."""


class Links(serializers.ListField):
    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            self.fail("not_a_list", input_type=type(data).__name__)
        return data


@extend_schema_serializer(component_name="Links")
class LinksSerializer(RequestSerializer):
    """Links to design against one revision of the catalog."""

    links = Links(
        child=UncheckedLink(),
        max_length=limits.BATCH_LINKS,
        error_messages={"max_length": "The limit is {max_length} links in a request."},
    )


class SelectSerializer(LimitFields):
    """A frequency and limits to find parts for."""

    length_a_m = number(LENGTH_M, "Needed only for max_feeder_loss_db.")
    limit = Integer(min_value=1, max_value=limits.PAGE_SIZE, default=50, help_text="The most parts of each family.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        if "max_feeder_loss_db" in values and "length_a_m" not in values:
            return [Fault("length_a_m", "required", "max_feeder_loss_db needs the length.")]
        return []


class FeederLossSerializer(RequestSerializer):
    """One run of one feeder."""

    feeder = slug("A cable or waveguide.", required=True)
    frequency_ghz = frequency()
    length_m = number(LENGTH_M, "In metres.", required=True)
    temperature_c = number(q.TEMPERATURE_C, "Without it no correction is made.")
    load_vswr = number(q.VSWR, "Without it the load is taken as matched.")
    input_power_dbm = number(POWER_DBM, "The forward power into the line. Or give input_power_w.")
    input_power_w = number((1e-12, 1e7), "The forward power into the line.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        return exactly_one(values, "input_power_dbm", "input_power_w") if "input_power_w" in values else []


class BranchingSerializer(StationFields):
    """A station, and the losses of its parts."""

    filter_loss_db = number(q.LOSS_DB, "Of one filter. The textbook's 1.5 dB by default.")
    circulator_loss_db = number(q.LOSS_DB, "Of one pass. The textbook's 0.3 dB by default.")
    frequency_ghz = frequency(False, "Needed only if the switch, coupler or OMT has a band or a loss slope.")


class CoaxSerializer(RequestSerializer):
    """A coaxial cable by its geometry."""

    inner_conductor_diameter_mm = number(q.SIZE_MM, "A diameter, not a radius.", required=True)
    outer_conductor_diameter_mm = number(q.SIZE_MM, "The inside diameter.", required=True)
    outer_conductor = Choice(list(coax.OUTER_FACTORS))
    inner_conductor = Choice(list(coax.STRANDING_FACTORS), default="solid_wire")
    outer_conductor_factor = number(q.OUTER_FACTOR, "Ka, in place of the usual one for the conductor.")
    dielectric = slug("One of /api/v1/dielectrics/. Or give permittivity and loss_tangent.")
    permittivity = number(q.PERMITTIVITY, "Relative. Overrides the dielectric's.")
    loss_tangent = number(q.LOSS_TANGENT, "Overrides the dielectric's.")
    frequency_ghz = frequency()
    impedance_ohm = number(q.IMPEDANCE_OHM, "The nominal impedance, for 4.3. By default that of 4.1.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        return list(rules.check_diameters(values["inner_conductor_diameter_mm"], values["outer_conductor_diameter_mm"]))


class WaveguideSizeSerializer(RequestSerializer):
    """A waveguide by its size or its cutoff."""

    shape = Choice(list(waveguide.SHAPES))
    a_mm = number((0.001, 100_000), "The broad wall, the radius or the semi-major axis. Or give cutoff_ghz.")
    cutoff_ghz = frequency(False)
    frequency_ghz = frequency(False)

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        return exactly_one(values, "a_mm", "cutoff_ghz")


class MismatchSerializer(RequestSerializer):
    """Any one measure of a mismatch."""

    vswr = number((1, 1e9), "A ratio to 1.")
    return_loss_db = number((0, 300), "Positive.")
    reflection_coefficient = number((0, 1), "The magnitude.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        return exactly_one(values, *self.inputs)


class IsolationSerializer(RequestSerializer):
    """A circulator, and what surrounds it in a duplexer."""

    circulator = slug("The circulator.", required=True)
    frequency_ghz = frequency(False, "The transmit frequency. By default the centre of the circulator's band.")
    filter = slug("The receive filter.")
    duplex_spacing_mhz = number(q.SPAN_MHZ, "Between the transmit and the receive frequency.")
    feeder = slug("The cable or waveguide to the antenna. Needs length_m.")
    length_m = number(LENGTH_M, "Of the feeder.")
    antenna_vswr = number(q.VSWR, "Without it the antenna is taken as matched.")
    transmit_power_dbm = number(POWER_DBM, "At the circulator.")

    def faults(self, values: dict[str, Any]) -> list[Fault]:
        if "feeder" in values and "length_m" not in values:
            return [Fault("length_m", "required", "A feeder needs its length.")]
        if values.get("length_m") and "feeder" not in values:
            return [Fault("feeder", "required", "A length needs its feeder.")]
        return []
