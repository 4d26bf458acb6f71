"""Made-up parts and links, from a seed."""

import json
import math
import random
from pathlib import Path
from typing import Any

CONFIGURATIONS = ["1+0", "1+1", "2+0", "3+1", "7+1", "14+2"]
BANDS_GHZ = [(0.5, 4), (4, 8.5), (9, 13.2)]


def links(count: int, seed: int = 1) -> list[dict[str, Any]]:
    """Distinct links that the shipped catalog can answer, from 0.5 to 13.2 GHz."""
    chance = random.Random(seed)
    made = []
    for _ in range(count):
        low_ghz, high_ghz = chance.choice(BANDS_GHZ)
        link = {
            "frequency_ghz": round(chance.uniform(low_ghz, high_ghz), 6),
            "configuration": chance.choice(CONFIGURATIONS),
            "length_a_m": round(chance.uniform(5, 120), 2),
            "length_b_m": round(chance.uniform(5, 120), 2),
        }
        made.append(link)
    return made


def trunks(count: int, seed: int = 1) -> list[dict[str, Any]]:
    """Distinct 7+1 links on all eight channels of a lower or upper 6 GHz or an 8 GHz plan, in any order."""
    chance = random.Random(seed)
    return [
        {
            "channel_plan": chance.choice(["f383-l6-29", "f384-u6-40", "band-8-29-311"]),
            "configuration": "7+1",
            "channels": chance.sample(range(1, 9), 8),
            "length_a_m": round(chance.uniform(5, 120), 2),
            "length_b_m": round(chance.uniform(5, 120), 2),
        }
        for _ in range(count)
    ]


def part(family: str, number: int, chance: random.Random) -> dict[str, Any]:
    common = {
        "slug": f"made-{family}-{number}",
        "name": f"Made-up {family} {number}",
        "manufacturer": f"Maker {number % 40}",
    }
    low = round(math.exp(chance.uniform(math.log(0.8), math.log(30))), 3)
    band = {"band_low_ghz": low, "band_high_ghz": round(low * chance.uniform(1.05, 1.3), 3)}
    if family == "cables":
        top = chance.choice([2.7, 5, 8, 18])
        conductor = chance.uniform(2, 20)
        dielectric = chance.uniform(0.1, 1)
        points = [(ghz, conductor * ghz**0.5 + dielectric * ghz) for ghz in (0.1, 0.45, 0.9, 1.8, 2.4, top)]
        return common | {"max_frequency_ghz": top, "attenuation": _points(points)}
    if family == "waveguides":
        loss = low**1.5 * chance.uniform(0.25, 0.5)
        points = [(low, loss), (low * 1.03, loss * 0.98), (band["band_high_ghz"], loss * 0.92)]
        return common | band | {"cutoff_ghz": round(low / 1.5, 3), "vswr": 1.1, "attenuation": _points(points)}
    own: dict[str, Any] = {"passband_mhz": 40} if family == "filters" else {"isolation_db": 24, "vswr": 1.15}
    return common | band | own | {"insertion_loss_db": round(chance.uniform(0.1, 2), 2)}


def _points(points: list[tuple[float, float]]) -> list[dict[str, float]]:
    return [{"frequency_ghz": round(ghz, 4), "attenuation_db_per_100m": round(loss, 3)} for ghz, loss in points]


def write_catalog(folder: Path, total: int) -> dict[str, Path]:
    """One JSON file for each family: two fifths are cables, and a fifth each of the rest."""
    chance = random.Random(2)
    files = {}
    for family, fifths in (("cables", 2), ("waveguides", 1), ("filters", 1), ("circulators", 1)):
        parts = [part(family, number, chance) for number in range(total * fifths // 5)]
        files[family] = folder / f"{family}.json"
        files[family].write_text(json.dumps(parts))
    return files
