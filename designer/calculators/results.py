"""Each calculator's answer as the figures that its page lists. The first is the headline."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.design import geometry, lookups
from calculations.design.answers import Notice
from calculations.design.inventory.catalog import Catalog
from calculations.design.isolation import IsolationRequest
from calculations.design.isolation import isolation as solve_isolation
from feedline.i18n.translation import number, say

Values = dict[str, Any]


class Figure(NamedTuple):
    label: str
    text: str


class Result(NamedTuple):
    figures: list[Figure]
    warnings: Sequence[Notice] = ()
    basis: str = ""
    sources: Sequence[str] = ()


def _figures(*rows: tuple[str, float | None, str, str]) -> list[Figure]:
    """From a label, a value, its format and its unit. A row with no value is left out."""
    return [
        Figure(label, f"{number(value, spec)} {unit}".strip()) for label, value, spec, unit in rows if value is not None
    ]


def feeder_loss(catalog: Catalog, values: Values) -> Result:
    answer = lookups.feeder_loss(catalog, **values)
    mismatched = "load_vswr" in values
    figures = _figures(
        (_("Loss in the feeder"), answer.loss_db, ".3f", "dB"),
        (_("Attenuation"), answer.attenuation_db_per_100m, ".3f", "dB/100 m"),
        (_("Matched loss"), answer.matched_loss_db if mismatched else None, ".3f", "dB"),
        (_("Standing waves"), answer.standing_wave_loss_db if mismatched else None, ".3f", "dB"),
        (_("Returned by the load, besides the loss"), answer.returned_loss_db if mismatched else None, ".3f", "dB"),
        (_("Output level"), answer.output_power_dbm, ".2f", "dBm"),
        (_("Output power"), answer.output_power_w, ".4g", "W"),
        (_("Rated average power"), answer.feeder.average_power_kw, ".3g", "kW"),
        (_("Cutoff"), answer.cutoff_ghz, ".4g", "GHz"),
        (_("Velocity factor"), answer.velocity_factor, ".3f", ""),
    )
    return Result(figures, answer.warnings, answer.basis, [say(answer.source)])


def coax(catalog: Catalog, values: Values) -> Result:
    answer = geometry.solve_coax(catalog, **values)
    figures = _figures(
        (_("Attenuation"), answer.attenuation_db_per_100m, ".3f", "dB/100 m"),
        (_("In the conductors"), answer.conductor_db_per_100m, ".3f", "dB/100 m"),
        (_("In the dielectric"), answer.dielectric_db_per_100m, ".3f", "dB/100 m"),
        (_("Impedance from the geometry"), answer.impedance_ohm, ".2f", "Ω"),
        (_("Cutoff of the TE11 mode"), answer.cutoff_ghz, ".3f", "GHz"),
        (_("Velocity factor"), answer.velocity_factor, ".3f", ""),
        (_("Skin depth in copper"), answer.skin_depth_um, ".3f", "µm"),
        (_("Factor Ka"), answer.outer_conductor_factor, "g", ""),
        (_("Relative permittivity"), answer.permittivity, "g", ""),
        (_("Loss tangent"), answer.loss_tangent, "g", ""),
    )
    return Result(figures, answer.warnings, answer.basis)


def waveguide(catalog: Catalog, values: Values) -> Result:
    answer = geometry.solve_waveguide(**values)
    size = (_("Size a"), answer.a_mm, ".2f", "mm")
    cutoff = (_("Cutoff of the %(mode)s mode") % {"mode": answer.mode}, answer.cutoff_ghz, ".3f", "GHz")
    upper_limit = _("Cutoff of the TM01 mode") if answer.band_low_ghz is None else _("Practical band, to")
    figures = _figures(
        *((cutoff, size) if "a_mm" in values else (size, cutoff)),
        (_("Cutoff wavelength"), answer.cutoff_wavelength_mm, ".2f", "mm"),
        (_("Practical band, from"), answer.band_low_ghz, ".3f", "GHz"),
        (upper_limit, answer.band_high_ghz, ".3f", "GHz"),
        (_("Guide wavelength"), answer.guide_wavelength_mm, ".2f", "mm"),
        (_("Phase velocity"), _in_hundred_millions(answer.phase_velocity_m_per_s), ".3f", "× 10⁸ m/s"),
        (_("Group velocity"), _in_hundred_millions(answer.group_velocity_m_per_s), ".3f", "× 10⁸ m/s"),
        (_("Wave impedance"), answer.wave_impedance_ohm, ".1f", "Ω"),
        (_("Ray angle"), answer.ray_angle_deg, ".1f", "°"),
    )
    return Result(figures, answer.warnings, "formula")


def _in_hundred_millions(value: float | None) -> float | None:
    return value and value / 1e8


def mismatch(catalog: Catalog, values: Values) -> Result:
    answer = geometry.solve_mismatch(**values)
    rows = [
        (_("Mismatch loss, of the signal that passes"), answer.mismatch_loss_db, ".3f", "dB"),
        (_("Reflection loss, of the signal that is reflected"), answer.reflection_loss_db, ".3f", "dB"),
        (_("VSWR"), answer.vswr, ".3f", ""),
        (_("Return loss"), answer.return_loss_db, ".3f", "dB"),
        (_("Reflection coefficient"), answer.reflection_coefficient, ".4f", ""),
        (_("Reflected power"), 100 * answer.reflection_coefficient**2, ".2f", "%"),
    ]
    return Result([Figure(row[0], "∞") if row[1] is None else _figures(row)[0] for row in rows], basis="formula")


def isolation(catalog: Catalog, values: Values) -> Result:
    answer = solve_isolation(catalog, IsolationRequest(**values))
    duplexer = answer.duplexer
    figures = _figures(
        (_("Isolation from transmitter to receiver"), duplexer.isolation_db, ".2f", "dB"),
        (_("Through the circulator"), duplexer.circulator_path_db, ".2f", "dB"),
        (_("By reflection off the antenna"), duplexer.antenna_path_db, ".2f", "dB"),
        (_("Both ways together, at worst"), duplexer.combined_db, ".2f", "dB"),
        (_("Rejection of the receive filter"), duplexer.filter_rejection_db if answer.filter else None, ".2f", "dB"),
        (_("Leakage at the receiver"), duplexer.leakage_dbm, ".2f", "dBm"),
        (_("As an isolator: forward loss"), answer.isolator.forward_loss_db, ".2f", "dB"),
        (_("As an isolator: reverse loss"), answer.isolator.reverse_loss_db, ".2f", "dB"),
        (_("Transmit frequency"), answer.frequency_ghz, ".10g", "GHz"),
    )
    parts = [part for part in (answer.circulator, answer.filter, answer.feeder) if part]
    return Result(figures, answer.warnings, sources=[f"{part.name}: {say(part.source)}" for part in parts])
