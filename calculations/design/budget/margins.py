"""How much of the fade margin the branching leaves for the runs."""

from calculations.design.budget.branching import compute_branching
from calculations.design.budget.level import compute_level
from calculations.design.channels.carriers import Carrier
from calculations.design.outline import LinkOutline
from calculations.design.selection.rules.feeders import MarginsBeforeRuns
from calculations.design.selection.selected import BranchingParts


def compute_margins_before_runs(outline: LinkOutline, parts: BranchingParts) -> MarginsBeforeRuns:
    """On each carrier, the fade margin of its weakest traffic path if the runs lost nothing."""
    paths = []
    for sender in outline.hop.layout.senders:
        paths += [path for path in outline.paths(sender) if path.carries_traffic]

    margins_db: dict[Carrier, float] = {}
    for branching in compute_branching(outline, parts, paths):
        carrier = branching.carrier
        level = compute_level(outline.request, branching, branching.sending.loss_db, branching.loss_db)
        # A minimum fade margin without a distance and a threshold has been refused.
        assert level
        assert level.fade_margin_db is not None
        margins_db[carrier] = min(level.fade_margin_db, margins_db.get(carrier, float("inf")))
    return margins_db
