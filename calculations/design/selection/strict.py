"""A strict request refuses accessories whose loss is an estimate. Lines and components have checks of their own."""

from collections.abc import Sequence

from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.request import LinkRequest
from calculations.design.runs.pieces import Runs
from calculations.design.selection.accessories import AddedAccessory
from calculations.design.selection.fittings import Fittings
from calculations.design.selection.refusals import cannot_use
from calculations.design.selection.rules.common import ESTIMATE_REFUSED
from feedline.faults import NoAnswer

PartInField = tuple[str, Accessory | AssumedLoss]  # A part, after the field that a refusal names for it.


def refuse_estimated_accessories(request: LinkRequest, added: Sequence[AddedAccessory], fittings: Fittings) -> None:
    if not request.strict:
        return
    parts: list[PartInField] = [(accessory.field, accessory.part) for accessory in added]
    if request.method != "textbook":  # That counts no switch, coupler or OMT.
        parts += [("coupler" if role == "tree_coupler" else role, part) for role, part in fittings.items()]
    _refuse_estimates(parts)


def refuse_estimated_terminations(request: LinkRequest, runs: Runs) -> None:
    if request.strict:
        _refuse_estimates([("terminations", piece.part) for run in runs.values() for piece in run.terminations])


def _refuse_estimates(parts: list[PartInField]) -> None:
    faults = []
    for field, part in parts:
        if part.estimated:
            faults += cannot_use(field, part.name, ESTIMATE_REFUSED).faults
    if faults:
        raise NoAnswer(dict.fromkeys(faults))
