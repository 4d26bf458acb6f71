"""The admin, the API and the importer refuse the same things, and the database stands behind them."""

import json

import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError, models, transaction

from catalog.models import FAMILIES, AttenuationPoint, Cable, CableBand, PowerPoint, Waveguide
from catalog.serializers import field_for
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
    ("cables", {"velocity_factor": 88}, "velocity_factor"),
    ("channel-plans", {"channels": 0}, "channels"),
    ("channel-plans", {"duplex_spacing_mhz": 139.9}, "duplex_spacing_mhz"),  # Five channels of 28 MHz take 140.
    ("filters", {"average_power_w": 0}, "average_power_w"),
    ("practices", {"hanger_every_m": 0}, "hanger_every_m"),
    ("practices", {"spare_percent": 101}, "spare_percent"),
    ("practices", {"grounding_kits": -1}, "grounding_kits"),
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
    ("accessories", {"waveguide_size": "WR-173"}, "waveguide_size"),
    ("accessories", {"waveguide_size": "WR-90", "band_low_ghz": 5.9, "band_high_ghz": 7}, "waveguide_size"),
    ("accessories", {"fits": ["ep60", "wainwright-1400-1700"]}, "fits"),
    ("channel-plans", {"first_lower_mhz": 7.442}, "first_lower_mhz"),
    ("channel-plans", {"first_lower_mhz": 999_900}, "first_lower_mhz"),
    ("channel-plans", {"waveguide_size": "WR-42"}, "waveguide_size"),
    ("filters", {"port": "BNC male"}, "port"),
    ("filters", {"port": "UBR220"}, "port"),
    ("circulators", {"port": "EIA 7/8"}, "port"),
    ("accessories", {"port_1": "N"}, "port_1"),
    ("accessories", {"port_1": "N male", "port_2": "PDR71", "waveguide_size": "WR-137"}, "port_2"),
    ("accessories", {"port_1": "PDR84", "waveguide_size": "WR-137"}, "port_1"),
    ("accessories", {"port_1": "N male", "waveguide_size": "WR-137"}, "port_1"),
    ("accessories", {"kind": "flex", "port_1": "PDR70", "port_2": "PDR84", "waveguide_size": "WR-137"}, "port_2"),
    ("accessories", {"port_1": "UBR220", "port_2": "7-16 male", "band_low_ghz": 18, "band_high_ghz": 20}, "port_2"),
    ("accessories", {"kind": "connector", "port_1": "N male", "port_2": "N female"}, "port_2"),
    ("accessories", {"kind": "switch", "port_2": "PDR70"}, "port_1"),
    ("accessories", {"kind": "arrestor", "insertion_loss_db": None}, "insertion_loss_db"),
    ("practices", {"if_cable": "ep60"}, "if_cable"),
    ("practices", {"jumper_cable": "nothing"}, "jumper_cable"),
    ("practices", {"method": "fastest"}, "method"),
]


def post_in_admin(staff, family, values):
    url = f"/admin/catalog/{FAMILIES[family]._meta.model_name}/add/"
    typed = {k: "" if v is None else ", ".join(v) if isinstance(v, list) else v for k, v in values.items()}
    return staff.post(url, FormValues(staff.get(url)).values | typed)


def refused_by_full_clean(row):
    with pytest.raises(ValidationError) as caught:
        row.full_clean()
    return list(caught.value.message_dict)


@pytest.mark.parametrize(("family", "change", "field"), CONSTRAINED + OTHERS)
def test_an_impossible_part_is_refused_alike_everywhere(editor, staff, family, change, field):
    values, before = part(family) | change, whole_catalog()
    assert fields(editor.send("POST", f"{family}/", values, 400)) == [field]
    assert fields(editor.load(family, json.dumps([values]), 400)) == [field]
    assert list(post_in_admin(staff, family, values).context["adminform"].form.errors) == [field]
    assert refused_by_full_clean(FAMILIES[family](**values)) == [field]
    assert whole_catalog() == before


@pytest.mark.parametrize("family", FAMILIES)
def test_the_same_parts_without_the_fault_are_accepted(staff, family):
    FAMILIES[family](**part(family)).full_clean()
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
        (PowerPoint, {"average_power_kw": 0}),
        (PowerPoint, {"frequency_ghz": 9}),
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
        ("cables", "attenuation", points((2, 6), (1, 0.04)), "attenuation_db_per_100m"),  # Per metre.
        ("waveguides", "attenuation", points((7.4, 480)), "attenuation_db_per_100m"),
        ("cables", "power", [{"frequency_ghz": 1, "average_power_kw": kw} for kw in (1, 2)], "frequency_ghz"),
        ("waveguides", "power", [{"frequency_ghz": 4, "average_power_kw": 1}], "frequency_ghz"),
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
    editor.create(family, **{name: rows[:-1]})
    rows_of_line = getattr(FAMILIES[family].objects.get(slug="made-up"), name)
    assert refused_by_full_clean(rows_of_line.model(**rows[-1], **rows_of_line.core_filters)) == [field]


@pytest.mark.parametrize(
    "change", [{"vswr": True}, {"vswr": "1.1"}, {"name": 5}, {"discontinued": "yes"}, {"vswer": 1.1}]
)
def test_the_api_takes_json_types_literally(editor, change):
    assert fields(editor.create("circulators", status=400, **change)) == list(change)


def test_full_clean_passes_every_shipped_row(db):
    for model in (*FAMILIES.values(), CableBand):
        for row in model.objects.all():
            row.full_clean()
    for row in (*AttenuationPoint.objects.filter(waveguide__slug="ep58"), PowerPoint.objects.first()):
        row.full_clean()


def test_full_clean_judges_a_line_with_its_stored_points_and_respects_exclude(db):
    guide = Waveguide.objects.get(slug="ep58")
    guide.cutoff_ghz, guide.band_low_ghz = 4.5, 5
    with pytest.raises(ValidationError, match=r"attenuation\[0\].frequency_ghz: This must be above the cutoff"):
        guide.full_clean()
    guide.refresh_from_db()
    guide.band_high_ghz = 4
    guide.full_clean(exclude=["band_high_ghz"])
    assert refused_by_full_clean(AttenuationPoint(frequency_ghz=1, attenuation_db_per_100m=4)) == ["__all__"]


def test_a_size_that_makes_the_stored_loss_impossible_is_refused(editor):
    assert editor.patch("cables/rg-58/", 400, size="3 1/8")["errors"][0]["code"] == "implausible"
    cable = Cable.objects.get(slug="rg-58")
    cable.size = "3 1/8"
    assert refused_by_full_clean(cable) == ["__all__"]


def test_an_impossible_loss_that_is_already_stored_blocks_no_edit_or_restoration(editor):
    AttenuationPoint.objects.filter(waveguide__slug="ep58", frequency_ghz=4.4).update(attenuation_db_per_100m=0.05)
    editor.patch("waveguides/ep58/", discontinued=True)
    editor.delete("waveguides/ep58/")
    assert "physics" in str(editor.send("POST", "waveguides/ep58/restore/")["warnings"])


def test_a_likely_typing_error_is_saved_with_a_warning(editor, staff):
    saved = editor.create("circulators", insertion_loss_db=20)
    assert [(item["field"], item["code"]) for item in saved["warnings"]] == [("insertion_loss_db", "likely_typo")]
    assert editor.send("PUT", "circulators/made-up/", saved | {"insertion_loss_db": 0.2})["warnings"] == []
    falling = {"attenuation-TOTAL_FORMS": 2} | {
        f"attenuation-{n}-{column}": value
        for n, row in enumerate(points((1, 5), (2, 4)))
        for column, value in row.items()
    }
    page = staff.get(post_in_admin(staff, "cables", part("cables") | falling).url).content.decode()
    assert "Attenuation points: The loss of Part made-up falls between 1 and 2 GHz" in page


@pytest.mark.parametrize("column", [models.DateField(), models.JSONField(), models.FloatField(), models.DecimalField()])
def test_a_column_of_an_unknown_kind_gets_no_api_field(column):
    column.set_attributes_from_name("novelty")
    with pytest.raises(TypeError, match="novelty"):
        field_for(column)
