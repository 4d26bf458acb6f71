"""Links and options that the pages' tests share."""

PATH = {"distance_km": 30, "antenna_gain_a_dbi": 38.5, "transmit_power_dbm": 30, "receiver_threshold_dbm": -72}
NAMES = {"name": "North trunk", "name_a": "Ridge", "name_b": "São João"}
OUTDOOR_HSB = {"channel_plan": "f637-23-28-1008", "configuration": "1+1 HSB", "mounting_a": "outdoor", "length_a_m": 0}
