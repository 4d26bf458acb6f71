"""The admin's preview, in which the user says which column is what."""

from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support import FormValues

IMPORT = "/admin/catalog/cable/import/"
SHEET = "Takt,Dämpfung,<b>\n777,3.048,x\n".encode()
CHOICES = {"meaning_0": "frequency", "unit_0": "MHz", "meaning_1": "attenuation", "unit_1": "dB/100 ft"}


def send(staff, page, **changes):
    return staff.post(IMPORT, FormValues(page).values | changes)


def loss_at_777(api):
    return dict(point.values() for point in api.get("cables/lmr-400/")["attenuation"]).get(0.777)


def test_a_refused_file_is_explained_previewed_and_confirmed(staff, api):
    refused = staff.post(IMPORT, {"kind": "attenuation", "file": SimpleUploadedFile("a.csv", SHEET)})
    assert [(row.column.heading, row.column.samples, row.read_as) for row in refused.context["columns"]] == [
        ("Takt", ["777"], ""),
        ("Dämpfung", ["3.048"], ""),
        ("<b>", ["x"], ""),
    ]
    assert b"<td>&lt;b&gt;</td>" in refused.content
    preview = send(staff, refused, part="LMR-400", **CHOICES)
    assert [row.read_as for row in preview.context["columns"]] == [
        "Frequency (MHz)",
        "Attenuation (dB/100 ft), lmr-400",
        "",
    ]
    assert preview.context["readings"] == [(2, ["lmr-400", "0.777", "10"])]
    assert loss_at_777(api) is None
    assert send(staff, preview).status_code == 302
    assert loss_at_777(api) == 10


def test_a_choice_that_was_not_previewed_is_not_written(staff, api):
    file = SimpleUploadedFile("a.csv", SHEET)
    preview = staff.post(IMPORT, {"kind": "attenuation", "file": file, "part": "lmr-400"} | CHOICES)
    again = send(staff, preview, unit_1="dB/100 m")
    assert (again.status_code, loss_at_777(api)) == (200, None)
    assert send(staff, preview, preview="Preview again").status_code == 200
    assert loss_at_777(api) is None


def test_a_new_parts_values_are_shown_as_they_were_read(staff):
    file = SimpleUploadedFile("a.csv", b"Model,Frequency,Velocity\nQ1,DC-6000 MHz,88%\n")
    page = staff.post(IMPORT, {"kind": "cables", "file": file}).context
    assert dict(zip(page["reading_labels"], page["readings"][0][1], strict=True)) == {
        "Slug": "q1",
        "Name": "Q1",
        "Maximum frequency (GHz)": "6",
        "Velocity factor": "0.88",
    }
