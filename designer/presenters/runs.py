"""Each run as it is assembled, from the radio to the antenna."""

from typing import NamedTuple

from calculations.design.answers import LinkAnswer, Run, RunPiece
from calculations.design.station.layout import RunPlace
from designer.presenters.wording import name_place


class Joint(NamedTuple):
    """The two ports that meet, the one on the radio's side first."""

    before: str
    after: str


class JoinedPiece(NamedTuple):
    joint: Joint | None  # With what comes before it. None where a connector is fitted to the feeder's cut end.
    piece: RunPiece


class RunDrawing(NamedTuple):
    title: str
    polarisations: list[str]  # A cross-polar antenna's two runs are alike, and share a drawing.
    run: Run
    pieces: list[JoinedPiece]
    antenna_joint: Joint


def list_run_drawings(answer: LinkAnswer) -> list[RunDrawing]:
    drawings: dict[RunPlace, RunDrawing] = {}
    for run in answer.runs:
        place = RunPlace(run.site, run.diversity)
        if place not in drawings:
            drawings[place] = _draw_run(name_place(answer, place), run)
        if run.polarisation:
            drawings[place].polarisations.append(run.polarisation)
    return list(drawings.values())


def _draw_run(title: str, run: Run) -> RunDrawing:
    pieces = []
    open_port = run.radio_port
    is_after_feeder = False
    for piece in run.pieces:
        is_feeder = piece.role == "feeder"
        joint = None if is_feeder or is_after_feeder else Joint(open_port, piece.ports[0])
        pieces.append(JoinedPiece(joint, piece))
        open_port = piece.ports[-1]
        is_after_feeder = is_feeder
    return RunDrawing(title, [], run, pieces, antenna_joint=Joint(open_port, run.antenna_port))
