"""Links and options that the pages' tests share."""

PATH = {"distance_km": 30, "antenna_gain_a_dbi": 38.5, "transmit_power_dbm": 30, "receiver_threshold_dbm": -72}
NAMES = {"name": "North trunk", "name_a": "Ridge", "name_b": "São João"}
OUTDOOR_HSB = {"channel_plan": "f637-23-28-1008", "configuration": "1+1 HSB", "mounting_a": "outdoor", "length_a_m": 0}

# Channels 4 and 6 of the L6 plan, as a licence states them.
PAIRS = [{"go_mhz": 6034.15, "return_mhz": 6286.19}, {"go_mhz": 6093.45, "return_mhz": 6345.49}]
LICENCE = {"frequency_pairs": PAIRS, "channel_bandwidth_mhz": 29.65, "configuration": "1+1", "length_a_m": 50}
V_AND_H = LICENCE | {"frequency_pairs": [PAIRS[0] | {"polarisation": "V"}, PAIRS[1] | {"polarisation": "H"}]}
STUDIO = {"frequency_ghz": 0.9485, "one_way": True, "feeder": "ava7-50", "length_a_m": 40, "length_b_m": 120}
# The radios are on their antennas, so 100 dBm less the hop's losses arrives.
BARE_HOP = {
    "mounting_a": "outdoor",
    "length_a_m": 0,
    "transmit_power_dbm": 20,
    "antenna_gain_a_dbi": 40,
    "receiver_threshold_dbm": -70,
}
OXYGEN = BARE_HOP | {"frequency_ghz": 60, "distance_km": 2}
WET_TRUNK = V_AND_H | PATH | {"gases": True, "rain_rate_mm_per_h": 95, "other_path_loss_db": 2}
