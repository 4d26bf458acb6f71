"""Each calculator's answer as the rows that its page lists. The first is the headline."""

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


class ResultRow(NamedTuple):
    """One figure of an answer. `spec` is its format specification."""

    label: str
    value: float | None
    spec: str
    unit: str = ""

    @property
    def text(self) -> str:
        """A row that is shown without a value is infinite, as is the return loss of a perfect match."""
        if self.value is None:
            return "∞"
        return f"{number(self.value, self.spec)} {self.unit}".strip()


class CalculatorResult(NamedTuple):
    rows: list[ResultRow]
    warnings: Sequence[Notice] = ()
    basis: str = ""
    sources: Sequence[str] = ()

    @property
    def headline(self) -> ResultRow:
        return self.rows[0]

    @property
    def details(self) -> list[ResultRow]:
        return self.rows[1:]


def _drop_empty(rows: list[ResultRow]) -> list[ResultRow]:
    return [row for row in rows if row.value is not None]


def feeder_loss(catalog: Catalog, values: Values) -> CalculatorResult:
    answer = lookups.feeder_loss(catalog, **values)
    rows = [
        ResultRow(_("Loss in the feeder"), answer.loss_db, ".3f", "dB"),
        ResultRow(_("Attenuation"), answer.attenuation_db_per_100m, ".3f", "dB/100 m"),
    ]
    if "load_vswr" in values:
        rows += [
            ResultRow(_("Matched loss"), answer.matched_loss_db, ".3f", "dB"),
            ResultRow(_("Standing waves"), answer.standing_wave_loss_db, ".3f", "dB"),
            ResultRow(_("Returned by the load, besides the loss"), answer.returned_loss_db, ".3f", "dB"),
        ]
    rows += [
        ResultRow(_("Output level"), answer.output_power_dbm, ".2f", "dBm"),
        ResultRow(_("Output power"), answer.output_power_w, ".4g", "W"),
        ResultRow(_("Rated average power"), answer.feeder.average_power_kw, ".3g", "kW"),
        ResultRow(_("Cutoff"), answer.cutoff_ghz, ".4g", "GHz"),
        ResultRow(_("Velocity factor"), answer.velocity_factor, ".3f"),
    ]
    return CalculatorResult(_drop_empty(rows), answer.warnings, answer.basis, [say(answer.source)])


def coax(catalog: Catalog, values: Values) -> CalculatorResult:
    answer = geometry.solve_coax(catalog, **values)
    rows = [
        ResultRow(_("Attenuation"), answer.attenuation_db_per_100m, ".3f", "dB/100 m"),
        ResultRow(_("In the conductors"), answer.conductor_db_per_100m, ".3f", "dB/100 m"),
        ResultRow(_("In the dielectric"), answer.dielectric_db_per_100m, ".3f", "dB/100 m"),
        ResultRow(_("Impedance from the geometry"), answer.impedance_ohm, ".2f", "Ω"),
        ResultRow(_("Cutoff of the TE11 mode"), answer.cutoff_ghz, ".3f", "GHz"),
        ResultRow(_("Velocity factor"), answer.velocity_factor, ".3f"),
        ResultRow(_("Skin depth in copper"), answer.skin_depth_um, ".3f", "µm"),
        ResultRow(_("Factor Ka"), answer.outer_conductor_factor, "g"),
        ResultRow(_("Relative permittivity"), answer.permittivity, "g"),
        ResultRow(_("Loss tangent"), answer.loss_tangent, "g"),
    ]
    return CalculatorResult(_drop_empty(rows), answer.warnings, answer.basis)


def waveguide(catalog: Catalog, values: Values) -> CalculatorResult:
    answer = geometry.solve_waveguide(**values)
    size = ResultRow(_("Size a"), answer.a_mm, ".2f", "mm")
    cutoff = ResultRow(_("Cutoff of the %(mode)s mode") % {"mode": answer.mode}, answer.cutoff_ghz, ".3f", "GHz")
    upper_limit = _("Cutoff of the TM01 mode") if answer.band_low_ghz is None else _("Practical band, to")
    rows = [cutoff, size] if "a_mm" in values else [size, cutoff]  # The one that was solved for is the headline.
    rows += [
        ResultRow(_("Cutoff wavelength"), answer.cutoff_wavelength_mm, ".2f", "mm"),
        ResultRow(_("Practical band, from"), answer.band_low_ghz, ".3f", "GHz"),
        ResultRow(upper_limit, answer.band_high_ghz, ".3f", "GHz"),
        ResultRow(_("Guide wavelength"), answer.guide_wavelength_mm, ".2f", "mm"),
        ResultRow(_("Phase velocity"), _in_hundred_millions(answer.phase_velocity_m_per_s), ".3f", "× 10⁸ m/s"),
        ResultRow(_("Group velocity"), _in_hundred_millions(answer.group_velocity_m_per_s), ".3f", "× 10⁸ m/s"),
        ResultRow(_("Wave impedance"), answer.wave_impedance_ohm, ".1f", "Ω"),
        ResultRow(_("Ray angle"), answer.ray_angle_deg, ".1f", "°"),
    ]
    return CalculatorResult(_drop_empty(rows), answer.warnings, "formula")


def _in_hundred_millions(value: float | None) -> float | None:
    return None if value is None else value / 1e8


def mismatch(catalog: Catalog, values: Values) -> CalculatorResult:
    answer = geometry.solve_mismatch(**values)
    rows = [
        ResultRow(_("Mismatch loss, of the signal that passes"), answer.mismatch_loss_db, ".3f", "dB"),
        ResultRow(_("Reflection loss, of the signal that is reflected"), answer.reflection_loss_db, ".3f", "dB"),
        ResultRow(_("VSWR"), answer.vswr, ".3f"),
        ResultRow(_("Return loss"), answer.return_loss_db, ".3f", "dB"),
        ResultRow(_("Reflection coefficient"), answer.reflection_coefficient, ".4f"),
        ResultRow(_("Reflected power"), 100 * answer.reflection_coefficient**2, ".2f", "%"),
    ]
    return CalculatorResult(rows, basis="formula")


def isolation(catalog: Catalog, values: Values) -> CalculatorResult:
    answer = solve_isolation(catalog, IsolationRequest(**values))
    duplexer = answer.duplexer
    rejection_db = duplexer.filter_rejection_db if answer.filter else None
    rows = [
        ResultRow(_("Isolation from transmitter to receiver"), duplexer.isolation_db, ".2f", "dB"),
        ResultRow(_("Through the circulator"), duplexer.circulator_path_db, ".2f", "dB"),
        ResultRow(_("By reflection off the antenna"), duplexer.antenna_path_db, ".2f", "dB"),
        ResultRow(_("Both ways together, at worst"), duplexer.combined_db, ".2f", "dB"),
        ResultRow(_("Rejection of the receive filter"), rejection_db, ".2f", "dB"),
        ResultRow(_("Leakage at the receiver"), duplexer.leakage_dbm, ".2f", "dBm"),
        ResultRow(_("As an isolator: forward loss"), answer.isolator.forward_loss_db, ".2f", "dB"),
        ResultRow(_("As an isolator: reverse loss"), answer.isolator.reverse_loss_db, ".2f", "dB"),
        ResultRow(_("Transmit frequency"), answer.frequency_ghz, ".10g", "GHz"),
    ]
    parts = [part for part in (answer.circulator, answer.filter, answer.feeder) if part]
    sources = [f"{say(part.name)}: {say(part.source)}" for part in parts]
    return CalculatorResult(_drop_empty(rows), answer.warnings, sources=sources)
