"""When nothing fits: the smallest changes to the request that do give an answer. Each has been tried."""

from collections.abc import Iterator

from calculations.design.catalog import Catalog
from calculations.design.link import Design, work_out
from calculations.design.request import OPTIONS
from calculations.design.selection.feeders import Pool
from calculations.labels import LABELS
from calculations.serializers import read_link
from designer.forms import Link
from feedline.faults import Refusal
from feedline.text import Text


def remedies(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link, Design]]:
    for description, changed in _candidates(catalog, link):
        try:
            yield description, changed, work_out(catalog, read_link(changed))
        except Refusal:
            continue


def _candidates(catalog: Catalog, link: Link) -> Iterator[tuple[Text, Link]]:
    given = [name for name in link if OPTIONS[name].narrows]
    for name in given:
        yield Text("Leave out “{option}”", option=str(LABELS[name])), {k: v for k, v in link.items() if k != name}
    if len(given) > 1:
        yield Text("Leave out every limit and named part"), {k: v for k, v in link.items() if k not in given}
    every_kind = list(OPTIONS["feeder_kinds"].choices)
    yield Text("Allow every kind of feeder, rigid rectangular guide included"), link | {"feeder_kinds": every_kind}
    request = read_link(link)
    for line in catalog.lines.neighbours(request.frequency_ghz, lambda line: Pool.of(request)(line.traits)):
        edge = line.low_ghz if line.low_ghz > request.frequency_ghz else int(line.high_ghz * 1e6 + 1e-3) / 1e6
        yield Text("Move to {edge:g} GHz", edge=edge), link | {"frequency_ghz": edge}
    yield Text("Mount the radios on the antennas"), link | {"length_a_m": 0, "length_b_m": 0}
