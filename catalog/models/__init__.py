"""The catalog's tables. A family is one model of entries, such as cables, and an entry is one of its rows.

Start with `base`, then `components` for the simplest families. `quantities` and `fields` make the columns, and
`tracking` reports each write to the history. A model listed in `PARTS` gets its REST routes, admin, history, import and
export from that alone.
"""

from catalog.models.base import Entry, Part
from catalog.models.channel_plans import ChannelPlan
from catalog.models.components import Accessory, Circulator, Component, Filter
from catalog.models.lines import AttenuationPoint, Cable, CableBand, Dielectric, Line, PowerPoint, Waveguide
from catalog.models.measurements import Measurement
from catalog.models.practices import Practice
from catalog.models.records import CatalogState, Change, PendingImport

PARTS: tuple[type[Part], ...] = (Cable, Waveguide, Filter, Circulator, Accessory)
LINES: tuple[type[Line], ...] = (Cable, Waveguide)
COMPONENTS: tuple[type[Component], ...] = (Filter, Circulator)
MEASURED: tuple[type[Line | Component], ...] = (*LINES, *COMPONENTS)
_ENTRIES: tuple[type[Entry], ...] = (Dielectric, *PARTS, ChannelPlan, Practice)  # Each after those that it refers to.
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
    "Practice",
    "Waveguide",
]
