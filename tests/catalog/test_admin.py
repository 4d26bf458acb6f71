import pytest
from django.contrib.auth.models import Permission, User
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.models import (
    FAMILIES,
    Cable,
    Change,
    ChannelPlan,
    Circulator,
    Dielectric,
    Filter,
    PendingImport,
    Waveguide,
)
from tests.catalog.test_touchstone import two_port
from tests.support import FormValues, part, points, whole_catalog

IMPORT = "/admin/catalog/circulator/import/"
SHEET = b"slug,name,band_low_ghz,band_high_ghz,insertion_loss_db\nnew,New,1,2,0.2\nditom-1400-1600,Old,1.4,1.6,0.4\n"


def open_form(staff, model, slug):
    url = f"/admin/catalog/{model._meta.model_name}/{model.objects.get(slug=slug).pk}/change/"
    return url, FormValues(staff.get(url)).values


def listed(response):
    return [part.slug for part in response.context["cl"].result_list]


@pytest.mark.parametrize("language", ["en", "pt-br"])
@pytest.mark.parametrize("model", FAMILIES.values())
def test_saving_an_untouched_form_changes_nothing(staff, model, language):
    staff.cookies["django_language"] = language
    if not model.objects.exists():  # A family that ships no entry.
        model.objects.create(**part(model.family))
    changes = Change.objects.count()
    for entry in (model.objects.first(), model.objects.last()):
        assert staff.post(*open_form(staff, model, entry.slug)).status_code == 302
    assert Change.objects.count() == changes
    assert entry.slug in listed(staff.get(f"/admin/catalog/{model._meta.model_name}/", {"q": entry.slug}))


def test_an_edit_changes_the_next_calculation_and_enters_the_history(staff, editor):
    url, values = open_form(staff, Waveguide, "ep58")
    staff.post(url, values | {"attenuation-3-frequency_ghz": "5.8", "attenuation-3-attenuation_db_per_100m": "3"})
    assert editor.link()["feeder_loss_db"] == pytest.approx(3.15)
    change = editor.get("waveguides/ep58/history/")["results"][0]
    assert (change["via"], change["user"], change["changes"][0]["field"]) == ("admin", "editor", "attenuation")
    assert "5.8 / 3" in staff.get(url.replace("/change/", "/history/"), follow=True).content.decode()


def test_two_points_can_swap_frequencies_while_a_third_is_deleted(staff, editor):
    url, values = open_form(staff, Waveguide, "ep58")
    staff.post(
        url,
        values
        | {"attenuation-0-frequency_ghz": "5.3", "attenuation-1-frequency_ghz": "4.4", "attenuation-2-DELETE": "on"},
    )
    assert editor.get("waveguides/ep58/")["attenuation"] == points((4.4, 3.96), (5.3, 5.1))


@pytest.mark.parametrize("other_edit", [{"vswr": 1.09}, {"attenuation": points((5, 4))}])
def test_a_stale_form_is_refused_and_keeps_what_was_typed(staff, editor, other_edit):
    url, values = open_form(staff, Waveguide, "ep58")
    theirs = editor.patch("waveguides/ep58/", **other_edit)
    typed = {"notes": "An hour's work", "attenuation-0-attenuation_db_per_100m": "5.15"}
    for _ in range(2):
        response = staff.post(url, values | typed)
        values = FormValues(response).values
        assert "somebody changed this part" in response.content.decode()
        assert values == values | typed
    assert editor.get("waveguides/ep58/") == theirs


def test_the_list_filters_by_frequency_and_shows_the_cutoff(staff):
    response = staff.get("/admin/catalog/cable/", {"frequency_ghz": "5800 MHz", "q": "HF"})
    assert listed(response) == ["hf-7-8"]
    assert "6.519" in response.content.decode()
    assert "not a finite number" in staff.get("/admin/catalog/cable/", {"frequency_ghz": "abc"}).content.decode()


@pytest.mark.parametrize("slug", ["hf-7-8", "lmr-400"])
def test_a_copy_has_the_points_and_bands(staff, slug):
    url = f"/admin/catalog/cable/add/?copy={Cable.objects.get(slug=slug).pk}"
    assert staff.post(url, FormValues(staff.get(url)).values).status_code == 302
    cables = whole_catalog()["cables"]
    assert cables[f"{slug}-copy"] == cables[slug] | {"slug": f"{slug}-copy"}


def test_deleted_parts_can_be_restored(staff):
    before = whole_catalog()
    selected = list(Cable.objects.filter(size="7/8").values_list("pk", flat=True))
    staff.post("/admin/catalog/cable/", {"action": "delete_selected", "_selected_action": selected, "post": "yes"})
    deletions = staff.get("/admin/catalog/change/?family=cables&action__exact=deleted").context["cl"].result_list
    assert [(change.user, change.via) for change in deletions] == [("editor", "admin")] * len(selected)
    for change in deletions:
        assert "Restore this part" in staff.get(f"/admin/catalog/change/{change.pk}/change/").content.decode()
        staff.post(f"/admin/catalog/change/{change.pk}/change/")
    assert whole_catalog() == before


def test_an_import_is_previewed_and_then_confirmed(staff):
    before = whole_catalog()
    preview = staff.post(IMPORT, {"kind": "circulators", "file": SimpleUploadedFile("a.csv", SHEET)})
    assert "1 new, 1 changed" in preview.content.decode()
    assert "0.3 → 0.4" in preview.content.decode()
    assert whole_catalog() == before
    assert staff.post(IMPORT, FormValues(preview).values).status_code == 302
    assert Circulator.objects.filter(slug="new").exists()
    assert not PendingImport.objects.exists()
    assert "expired" in staff.post(IMPORT, FormValues(preview).values).content.decode()


def test_a_preview_that_the_catalog_has_outrun_is_shown_again(staff, editor):
    preview = staff.post(IMPORT, {"kind": "circulators", "file": SimpleUploadedFile("a.csv", SHEET)})
    editor.patch("circulators/ditom-1400-1600/", insertion_loss_db=0.35)
    again = staff.post(IMPORT, FormValues(preview).values)
    assert "0.35 → 0.4" in again.content.decode()
    assert not Circulator.objects.filter(slug="new").exists()


def test_a_bad_import_lists_its_errors(staff):
    response = staff.post(
        IMPORT, {"kind": "circulators", "file": SimpleUploadedFile("a.csv", SHEET.replace(b"0.2", b"<b>"))}
    )
    assert "line 2, insertion_loss_db: “&lt;b&gt;” is not a finite number." in response.content.decode()


def test_an_export_follows_the_lists_filters(staff):
    url = "/admin/catalog/waveguide/attenuation.csv/export/?frequency_ghz=3"
    assert url in staff.get("/admin/catalog/waveguide/?frequency_ghz=3").content.decode()
    assert staff.get(url).content.decode().split()[1:] == ["e30,2.7,1.61", "e30,2.9,1.49", "e30,3.1,1.4"]


def test_a_measurement_is_uploaded_refused_and_removed(staff, editor):
    url, values = open_form(staff, Filter, "wainwright-4900-6000")
    response = staff.post(
        url, values | {"touchstone_file": SimpleUploadedFile("a.s2p", two_port({1: 1, 2: 1}).encode())}
    )
    assert "outside the part&#x27;s band" in response.content.decode()
    staff.post(url, values | {"touchstone_file": SimpleUploadedFile("a.s2p", two_port({5.7: 1, 5.9: 1}).encode())})
    assert editor.link()["parts"]["filter"]["basis"] == "measured"
    url, values = open_form(staff, Filter, "wainwright-4900-6000")
    staff.post(url, values | {"remove_touchstone": "on"})
    assert editor.link()["parts"]["filter"]["basis"] == "datasheet"


def test_a_viewer_sees_but_cannot_import_or_revert(client, db):
    viewer = User.objects.create_user("viewer", is_staff=True)
    viewer.user_permissions.set(Permission.objects.filter(codename__in=["view_circulator", "view_cable"]))
    client.force_login(viewer, "django.contrib.auth.backends.ModelBackend")
    for model in (Circulator, Cable):
        assert (
            client.get(f"/admin/catalog/{model._meta.model_name}/{model.objects.first().pk}/change/").status_code == 200
        )
    assert client.get(IMPORT).status_code == client.get("/admin/catalog/filter/filters.csv/export/").status_code == 403
    assert (
        client.post(f"/admin/catalog/change/{Change.objects.filter(family='cables').first().pk}/change/").status_code
        == 403
    )
    assert {change.family for change in client.get("/admin/catalog/change/").context["cl"].result_list} == {
        "circulators",
        "cables",
    }


def test_thousands_of_selected_parts_are_deleted_and_no_others(staff):
    Circulator.objects.bulk_create(Circulator(**part("circulators", f"bulk-{n}")) for n in range(5100))
    url, first = "/admin/catalog/circulator/?q=bulk", Circulator.objects.get(slug="bulk-0").pk
    page = staff.post(url, {"action": "delete_selected", "index": 0, "select_across": 1, "_selected_action": first})
    assert "Circulators: 5100" in page.content.decode()
    Circulator.objects.create(**part("circulators", "bulk-latecomer"))
    assert staff.post(url, FormValues(page).values).status_code == 302
    assert [part.slug for part in Circulator.objects.filter(slug__startswith="bulk")] == ["bulk-latecomer"]
    assert Change.objects.filter(action="deleted", user="editor").count() == 5100


def test_a_selection_that_is_no_key_is_a_400(staff):
    selected = {"action": "delete_selected", "index": 0, "_selected_action": "abc"}
    assert staff.post("/admin/catalog/cable/", selected).status_code == 400


def test_a_dielectric_in_use_is_not_deleted(staff):
    url, air = "/admin/catalog/dielectric/", Dielectric.objects.get(slug="air").pk
    selected = {"action": "delete_selected", "_selected_action": air, "post": "yes"}
    for response in (staff.post(url, selected), staff.post(f"{url}{air}/delete/", {"post": "yes"})):
        assert "(hf-7-8)" in response.content.decode()
    assert Dielectric.objects.filter(slug="air").exists()


def test_a_plan_shows_its_first_and_last_centres(staff):
    page = staff.get(open_form(staff, ChannelPlan, "f383-l6-29")[0]).content.decode()
    assert "5945.2–6152.75" in page
    assert "6197.24–6404.79" in page


@pytest.mark.parametrize(
    ("model", "slug", "name", "typed"),
    [
        (ChannelPlan, "f383-l6-29", "channels", "99999"),
        (ChannelPlan, "f383-l6-29", "channels", "9" * 400),
        (Waveguide, "ep58", "cutoff_ghz", "0"),
        (Waveguide, "ep58", "height_mm", "-1"),
        (Cable, "hf-7-8", "inner_conductor_diameter_mm", "-20.1"),
        (Cable, "lmr-400", "jacket_diameter_mm", "1e-320"),
    ],
)
def test_a_number_out_of_bounds_reaches_no_rule_or_derived_figure(staff, model, slug, name, typed):
    url, values = open_form(staff, model, slug)
    errors = staff.post(url, values | {name: typed}).context["adminform"].form.errors
    assert {field: len(messages) for field, messages in errors.items()} == {name: 1}


def test_a_cutoff_and_the_points_below_it_change_in_one_save(staff, editor):
    url, values = open_form(staff, Waveguide, "ep58")
    raised = values | {"cutoff_ghz": "4.45", "band_low_ghz": "5"}
    assert "above the cutoff" in staff.post(url, raised).content.decode()
    assert staff.post(url, raised | {"attenuation-0-DELETE": "on"}).status_code == 302


def test_a_cable_with_the_longest_lists_can_be_saved(staff, editor):
    frequencies = [1 + n / 1000 for n in range(500)]
    editor.create(
        "cables",
        attenuation=points(*((f, 4 * f**0.5) for f in frequencies)),
        power=[{"frequency_ghz": f, "average_power_kw": 2} for f in frequencies],
        bands=[{"band_low_ghz": f, "band_high_ghz": 2, "vswr": 1.1} for f in frequencies[:50]],
    )
    url, values = open_form(staff, Cable, "made-up")
    assert staff.post(url, values | {"notes": "Saved"}).status_code == 302
