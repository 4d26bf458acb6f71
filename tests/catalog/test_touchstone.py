import cmath
import math
import pickle

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from catalog.touchstone.measurements import measure
from tests.support import codes, fields

FILTER, CIRCULATOR = "filters/wainwright-4900-6000", "circulators/ditom-5400-5900"
TUNED = {5.5: 40, 5.7: 1.2, 5.8: 0.8, 5.9: 1.0, 6.0: 40}


def two_port(losses, reverse=None, form="DB"):
    def pair(loss):
        value = cmath.rect(10 ** (-loss / 20), math.radians(30))
        return {"DB": f"{-loss} 30", "MA": f"{abs(value)} 30", "RI": f"{value.real} {value.imag}"}[form]

    rows = (f"{f} {pair(25)} {pair(loss)} {pair(reverse or loss)} {pair(25)}\n" for f, loss in losses.items())
    return f"# GHz S {form} R 50\n" + "".join(rows)


def three_port(clockwise):
    rows = [[-25, -31, -0.3], [-0.2, -25, -33], [-32, -0.25, -25]]
    rows = rows if clockwise else list(zip(*rows, strict=True))
    return "# MHz S DB\n" + "".join(
        f"{f} " + "".join(" ".join(f"{v} 0" for v in row) + "\n" for row in rows) for f in (5600, 5900)
    )


VERSION_2 = (
    "[Version] 2.0\n# GHz S DB R 50\n[Number of Ports] 2\n[Two-Port Data Order] {}\n[Number of Frequencies] {}\n"
)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (two_port(TUNED), "a.s2p"),
        (two_port(TUNED, form="MA"), "A.S2P"),
        (two_port(TUNED, form="RI").lower(), "a.s2p"),
        (two_port(TUNED).encode("utf-8-sig"), "a.s2p"),
        (two_port(TUNED).encode("utf-16"), "a.s2p"),
        (two_port(TUNED, form="RI").replace(".", ",").replace("R 50", "R 50.00"), "a.s2p"),
        (("! medição a 25 °C \x85 fim\n   " + two_port(TUNED).upper()).replace("\n", "\r").encode("latin-1"), "a.s2p"),
        (two_port(TUNED).replace("# GHz S DB R 50", "#DB R 50 GHz ! any order"), "a.s2p"),
        (two_port(TUNED) + "5.5 1 0.5 20 0.3\n", "noise.s2p"),
        (
            VERSION_2.format("21_12", 5)
            + "[Begin Information]\nx\n[End Information]\n[Network Data]\n"
            + two_port(TUNED).partition("\n")[2]
            + "[End]",
            "a.ts",
        ),
        (VERSION_2.format("21_12", 1) + "[Matrix Format] Lower\n[Network Data]\n5.8 -25 0 -0.8 0 -25 0\n[End]", "a.ts"),
        (VERSION_2.format("12_21", 1) + "[Network Data]\n5.8 -25 0 -30 0 -0.8 0 -25 0\n[End]", "a.ts"),
    ],
)
def test_every_spelling_gives_the_same_loss(editor, content, name):
    editor.measure(FILTER, content, name)
    item = editor.link()["items"][0]
    assert (item["unit_loss_db"], item["basis"], item["source"]) == (
        pytest.approx(0.8),
        "measured",
        f"Touchstone file {name}",
    )


def test_a_tunable_filters_file_holds_only_in_its_passband(editor):
    editor.measure(FILTER, two_port(TUNED))
    assert editor.link(frequency_ghz=5.75)["parts"]["filter"]["insertion_loss_db"] == pytest.approx(1.0)
    for frequency in (5.45, 5.6):
        answer = editor.link(frequency_ghz=frequency, configuration="1+0")
        assert (answer["items"][0]["unit_loss_db"], answer["items"][0]["basis"]) == (2.0, "datasheet")
        assert codes(answer) == ["measurement_not_used"]
    sweep = editor.calculate("sweep", start_ghz=5.6, stop_ghz=5.9, points=4, length_a_m=0)
    assert sweep["total_loss_db"] == pytest.approx([2 * loss + 0.3 for loss in (2.0, 1.2, 0.8, 1.0)])
    assert codes(sweep) == ["measurement_not_used"]


def test_a_fixed_filters_file_holds_across_its_band(editor):
    editor.patch(f"{FILTER}/", passband_mhz=1100)
    editor.measure(FILTER, two_port(TUNED))
    assert editor.link(frequency_ghz=5.6)["parts"]["filter"]["insertion_loss_db"] == pytest.approx(20.6)


def test_a_measurement_takes_part_in_the_ranking_where_it_holds(editor):
    editor.create("filters", band_low_ghz=5, band_high_ghz=6)
    editor.measure(FILTER, two_port(TUNED))
    ranked = [[part["slug"] for part in editor.calculate("select", frequency_ghz=f)["filters"]] for f in (5.8, 5.7)]
    assert ranked == [["wainwright-4900-6000", "made-up"], ["made-up", "wainwright-4900-6000"]]


@pytest.mark.parametrize("clockwise", [True, False])
def test_a_three_port_counts_with_its_worst_path_in_either_sense(editor, clockwise):
    editor.measure(CIRCULATOR, three_port(clockwise), "c.s3p")
    answer = editor.calculate("isolation", circulator="ditom-5400-5900", frequency_ghz=5.8)
    assert answer["isolator"] == pytest.approx({"forward_loss_db": 0.3, "reverse_loss_db": 31})
    assert editor.link(min_isolation_db=30)["parts"]["circulator"]["basis"] == "measured"
    assert editor.link(frequency_ghz=5.5)["parts"]["circulator"]["basis"] == "datasheet"


def test_the_file_comes_back_and_its_removal_can_be_reverted(api, editor):
    content = two_port(TUNED).encode("utf-16")
    api.measure(FILTER, content, status=401)
    assert editor.measure(FILTER, content)["touchstone"] == {
        "file_name": "part.s2p",
        "ports": 2,
        "points": 5,
        "start_ghz": 5.5,
        "stop_ghz": 6,
    }
    editor.patch(f"{FILTER}/", notes="An edit keeps the file")
    assert api.get(f"{FILTER}/touchstone/") == content
    editor.delete(f"{FILTER}/touchstone/")
    api.get(f"{FILTER}/touchstone/", 404)
    editor.send("POST", f"{FILTER}/history/{api.get(f'{FILTER}/history/')['results'][0]['id']}/revert/", status=204)
    assert api.get(f"{FILTER}/touchstone/") == content


@pytest.mark.parametrize(
    ("path", "content", "name", "cause"),
    [
        (FILTER, three_port(True), "c.s3p", "has 3 ports"),
        (FILTER, "[Version] 2.0\n# GHz\n[Number of Ports] 9999\n1 1 1", "a.ts", "has 9999 ports"),
        (FILTER, two_port({5.8: -10}), "a.s2p", "active device"),
        (FILTER, two_port({1: 1, 2: 1}), "a.s2p", "outside the part's band"),
        (FILTER, two_port({4: 1, 4.5: 15, 6: 15}), "a.s2p", "passband is outside"),
        (CIRCULATOR, two_port(TUNED), "a.s2p", "both ways alike"),
        (FILTER, two_port(TUNED)[:-10], "a.s2p", "cut short"),
        (FILTER, "# GHz S DB\n5.8 -1 0\n", "a.s2p", "cut short"),
        (FILTER, two_port({5.8: 1, 5.7: 1}), "a.s2p", "must rise"),
        (FILTER, two_port(TUNED).replace("5.8", "5,8"), "a.s2p", "line 4"),
        (FILTER, two_port(TUNED).replace("-0.8", "nan"), "a.s2p", "not a number"),
        (FILTER, two_port(TUNED).partition("\n")[2], "a.s2p", "no option line"),
        (FILTER, two_port(TUNED), "a.txt", "port count is unknown"),
        (FILTER, pickle.dumps({"a": 1}), "a.s2p", "not a number"),
    ],
)
def test_a_file_that_cannot_be_the_parts_is_refused_with_the_cause(editor, path, content, name, cause):
    assert cause in editor.measure(path, content, name, 400)["detail"]
    assert editor.get(f"{path}/")["touchstone"] is None


def test_every_public_sample_is_read_or_refused(editor, shared):
    files = [path for path in (shared / "samples/touchstone").rglob("*") if path.is_file()]
    read = set()
    for family in ("filters", "circulators"):
        editor.create(family, band_low_ghz=0.000001, band_high_ghz=100)
        for path in files:
            answer = editor.measure(f"{family}/made-up", path.read_bytes(), path.name, (200, 400))
            if "touchstone" in answer:
                read.add((family, path.name[:8]))
            else:
                assert answer["errors"][0]["code"] in (
                    "wrong_ports",
                    "active",
                    "outside_band",
                    "reciprocal",
                    "no_data",
                    "unsupported",
                    "unreadable",
                )
    assert {
        ("filters", "ZX75BP-1"),
        ("filters", "LFCN-235"),
        ("filters", "designer"),
        ("circulators", "isolator"),
    } <= read
    assert not read & {("circulators", "EP2C+_Pl"), ("filters", "ntwk_noi")}


def test_the_public_filter_and_isolator_give_their_known_values(editor, shared):
    folder = shared / "samples/touchstone"
    editor.measure("filters/wainwright-1400-1700", (folder / "ZX75BP-1450-S+_Plus25degC.s2p").read_bytes())
    assert editor.link(frequency_ghz=1.435)["parts"]["filter"]["insertion_loss_db"] == pytest.approx(0.780, abs=0.0005)
    editor.create("circulators", band_low_ghz=3, band_high_ghz=4)
    editor.measure("circulators/made-up", (folder / "isolator.s2p").read_bytes())
    isolator = editor.calculate("isolation", circulator="made-up", frequency_ghz=3.5)["isolator"]
    assert (round(isolator["forward_loss_db"], 3), round(isolator["reverse_loss_db"], 2)) == (0.577, 39.58)


FILE = f"{FILTER}/touchstone/"


def etag_of(editor, path):
    editor.get(path)
    return editor.response["ETag"]


def put_file(editor, status=200, name="part.s2p", path=FILE, form=(), **headers):
    content = two_port(TUNED, form="MA") if path == FILE else two_port({1: 1.0, 2: 1.5})
    body = encode_multipart(BOUNDARY, {"file": SimpleUploadedFile(name, content.encode()), **dict(form)})
    return editor.send("PUT", path, body, status, MULTIPART_CONTENT, **headers)


@pytest.mark.parametrize("spelling", ["{}", "W/{}", '"other", W/{}', "*"])
@pytest.mark.parametrize("source", [FILE, f"{FILTER}/"], ids=["file", "part"])
def test_a_file_is_replaced_and_deleted_under_its_own_etag_or_its_parts(editor, source, spelling):
    editor.measure(FILTER, two_port(TUNED))
    put_file(editor, if_match=spelling.format(etag_of(editor, source)))
    editor.send("DELETE", FILE, status=204, if_match=spelling.format(etag_of(editor, source)))


@pytest.mark.parametrize("source", [FILE, f"{FILTER}/"], ids=["file", "part"])
def test_an_etag_from_before_an_upload_is_stale(editor, source):
    editor.measure(FILTER, two_port(TUNED))
    stale = etag_of(editor, source)
    put_file(editor)
    assert fields(put_file(editor, 412, name="late.s2p", if_match=stale)) == ["If-Match"]
    editor.send("DELETE", FILE, status=412, if_match=stale)
    assert editor.get(FILE).decode() == two_port(TUNED, form="MA")


def test_a_files_etag_outlasts_an_edit_of_the_part_but_allows_none(editor):
    put_file(editor)
    etag = etag_of(editor, FILE)
    editor.send("PATCH", f"{FILTER}/", {"notes": "x"}, 412, if_match=etag)
    editor.patch(f"{FILTER}/", notes="x")
    editor.send("GET", FILE, status=304, if_none_match=etag)
    editor.send("DELETE", FILE, status=204, if_match=etag)
    put_file(editor, 412, if_match=etag)


@pytest.mark.parametrize(("name", "length_m"), [("renamed.s2p", 10), ("part.s2p", 11)])
def test_a_files_etag_follows_its_name_and_the_measured_length(editor, name, length_m):
    path = "cables/lmr-400/touchstone/"
    put_file(editor, path=path, form={"length_m": 10})
    stale = etag_of(editor, path)
    put_file(editor, name=name, path=path, form={"length_m": length_m}, if_match=stale)
    editor.send("GET", path, if_none_match=stale)
    editor.send("DELETE", path, status=412, if_match=stale)


def test_if_none_match_star_allows_only_a_first_upload(editor):
    editor.send("DELETE", FILE, status=404, if_none_match="*")
    put_file(editor, if_none_match="*")
    for held in ("*", f"W/{etag_of(editor, FILE)}", etag_of(editor, f"{FILTER}/")):
        assert fields(put_file(editor, 412, if_none_match=held)) == ["If-None-Match"]
        editor.send("DELETE", FILE, status=412, if_none_match=held)


def test_if_match_star_allows_a_first_upload(editor):
    put_file(editor, if_match="*")


@pytest.mark.parametrize("header", ["if_match", "if_none_match"])
def test_an_upload_that_another_overtakes_while_its_file_is_read_is_refused(editor, monkeypatch, header):
    condition = "*"
    if header == "if_match":
        put_file(editor)
        condition = etag_of(editor, FILE)

    def measure_after_another_upload(*arguments):
        monkeypatch.undo()
        editor.measure(FILTER, two_port(TUNED))
        return measure(*arguments)

    monkeypatch.setattr("catalog.api.touchstone.measure", measure_after_another_upload)
    put_file(editor, 412, **{header: condition})
    assert editor.get(FILE).decode() == two_port(TUNED)
