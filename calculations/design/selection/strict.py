"""A strict request refuses accessories whose loss is an estimate. Lines and components have checks of their own."""

from collections.abc import Sequence

from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.request import LinkRequest
from calculations.design.runs.pieces import Runs
from calculations.design.selection.accessories import AddedAccessory
from calculations.design.selection.fittings import Fittings
from calculations.design.selection.refusals import cannot_use
from calculations.design.selection.rules.common import ESTIMATE_REFUSED


def refuse_estimated_accessories(request: LinkRequest, added: Sequence[AddedAccessory], fittings: Fittings) -> None:
    if not request.strict:
        return
    for accessory in added:
        _refuse_estimate(accessory.field, accessory.part)
    if request.method == "textbook":  # It counts no switch, coupler or OMT.
        return
    for role, part in fittings.items():
        field = "coupler" if role == "tree_coupler" else role
        _refuse_estimate(field, part)


def refuse_estimated_terminations(request: LinkRequest, runs: Runs) -> None:
    if not request.strict:
        return
    for run in runs.values():
        for part in run.terminations.values():
            _refuse_estimate("terminations", part)


def _refuse_estimate(field: str, part: Accessory | AssumedLoss) -> None:
    if part.estimated:
        raise cannot_use(field, part.name, ESTIMATE_REFUSED)
