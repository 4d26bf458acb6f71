"""Every joint mates, whatever the ports, and what is fitted is what is billed and counted."""

import random
from collections import Counter
from contextlib import contextmanager

import pytest
from pytest import approx  # noqa: PT013

from tests.calculations.links import adds_up, link, shipped_plans
from tests.calculations.mating import IEC_SIZES, UG_SIZES, check_link, is_coaxial, mate, read_flange

PORT_FIELDS = "radio_port_a", "antenna_port_a", "radio_port_b", "antenna_port_b"
# For the plans that state no waveguide size, by the whole GHz of their first channel.
UNSTATED_SIZES = {1: "WR-650", 3: "WR-229", 48: "WR-19"}
# The highest first channel, in GHz, at which each series is tried.
SERIES_UP_TO_GHZ = {"7-16": 6.0, "4.3-10": 6.0, "TNC": 9.0, "N": 9.0, "SMA": 15.0}


@contextmanager
def showing(request):
    """Adds the request to a failure, so that it can be sent again."""
    try:
        yield
    except AssertionError as failure:
        failure.add_note(f"The request was {request}")
        raise


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("N male", "N female", True),
        ("N female", "N female", False),
        ("N male", "TNC female", False),
        ("EIA 7/8", "EIA 7/8", True),
        ("EIA 7/8", "EIA 1-5/8", False),
        ("PDR70", "UDR70", True),
        ("PDR70", "PDR84", False),
        ("PDR70", "CPR137G", False),
        ("PDR84", "PBR84", False),
        ("CBR84", "UBR84", True),
        ("CBR84", "CBR84", False),
        ("UG-52B/U", "UG-52B/U", False),
        ("WR-112", "CBR84", True),
        ("WR-112", "PDR70", False),
        ("UG-387/U", "WR-10", True),
        ("UG-387/U", "UG-383/U", False),
        ("FLEXWELL EP60", "WR-137", False),
    ],
)
def test_the_rule_that_these_tests_use(one, other, expected):
    assert mate(one, other) is expected
    assert mate(other, one) is expected


def list_flanges(size):
    flanges = [name for name, sizes in UG_SIZES.items() if size in sizes]
    for number, iec_size in IEC_SIZES.items():
        if iec_size != size:
            continue
        flanges += [f"UDR{number}", f"PDR{number}"]
        if number >= 84:
            flanges += [f"UBR{number}", f"PBR{number}", f"CBR{number}"]
        if number <= 100:
            flanges += [f"CPR{size[3:]}F", f"CPR{size[3:]}G"]
    return flanges


def list_connectors(frequency_ghz):
    connectors = []
    for series, highest_ghz in SERIES_UP_TO_GHZ.items():
        if frequency_ghz <= highest_ghz:
            connectors += [f"{series} male", f"{series} female"]
    if frequency_ghz < 3:
        connectors += ["EIA 7/8", "EIA 1-5/8"]
    return connectors


def draw_ports(rng, plan):
    """One set of each sort that suits the plan's band, in the order of PORT_FIELDS."""
    frequency_ghz = plan.first_lower_mhz / 1000
    size = plan.waveguide_size or UNSTATED_SIZES[int(frequency_ghz)]
    flanges = list_flanges(size)
    connectors = list_connectors(frequency_ghz)
    chokes = [name for name in flanges if read_flange(name).is_choke]
    unlike = [(one, other) for one in flanges for other in flanges if not mate(one, other) and one != other]

    sorts = {"none": []}
    if connectors:
        sorts["coax"] = rng.choices(connectors, k=2)
    if connectors and flanges:
        sorts["coax and flange"] = rng.sample([rng.choice(connectors), rng.choice(flanges)], 2)
    if unlike:
        sorts["two families"] = rng.choice(unlike)
    if chokes:
        sorts["chokes"] = [rng.choice(chokes)] * 2
    if flanges:
        sorts["size alone"] = rng.sample([size, rng.choice([size, *flanges])], 2)
    sorts["others at B"] = rng.choices(connectors + flanges, k=4)
    return {sort: dict(zip(PORT_FIELDS, ports, strict=False)) for sort, ports in sorts.items()}


def draw_lengths(rng):
    """No feeder, a short run or a long one at each site."""
    lengths = [0, rng.choice([0.5, 1, 1.6, 2]), rng.choice([2.5, 5, 24, 61.5])]
    return {"length_a_m": rng.choice(lengths), "length_b_m": rng.choice(lengths)}


def find_given_port(request, run, end):
    return request.get(f"{end}_{run['site']}") or request.get(f"{end}_a")


def check_assumed_ports(request, answer):
    """A warning names each port that the request does not give, if a piece is ordered to meet it."""
    messages = [warning["message"] for warning in answer["warnings"] if warning["code"] == "interface_assumed"]
    for run in answer["runs"]:
        for end in "radio_port", "antenna_port":
            if run["pieces"] and not find_given_port(request, run, end):
                assert any(run[end] in message for message in messages), f"{end} is silently {run[end]}"


def check_answer(request, answer):
    check_link(answer, has_spare="practice" in request)
    assert adds_up(answer)
    for run in answer["runs"]:
        for end in "radio_port", "antenna_port":
            assert find_given_port(request, run, end) in (None, run[end])


def count_roles(answer):
    return Counter(piece["role"] for run in answer["runs"] for piece in run["pieces"])


def test_every_joint_mates_on_every_shipped_plan(api):
    rng = random.Random(1)
    asked, answered, roles = Counter(), Counter(), Counter()
    for plan in sorted(shipped_plans(), key=lambda plan: plan.slug):
        for mounting in "indoor", "outdoor":
            for sort, ports in draw_ports(rng, plan).items():
                request = {"channel_plan": plan.slug, "channels": [plan.first_channel + 1], "mounting_a": mounting}
                request |= ports | draw_lengths(rng) | rng.choice([{"terminations": True}, {"practice": "standard"}])
                with showing(request):
                    answer = link(api, request, (200, 422))
                    asked[sort] += 1
                    if "errors" in answer:
                        # The catalog has no feeder for some of the high bands. A short run needs none.
                        assert plan.first_lower_mhz > 20_000
                        assert max(request["length_a_m"], request["length_b_m"]) > 2
                        continue
                    check_answer(request, answer)
                    check_assumed_ports(request, answer)
                answered[sort] += 1
                answered[plan.slug] += 1
                roles += count_roles(answer)

    assert all(answered[plan.slug] for plan in shipped_plans())
    assert len(asked) == 7
    assert all(answered[sort] >= 0.8 * asked[sort] >= 30 for sort in asked), (asked, answered)
    assert all(roles[role] >= 10 for role in ("adapter", "jumper", "flex", "window", "arrestor")), roles


# A team's own parts, for a band with waveguide and a band with cable. Some mate with a given radio, and some do not.
UPPER = {"band_low_ghz": 7.0, "band_high_ghz": 8.5}
LOWER = {"band_low_ghz": 1.0, "band_high_ghz": 2.0}
ELLIPTICAL = ["e78", "ep78", "ep70"]
CABLES = ["lmr-400", "ldf4-50a", "ava5-50", "ldf5-50a", "lcf78-50ja"]
OWN_ACCESSORIES = {
    "connector-pdr": UPPER | {"kind": "connector", "port_1": "PDR84", "fits": ELLIPTICAL},
    "connector-cbr": UPPER | {"kind": "connector", "port_1": "CBR84", "fits": ELLIPTICAL},
    "connector-any": UPPER | {"kind": "connector", "waveguide_size": "WR-112"},
    "window-pdr": UPPER | {"kind": "window", "port_1": "PDR84", "port_2": "UDR84"},
    "window-cpr": UPPER | {"kind": "window", "port_1": "CPR112G"},
    "twist-pdr": UPPER | {"kind": "flex", "port_1": "PDR84", "port_2": "PDR84", "length_mm": 900},
    "twist-mixed": UPPER | {"kind": "flex", "port_1": "CBR84", "port_2": "UDR84", "length_mm": 1800},
    "twist-chokes": UPPER | {"kind": "flex", "port_1": "CBR84", "port_2": "CBR84", "length_mm": 500},
    "adapter-n-pdr": UPPER | {"kind": "adapter", "port_1": "N male", "port_2": "PDR84"},
    "adapter-sma-size": UPPER | {"kind": "adapter", "port_1": "SMA female", "port_2": "WR-112"},
    "adapter-families": UPPER | {"kind": "adapter", "port_1": "UBR84", "port_2": "CPR112F"},
    "adapter-taper": UPPER | {"kind": "adapter", "port_1": "PDR70", "port_2": "PDR84"},
    "connector-n-male": LOWER | {"kind": "connector", "port_1": "N male", "fits": CABLES},
    "connector-din": LOWER | {"kind": "connector", "port_1": "7-16 female", "fits": CABLES},
    "connector-eia": LOWER | {"kind": "connector", "port_1": "EIA 7/8", "fits": CABLES[2:]},
    "adapter-n-din": LOWER | {"kind": "adapter", "port_1": "N male", "port_2": "7-16 female"},
    "adapter-barrel": LOWER | {"kind": "adapter", "port_1": "N female", "port_2": "N female"},
    "jumper-n-din": LOWER | {"kind": "jumper", "port_1": "N male", "port_2": "7-16 male", "length_mm": 2000},
    "jumper-tnc": LOWER | {"kind": "jumper", "port_1": "TNC male", "port_2": "TNC male", "length_mm": 3000},
    "arrestor-n": LOWER | {"kind": "arrestor", "port_1": "N male", "port_2": "N female"},
    "arrestor-din": LOWER | {"kind": "arrestor", "port_1": "7-16 female", "port_2": "7-16 female"},
}
OWN_BRANCHING_PORTS = {
    "upper-pdr": UPPER | {"port": "PDR84"},
    "upper-sma": UPPER | {"port": "SMA female"},
    "lower-n": LOWER | {"port": "N female"},
    "lower-din": LOWER | {"port": "7-16 female"},
}
UPPER_PORTS = [*list_flanges("WR-112"), "PDR84", "PDR84", "PDR70", "WR-112", "N female", "SMA female", "SMA male"]
LOWER_PORTS = [*list_connectors(1.4), "N female", "N female", "7-16 female"]
STATIONS = [
    {"configuration": "1+0", "channels": [1]},
    {"configuration": "1+0", "channels": [1], "one_way": True},
    {"configuration": "1+1", "channels": [1, 4]},
    {"configuration": "1+1 HSB", "channels": [2]},
    {"configuration": "1+1 HSB SD", "channels": [2], "diversity_length_a_m": 1.5, "diversity_length_b_m": 18},
    {"configuration": "2+0 XPIC", "channels": [3]},
    {"configuration": "2+0", "channels": [1, 4], "cross_polar": True},
]


@pytest.fixture
def own_parts(editor):
    for number, (slug, fields) in enumerate(OWN_ACCESSORIES.items()):
        editor.create("accessories", slug, insertion_loss_db=0.02 + 0.003 * number, **fields)
    for number, (slug, fields) in enumerate(OWN_BRANCHING_PORTS.items()):
        passband_mhz = 30 if slug.startswith("upper") else 4
        loss_db = 0.1 + 0.01 * number
        editor.create("circulators", f"circulator-{slug}", insertion_loss_db=loss_db, **fields)
        editor.create("filters", f"filter-{slug}", insertion_loss_db=1 + loss_db, passband_mhz=passband_mhz, **fields)


def draw_request(rng):
    """It gives each site its own values, so that the sites can be swapped."""
    is_upper = rng.random() < 0.55
    band, ports = (UPPER, UPPER_PORTS) if is_upper else (LOWER, LOWER_PORTS)
    request = {"channel_plan": "band-7-28-154" if is_upper else "tr1301-1g4-3p5", "high_site": rng.choice("ab")}
    request |= rng.choice(STATIONS) | draw_lengths(rng) | rng.choice([{"terminations": True}, {"practice": "standard"}])
    for site in "ab":
        request[f"mounting_{site}"] = rng.choice(["indoor", "outdoor"])
    for end in "radio_port", "antenna_port":
        if rng.random() < 0.85:
            request |= {f"{end}_{site}": rng.choice(ports) for site in "ab"}
    if rng.random() < 0.3:
        request |= {"feeder_kinds": ["rectangular"]} if is_upper else {"feeder": rng.choice(CABLES)}
    if rng.random() < 0.5:
        in_band = [slug for slug, fields in OWN_ACCESSORIES.items() if band.items() <= fields.items()]
        request["accessories"] = [
            {"slug": slug, "quantity": rng.choice([1, 1, 2, 3]), "site": rng.choice(["a", "b", "both"])}
            for slug in rng.sample([*in_band, "coax-adapter"], rng.choice([1, 2]))
        ]
    return request


def list_answered(api, seed, count):
    """A request may be refused, but at least two in three must be answered."""
    rng = random.Random(seed)
    answered = []
    for _ in range(count):
        request = draw_request(rng)
        with showing(request):
            answer = link(api, request, (200, 400, 422))
        if "errors" not in answer:
            answered.append((request, answer))
    assert len(answered) >= count * 2 / 3
    return answered


def check_stated_ports(piece):
    """A stocked part is fitted with the ports that it has. A size alone may be ordered with any flange."""
    fields = OWN_ACCESSORIES[piece["part"]]
    fitted = list(piece["ports"])
    for stated in fields.get("port_1"), fields.get("port_2"):
        if stated and not stated.startswith("WR-"):
            assert stated in fitted, piece
            fitted.remove(stated)


def test_every_joint_mates_with_a_teams_own_parts(api, own_parts):
    picked = Counter()
    for request, answer in list_answered(api, seed=2, count=200):
        with showing(request):
            check_answer(request, answer)
            for run in answer["runs"]:
                for piece in run["pieces"]:
                    if piece["part"] in OWN_ACCESSORIES:
                        check_stated_ports(piece)
                        picked[piece["role"]] += 1
    roles = "connector", "window", "flex", "adapter", "jumper", "arrestor", "accessory"
    assert all(picked[role] >= 3 for role in roles), picked


def test_a_port_that_follows_from_a_teams_part_is_still_an_assumption(api, own_parts):
    request = {"channel_plan": "band-7-28-154", "channels": [1], "length_a_m": 30, "terminations": True}
    check_assumed_ports(request, link(api, request))


def test_a_dozen_of_one_accessory_mate_with_each_other_or_are_refused(api, own_parts):
    request = {"frequency_ghz": 1.4, "length_a_m": 10, "terminations": True}
    answer = link(api, request, (200, 400, 422), accessories=[{"slug": "adapter-barrel", "quantity": 12}])
    if "errors" in answer:
        assert answer["errors"][0]["field"].startswith("accessories")
    else:
        check_answer(request, answer)


def test_a_filter_or_circulator_is_picked_only_for_the_port_that_it_has(api, own_parts):
    """The radio port is that of the branching, so a stocked part must be of its series, or mate with its flange."""
    picked = 0
    for request, answer in list_answered(api, seed=3, count=80):
        for line in answer["bill_of_materials"]:
            fields = OWN_BRANCHING_PORTS.get((line["part"] or "").partition("-")[2])
            for run in answer["runs"]:
                if not fields or not line[f"site_{run['site']}"]:
                    continue
                with showing(request):
                    if is_coaxial(fields["port"]):
                        assert fields["port"].split()[0] == run["radio_port"].split()[0]
                    else:
                        assert mate(fields["port"], run["radio_port"])
                picked += 1
    assert picked >= 5


def test_an_alternatives_total_is_what_naming_it_gives(api, own_parts):
    compared = 0
    for request, answer in list_answered(api, seed=4, count=45):
        for alternative in answer["alternatives"][:2] + answer["alternatives"][2:][-1:]:
            named = request | {alternative["role"]: alternative["slug"]}
            with showing(named):
                assert link(api, named)["total_loss_db"] == approx(alternative["total_loss_db"])
            compared += 1
    assert compared >= 30


def swap_sites(request):
    other = {"a": "b", "b": "a", "both": "both"}
    swapped = {}
    for field, value in request.items():
        swapped["_".join(other.get(word, word) for word in field.split("_"))] = value
    swapped["high_site"] = other[request["high_site"]]
    if "accessories" in request:
        swapped["accessories"] = [extra | {"site": other[extra["site"]]} for extra in request["accessories"]]
    return swapped


def list_pieces(answer, site):
    runs = [run for run in answer["runs"] if run["site"] == site]
    return [[(piece["role"], piece["part"], piece["ports"]) for piece in run["pieces"]] for run in runs]


def test_swapping_the_sites_swaps_the_directions(api, own_parts):
    compared = 0
    for request, answer in list_answered(api, seed=5, count=80):
        if request.get("one_way"):
            continue
        with showing(request):
            swapped = link(api, swap_sites(request))
            assert list_pieces(swapped, "b") == list_pieces(answer, "a")
            assert list_pieces(swapped, "a") == list_pieces(answer, "b")
            assert swapped["total_loss_db"] == approx(answer["reverse"]["total_loss_db"])
            assert swapped["reverse"]["total_loss_db"] == approx(answer["total_loss_db"])
        compared += 1
    assert compared >= 40
