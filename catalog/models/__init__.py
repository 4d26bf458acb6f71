from catalog.models.base import Entry, Part
from catalog.models.components import Accessory, Circulator, Component, Filter, Measurement
from catalog.models.lines import AttenuationPoint, Cable, CableBand, Dielectric, Line, Waveguide
from catalog.models.records import CatalogState, Change, PendingImport

PARTS: tuple[type[Part], ...] = (Cable, Waveguide, Filter, Circulator, Accessory)
LINES: tuple[type[Line], ...] = (Cable, Waveguide)
COMPONENTS: tuple[type[Component], ...] = (Filter, Circulator)
FAMILIES: dict[str, type[Entry]] = {Dielectric.family: Dielectric} | {model.family: model for model in PARTS}

__all__ = [
    "COMPONENTS",
    "FAMILIES",
    "LINES",
    "PARTS",
    "Accessory",
    "AttenuationPoint",
    "Cable",
    "CableBand",
    "CatalogState",
    "Change",
    "Circulator",
    "Component",
    "Dielectric",
    "Entry",
    "Filter",
    "Line",
    "Measurement",
    "Part",
    "PendingImport",
    "Waveguide",
]
