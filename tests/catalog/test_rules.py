"""The admin, the API and the importer refuse the same things, and the database stands behind them."""

import json

import pytest
from django.db import IntegrityError, transaction

from catalog.models import FAMILIES, AttenuationPoint, CableBand
from tests.support import FormValues, fields, part, points, whole_catalog

NAN, INF = float("nan"), float("inf")
CONSTRAINED = [
    ("circulators", {"band_high_ghz": 7.0}, "band_high_ghz"),
    ("circulators", {"vswr": 0.9}, "vswr"),
    ("circulators", {"isolation_db": INF}, "isolation_db"),
    ("filters", {"insertion_loss_db": -0.1}, "insertion_loss_db"),
    ("filters", {"insertion_loss_db": NAN}, "insertion_loss_db"),
    ("filters", {"sections": 0}, "sections"),
    ("waveguides", {"cutoff_ghz": 7.1}, "band_low_ghz"),
    ("waveguides", {"width_mm": 30, "height_mm": 31}, "height_mm"),
    ("cables", {"inner_conductor_diameter_mm": 9, "outer_conductor_diameter_mm": 9}, "inner_conductor_diameter_mm"),
    ("accessories", {"band_low_ghz": 2, "band_high_ghz": 1}, "band_high_ghz"),
    ("dielectrics", {"permittivity": 0.5}, "permittivity"),
]
OTHERS = [
    ("cables", {"max_frequency_ghz": None}, "max_frequency_ghz"),
    ("cables", {"size": "08-Jul"}, "size"),
    ("cables", {"slug": "ep58"}, "slug"),
    ("cables", {"slug": "a/b"}, "slug"),
    ("cables", {"name": "bell\a"}, "name"),
    ("cables", {"datasheet_url": "javascript:alert(1)"}, "datasheet_url"),
    ("waveguides", {"shape": "rectangular", "width_mm": 10}, "width_mm"),
    ("accessories", {"kind": "coupler"}, "standby_loss_db"),
    ("accessories", {"insertion_loss_db": None}, "insertion_loss_db"),
    ("accessories", {"band_low_ghz": 2}, "band_high_ghz"),
]


def post_in_admin(staff, family, values):
    url = f"/admin/catalog/{FAMILIES[family]._meta.model_name}/add/"
    return staff.post(url, FormValues(staff.get(url)).values | {k: "" if v is None else v for k, v in values.items()})


@pytest.mark.parametrize(("family", "change", "field"), CONSTRAINED + OTHERS)
def test_an_impossible_part_is_refused_alike_everywhere(editor, staff, family, change, field):
    values, before = part(family) | change, whole_catalog()
    assert fields(editor.send("POST", f"{family}/", values, 400)) == [field]
    assert fields(editor.load(family, json.dumps([values]), 400)) == [field]
    assert list(post_in_admin(staff, family, values).context["adminform"].form.errors) == [field]
    assert whole_catalog() == before


@pytest.mark.parametrize("family", FAMILIES)
def test_the_same_parts_without_the_fault_are_accepted(staff, family):
    assert post_in_admin(staff, family, part(family)).status_code == 302


@pytest.mark.parametrize(("family", "change", "field"), CONSTRAINED)
def test_the_database_refuses_it_too(db, family, change, field):
    with pytest.raises(IntegrityError), transaction.atomic():
        FAMILIES[family].objects.create(**part(family) | change)


@pytest.mark.parametrize(
    ("model", "change"),
    [
        (AttenuationPoint, {"attenuation_db_per_100m": -1}),
        (AttenuationPoint, {"frequency_ghz": 9}),
        (CableBand, {"vswr": 0.5}),
    ],
)
def test_the_database_guards_points_and_bands(db, model, change):
    with pytest.raises(IntegrityError), transaction.atomic():
        model.objects.update(**change)


@pytest.mark.parametrize(
    ("family", "name", "rows", "field"),
    [
        ("waveguides", "attenuation", points((4.7, 5)), "frequency_ghz"),
        ("cables", "attenuation", points((1, 5), (1, 6)), "frequency_ghz"),
        ("cables", "attenuation", points((1, 0)), "attenuation_db_per_100m"),
        ("cables", "bands", [{"band_low_ghz": 2, "band_high_ghz": 1, "vswr": 1.1}], "band_high_ghz"),
        ("cables", "bands", [{"band_low_ghz": 1, "band_high_ghz": 2}], "vswr"),
    ],
)
def test_impossible_points_and_bands_are_refused_alike(editor, staff, family, name, rows, field):
    assert fields(editor.create(family, status=400, **{name: rows})) == [f"{name}[{len(rows) - 1}].{field}"]
    inline = {f"{name}-{n}-{column}": value for n, row in enumerate(rows) for column, value in row.items()}
    response = post_in_admin(staff, family, part(family) | inline | {f"{name}-TOTAL_FORMS": len(rows)})
    formset = next(item.formset for item in response.context["inline_admin_formsets"] if item.formset.prefix == name)
    assert list(formset.errors[-1]) == [field]


@pytest.mark.parametrize(
    "change", [{"vswr": True}, {"vswr": "1.1"}, {"name": 5}, {"discontinued": "yes"}, {"vswer": 1.1}]
)
def test_the_api_takes_json_types_literally(editor, change):
    assert fields(editor.create("circulators", status=400, **change)) == list(change)
