"""Requests and readings that the tests of channels, stations and bills share."""

from collections import Counter

from pytest import approx  # noqa: PT013

from catalog.models import ChannelPlan

L6 = {
    "channel_plan": "f383-l6-29",
    "configuration": "3+1",
    "channels": [1, 3, 5, 7],
    "length_a_m": 60,
    "length_b_m": 45,
}
HOP = {"distance_km": 30, "antenna_gain_a_dbi": 38.5, "transmit_power_dbm": 30}
OUTDOOR = {"frequency_ghz": 23, "mounting_a": "outdoor", "length_a_m": 0}


def pairs(*rows):
    """Each row is a go frequency, and then perhaps a return frequency and a polarisation."""
    return [dict(zip(("go_mhz", "return_mhz", "polarisation"), row, strict=False)) for row in rows]


def link(api, request, status=200, **changes):
    return api.send("POST", "calculations/link/", request | changes, status)


def printed(value, places=3):
    return approx(value, abs=0.51 * 10**-places)


def slugs(answer):
    return {role: part and part["slug"] for role, part in answer["parts"].items()}


def warning(answer, code):
    [message] = [warning["message"] for warning in answer["warnings"] if warning["code"] == code]
    return message


def misses(answer):
    return {miss["slug"]: miss for miss in answer["rejected"]}


def lines(answer, role):
    return [line for line in answer["bill_of_materials"] if line["role"] == role]


def pieces(answer, site="a"):
    """The role and the two ports of each piece of a site's first run, from the radio."""
    run = next(run for run in answer["runs"] if run["site"] == site)
    return [(piece["role"], *piece["ports"]) for piece in run["pieces"]]


def counts(answer):
    """Each role's quantity at A and at B."""
    at_a, at_b = Counter(), Counter()
    for line in answer["bill_of_materials"]:
        at_a[line["role"]] += line["site_a"]
        at_b[line["role"]] += line["site_b"]
    return {role: (at_a[role], at_b[role]) for role in at_a}


def centres_mhz(plan, numbers):
    """The lower and the upper centres, by the plan's formula."""
    lower = [plan.first_lower_mhz + (number - plan.first_channel) * plan.step_mhz for number in numbers]
    return lower, [centre + plan.duplex_spacing_mhz for centre in lower]


def covers(part, centres, width_mhz):
    """Whether a catalog entry, as the REST API gives it, holds both edges of every channel."""
    low = part.get("band_low_ghz") or 0
    high = part.get("band_high_ghz") or part.get("usable_up_to_ghz") or float("inf")
    return all(low * 1000 - 1e-6 <= c - width_mhz / 2 and c + width_mhz / 2 <= high * 1000 + 1e-6 for c in centres)


def shipped_plans():
    plans = list(ChannelPlan.objects.all())
    assert len(plans) == 53
    return plans


def entries(api):
    families = "cables", "waveguides", "filters", "circulators", "accessories"
    return {entry["slug"]: entry for family in families for entry in api.get(f"{family}/?page_size=500")["results"]}


def adds_up(budget):
    total = approx(budget["total_loss_db"], abs=1e-9)
    estimated = sum(item["loss_db"] for item in budget["items"] if item["basis"] == "estimate")
    live = [path["total_loss_db"] for path in budget["paths"] if not path["standby"]]
    return (
        sum(item["loss_db"] for item in budget["items"]) == total
        and budget["feeder_loss_db"] + budget["branching_loss_db"] + budget["accessory_loss_db"] == total
        and budget["estimated_loss_db"] == approx(estimated)
        and max(live, default=budget["total_loss_db"]) == total
        and all(item["source"] for item in budget["items"])
    )
