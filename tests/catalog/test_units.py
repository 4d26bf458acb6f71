"""The importer knows the unit of every figure."""

import re

import pytest
from django.db import models
from django.utils import translation

from calculations.design.request import OPTIONS
from catalog import documents
from catalog.models import FAMILIES
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.numbers import read_number
from feedline.spreadsheets.notation.units import UNITS, unit_suffix

WITHOUT_A_UNIT = {"vswr", "antenna_vswr", "permittivity", "loss_tangent", "outer_conductor_factor", "velocity_factor"}


def figures():
    """Each figure's name, with the unit that its label or its declaration shows."""
    with translation.override("en"):
        for model in (*FAMILIES.values(), *documents.LISTS.values()):
            for name, field in documents.document_fields(model).items():
                if isinstance(field, models.FloatField):
                    yield name, "".join(re.findall(r"\((.*)\)", str(field.verbose_name)))
    yield from ((name, option.unit) for name, option in OPTIONS.items() if option.kind is float)


@pytest.mark.parametrize(("name", "symbol"), sorted(set(figures())))
def test_a_figure_has_a_known_unit_or_is_known_to_have_none(name, symbol):
    assert UNITS[unit_suffix(name)].symbol == symbol
    assert bool(symbol) != (name in WITHOUT_A_UNIT)


@pytest.mark.parametrize("symbol", sorted({symbol for unit in UNITS.values() for symbol in unit.conversions}))
def test_each_unit_is_recognised_in_a_heading(symbol):
    assert label(f"Figure ({symbol})").units == (symbol,)


@pytest.mark.parametrize(
    ("typed", "suffix", "value"),
    [
        ("2 W", "_dbm", 33.0103),
        ("500 mW", "_dbm", 26.9897),
        ("0 dBW", "_dbm", 30),
        ("830 W", "_kw", 0.83),
        ("1 lb/ft", "_kg_per_m", 1.48816),
        ("220 kg/km", "_kg_per_m", 0.22),
        ("10 miles", "_km", 16.09344),
        ("10 dBd", "_dbi", 12.15),
        ("100 yd", "_m", 91.44),
        ("30.48 dB/1000 ft", "_db_per_100m", 10),
    ],
)
def test_conversions(typed, suffix, value):
    assert read_number(typed, UNITS[suffix]) == pytest.approx(value, rel=1e-5)
