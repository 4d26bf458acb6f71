"""The catalog's parts that could complete a run at one site, and the ports to assume there."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calculations.design.answers import Site
from calculations.design.inventory.catalog import Catalog
from calculations.design.inventory.parts import Accessory, Line
from calculations.design.outline import LinkOutline
from calculations.design.selection.accessories import list_accessories, rank_suitable_accessories
from calculations.design.selection.rules.accessories import AccessoryRequirements
from calculations.design.station.interface import SitePorts, find_best_size
from feedline.rf.ports import N_FEMALE, CoaxPort, Port, WaveguidePort, counterpart
from feedline.rf.waveguide_sizes import STANDARD_NAMES

SMA_FEMALE = CoaxPort("SMA", "female")


class RunParts(NamedTuple):
    catalog: Catalog
    outline: LinkOutline
    requirements: AccessoryRequirements
    site: Site
    line: Line | None  # Of the run.

    @property
    def given(self) -> SitePorts:
        return self.outline.interface.at(self.site)

    def list_specific(self, kind: str) -> list[Accessory]:
        """The parts of a kind that say what they fit. A connector must say which lines: a size alone does not."""
        parts = list_accessories(self.catalog, kind)
        if kind == "connector":
            return [part for part in parts if part.fits]
        return [part for part in parts if part.says_what_it_fits]

    def rank(self, parts: list[Accessory], medium: Port) -> Iterator[Accessory]:
        """Those that suit this run where it is coaxial, or waveguide of one size. The best comes first."""
        size = medium.size if isinstance(medium, WaveguidePort) else ""
        return rank_suitable_accessories(parts, replace(self.requirements, waveguide_size=size, lines=[self.line]))

    def list_adapters(self) -> Iterator[Accessory]:
        """Their ports say what they join, so the station's size does not rule any out."""
        for part in list_accessories(self.catalog, "adapter"):
            if part.ports:
                yield from self.rank([part], WaveguidePort(part.waveguide_size))

    def usual_connector(self) -> CoaxPort:
        """The coaxial port to assume: one that the request gives at this site, or else N female where that works."""
        for port in self.given.both:
            if isinstance(port, CoaxPort):
                return port
        if self.outline.channels.span.high_ghz <= N_FEMALE.highest_ghz:
            return N_FEMALE
        return SMA_FEMALE

    def waveguide_size(self, port: Port | None) -> str:
        """Of the end of the run that has this port: the port's own, or else that of the site or of the link."""
        ports = [port, *self.given.waveguide_ports]
        sizes = [one.size for one in ports if isinstance(one, WaveguidePort)]
        sizes.append(self.outline.interface.size)
        return next(filter(None, sizes), "") or find_best_size(self.outline.channels.span.centre_ghz, STANDARD_NAMES)

    def usual_flange(self, size: str) -> Port:
        """For a joint between two pieces: a flange that the site has elsewhere, or else the size alone."""
        for port in self.given.waveguide_ports:
            if port.size == size:
                return counterpart(port)
        return WaveguidePort(size)
