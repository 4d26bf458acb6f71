"""Checks that a link's runs can be put together, and that its bill and budget hold the same pieces.

The mating rule is written here a second time, from the port names alone. It must not use `feedline.rf`.
"""

import math
import re
from collections import Counter
from itertools import zip_longest
from typing import NamedTuple

from pytest import approx  # noqa: PT013

IEC_SIZES = {
    32: "WR-284",
    40: "WR-229",
    48: "WR-187",
    58: "WR-159",
    70: "WR-137",
    84: "WR-112",
    100: "WR-90",
    120: "WR-75",
    140: "WR-62",
    180: "WR-51",
    220: "WR-42",
    260: "WR-34",
    320: "WR-28",
}
UG_SIZES = {
    "UG-51/U": {"WR-112"},
    "UG-52B/U": {"WR-112"},
    "UG-39/U": {"WR-90"},
    "UG-40B/U": {"WR-90"},
    "UG-419/U": {"WR-62"},
    "UG-541A/U": {"WR-62"},
    "UG-595/U": {"WR-42"},
    "UG-596A/U": {"WR-42"},
    "UG-599/U": {"WR-28"},
    "UG-600A/U": {"WR-28"},
    "UG-381/U": {"WR-28"},
    "UG-383/U": {"WR-22", "WR-19"},
    "UG-385/U": {"WR-15"},
    "UG-387/U": {"WR-12", "WR-10"},
}
UG_CHOKES = {"UG-52B/U", "UG-40B/U", "UG-541A/U", "UG-596A/U", "UG-600A/U"}
COAXIAL = re.compile(r"(?P<series>N|7-16|4\.3-10|TNC|SMA) (?P<gender>male|female)")

RUN_ROLES = {"feeder", "connector", "flex", "window", "adapter", "jumper", "arrestor", "accessory"}
BRANCHING_ROLES = {"filter", "band_filter", "circulator", "load", "switch", "coupler", "omt"}


class Flange(NamedTuple):
    sizes: set
    family: str | None  # None for a size alone.
    is_choke: bool = False


def read_flange(name):
    """None if the name is not that of a waveguide port."""
    if re.fullmatch(r"WR-\d+", name):
        return Flange({name}, None)
    if found := re.fullmatch(r"[UP]DR(\d+)", name):
        return Flange({IEC_SIZES[int(found[1])]}, "DR")
    if found := re.fullmatch(r"[UPC]BR(\d+)", name):
        return Flange({IEC_SIZES[int(found[1])]}, "BR", name.startswith("C"))
    if found := re.fullmatch(r"CPR(\d+)[FG]", name):
        return Flange({f"WR-{found[1]}"}, "CPR")
    if name in UG_SIZES:
        return Flange(UG_SIZES[name], "UG", name in UG_CHOKES)
    return None


def is_coaxial(name):
    return bool(COAXIAL.fullmatch(name)) or name.startswith("EIA ")


def is_port(name):
    return is_coaxial(name) or read_flange(name) is not None


def mate(one, other):
    plug, socket = COAXIAL.fullmatch(one), COAXIAL.fullmatch(other)
    if plug and socket:
        return plug["series"] == socket["series"] and plug["gender"] != socket["gender"]
    first, second = read_flange(one), read_flange(other)
    if first and second:
        return _flanges_mate(first, second)
    return one.startswith("EIA ") and one == other


def _flanges_mate(one, other):
    if not one.sizes & other.sizes:
        return False
    if one.family is None or other.family is None:
        return True
    return one.family == other.family and not (one.is_choke and other.is_choke)


def check_joints(run):
    """A rigid guide is named as its size is, so a bare end is known by its place and not by its name."""
    facing, is_bare = run["radio_port"], False
    assert is_port(facing)
    pieces = [piece for piece in run["pieces"] for _ in range(piece["quantity"])]
    for piece, following in zip_longest(pieces, pieces[1:]):
        towards_radio, towards_antenna = piece["ports"]
        if piece["role"] == "feeder":
            assert is_bare, "A feeder follows its connector"
            assert facing == towards_radio == towards_antenna == piece["name"]
        elif is_bare:
            assert (piece["role"], towards_radio) == ("connector", facing), "A bare end mates only with itself"
            is_bare = False
        else:
            assert mate(facing, towards_radio), f"{facing} does not mate with {towards_radio}"
            is_bare = piece["role"] == "connector"
            assert not is_bare or following["role"] == "feeder"
        facing = towards_antenna
    assert not is_bare
    assert mate(facing, run["antenna_port"]), f"{facing} does not mate with {run['antenna_port']}"


def add_standard_spare(length_m):
    """3%, rounded up to a whole metre, from 5 m."""
    if length_m < 5:
        return length_m
    return length_m + math.ceil(length_m * 3 / 100)


def _identify(entry):
    """A piece is the same whichever way round it is fitted."""
    return entry["role"], entry["part"], entry["name"], tuple(sorted(entry["ports"]))


def check_bill(answer, site, has_spare):
    """For a link with no IF cable, whose connectors would be in the bill and in no run."""
    fitted, cut_lengths = Counter(), []
    for run in answer["runs"]:
        if run["site"] != site:
            continue
        for piece in run["pieces"]:
            if piece["role"] != "feeder":
                fitted[_identify(piece)] += piece["quantity"]
            elif has_spare:
                cut_lengths.append((_identify(piece), add_standard_spare(piece["length_m"])))
            else:
                cut_lengths.append((_identify(piece), piece["length_m"]))

    billed, billed_lengths = Counter(), []
    for line in answer["bill_of_materials"]:
        quantity = line[f"site_{site}"]
        if not quantity or line["role"] not in RUN_ROLES:
            continue
        if line["role"] == "feeder":
            billed_lengths.append((_identify(line), quantity))
        else:
            billed[_identify(line)] += quantity
    assert billed == fitted
    assert sorted(billed_lengths) == sorted(cut_lengths)


def check_budget(answer, site):
    """The budget is that of a path from A to B through the main antennas, so it meets B's pieces in reverse."""
    run = next(run for run in answer["runs"] if run["site"] == site and not run["diversity"])
    pieces = run["pieces"] if site == "a" else run["pieces"][::-1]
    items = [item for item in answer["items"] if item["site"] == site and item["stage"] in ("feeder", "accessory")]
    assert [item["part"] for item in items] == [piece["part"] for piece in pieces]
    assert [item["loss_db"] for item in items] == approx([piece["loss_db"] for piece in pieces])


def check_quotation(answer):
    for line in answer["bill_of_materials"]:
        assert line["quantity"] == approx(line["site_a"] + line["site_b"])
        if line["role"] in RUN_ROLES | BRANCHING_ROLES:
            assert line["ports"], f"No ports: {line}"
            assert line["specification"], f"No specification: {line}"


def check_link(answer, has_spare):
    for run in answer["runs"]:
        check_joints(run)
        assert run["loss_db"] == approx(sum(piece["loss_db"] for piece in run["pieces"]))
    for site in "ab":
        check_bill(answer, site, has_spare)
        check_budget(answer, site)
    check_quotation(answer)
