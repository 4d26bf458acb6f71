"""Why a part does not suit a request. Each rule of selection is here, once."""

from typing import Any, NamedTuple

from calculations.design.answers import Notice
from calculations.design.parts import Component, Line, Part, Traits
from calculations.design.request import DEFAULT_FEEDER_KINDS, DEFAULT_IMPEDANCE_OHM, LinkRequest
from calculations.physics import mismatch
from feedline.text import Text

SLACK = 1e-9  # A figure that equals its limit passes, whatever the last bit says.
DISCONTINUED = Notice("discontinued", Text("It is discontinued."))
NO_LOSS_DATA = Notice("no_loss_data", Text("It has neither attenuation points nor the geometry to calculate its loss."))
KIND_NOT_ASKED = {
    "coax": Notice("feeder_kind", Text("Coaxial cable is not among the feeder kinds asked for.")),
    "elliptical": Notice("feeder_kind", Text("Elliptical waveguide is not among the feeder kinds asked for.")),
    "rectangular": Notice(
        "feeder_kind", Text("Rigid rectangular guide is picked only when the feeder kinds include it.")
    ),
}


class Pool(NamedTuple):
    """The feeders that a request considers or, `inverted`, all the others. None stands for any."""

    kinds: tuple[str, ...] | None
    impedance_ohm: float | None
    manufacturer: str | None
    inverted: bool = False

    def objection(self, traits: Traits) -> Notice | None:
        if self.kinds and traits.kind not in self.kinds:
            return KIND_NOT_ASKED[traits.kind]
        if self.impedance_ohm and traits.impedance_ohm and traits.impedance_ohm != self.impedance_ohm:
            message = Text(
                "Its impedance is {own:g} Ω, not {asked:g} Ω.", own=traits.impedance_ohm, asked=self.impedance_ohm
            )
            return Notice("impedance", message)
        if self.manufacturer and traits.manufacturer.casefold() != self.manufacturer.casefold():
            return Notice("manufacturer", Text("Its manufacturer is not {asked}.", asked=self.manufacturer))
        return None

    def admits(self, traits: Traits) -> bool:
        return (not traits.discontinued and not self.objection(traits)) != self.inverted


def pool_of(request: LinkRequest, inverted: bool = False) -> Pool:
    kinds, impedance = request.feeder_kinds or DEFAULT_FEEDER_KINDS, request.impedance_ohm or DEFAULT_IMPEDANCE_OHM
    return Pool(kinds, impedance, request.feeder_manufacturer, inverted)


def outside_band(part: Part) -> Notice:
    if not isinstance(part, Line) or part.low_ghz:
        message = Text("Its band is {low:g}–{high:g} GHz.", low=part.low_ghz, high=part.high_ghz)
    elif part.high_ghz == part.limit_ghz:
        message = Text("It is rated up to {high:g} GHz.", high=part.high_ghz)
    else:
        message = Text(
            "It is picked up to {high:.4g} GHz, which is 0.9 × its cutoff of {cutoff:.4g} GHz.",
            high=part.high_ghz,
            cutoff=part.limit_ghz,
        )
    return Notice("outside_band", message)


def run_losses(attenuation: Any, request: LinkRequest) -> tuple[Any, Any]:
    """The loss in the feeders of both sites, and the loss of the power that the antennas return through them.

    For an attenuation that is a number or an array.
    """
    length_a, length_b = request.lengths
    feeder, returned = attenuation * (length_a + length_b) / 100, 0.0
    if request.antenna_vswr:
        gamma = mismatch.gamma_of_vswr(request.antenna_vswr)
        for length in (length_a, length_b):
            feeder += mismatch.standing_wave_loss_db(attenuation * length / 100, gamma)
            returned += mismatch.returned_loss_db(attenuation * length / 100, gamma)
    return feeder, returned


def to_feeder(line: Line, request: LinkRequest, is_named: bool = False) -> Notice | None:
    """What rules out a line whose traits are acceptable."""
    for frequency in request.frequencies:
        if not line.low_ghz <= frequency <= (line.limit_ghz if is_named else line.high_ghz):
            return outside_band(line)
        if not line.curve:
            return NO_LOSS_DATA
        if request.strict and line.basis(frequency) == "estimate":
            return Notice(
                "estimate",
                Text("Its datasheet points do not reach {at:g} GHz, and the request is strict.", at=frequency),
            )
        if (least := request.min_return_loss_db) is not None:
            match = line.match(frequency)
            if match.vswr is None:
                return Notice("return_loss_unstated", Text("It states no return loss at {at:g} GHz.", at=frequency))
            if match.return_loss_db is not None and match.return_loss_db < least - SLACK:
                message = Text(
                    "Its return loss is {own:.1f} dB, under the {least:g} dB asked for.",
                    own=match.return_loss_db,
                    least=least,
                )
                return Notice("return_loss", message)
        if (most := request.max_feeder_loss_db) is not None:
            loss = run_losses(line.attenuation(frequency, request.temperature_c), request)[0]
            if loss > most + SLACK:
                return Notice(
                    "feeder_loss", Text("It loses {own:.3f} dB, over the {most:g} dB allowed.", own=loss, most=most)
                )
    return None


def to_filter(part: Component, request: LinkRequest, frequency_ghz: float) -> Notice | None:
    if not part.low_ghz <= frequency_ghz <= part.high_ghz:
        return outside_band(part)
    if (least := request.channel_bandwidth_mhz) is None:
        return None
    if part.passband_mhz is None:
        return Notice("passband_unstated", Text("It states no passband."))
    if part.passband_mhz < least:
        message = Text(
            "Its passband is {own:g} MHz, under the channel's {least:g} MHz.", own=part.passband_mhz, least=least
        )
        return Notice("passband", message)
    return None


def to_circulator(part: Component, request: LinkRequest, frequency_ghz: float) -> Notice | None:
    """One circulator is the duplexer for both directions, so it has to suit the return frequency too."""
    for frequency in (frequency_ghz, request.return_frequency_ghz):
        if frequency is None:
            continue
        if not part.low_ghz <= frequency <= part.high_ghz:
            return outside_band(part)
        if (least := request.min_isolation_db) is None:
            continue
        if (isolation := part.isolation(frequency)) is None:
            return Notice("isolation_unstated", Text("It states no isolation."))
        if isolation < least - SLACK:
            message = Text(
                "Its isolation is {own:.1f} dB, under the {least:g} dB asked for.", own=isolation, least=least
            )
            return Notice("isolation", message)
    return None
