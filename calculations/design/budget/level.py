"""The level that arrives, in free space."""

from calculations.design.answers import Level, Site
from calculations.design.request import LinkRequest
from feedline.rf.free_space import free_space_loss_db


def compute_level(
    request: LinkRequest, sender: Site, frequency_ghz: float, sending_loss_db: float, total_loss_db: float
) -> Level | None:
    """None if the request gives no distance. `sending_loss_db` is the part of the total that is lost at the sender."""
    if not request.distance_km:
        return None
    # A request with a distance and without these two has been refused.
    assert request.transmit_power_dbm is not None
    assert request.antenna_gain_a_dbi is not None

    gain_a_dbi = request.antenna_gain_a_dbi
    gain_b_dbi = gain_a_dbi if request.antenna_gain_b_dbi is None else request.antenna_gain_b_dbi
    sending_gain_dbi = gain_a_dbi if sender == "a" else gain_b_dbi

    free_space_db = free_space_loss_db(frequency_ghz, request.distance_km)
    other_db = request.other_path_loss_db or 0
    received_dbm = request.transmit_power_dbm + gain_a_dbi + gain_b_dbi - total_loss_db - free_space_db - other_db
    fade_margin_db = None
    if request.receiver_threshold_dbm is not None:
        fade_margin_db = received_dbm - request.receiver_threshold_dbm
    return Level(
        free_space_loss_db=free_space_db,
        eirp_dbm=request.transmit_power_dbm - sending_loss_db + sending_gain_dbi,
        received_level_dbm=received_dbm,
        fade_margin_db=fade_margin_db,
    )
