"""The rules for a cable or a waveguide."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calculations.design.answers import Notice
from calculations.design.channels.carriers import Carrier
from calculations.design.inventory.parts import Line
from calculations.design.request import FeederKind
from calculations.design.selection.pending_runs import PendingRuns
from calculations.design.selection.rules.checking import SLACK, Requirements, Rule
from calculations.design.selection.rules.common import ESTIMATE_REFUSED, covers_the_channel, is_approved
from calculations.design.station.interface import find_size_with_cutoff
from feedline.i18n.text import Text

NO_LOSS_DATA = Notice("no_loss_data", Text("It has neither attenuation points nor the geometry to calculate its loss."))
PUBLISHED_LINE_SUITS = Notice(
    "estimated_line", Text("Its loss is an estimate, and a line of its kind with published figures suits.")
)
RATED_CABLE_SUITS = Notice(
    "power_unstated", Text("It states no power rating, and a cable with a sufficient one suits.")
)
HIGH_POWER_W = 50.0  # Our own threshold: thin cables are rated about this low.
# For each carrier that carries traffic, the fade margin that it would have if the runs lost nothing.
MarginsBeforeRuns = Mapping[Carrier, float]


@dataclass(frozen=True, slots=True)
class FeederRequirements(Requirements):
    pending_runs: PendingRuns | None = None  # The runs that the line is for.
    power_w: float = 0.0
    margins_before_runs_db: MarginsBeforeRuns | None = None  # Given if the request sets a minimum fade margin.
    # Tells whether a line of a kind suits that has published figures. It searches, so it is asked only when needed.
    published_line_suits: Callable[[FeederKind], bool] | None = None
    port_size: str = ""  # The waveguide size of all the ports that the runs meet, if the request gives just one.
    rated_cable_suits: bool = False  # Whether a cable that states no power rating must give way to one that does.


def has_loss_data(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    return None if line.curve else NO_LOSS_DATA


def is_plausible(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    if line.implausible and not requirements.is_named:
        return Notice("implausible_loss", line.implausible)
    return None


def needs_no_estimate(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    if not requirements.request.strict or line.basis(carrier.centre_ghz) != "estimate":
        return None
    if line.estimated:
        return ESTIMATE_REFUSED
    message = Text("Its datasheet points do not reach {at:g} GHz, and the request is strict.", at=carrier.centre_ghz)
    return Notice("estimate", message)


def is_matched_enough(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    least_db = requirements.request.min_return_loss_db
    if least_db is None:
        return None
    match = line.match(carrier.centre_ghz)
    if match.vswr is None:
        return Notice("return_loss_unstated", Text("It states no return loss at {at:g} GHz.", at=carrier.centre_ghz))
    if match.return_loss_db is None:  # A perfect match.
        return None
    if match.return_loss_db >= least_db - SLACK:
        return None
    message = Text(
        "Its return loss is {own:.1f} dB, under the {least:g} dB asked for.", own=match.return_loss_db, least=least_db
    )
    return Notice("return_loss", message)


def carries_the_power(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    if not requirements.power_w:
        return None
    return check_power_rating(line, carrier.centre_ghz, requirements.power_w)


def check_power_rating(line: Line, frequency_ghz: float, power_w: float) -> Notice | None:
    rating_kw = line.average_power_kw(frequency_ghz)
    if rating_kw is None:
        return None
    rating_w = rating_kw * 1000
    if power_w <= rating_w * (1 + SLACK):
        return None
    message = Text(
        "{power:.5g} W is over its rating of {rating:.5g} W at {at:g} GHz.",
        power=power_w,
        rating=rating_w,
        at=frequency_ghz,
    )
    return Notice("power_rating", message)


def loses_little_enough(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    most_db = requirements.request.max_feeder_loss_db
    if most_db is None or requirements.pending_runs is None:
        return None
    loss_db = requirements.pending_runs.feeder_loss_db(line, carrier.centre_ghz)
    if loss_db <= most_db + SLACK:
        return None
    message = Text("It loses {own:.3f} dB, over the {most:g} dB allowed.", own=loss_db, most=most_db)
    return Notice("feeder_loss", message)


def keeps_the_fade_margin(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    least_db = requirements.request.min_fade_margin_db
    if least_db is None or requirements.pending_runs is None:
        return None
    margins_before_runs_db = requirements.margins_before_runs_db or {}
    if carrier not in margins_before_runs_db:
        return None
    margin_db = margins_before_runs_db[carrier] - requirements.pending_runs.total_loss_db(line, carrier.centre_ghz)
    return check_fade_margin(margin_db, least_db)


def check_fade_margin(margin_db: float, least_db: float) -> Notice | None:
    if margin_db >= least_db - SLACK:
        return None
    message = Text("The fade margin is {own:.2f} dB, under the {least:g} dB asked for.", own=margin_db, least=least_db)
    return Notice("fade_margin", message)


def yields_to_published_figures(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    if requirements.is_named or not line.is_estimated_at(carrier.centre_ghz):
        return None
    if requirements.published_line_suits and requirements.published_line_suits(line.traits.kind):
        return PUBLISHED_LINE_SUITS
    return None


def has_the_ports_size(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    """Rigid guide of another size needs a taper at each end, so it is used only if it is named."""
    size = requirements.port_size
    if not size or requirements.is_named or line.traits.kind != "rectangular" or not line.cutoff_ghz:
        return None
    if find_size_with_cutoff(line.cutoff_ghz) == size:
        return None
    return Notice("port", Text("It is not {size}, which is the size of the ports.", size=size))


def yields_to_a_stated_rating(line: Line, carrier: Carrier, requirements: FeederRequirements) -> Notice | None:
    if requirements.rated_cable_suits and line.is_cable and not line.power:
        return RATED_CABLE_SUITS
    return None


# A rejected line is listed with the reason of the first rule that it breaks.
FEEDER_RULES: list[Rule[Line, FeederRequirements]] = [
    covers_the_channel,
    has_loss_data,
    is_approved,
    is_plausible,
    has_the_ports_size,
    needs_no_estimate,
    is_matched_enough,
    carries_the_power,
    loses_little_enough,
    keeps_the_fade_margin,
    yields_to_published_figures,
    yields_to_a_stated_rating,
]
