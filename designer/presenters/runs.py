"""The runs and the IF cables, as the page and the workbook list them."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.design.answers import LinkAnswer, Run
from calculations.design.link import Design
from designer.presenters.wording import in_mhz, site_names


class TitledRun(NamedTuple):
    title: str
    run: Run


class IfCableRow(NamedTuple):
    """The cables of one site. The length and the loss are those of each."""

    site: str
    name: str
    quantity: int
    length_m: float
    frequency_mhz: float | None
    loss_db: float
    limit_db: float
    is_too_lossy: bool


def list_runs(answer: LinkAnswer) -> list[TitledRun]:
    sites = site_names(answer)
    titled = []
    for run in answer.runs:
        words = [sites[run.site]]
        if run.diversity:
            words.append(_("diversity antenna"))
        if run.polarisation:
            words.append(run.polarisation)
        titled.append(TitledRun(", ".join(words), run))
    return titled


def list_if_cables(design: Design, answer: LinkAnswer) -> list[IfCableRow]:
    sites = site_names(answer)
    return [
        IfCableRow(
            site=sites[cables.site],
            name=cables.line.name,
            quantity=cables.quantity,
            length_m=cables.length_m,
            frequency_mhz=in_mhz(cables.carrier.centre_ghz),
            loss_db=cables.loss_db,
            limit_db=cables.limit_db,
            is_too_lossy=cables.is_too_lossy,
        )
        for cables in design.parts.if_cables
    ]
