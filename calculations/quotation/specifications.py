"""What a line of the bill requires, in words. An assumption is kept apart, so that it never reads as a limit."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calculations.design.answers import BillLine, Specification
from feedline.i18n.text import Text
from feedline.i18n.translation import number, say

# How each figure reads when it is an assumption.
ASSUMED_FIGURES = {
    "max_loss_db": gettext_noop("loss %s dB"),
    "standby_loss_db": gettext_noop("second port %s dB"),
    "min_isolation_db": gettext_noop("isolation %s dB"),
    "min_rejection_db": gettext_noop("rejection %s dB"),
    "min_return_loss_db": gettext_noop("return loss %s dB"),
}
BRANCHING_ROLES = ("filter", "band_filter", "circulator", "switch", "coupler")  # Their last port faces the antenna.


def in_mhz(frequency_ghz: float | None) -> float | None:
    return round(frequency_ghz * 1000, 6) if frequency_ghz else None


def round_loss_up(loss_db: float | None) -> float | None:
    """To 0.01 dB. Limits are rounded outwards, so that the part that a figure came from still meets it."""
    if loss_db is None:
        return None
    return math.ceil(round(loss_db * 100, 6)) / 100


def round_power(power_w: float | None) -> float | None:
    """To three figures."""
    if power_w is None:
        return None
    return float(f"{power_w:.3g}")


def _round_down(figure_db: float | None) -> float | None:
    """To 0.1 dB."""
    if figure_db is None:
        return None
    return math.floor(round(figure_db * 10, 6)) / 10


def find_requirements(line: BillLine) -> Specification:
    """The specification as a supplier reads it: rounded, in the reader's language, and without the assumed figures."""
    required = replace(line.specification or Specification())
    required.max_loss_db = round_loss_up(required.max_loss_db)
    required.standby_loss_db = round_loss_up(required.standby_loss_db)
    required.min_return_loss_db = _round_down(required.min_return_loss_db)
    required.power_w = round_power(required.power_w)
    for field in ASSUMED_FIGURES:
        if field in required.assumed:
            setattr(required, field, None)
    if required.interface:
        required.interface = say(required.interface)
    if line.unit == "m":  # Its name says what it is, and its length is ordered in metres.
        required.interface = None
        required.length_mm = None
    return required


def describe_requirements(line: BillLine) -> str:
    required = find_requirements(line)
    figures = [
        (gettext_noop("centre %s MHz"), in_mhz(required.center_ghz)),
        (gettext_noop("passes %s MHz"), required.passband_mhz),
        (gettext_noop("rejects at ±%s MHz"), required.reject_offset_mhz),
        (gettext_noop("rejection ≥ %s dB"), required.min_rejection_db),
        ("%s MHz", _describe_band(required)),
        ("%s mm", required.length_mm),
        (gettext_noop("loss ≤ %s dB"), required.max_loss_db),
        (gettext_noop("second port ≤ %s dB"), required.standby_loss_db),
        (gettext_noop("isolation ≥ %s dB"), required.min_isolation_db),
        (gettext_noop("return loss ≥ %s dB"), required.min_return_loss_db),
        ("%s W", required.power_w),
        ("%s", required.interface),
    ]
    return "; ".join(_format_figure(pattern, value) for pattern, value in figures if value is not None)


def describe_assumptions(line: BillLine) -> str:
    specification = line.specification or Specification()
    assumptions = []
    for field, pattern in ASSUMED_FIGURES.items():
        if field in specification.assumed:
            assumptions.append(_format_figure(pattern, round(getattr(specification, field), 2)))
    if "ports" in specification.assumed:
        assumptions.append(_("the ports"))
    return "; ".join(assumptions)


def describe_specification(line: BillLine) -> str:
    """The requirements and then the assumptions, in one line."""
    required = describe_requirements(line)
    assumed = describe_assumptions(line)
    if not assumed:
        return required
    return ". ".join(filter(None, (required, f"{_('Assumed, to confirm')}: {assumed}")))


def describe_ports(line: BillLine) -> str:
    """Empty for a cable or waveguide, whose ends are bare."""
    if line.unit == "m":
        return ""
    if len(set(line.ports)) <= 1:
        return _count_ports(line.ports)
    if line.role in BRANCHING_ROLES:
        sides = {"radio": _count_ports(line.ports[:-1]), "antenna": say(line.ports[-1])}
        return _("%(radio)s towards the radio, %(antenna)s towards the antenna") % sides
    return say(Text("{one} to {other}", one=line.ports[0], other=line.ports[-1]))


def _count_ports(ports: Iterable[str]) -> str:
    counts = Counter(map(say, ports))
    return ", ".join(port if count == 1 else f"{count} × {port}" for port, count in counts.items())


def _describe_band(specification: Specification) -> str | None:
    """In MHz. None for a tuned filter, which is described by its centre and passband."""
    if specification.center_ghz:
        return None
    edges_ghz = specification.band_low_ghz, specification.band_high_ghz
    edges = [number(edge_ghz * 1000, ".7g") for edge_ghz in edges_ghz if edge_ghz]
    return "–".join(dict.fromkeys(edges)) or None  # Equal edges are written once.


def _format_figure(pattern: str, value: str | float) -> str:
    """No-break spaces keep a figure on the same line as its sign and its unit."""
    unbroken = _(pattern).replace("%s ", "%s\xa0").replace("≤ ", "≤\xa0").replace("≥ ", "≥\xa0")
    return unbroken % (value if isinstance(value, str) else number(value))
