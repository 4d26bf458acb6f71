"""What a run loses."""

from calculations.design.request import LinkRequest
from calculations.design.runs.pieces import FeederPiece, FeederRun, Runs
from calculations.design.runs.terms import AntennaMismatch, LineMetre, Term


def list_run_terms(request: LinkRequest, run: FeederRun) -> list[Term]:
    """One term for each piece, from the radio to the antenna, and then two for the antenna's mismatch."""
    site = run.place.site
    terms = []
    metre = None
    for piece in run.pieces:
        if isinstance(piece, FeederPiece):
            metre = LineMetre(piece.line, request.temperature_c)
            terms.append(Term("feeder", site, piece.length_m, metre, subtotal="feeder"))
        else:
            terms.append(Term("accessory", site, piece.quantity, piece.part, subtotal="accessory"))

    if request.antenna_vswr:
        standing_waves = AntennaMismatch("standing_waves", request.antenna_vswr, metre, run.length_m)
        returned = AntennaMismatch("returned", request.antenna_vswr, metre, run.length_m)
        terms.append(Term("mismatch", site, 1, standing_waves, subtotal="feeder"))
        # The returned power is lost in the duplexer, so it counts as a branching loss.
        terms.append(Term("returned", site, 1, returned, subtotal="branching"))
    return terms


def list_main_run_terms(request: LinkRequest, runs: Runs) -> list[Term]:
    """The terms of the runs to both main antennas. Every path that carries traffic goes through these two."""
    terms = []
    for run in runs.values():
        if not run.place.is_diversity:
            terms += list_run_terms(request, run)
    return terms
