"""Warnings about how a link's runs are put together."""

from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.inventory.parts import Accessory
from calculations.design.outline import LinkOutline
from calculations.design.selection.if_cables import IfCableRun
from calculations.design.selection.selected import SelectedParts
from calculations.design.warnings.parts import check_accessories, check_line
from feedline.i18n.text import Text

LONG_OUTDOOR_RUN_M = 10.0  # Our own threshold.
IF_PORT_ASSUMED = Notice(
    "if_port_assumed", Text("The IF cables' connectors are taken to be N male. Check the radio's IF ports.")
)
IF_CABLE_NOT_GIVEN = Notice(
    "if_cable_not_given",
    Text(
        "The bill has no cable from an indoor unit to the outdoor radios. For split-mount radios, give if_length_a_m."
    ),
)


def check_pieces(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    added = [accessory.part for accessory in parts.feeders.added]
    yield from check_accessories(added)

    repeated = set()
    if outline.request.terminations:
        for run in parts.feeders.runs.values():
            terminations = run.terminations
            yield from check_accessories(piece.part for piece in terminations)
            roles = {piece.role for piece in terminations} - {"adapter"}
            in_line = [piece.part for piece in run.accessory_pieces if piece.role == "accessory"]
            repeated |= {part for part in in_line if isinstance(part, Accessory) and part.kind in roles}

    for part in added:
        if not part.says_what_it_fits:
            message = Text("The catalog does not say what “{name}” fits. Check it against the feeder.", name=part.name)
            yield Notice("fit_unstated", message)
        if part in repeated:
            message = Text("“{name}” is counted as well as the terminations' own piece of that kind.", name=part.name)
            yield Notice("accessory_repeated", message)


def check_outdoor_runs(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    for place in outline.hop.run_places:
        length_m = parts.feeders.runs[place].length_m
        if length_m > LONG_OUTDOOR_RUN_M and outline.hop.layout.at(place.site).outdoor:
            message = Text(
                "The outdoor radio at {site} is {length:g} m of feeder from its antenna. If that is its cable to the "
                "indoor unit, leave it out: it carries no microwave signal.",
                site=place.site.upper(),
                length=length_m,
            )
            yield Notice("long_outdoor_run", message)


def check_if_cables(outline: LinkOutline, parts: SelectedParts) -> Iterator[Notice]:
    request = outline.request
    for run in parts.if_cables:
        yield from check_line(run.line, [run.carrier.centre_ghz])
        if run.is_too_lossy:
            yield Notice("if_cable_loss", _describe_if_loss(run))
    if parts.if_cables:
        yield IF_PORT_ASSUMED
    has_outdoor_site = not outline.is_indoors("a") or not outline.is_indoors("b")
    gives_if_length = request.if_length_a_m is not None or request.if_length_b_m is not None
    if request.practice and has_outdoor_site and not gives_if_length:
        yield IF_CABLE_NOT_GIVEN


def _describe_if_loss(run: IfCableRun) -> Text:
    if run.better_cable:
        remedy = Text("The narrowest cable that would do is {name}.", name=run.better_cable.name)
    else:
        remedy = Text("No cable in the catalog would do.")
    return Text(
        "The IF cable at {site} loses {loss:.2f} dB at {at:g} MHz, over the {limit:g} dB allowed. {remedy}",
        site=run.site.upper(),
        loss=run.loss_db,
        at=run.carrier.centre_ghz * 1000,
        limit=run.limit_db,
        remedy=remedy,
    )
