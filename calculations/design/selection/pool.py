"""The lines that a request considers, whatever its frequency."""

from dataclasses import dataclass

from calculations.design.answers import Notice
from calculations.design.inventory.parts import LineTraits
from calculations.design.request import DEFAULT_FEEDER_KINDS, DEFAULT_IMPEDANCE_OHM, FeederKind, LinkRequest
from feedline.i18n.text import Text

COAX_UP_TO_GHZ = 3.0  # The textbook takes waveguide above this: see docs/method.md.
KIND_NOT_ASKED = {
    "coax": Text("Coaxial cable is not among the feeder kinds asked for."),
    "elliptical": Text("Elliptical waveguide is not among the feeder kinds asked for."),
    "rectangular": Text("Rigid rectangular guide is picked only when the feeder kinds include it."),
}


@dataclass(frozen=True)
class LinePool:
    """None stands for any. Calling a pool with a line's traits tells whether the line is in it.

    `LineIndex.test_traits` caches its result for each test. A pool is its own test, so equal pools share that result.
    """

    kinds: tuple[FeederKind, ...] | None = None
    impedance_ohm: float | None = None
    manufacturer: str | None = None

    def __call__(self, traits: LineTraits) -> bool:
        return not traits.discontinued and not self.find_objection(traits)

    def find_objection(self, traits: LineTraits) -> Notice | None:
        if self.kinds and traits.kind not in self.kinds:
            return Notice("feeder_kind", KIND_NOT_ASKED[traits.kind])
        both_have_an_impedance = self.impedance_ohm and traits.impedance_ohm  # A waveguide has none.
        if both_have_an_impedance and traits.impedance_ohm != self.impedance_ohm:
            message = Text(
                "Its impedance is {own:g} Ω, not {asked:g} Ω.", own=traits.impedance_ohm, asked=self.impedance_ohm
            )
            return Notice("impedance", message)
        if self.manufacturer and traits.manufacturer.casefold() != self.manufacturer.casefold():
            return Notice("manufacturer", Text("Its manufacturer is not {asked}.", asked=self.manufacturer))
        return None


def automatic_pool(request: LinkRequest) -> LinePool:
    """The lines that Feedline picks from."""
    return LinePool(
        kinds=tuple(request.feeder_kinds or DEFAULT_FEEDER_KINDS),
        impedance_ohm=request.impedance_ohm or DEFAULT_IMPEDANCE_OHM,
        manufacturer=request.feeder_manufacturer,
    )


def stated_pool(request: LinkRequest) -> LinePool:
    """A named line is held to the limits that the request states, but not to the default kinds and impedance."""
    return LinePool(request.feeder_kinds, request.impedance_ohm, request.feeder_manufacturer)
