"""One direction of a link."""

from calculations.design.answers import LinkBudget, StationPath
from calculations.design.budget.paths import Budget, PathBudget
from calculations.design.report.items import report_items
from calculations.design.report.parts import report_chosen_parts
from calculations.design.report.path_names import name_path
from calculations.design.request import LinkRequest
from calculations.design.selection.selected import SelectedParts


def report_budget(request: LinkRequest, parts: SelectedParts, budget: Budget) -> LinkBudget:
    worst = budget.worst
    items = report_items(worst)
    estimated_losses_db = [item.loss_db for item in items if item.basis == "estimate"]
    antenna_power_dbm = None
    if request.transmit_power_dbm is not None:
        antenna_power_dbm = request.transmit_power_dbm - worst.sending_losses.total_db
    paths = []
    if request.method == "signal_path":
        paths = [_report_path(request, path) for path in budget.paths]
    return LinkBudget(
        frequency_ghz=worst.carrier.centre_ghz,
        total_loss_db=worst.losses.total_db,
        feeder_loss_db=worst.losses.feeder_db,
        branching_loss_db=worst.losses.branching_db,
        accessory_loss_db=worst.losses.accessory_db,
        antenna_power_dbm=antenna_power_dbm,
        parts=report_chosen_parts(request, parts, worst.carrier),
        items=items,
        paths=paths,
        estimated_loss_db=sum(estimated_losses_db, 0.0),
        level=budget.weakest.level,
    )


def _report_path(request: LinkRequest, budget: PathBudget) -> StationPath:
    path = budget.path
    return StationPath(
        name=name_path(request, budget).text,
        standby=not path.carries_traffic,
        polarization=budget.branching.polarisation,
        site_a_loss_db=budget.losses_at("a").branching_db,
        site_b_loss_db=budget.losses_at("b").branching_db,
        branching_loss_db=budget.losses.branching_db,
        total_loss_db=budget.losses.total_db,
        channel=budget.carrier.number,
        frequency_ghz=budget.carrier.centre_ghz or None,  # The `branching` calculation may have no frequency.
        diversity=path.sending.radio.diversity or path.receiving.radio.diversity,
        level=budget.level,
    )
