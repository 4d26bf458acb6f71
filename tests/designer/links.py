"""The specification's links."""

L6 = {
    "channel_plan": "f383-l6-29",
    "configuration": "3+1",
    "channels": [1, 3, 5, 7],
    "length_a_m": 60,
    "length_b_m": 45,
}
PATH = {"distance_km": 30, "antenna_gain_a_dbi": 38.5, "transmit_power_dbm": 30, "receiver_threshold_dbm": -72}
NAMES = {"name": "North trunk", "name_a": "Ridge", "name_b": "São João"}
OUTDOOR_HSB = {"channel_plan": "f637-23-28-1008", "configuration": "1+1 HSB", "mounting_a": "outdoor", "length_a_m": 0}
