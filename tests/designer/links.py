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
# Hot standby, indoors at A and outdoors at B. A sends through a switch, and receives through a coupler.
MIXED = {"frequency_ghz": 7.2, "return_frequency_ghz": 7.36, "channel_bandwidth_mhz": 28, "configuration": "1+1 HSB"}
MIXED |= {"practice": "standard", "length_a_m": 40, "mounting_b": "outdoor", "length_b_m": 0.9}


def _with_ports(radio, antenna):
    return {"practice": "standard", "radio_port_a": radio, "antenna_port_a": antenna}


# Five kinds of link that a supplier must be able to quote.
TO_QUOTE = {
    "uhf": _with_ports("N female", "7-16 female")
    | {"frequency_ghz": 0.413, "return_frequency_ghz": 0.423, "channel_bandwidth_mhz": 0.5}
    | {"length_a_m": 80, "transmit_power_dbm": 37},
    "coax": _with_ports("N female", "N female")
    | {"frequency_ghz": 5.8, "channel_bandwidth_mhz": 20, "mounting_a": "outdoor", "length_a_m": 6},
    "trunk": _with_ports("PDR70", "PDR70")
    | {"channel_plan": "f383-l6-29", "configuration": "3+1", "channels": [1, 3, 5, 7]}
    | {"length_a_m": 60, "length_b_m": 45, "transmit_power_dbm": 30},
    "split-mount": _with_ports("UBR220", "UBR220")
    | OUTDOOR_HSB
    | {"if_length_a_m": 50, "if_length_b_m": 35, "transmit_power_dbm": 20},
    "e-band": _with_ports("UG-387/U", "UG-387/U")
    | {"channel_plan": "ecc0507-80-250", "mounting_a": "outdoor", "length_a_m": 0.3, "transmit_power_dbm": 15},
}
