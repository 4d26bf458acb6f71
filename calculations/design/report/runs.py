"""Each run, piece by piece, and the IF cables."""

from collections.abc import Iterable

from calculations.design.answers import IfCable, Run, RunPiece
from calculations.design.outline import LinkOutline
from calculations.design.runs.losses import list_run_terms
from calculations.design.runs.pieces import FeederPiece, FeederRun, Piece, Runs, name_end
from calculations.design.runs.terms import Term
from calculations.design.selection.if_cables import IfCableRun
from calculations.design.station.layout import RunPlace
from feedline.rf.ports import name_port


def report_runs(outline: LinkOutline, runs: Runs, frequency_ghz: float) -> list[Run]:
    """By site, then antenna, then polarisation."""
    if not outline.request.terminations:
        return []
    reported = []
    for site, station in outline.hop.stations.items():
        feeders = [node for node in station.nodes if node.kind == "feeder"]
        for node in sorted(feeders, key=lambda node: (node.diversity, node.chain)):
            reported.append(_report_run(outline, runs[RunPlace(site, node.diversity)], node.chain, frequency_ghz))
    return reported


def _report_run(outline: LinkOutline, run: FeederRun, chain: int, frequency_ghz: float) -> Run:
    assert run.radio_port
    assert run.antenna_port
    # The terms of the antenna's mismatch come last, and belong to no piece.
    terms = list_run_terms(outline.request, run)
    pieces = [_report_piece(piece, term, frequency_ghz) for piece, term in zip(run.pieces, terms, strict=False)]
    given = outline.interface.at(run.place.site)
    is_assumed = {"radio_port": given.is_radio_assumed, "antenna_port": given.is_antenna_assumed}
    return Run(
        site=run.place.site,
        diversity=run.place.is_diversity,
        polarisation=outline.polarisation(chain),
        radio_port=name_port(run.radio_port),
        antenna_port=name_port(run.antenna_port),
        loss_db=sum([piece.loss_db for piece in pieces], 0.0),
        pieces=pieces,
        assumed_ports=[name for name in is_assumed if is_assumed[name]],
    )


def _report_piece(piece: Piece, term: Term, frequency_ghz: float) -> RunPiece:
    if isinstance(piece, FeederPiece):
        role, name, quantity = "feeder", piece.line.name, 1
    else:
        role, name, quantity = piece.role, piece.part.name, piece.quantity
    return RunPiece(
        role=role,
        part=term.element.slug or None,
        name=name,
        ports=[name_end(end) for end in piece.ends],
        length_m=piece.length_m,
        loss_db=term.quantity * term.element.loss(frequency_ghz),
        basis=term.element.provenance(frequency_ghz).basis,
        quantity=quantity,
    )


def report_if_cables(runs: Iterable[IfCableRun]) -> list[IfCable]:
    return [IfCable(run.site, run.line.slug, run.quantity, run.length_m, run.loss_db) for run in runs]
