"""What the received level does and does not count of gases and rain. For a request that gives a distance."""

from collections.abc import Iterator

from calculations.design.answers import Notice
from calculations.design.budget.level import compute_gas_loss_db, find_air
from calculations.design.budget.paths import Budget, PathBudget
from calculations.design.channels.wording import describe_carrier
from calculations.design.request import LinkRequest
from calculations.design.warnings.level import level_of
from feedline.i18n.text import Text

NOTABLE_GAS_LOSS_DB = 1.0
FREE_SPACE_ONLY = Notice(
    "free_space_only", Text("The level is for free space alone. Gases, rain, multipath and terrain are not counted.")
)
GASES_OUT_OF_RANGE = Notice(
    "gases_out_of_range",
    Text("ITU-R P.676-12 holds from 1 to 1000 GHz. Below 1 GHz no gas loss is given, and none is taken off the level."),
)
RAIN_ESTIMATED = Notice(
    "rain_estimated",
    Text(
        "The rain fade is an estimate by ITU-R P.838-3 and P.530-17, exceeded for 0.01% of the year. "
        "It is compared with the fade margin, and is not taken off the level."
    ),
)
RAIN_OUT_OF_RANGE = Notice(
    "rain_out_of_range",
    Text("ITU-R P.530-17 holds from 1 to 100 GHz, on hops of up to 60 km. Outside that no rain fade is given."),
)
POLARISATION_ASSUMED = Notice(
    "polarisation_assumed", Text("No polarisation was given, so the rain fade is that of horizontal, the worse one.")
)


def check_air(request: LinkRequest, budgets: list[Budget]) -> Iterator[Notice]:
    paths = [path for budget in budgets for path in budget.traffic_paths]
    if request.gases:
        yield from _describe_counted_gases(request, paths)
    else:
        yield FREE_SPACE_ONLY
        yield from _check_uncounted_gases(request, paths)
    if request.rain_rate_mm_per_h is not None:
        yield from _describe_rain(paths)
        for budget in budgets:
            yield from _check_rain_against_margin(budget.traffic_paths)


def _describe_counted_gases(request: LinkRequest, paths: list[PathBudget]) -> Iterator[Notice]:
    is_counted = [level_of(path).gas_loss_db is not None for path in paths]
    if any(is_counted):
        message = Text(
            "The level is for clear air. Its gas loss is an estimate by ITU-R P.676-12, for {vapour:g} g/m³ of water "
            "vapour at 15 °C and 1013.25 hPa. Rain, multipath and terrain are not taken off it.",
            vapour=find_air(request).water_vapour_g_per_m3,
        )
        yield Notice("clear_air_only", message)
    else:
        yield FREE_SPACE_ONLY
    if not all(is_counted):
        yield GASES_OUT_OF_RANGE


def _check_uncounted_gases(request: LinkRequest, paths: list[PathBudget]) -> Iterator[Notice]:
    def gas_loss_db(path: PathBudget) -> float:
        return compute_gas_loss_db(request, path.carrier.centre_ghz) or 0.0

    worst = max(paths, key=gas_loss_db)
    loss_db = gas_loss_db(worst)
    if loss_db < NOTABLE_GAS_LOSS_DB:
        return
    message = Text(
        "Oxygen and water vapour would take {loss:.1f} dB more off the level on {where}. "
        "Turn on the option for gases, unless other_path_loss_db already counts them.",
        loss=loss_db,
        where=describe_carrier(worst.carrier),
    )
    margin_db = level_of(worst).fade_margin_db
    if margin_db is not None:
        left = Text("With them, the fade margin there is {margin:.1f} dB.", margin=margin_db - loss_db)
        message = Text("{note} {more}", note=message, more=left)
    yield Notice("gases_not_counted", message)


def _describe_rain(paths: list[PathBudget]) -> Iterator[Notice]:
    with_a_fade = [path for path in paths if level_of(path).rain_fade_db is not None]
    if len(with_a_fade) < len(paths):
        yield RAIN_OUT_OF_RANGE
    if with_a_fade:
        yield RAIN_ESTIMATED
    if any(path.branching.polarisation is None for path in with_a_fade):
        yield POLARISATION_ASSUMED


def _check_rain_against_margin(paths: list[PathBudget]) -> Iterator[Notice]:
    """On the path that rain takes furthest under the threshold. That need not be the weakest one in clear air."""
    worst = max(paths, key=_shortfall_in_rain_db)
    if _shortfall_in_rain_db(worst) <= 0:
        return
    level = level_of(worst)
    message = Text(
        "The rain fade on {where} is {fade:.1f} dB, over its fade margin of {margin:.1f} dB. "
        "It would be out for more than 0.01% of the year, which is 53 minutes.",
        where=describe_carrier(worst.carrier),
        fade=level.rain_fade_db,
        margin=level.fade_margin_db,
    )
    yield Notice("rain_exceeds_margin", message)


def _shortfall_in_rain_db(path: PathBudget) -> float:
    """0 if the fade or the margin is not known."""
    level = level_of(path)
    if level.rain_fade_db is None or level.fade_margin_db is None:
        return 0.0
    return level.rain_fade_db - level.fade_margin_db
