"""The ports that a link's runs must meet, and the waveguide size to assume where the request gives none."""

from bisect import bisect_left
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.channels.carriers import Carrier, Channels
from calculations.design.inventory.catalog import Catalog
from calculations.design.options.conflicts import conflict, gives_a_port
from calculations.design.request import LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.rf.flanges import SIZES, usable_band_ghz
from feedline.rf.ports import (
    CONNECTOR_LIMITS_GHZ,
    CoaxPort,
    Port,
    WaveguidePort,
    carries,
    explain_unknown_port,
    read_port,
)
from feedline.rf.waveguide import SHAPES
from feedline.rf.waveguide_sizes import STANDARD_NAMES, nominal_cutoff_ghz

MIDBAND_OVER_CUTOFF = sum(SHAPES["rectangular"].band) / 2
_NAMES = list(SIZES)
_LOWEST_GHZ = SIZES[_NAMES[0]].low_ghz
_HIGHEST_GHZ = SIZES[_NAMES[-1]].high_ghz
# Where the nearest band centre changes from one size's to the next one's.
_BOUNDARIES_GHZ = [
    (lower.low_ghz + lower.high_ghz + upper.low_ghz + upper.high_ghz) / 4 for lower, upper in pairwise(SIZES.values())
]


class SitePorts(NamedTuple):
    """None where it is left to the run, which then assumes one."""

    radio: Port | None = None
    antenna: Port | None = None
    is_radio_adopted: bool = False  # From the chosen circulator or filter. The request does not give it.

    @property
    def both(self) -> tuple[Port | None, Port | None]:
        return self.radio, self.antenna

    @property
    def is_radio_assumed(self) -> bool:
        return self.radio is None or self.is_radio_adopted

    @property
    def is_antenna_assumed(self) -> bool:
        return self.antenna is None

    @property
    def are_coaxial(self) -> bool:
        return isinstance(self.radio, CoaxPort) and isinstance(self.antenna, CoaxPort)

    @property
    def waveguide_ports(self) -> list[WaveguidePort]:
        return [port for port in self.both if isinstance(port, WaveguidePort)]


class Interface(NamedTuple):
    size: str  # The link's waveguide size, for wherever no port decides. Empty at frequencies below and above SIZES.
    flange: str = ""
    is_stated: bool = False  # By a port or the channel plan. If not, the size is assumed from the frequency.
    a: SitePorts = SitePorts()
    b: SitePorts = SitePorts()

    def __str__(self) -> str:
        if self.flange:
            return f"{self.size}, {self.flange}"
        return self.size

    @property
    def gives_a_port(self) -> bool:
        return bool(self.a.radio or self.a.antenna or self.b.radio or self.b.antenna)

    def at(self, site: Site) -> SitePorts:
        return self.a if site == "a" else self.b

    def with_site(self, site: Site, ports: SitePorts) -> "Interface":
        return self._replace(a=ports) if site == "a" else self._replace(b=ports)


def find_interface(catalog: Catalog, request: LinkRequest, channels: Channels) -> Interface:
    size = channels.waveguide_size or _find_size_of_plans(catalog, channels)
    size = size or _find_nearest_size(channels.span.centre_ghz)
    assumed = Interface(size, is_stated=bool(channels.waveguide_size))
    if not request.flange and not gives_a_port(request):
        return assumed

    reader = PortReader(request, channels.span, size)
    flange = reader.read_flange()
    at_a = reader.read_site("a", flange)
    at_b = reader.read_site("b", flange)
    waveguide_ports = at_a.waveguide_ports + at_b.waveguide_ports
    if not waveguide_ports:
        return assumed._replace(a=at_a, b=at_b)
    first = waveguide_ports[0]
    return Interface(first.size, first.flange, is_stated=True, a=at_a, b=at_b)


def read_flange(typed: str) -> WaveguidePort:
    port = read_port(typed)
    if isinstance(port, WaveguidePort) and port.flange:
        return port
    message = Text(
        "“{name}” is not a flange that Feedline knows, such as PDR70, CPR137G or UG-39/U.", name=shorten(typed)
    )
    raise Refusal.of("flange", "unknown_flange", message)


class PortReader(NamedTuple):
    """Reads a request's ports. It raises a Refusal for one that is unknown, or cannot carry the link's channels."""

    request: LinkRequest
    span: Carrier
    usual_size: str  # At these frequencies.

    def read_flange(self) -> WaveguidePort | None:
        if not self.request.flange:
            return None
        flange = read_flange(self.request.flange)
        port = self._choose_size(flange)
        if port:
            return port
        size = flange.sizes[0]
        low_ghz, high_ghz = usable_band_ghz(size)
        why = Text(
            "That flange is for {size}, which is used at {low:.3g}–{high:.3g} GHz.",
            size=size,
            low=low_ghz,
            high=high_ghz,
        )
        raise Refusal(conflict("flange", self.request.frequency_field, why))

    def read_site(self, site: Site, default: Port | None) -> SitePorts:
        radio = self._read(self.request.field_for("radio_port_{}", site))
        antenna = self._read(self.request.field_for("antenna_port_{}", site))
        return SitePorts(radio or default, antenna or default)

    def _read(self, field: str) -> Port | None:
        typed = getattr(self.request, field)
        if not typed:
            return None
        port = read_port(typed)
        if port is None:
            raise Refusal.of(field, "unknown_port", explain_unknown_port(typed))

        if isinstance(port, CoaxPort):
            if self._carries_the_channels(port):
                return port
            cause = Text("{port} is used up to {high:g} GHz.", port=port.series, high=port.highest_ghz)
        else:
            sized = self._choose_size(port)
            if sized:
                return sized
            low_ghz, _ = usable_band_ghz(port.sizes[0])
            _, high_ghz = usable_band_ghz(port.sizes[-1])
            cause = Text("{port} is used at {low:.3g}–{high:.3g} GHz.", port=str(port), low=low_ghz, high=high_ghz)
        why = Text("{cause} Ports that suit this link include {examples}.", cause=cause, examples=self._list_examples())
        raise Refusal(conflict(field, self.request.frequency_field, why))

    def _choose_size(self, port: WaveguidePort) -> WaveguidePort | None:
        """The port with one size that carries the channels, or None. Of two that do, it has the usual one."""
        usable = [size for size in port.sizes if self._carries_the_channels(WaveguidePort(size))]
        if not usable:
            return None
        return port._replace(size=self.usual_size if self.usual_size in usable else usable[0])

    def _carries_the_channels(self, port: Port) -> bool:
        return carries(port, self.span.low_ghz, self.span.high_ghz)

    def _list_examples(self) -> str:
        examples = [f"{series} female" for series in ("N", "SMA") if self.span.high_ghz <= CONNECTOR_LIMITS_GHZ[series]]
        if self.usual_size in SIZES:
            examples += [self.usual_size, *SIZES[self.usual_size].flanges.split()[:2]]
        return ", ".join(examples) or find_best_size(self.span.centre_ghz, STANDARD_NAMES)


def find_size_with_cutoff(cutoff_ghz: float, sizes: Iterable[str] = SIZES) -> str:
    return min(sizes, key=lambda name: abs(nominal_cutoff_ghz(name) - cutoff_ghz))


def find_best_size(frequency_ghz: float, sizes: Iterable[str]) -> str:
    """The one in whose band the frequency is nearest to the middle."""
    return find_size_with_cutoff(frequency_ghz / MIDBAND_OVER_CUTOFF, sizes)


def _find_size_of_plans(catalog: Catalog, channels: Channels) -> str:
    """What radios use at these frequencies, by the channel plans that cover them. Empty if no plan says.

    That is often not the size whose band centre is nearest: radios use WR-28 at 38 GHz, and not WR-22.
    """
    lowest, highest = channels.outermost[0], channels.outermost[-1]
    sizes = catalog.find_plan_sizes(lowest.centre_ghz)
    if sizes and highest is not lowest:
        sizes &= catalog.find_plan_sizes(highest.centre_ghz)
    if not sizes:
        return ""
    return find_best_size(channels.span.centre_ghz, sizes)


def _find_nearest_size(frequency_ghz: float) -> str:
    if not _LOWEST_GHZ <= frequency_ghz <= _HIGHEST_GHZ:
        return ""
    return _NAMES[bisect_left(_BOUNDARIES_GHZ, frequency_ghz)]
