"""The level that arrives, in free space."""

from calculations.design.answers import Level, Site
from calculations.design.request import LinkRequest
from feedline.rf.free_space import free_space_loss_db


def level_of(request: LinkRequest, sender: Site, frequency_ghz: float, sent_db: float, total_db: float) -> Level:
    """`sent_db` is the part of the path's total that is lost before the sending antenna."""
    gain_a, gain_b, power = request.antenna_gain_a_dbi, request.antenna_gain_b_dbi, request.transmit_power_dbm
    assert request.distance_km is not None
    assert gain_a is not None
    assert power is not None
    gains = {"a": gain_a, "b": gain_a if gain_b is None else gain_b}
    free_space = free_space_loss_db(frequency_ghz, request.distance_km)
    received = power + gains["a"] + gains["b"] - total_db - free_space - (request.other_path_loss_db or 0)
    threshold = request.receiver_threshold_dbm
    return Level(
        free_space_loss_db=free_space,
        eirp_dbm=power - sent_db + gains[sender],
        received_level_dbm=received,
        fade_margin_db=None if threshold is None else received - threshold,
    )
