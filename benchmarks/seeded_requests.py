"""Endless, seeded requests for every calculation, and a catalog with enough odd parts to reach every rule."""

import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import synthetic

Json = dict[str, Any]
Choices = dict[str, list[Any]]  # The values to draw from, by field.

STATION: Choices = {
    "configuration": ["1+0", "1+1", "1+1", "2+0", "3+1", "7+1", "14+2"],
    "method": ["textbook", "signal_path", "signal_path"],
}
RARE_STATION: Choices = {
    "protection": ["hot_standby"],
    "cross_polar": [True],
    "band_filters": [False],
    "compensated": [False],
    "reflection_loss_db": [0, 0.1],
    "coupler": ["coupler-6db", "coupler-10db"],
}
LIMITS: Choices = {
    "feeder_kinds": [["coax"], ["rectangular", "elliptical"]],
    "prefer": ["smallest", "practical"],
    "strict": [True],
    "channel_bandwidth_mhz": [7, 28, 56, 200],
    "impedance_ohm": [50, 50, 75],
    "feeder_manufacturer": ["rfs", "Andrew"],
    "max_feeder_loss_db": [3, 10, 30],
    "min_return_loss_db": [20, 29],
    "min_isolation_db": [20, 25],
    "temperature_c": [-10, 55],
}
EXTRAS: Choices = {
    "antenna_vswr": [1, 1.2, 2],
    "transmit_power_dbm": [20, 33, 57],
    "accessories": [
        [{"slug": "coax-connector", "quantity": 2}, {"slug": "flex-twist", "site": "b"}],
        [{"slug": "made-connector", "site": "a"}],
        [{"slug": "flex-twist-wr137-600"}],
    ],
    "length_a_m": [0, 0.6],
    "length_b_m": [0, 3],
}
FEEDERS = ["ep58", "ldf4-50a", "hf-7-8", "lcf-1-2", "scf14-50j", "wr-137", "lmr-400", "made-cables-3"]
NAMED_PARTS: Choices = {
    "feeder": [*FEEDERS, "ep60", "made-air-cable"],
    "feeder_b": [*FEEDERS, "ep60", "no-such-feeder"],
    "filter": ["wainwright-4900-6000", "made-narrow-filter"],
    "circulator": ["ditom-5400-5900", "ditom-5900-6400"],
    "switch": ["rf-switch"],
    "omt": ["omt"],
}
PLANS = ["f383-l6-29"] * 4 + ["f382-4-29", "f384-u6-40", "band-7-28-154", "f387-11-40", "f595-18-27", "f749-38-56"]
# Each spelling, and the number of channels that it needs.
CONFIGURATIONS = {
    "1+0": 1,
    "1+1": 2,
    "1+1 HSB": 1,
    "2+0": 2,
    "2+0 XPIC": 1,
    "2+2": 4,
    "2+2 HSB": 2,
    "2+2 HSB XPIC": 1,
    "3+0 ACAP": 3,
    "3+1": 4,
    "3+3 HSB": 3,
    "5+0 XPIC": 3,
}
SITES: Choices = {
    "mounting_a": ["indoor", "outdoor"],
    "mounting_b": ["indoor", "outdoor"],
    "length_a_m": [0, 0.6, 0.9, 1.2],
    "length_b_m": [0, 0.5, 3, 45, 110],
}
RARE_SITES: Choices = {
    "diversity_length_a_m": [0, 0.8, 35],
    "diversity_length_b_m": [0, 0.8, 52],
    "branching_loss_a_db": [0, 2.5],
    "branching_loss_b_db": [4],
}
RARE_BRANCHING: Choices = {
    "method": ["textbook"],
    "duplexer": ["four_port"],
    "transmit_isolators": [True],
    "filter_loss_db": [0.9],
    "band_filter_loss_db": [0.4],
    "circulator_loss_db": [0.2],
    "band_filters": [False],
    "compensated": [False],
    "coupler": ["coupler-6db", "coupler-equal"],
    "flange": ["PDR70", "ubr 220"],
}
LEVEL: Choices = {
    "distance_km": [0.01, 8, 40],
    "antenna_gain_a_dbi": [32, 41],
    "transmit_power_dbm": [18, 30],
    "receiver_threshold_dbm": [-62, -75],
}
RARE_LEVEL: Choices = {"antenna_gain_b_dbi": [36], "other_path_loss_db": [2.5], "min_fade_margin_db": [0, 15, 25, 35]}

ODD_PARTS: dict[str, list[Json]] = {
    "cables": [
        {
            "slug": "made-air-cable",
            "name": "Made-up air cable",
            "size": "7/8",
            "dielectric": "air",
            "max_frequency_ghz": 6.2,
            "clamp_spacing_m": 0.9,
            "attenuation": [
                {"frequency_ghz": 1, "attenuation_db_per_100m": 3.6},
                {"frequency_ghz": 4, "attenuation_db_per_100m": 7.9},
            ],
        }
    ],
    "filters": [
        {
            "slug": f"made-{width}-filter",
            "name": f"Made-up {width} filter",
            "band_low_ghz": 5.9,
            "band_high_ghz": high_ghz,
            "insertion_loss_db": loss_db,
            "passband_mhz": passband_mhz,
            "rejection_db": 40,
            "rejection_offset_mhz": 70,
        }
        for width, high_ghz, loss_db, passband_mhz in [
            ("narrow", 6.25, 1.1, 32),
            ("wider", 6.45, 1.3, 45),
            ("band", 6.45, 0.5, 240),
        ]
    ],
    "accessories": [
        {
            "slug": f"made-{kind}",
            "name": f"Made-up {kind}",
            "kind": kind,
            "insertion_loss_db": loss_db,
            "waveguide_size": "WR-137",
            **more,
        }
        for kind, loss_db, more in list[tuple[str, float, Json]](
            [
                ("connector", 0.02, {"fits": ["ep60"]}),
                ("window", 0.05, {}),
                ("flex", 0.2, {"length_mm": 900}),
                ("coupler", 3.2, {"standby_loss_db": 3.3}),
            ]
        )
    ],
}


def write_catalog(folder: Path) -> list[tuple[str, Path]]:
    """Files to import on top of the shipped catalog, each with its family."""
    files = list(synthetic.write_catalog(folder, 40).items())
    for family, parts in ODD_PARTS.items():
        file = folder / f"odd-{family}.json"
        file.write_text(json.dumps(parts))
        files.append((family, file))
    return files


class SeededRequest(NamedTuple):
    calculation: str
    body: Json


class RequestMaker:
    def __init__(self, seed: int) -> None:
        self.chance = random.Random(seed)

    def __iter__(self) -> Iterator[SeededRequest]:
        while True:
            for _ in range(14):
                yield SeededRequest("link", self.link())
            yield SeededRequest("links", {"links": [self.link() for _ in range(5)]})
            yield SeededRequest("diagram", self.link() | self.draw({"path": [1, 2, 3]}, 0.3))
            yield SeededRequest("select", self.frequency_and_limits() | self.draw({"limit": [2]}, 0.5))
            yield SeededRequest("sweep", self.sweep())
            yield SeededRequest("branching", self.branching())
            yield from self.small_calculations()

    def draw(self, choices: Choices, share: float) -> Json:
        """Each field is given with the probability `share`."""
        return {name: self.chance.choice(values) for name, values in choices.items() if self.chance.random() < share}

    def frequency(self) -> float:
        low_ghz, high_ghz = self.chance.choice([(0.2, 3), (3, 6.5), (4.4, 6), (6, 25), (25, 85)])
        return round(self.chance.uniform(low_ghz, high_ghz), self.chance.choice([1, 3]))

    def frequency_and_limits(self) -> Json:
        frequency_ghz = self.frequency()
        return_ghz = [round(frequency_ghz * 1.01, 3), round(frequency_ghz * 0.95, 3)]
        body = {"frequency_ghz": frequency_ghz, "length_a_m": self.chance.randint(1, 120)}
        return body | self.draw({"return_frequency_ghz": return_ghz}, 0.3) | self.draw(LIMITS, 0.08)

    def station(self) -> Json:
        body = self.draw(STATION, 0.9) | self.draw(RARE_STATION, 0.15)
        if "protection" in body:
            body["configuration"] = "1+1"
        return body

    def link(self) -> Json:
        if self.chance.random() < 0.3:
            body = self.frequency_and_limits() | self.station()
        else:
            body = self.described_link()
        body |= self.draw(EXTRAS, 0.12) | self.draw(NAMED_PARTS, 0.04) | self.draw({"terminations": [True]}, 0.5)
        if self.chance.random() < 0.35:
            body |= self.draw(LEVEL, 1) | self.draw(RARE_LEVEL, 0.4)
        return body

    def described_link(self) -> Json:
        """With channels, and with sites that are outdoors, mixed or have space diversity."""
        configuration = self.chance.choice(list(CONFIGURATIONS))
        channels = self.chance.sample(range(1, 7), CONFIGURATIONS[configuration])
        body = self.frequency_and_limits() | {"configuration": configuration}
        kind = self.chance.choice(["plan", "plan", "plan", "raster", "bare"])
        if kind == "plan":
            for replaced in ("frequency_ghz", "return_frequency_ghz", "channel_bandwidth_mhz"):
                body.pop(replaced, None)
            body |= {"channel_plan": self.chance.choice(PLANS), "channels": channels}
            body |= self.draw({"high_site": ["a"]}, 0.3)
        elif kind == "raster":
            body |= {"channel_spacing_mhz": self.chance.choice([7, 28, 40, 200]), "channels": channels}
        return body | self.draw(SITES, 0.35) | self.draw(RARE_SITES, 0.12) | self.draw(RARE_BRANCHING, 0.05)

    def sweep(self) -> Json:
        body = self.link()
        middle_ghz = body.get("frequency_ghz", 6.1)
        if self.chance.random() < 0.3:
            body.pop("frequency_ghz", None)
        return body | {"start_ghz": middle_ghz * 0.8, "stop_ghz": middle_ghz * 1.2, "points": 21}

    def branching(self) -> Json:
        losses: Choices = {"filter_loss_db": [0, 1.1], "circulator_loss_db": [0.2], "frequency_ghz": [6.1]}
        mountings = {name: SITES[name] for name in ("mounting_a", "mounting_b")}
        return self.station() | self.draw(losses, 0.4) | self.draw(mountings | RARE_SITES, 0.15)

    def small_calculations(self) -> Iterator[SeededRequest]:
        run = {"feeder": self.chance.choice(FEEDERS), "length_m": self.chance.randint(0, 90)}
        conditions = self.draw({"load_vswr": [1.5], "temperature_c": [40], "input_power_w": [5, 900]}, 0.5)
        yield SeededRequest("feeder-loss", run | conditions | {"frequency_ghz": self.frequency()})

        duplexer: Choices = {
            "filter": ["wainwright-4900-6000"],
            "duplex_spacing_mhz": [100, 300, 900],
            "antenna_vswr": [1.3],
            "transmit_power_dbm": [30],
        }
        isolation = {"circulator": "ditom-5400-5900"} | self.draw(duplexer, 0.6) | self.chance.choice([run, {}])
        yield SeededRequest("isolation", isolation)

        coax = {
            "inner_conductor_diameter_mm": self.chance.uniform(1, 9),
            "outer_conductor_diameter_mm": 20,
            "outer_conductor": self.chance.choice(["corrugated", "braided"]),
            "dielectric": self.chance.choice(["foam_pe", "foam_pe", "pvc"]),
            "frequency_ghz": self.frequency(),
        }
        yield SeededRequest("coax", coax | self.draw({"outer_conductor_factor": [1.2, 2]}, 0.3))

        shape = self.chance.choice(["rectangular", "circular", "elliptical"])
        waveguide = {"shape": shape, "a_mm": self.chance.uniform(5, 90), "frequency_ghz": self.frequency()}
        yield SeededRequest("waveguide", waveguide)
        yield SeededRequest("mismatch", {"vswr": self.chance.uniform(1, 5)})
