from catalog.models.base import Entry, Part
from catalog.models.channel_plans import ChannelPlan
from catalog.models.components import Accessory, Circulator, Component, Filter
from catalog.models.lines import AttenuationPoint, Cable, CableBand, Dielectric, Line, PowerPoint, Waveguide
from catalog.models.measurements import Measurement
from catalog.models.records import CatalogState, Change, PendingImport

PARTS: tuple[type[Part], ...] = (Cable, Waveguide, Filter, Circulator, Accessory)
LINES: tuple[type[Line], ...] = (Cable, Waveguide)
COMPONENTS: tuple[type[Component], ...] = (Filter, Circulator)
MEASURED: tuple[type[Line | Component], ...] = (*LINES, *COMPONENTS)
_ENTRIES: tuple[type[Entry], ...] = (Dielectric, *PARTS, ChannelPlan)  # Each after those that it refers to.
FAMILIES: dict[str, type[Entry]] = {model.family: model for model in _ENTRIES}

__all__ = [
    "COMPONENTS",
    "FAMILIES",
    "LINES",
    "MEASURED",
    "PARTS",
    "Accessory",
    "AttenuationPoint",
    "Cable",
    "CableBand",
    "CatalogState",
    "Change",
    "ChannelPlan",
    "Circulator",
    "Component",
    "Dielectric",
    "Entry",
    "Filter",
    "Line",
    "Measurement",
    "Part",
    "PendingImport",
    "PowerPoint",
    "Waveguide",
]
