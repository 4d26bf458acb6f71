"""The cables between a split-mount radio's indoor unit and its outdoor radios. They carry no microwave signal."""

from typing import NamedTuple

from calculations.design.answers import SITES, Site
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.catalog import Catalog, look_up
from calculations.design.inventory.parts import Accessory, AssumedLoss, Line
from calculations.design.outline import LinkOutline
from calculations.design.request import DEFAULT_IF_FREQUENCY_MHZ, DEFAULT_MAX_IF_LOSS_DB, LinkRequest
from calculations.design.selection.accessories import list_accessories, pick_accessory
from calculations.design.selection.refusals import cannot_use
from calculations.design.selection.rules.accessories import AccessoryRequirements
from calculations.design.selection.rules.checking import SLACK, find_objection
from calculations.design.selection.rules.common import covers_the_channel, is_approved, is_current
from calculations.design.selection.rules.feeders import FeederRequirements, has_loss_data, is_plausible
from calculations.design.selection.stand_ins import find_stand_in
from feedline.faults import Refusal
from feedline.i18n.text import Text
from feedline.rf.ports import CoaxPort

IF_CABLE_RULES = [is_current, covers_the_channel, has_loss_data, is_approved, is_plausible]
USUAL_CONNECTOR = CoaxPort("N", "male")  # Our own assumption: a request does not give the radio's IF port.


class IfCableRun(NamedTuple):
    """The cables of one site, which are all alike."""

    site: Site
    line: Line
    quantity: int
    length_m: float
    carrier: Carrier  # At the IF frequency.
    loss_db: float
    connector: Accessory | AssumedLoss
    limit_db: float
    better_cable: Line | None  # If it loses over its limit, the narrowest cable that would not.

    @property
    def is_too_lossy(self) -> bool:
        return self.loss_db > self.limit_db + SLACK


def select_if_cables(catalog: Catalog, outline: LinkOutline) -> tuple[IfCableRun, ...]:
    request = outline.request
    if not request.if_cable:
        return ()
    line = look_up(catalog.lines.by_slug, request.if_cable, "if_cable")
    if not line.is_cable:
        raise Refusal.of("if_cable", "wrong_kind", Text("{name} is a waveguide, not a cable.", name=line.name))
    sites = [site for site in SITES if request.if_length_m(site)]
    return tuple(_build_run(catalog, request, site, line) for site in sites)


def _build_run(catalog: Catalog, request: LinkRequest, site: Site, line: Line) -> IfCableRun:
    carrier = Carrier.centred("a", (request.if_frequency_mhz or DEFAULT_IF_FREQUENCY_MHZ) / 1000)
    # A request for that frequency alone, so that no reason names one of the link's channels.
    at_if = LinkRequest(carrier.centre_ghz, approved_only=request.approved_only, temperature_c=request.temperature_c)
    reason = find_objection(line, IF_CABLE_RULES, FeederRequirements(at_if, [carrier], is_named=True))
    if reason:
        raise cannot_use("if_cable", line.name, reason)

    length_m = request.if_length_m(site)
    run = IfCableRun(
        site=site,
        line=line,
        quantity=request.configuration.radios,
        length_m=length_m,
        carrier=carrier,
        loss_db=_compute_loss_db(at_if, line, length_m),
        connector=_select_connector(catalog, at_if, carrier, line),
        limit_db=DEFAULT_MAX_IF_LOSS_DB if request.max_if_loss_db is None else request.max_if_loss_db,
        better_cable=None,
    )
    if run.is_too_lossy:
        return run._replace(better_cable=_find_narrowest_within_limit(catalog, at_if, run))
    return run


def _compute_loss_db(at_if: LinkRequest, line: Line, length_m: float) -> float:
    return line.attenuation(at_if.frequency_ghz, at_if.temperature_c) * length_m / 100


def _select_connector(catalog: Catalog, at_if: LinkRequest, carrier: Carrier, line: Line) -> Accessory | AssumedLoss:
    connectors = [part for part in list_accessories(catalog, "connector") if part.fits]
    usual = [part for part in connectors if not part.ports or USUAL_CONNECTOR in part.ports]
    requirements = AccessoryRequirements(at_if, [carrier], ranking_ghz=carrier.centre_ghz, lines=[line])
    return pick_accessory(usual, requirements) or find_stand_in(catalog, "coax-connector")


def _find_narrowest_within_limit(catalog: Catalog, at_if: LinkRequest, run: IfCableRun) -> Line | None:
    """Of the same impedance, and with no need of dry air."""
    requirements = FeederRequirements(at_if, [run.carrier])
    within_limit = []
    for line in catalog.lines.with_data:
        if line.traits.impedance_ohm != run.line.traits.impedance_ohm or line.needs_dry_air:
            continue
        if find_objection(line, IF_CABLE_RULES, requirements):
            continue
        loss_db = _compute_loss_db(at_if, line, run.length_m)
        if loss_db <= run.limit_db + SLACK:
            within_limit.append((line.nominal_mm, loss_db, line.slug))
    if not within_limit:
        return None
    _size_mm, _loss_db, slug = min(within_limit)
    return catalog.lines.by_slug[slug]
