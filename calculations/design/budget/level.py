"""The level that arrives in clear air, and the fade that rain would add."""

from calculations.design.answers import Level, Polarisation
from calculations.design.budget.branching import PathBranching
from calculations.design.request import LinkRequest
from feedline.rf import gases, rain
from feedline.rf.free_space import free_space_loss_db


def compute_level(
    request: LinkRequest, branching: PathBranching, sending_loss_db: float, total_loss_db: float
) -> Level | None:
    """None if the request gives no distance. `sending_loss_db` is the part of the total that is lost at the sender."""
    if not request.distance_km:
        return None
    # A request with a distance and without these two has been refused.
    assert request.transmit_power_dbm is not None
    assert request.antenna_gain_a_dbi is not None

    gain_a_dbi = request.antenna_gain_a_dbi
    gain_b_dbi = gain_a_dbi if request.antenna_gain_b_dbi is None else request.antenna_gain_b_dbi
    sending_gain_dbi = gain_a_dbi if branching.path.sending.site == "a" else gain_b_dbi

    frequency_ghz = branching.carrier.centre_ghz
    free_space_db = free_space_loss_db(frequency_ghz, request.distance_km)
    gas_db = compute_gas_loss_db(request, frequency_ghz) if request.gases else 0.0
    path_loss_db = free_space_db + (gas_db or 0) + (request.other_path_loss_db or 0)
    received_dbm = request.transmit_power_dbm + gain_a_dbi + gain_b_dbi - total_loss_db - path_loss_db
    fade_margin_db = None
    if request.receiver_threshold_dbm is not None:
        fade_margin_db = received_dbm - request.receiver_threshold_dbm
    return Level(
        free_space_loss_db=free_space_db,
        eirp_dbm=request.transmit_power_dbm - sending_loss_db + sending_gain_dbi,
        received_level_dbm=received_dbm,
        fade_margin_db=fade_margin_db,
        gas_loss_db=gas_db,
        rain_fade_db=_compute_rain_fade_db(request, frequency_ghz, branching.polarisation),
    )


def find_air(request: LinkRequest) -> gases.Air:
    if request.water_vapour_g_per_m3 is None:
        return gases.STANDARD_AIR
    return gases.Air(water_vapour_g_per_m3=request.water_vapour_g_per_m3)


def compute_gas_loss_db(request: LinkRequest, frequency_ghz: float) -> float | None:
    """Whether or not the request counts it. None outside the Recommendation's range."""
    if not request.distance_km or not gases.gases_hold(frequency_ghz):
        return None
    return gases.gas_loss_db(frequency_ghz, request.distance_km, find_air(request))


def _compute_rain_fade_db(
    request: LinkRequest, frequency_ghz: float, polarisation: Polarisation | None
) -> float | None:
    """None without a rain rate, and outside the Recommendation's range."""
    if request.rain_rate_mm_per_h is None or not request.distance_km:
        return None
    if not rain.rain_fade_holds(frequency_ghz, request.distance_km):
        return None
    # A polarisation that is not stated is taken as horizontal, which fades more.
    tilt_deg = rain.VERTICAL_TILT_DEG if polarisation == "V" else rain.HORIZONTAL_TILT_DEG
    return rain.rain_fade_db(frequency_ghz, request.distance_km, request.rain_rate_mm_per_h, tilt_deg)
