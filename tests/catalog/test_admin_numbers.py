"""The admin reads numbers as the designer does, and no message gives a limit with an exponent."""

import re

import pytest
from django.db import models

from catalog import documents
from catalog.models import FAMILIES, Accessory, Cable, Change, ChannelPlan, Filter, Practice, Waveguide
from catalog.models.quantities import field_bounds
from tests.catalog.test_admin import open_form
from tests.support import FormValues, points, whole_catalog

EXPONENT = re.compile(r"\de[+-]\d")
FILTER = (Filter, "wainwright-1400-1700")
PLAN = (ChannelPlan, "f383-l6-29")
CABLE = (Cable, "ldf4-50a")
TWIST = (Accessory, "flex-twist")


@pytest.fixture(params=["en", "pt-br"])
def either_language(request, staff):
    staff.cookies["django_language"] = request.param


def refusals(staff, model, slug, typed):
    url, values = open_form(staff, model, slug)
    context = staff.post(url, values | typed).context
    forms = [context["adminform"].form]
    for inline in context["inline_admin_formsets"]:
        forms += inline.formset.forms
    return {form.add_prefix(name): " ".join(errors) for form in forms for name, errors in form.errors.items()}


@pytest.mark.usefixtures("either_language")
@pytest.mark.parametrize(
    ("entry", "typed", "stored"),
    [
        (
            FILTER,
            {"band_low_ghz": "450 MHz", "insertion_loss_db": "1,2", "passband_mhz": "500 kHz", "sections": " 4 "},
            {"band_low_ghz": 0.45, "insertion_loss_db": 1.2, "passband_mhz": 0.5, "sections": 4},
        ),
        (PLAN, {"first_lower_mhz": "5,945 GHz", "step_mhz": "29.7"}, {"first_lower_mhz": 5945, "step_mhz": 29.7}),
        (
            CABLE,
            {"velocity_factor": "87%", "min_bend_radius_mm": "5 in", "reference_temperature_c": "77 °F"},
            {"velocity_factor": 0.87, "min_bend_radius_mm": 127, "reference_temperature_c": 25},
        ),
        ((Practice, "standard"), {"grounding_every_m": "200 ft"}, {"grounding_every_m": 60.96}),
    ],
)
def test_a_figure_takes_a_unit_and_either_decimal_mark(staff, entry, typed, stored):
    model, slug = entry
    url, values = open_form(staff, model, slug)
    assert staff.post(url, values | typed).status_code == 302
    assert model.objects.values(*stored).get(slug=slug) == stored


@pytest.mark.usefixtures("either_language")
def test_so_does_a_point(staff, editor):
    url, values = open_form(staff, Waveguide, "ep58")
    typed = {"attenuation-3-frequency_ghz": "5800 MHz", "attenuation-3-attenuation_db_per_100m": "0,037 dB/m"}
    staff.post(url, values | typed)
    assert points((5.8, 3.7))[0] in editor.get("waveguides/ep58/")["attenuation"]


@pytest.mark.parametrize(
    ("entry", "name", "typed", "message"),
    [
        (FILTER, "passband_mhz", "1,000", "Write 1000 or 1,0000."),
        (FILTER, "average_power_w", "1.000", "is ambiguous"),
        (TWIST, "length_mm", "1,000", "is ambiguous"),
        (PLAN, "channels", "1,000", "is ambiguous"),
        (PLAN, "channels", "7,5", "Enter a whole number."),
        (FILTER, "band_low_ghz", "450", "Give the unit: 450 MHz or 450 GHz."),
        (FILTER, "band_low_ghz", "450 m", "is not in a unit that this figure can have"),
        (FILTER, "insertion_loss_db", "nan", "is not a finite number"),
        (CABLE, "velocity_factor", "88", "less than or equal to 1."),
        (CABLE, "length_m", "1,000", "is ambiguous"),
        (CABLE, "attenuation-0-frequency_ghz", "0", "greater than or equal to 0.000001."),
        (FILTER, "band_low_ghz", "0", "greater than or equal to 0.000001."),
    ],
)
def test_a_figure_that_cannot_be_taken_gets_a_message(staff, entry, name, typed, message):
    assert message in refusals(staff, *entry, {name: typed})[name]


def test_a_limit_has_the_readers_decimal_mark(staff):
    staff.cookies["django_language"] = "pt-br"
    assert "maior ou igual a 0,000001." in refusals(staff, *FILTER, {"band_low_ghz": "0"})["band_low_ghz"]


@pytest.mark.parametrize("model", FAMILIES.values())
def test_every_number_of_every_family_is_read_and_has_its_limit_in_full(staff, model):
    names = [name for name, column in documents.document_fields(model).items() if field_bounds(column)]
    errors = refusals(staff, model, model.objects.first().slug, dict.fromkeys(names, "-1000,0"))
    assert [name for name in names if "greater than or equal" not in errors[name]] == []
    assert not EXPONENT.search(str(errors))


@pytest.mark.usefixtures("either_language")
def test_a_stored_figure_that_could_be_misread_is_saved_and_copied_unchanged(staff, editor):
    editor.create(
        "filters",
        band_low_ghz=0.000001,
        band_high_ghz=110,
        passband_mhz=1.234,
        average_power_w=100.125,
        insertion_loss_db=0.1 + 0.2,
        rejection_db=1e-300,
        rejection_center_ghz=100.125,
        rejection_offset_mhz=1000,
    )
    editor.create("accessories", kind="flex", length_mm=304.801)
    before, changes = whole_catalog(), Change.objects.count()
    for model in (Filter, Accessory):
        assert staff.post(*open_form(staff, model, "made-up")).status_code == 302
    assert (whole_catalog(), Change.objects.count()) == (before, changes)

    url = f"/admin/catalog/filter/add/?copy={Filter.objects.get(slug='made-up').pk}"
    staff.post(url, FormValues(staff.get(url)).values)
    assert whole_catalog()["filters"]["made-up-copy"] == before["filters"]["made-up"] | {"slug": "made-up-copy"}


def test_a_stored_figure_is_shown_as_plainly_as_it_can_be_read_back(staff, editor):
    editor.create("filters", band_low_ghz=5.925, band_high_ghz=110, passband_mhz=1.234, average_power_w=50)
    _url, values = open_form(staff, Filter, "made-up")
    shown = [values[name] for name in ("band_low_ghz", "band_high_ghz", "passband_mhz", "average_power_w")]
    assert shown == ["5.925", "110 GHz", "1.2340", "50"]


@pytest.mark.parametrize("model", FAMILIES.values())
def test_rest_gives_every_limit_in_full(editor, model):
    columns = documents.document_fields(model)
    names = [name for name, column in columns.items() if isinstance(column, models.FloatField)]
    for value in (-1000, 1e9):
        problem = editor.patch(f"{model.family}/{model.objects.first().slug}/", 400, **dict.fromkeys(names, value))
        assert len(problem["errors"]) == len(names)
        assert not EXPONENT.search(str(problem))


def test_a_filter_an_import_and_a_page_give_the_lowest_frequency_in_full(editor, client):
    sheet = "slug,name,band_low_ghz,band_high_ghz,insertion_loss_db\nnew,New,-1,2,0.2\n"
    message = "greater than or equal to 0.000001."
    assert message in str(editor.get("cables/?frequency_ghz=0", 400))
    assert message in str(editor.load("circulators", sheet, 400))
    assert message in client.get("/catalog/", {"frequency_ghz": "0"}).content.decode()


def test_a_message_and_a_page_give_a_band_from_dc_in_full(editor, client):
    editor.create("filters", band_low_ghz=0.000001, band_high_ghz=1)
    assert "Its band is 0.000001–1 GHz." in str(editor.link(422, filter="made-up"))
    assert "<td>0.000001</td>" in client.get("/catalog/filters/made-up/").content.decode()


def test_a_links_limit_is_in_full_and_in_the_language_of_each_request(api, client):
    english = "greater than or equal to 0.000001."
    for language, message in (("pt-br", "maior ou igual a 0,000001."), ("en", english)):
        client.cookies["django_language"] = language
        assert message in client.get("/", {"frequency_ghz": "0", "length_a_m": "10"}).content.decode()
    assert english in api.link(400, frequency_ghz=0)["detail"]
