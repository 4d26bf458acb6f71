"""A feeder's attenuation from a Touchstone file. scikit-rf builds the lines, and knows their true loss."""

import numpy as np
import pytest
import skrf
from django.core.files.uploadedfile import SimpleUploadedFile
from skrf.media import DefinedGammaZ0, RectangularWaveguide

from catalog.models import Cable, Waveguide
from catalog.touchstone.measurements import measure, usable
from feedline.faults import Refusal
from tests.catalog.instruments import HEADS, flat, written
from tests.support import FormValues, codes, fields, points, whole_catalog

CABLE = {"size": "1/2", "max_frequency_ghz": 6.0}
GUIDE = {"shape": "rectangular", "cutoff_ghz": 6.557, "band_low_ghz": 8.2, "band_high_ghz": 12.4}
SWEEP = np.linspace(0.05, 6, 401)
PATH = "cables/made-up"


def true_loss(frequency_ghz):
    return 7 * np.sqrt(frequency_ghz) + 0.6 * frequency_ghz


def cable(length_m, frequencies=SWEEP, impedance=50, connector_pf=0.0):
    gamma = true_loss(frequencies) / 100 / 8.685889638 + 2j * np.pi * frequencies / 0.299792458 / 0.88
    media = DefinedGammaZ0(skrf.Frequency.from_f(frequencies, "GHz"), z0_port=50, z0=impedance, gamma=gamma)
    connector = media.shunt_capacitor(connector_pf * 1e-12 + 1e-18)
    return (connector ** media.line(length_m, "m") ** connector).s


def noisy(s, level):
    return s + np.random.default_rng(1).normal(0, level, (*s.shape, 2)) @ [1, 1j]


def one_path(s):
    return s * [1, 0]


def read(s, length_m, frequencies=SWEEP, line=CABLE, **options):
    content = written(frequencies, s, **options).encode()
    return usable(measure(Waveguide if "shape" in line else Cable, line, content, "a.s2p", length_m), line)


def worst_error(found):
    return abs(found.curves["attenuation_db_per_100m"] / true_loss(found.curves["frequency_ghz"]) - 1).max()


def upload(api, length_m=30, status=200, path=PATH, s=None, frequencies=SWEEP):
    content = written(frequencies, cable(30, frequencies) if s is None else s)
    return api.upload("PUT", f"{path}/touchstone/", content, "run.s2p", status, length_m=length_m)


def loss(api, frequency_ghz, **options):
    return api.calculate("feeder-loss", feeder="made-up", frequency_ghz=frequency_ghz, length_m=100, **options)


@pytest.mark.parametrize(("maker", "form"), list(zip(HEADS, ["RI", "DB", "MA"] * 2, strict=True)))
def test_a_clean_cable_gives_its_loss(maker, form):
    found = read(cable(30), 30, maker=maker, form=form)
    assert (found.low_ghz, found.high_ghz, worst_error(found)) == (0.05, 6, pytest.approx(0, abs=1e-5))


@pytest.mark.parametrize(
    ("s", "length_m", "tolerance"),
    [
        (cable(10, impedance=75), 10, 1e-5),
        (cable(10, connector_pf=0.25), 10, 1e-5),
        (noisy(cable(30, connector_pf=0.1), 0.002), 30, 0.01),
        (noisy(one_path(cable(30, connector_pf=0.1)), 0.002) * [1, 0], 30, 0.03),
        (one_path(cable(30))[:, ::-1, ::-1], 30, 1e-5),
    ],
    ids=["75 ohm", "poor connectors", "noise", "one path", "reverse path"],
)
def test_mismatch_and_noise_are_taken_out(s, length_m, tolerance):
    assert worst_error(read(s, length_m)) < tolerance


@pytest.mark.parametrize(
    "frequencies",
    [[1], [0.5, 2], [0.1, 1, 3, 9], np.linspace(0, 3, 101), np.geomspace(1e-5, 8.5, 201), np.linspace(1, 1.1, 1601)],
    ids=["one", "two", "past the rating", "from DC", "logarithmic", "narrow"],
)
def test_any_sweep_will_do(frequencies):
    frequencies = np.array(frequencies, float)
    found = read(cable(30, frequencies), 30, frequencies)
    assert worst_error(found) < 1e-4
    assert found.high_ghz == pytest.approx(min(frequencies[-1], 6), rel=0.05)


def test_a_guide_is_read_within_its_band():
    frequencies = np.linspace(5, 14, 901)
    guide = RectangularWaveguide(skrf.Frequency.from_f(frequencies, "GHz"), a=0.02286, b=0.01016, rho=1 / 5.8e7)
    found = read(noisy(guide.line(10, "m").s, 0.001), 10, frequencies, GUIDE)
    expected = np.interp(found.curves["frequency_ghz"], frequencies, guide.gamma.real * 868.589)
    assert (found.low_ghz, found.high_ghz) == (8.2, 12.4)
    assert found.curves["attenuation_db_per_100m"] == pytest.approx(expected, rel=0.01)


def test_it_holds_only_where_the_loss_can_be_measured():
    short, long = read(cable(2), 2), read(noisy(cable(500), 1e-4), 500)
    assert 0.2 <= true_loss(short.low_ghz) * 0.02 < 0.22
    assert (40 < true_loss(long.high_ghz) * 5 < 70, worst_error(long) < 0.01) == (True, True)


def test_a_resonance_stays_and_a_lone_spike_goes():
    extra_db = 4 / (1 + ((SWEEP - SWEEP[200]) / 0.04) ** 2)
    extra_db[100] = 3
    s = cable(30)
    s[:, [0, 1], [1, 0]] *= 10 ** (-extra_db[:, None] / 20)
    curves = read(s, 30).curves
    found = np.interp(SWEEP[[100, 200, 300]], curves["frequency_ghz"], curves["attenuation_db_per_100m"])
    assert found == pytest.approx(true_loss(SWEEP[[100, 200, 300]]) + np.array([0, 4 / 0.3, 0]), rel=0.01)


FINE = np.linspace(1, 1.2, 401)
LOW_PASS = np.array([[[1j * x, 1], [1, 1j * x]] / np.sqrt(1 + x**2) * 0.9 for x in (SWEEP / 3) ** 5])


@pytest.mark.parametrize(
    ("content", "length_m", "code"),
    [
        (flat([[30, 6], [6, 30]], SWEEP), 30, "not_a_line"),
        (flat([[25, 28], [0.5, 25]], FINE), 5, "not_a_line"),
        (written(SWEEP, LOW_PASS), 10, "not_a_line"),
        (flat([[20, 30], [-15, 20]], FINE), 10, "active"),
        (flat([[20, None], [None, None]]), 10, "not_measured"),
        (flat([[30, 6], [6, 30]], [7, 8]), 10, "outside_band"),
        (flat([[30, 3, 3], [3, 30, 30], [3, 30, 30]]), 10, "unreadable"),
        (written(SWEEP, cable(30), after_row="! Port Impedance 50 0 75 0\n"), 30, "unsupported"),
        (written(SWEEP, cable(0.3)), 0.3, "too_short"),
        (written(SWEEP, noisy(cable(9000), 1e-4)), 9000, "too_noisy"),
        (written(FINE, cable(10, FINE)), 32.8, "wrong_length"),
        (written(FINE, cable(30, FINE)), 10, "wrong_length"),
        (written(SWEEP, cable(30)), 3000, "implausible"),
        (written(SWEEP, cable(30)), None, "required"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_what_is_no_such_line_is_refused(content, length_m, code):
    with pytest.raises(Refusal) as refusal:
        measure(Cable, CABLE, content.encode(), "a.s2p", length_m)
    assert refusal.value.faults[0].code == code


def test_no_public_filter_or_isolator_passes_for_a_cable(shared):
    for path in (shared / "samples/touchstone").rglob("*.*"):
        for length_m in (1, 10):
            with pytest.raises(Refusal):
                measure(Cable, {"max_frequency_ghz": 6.0}, path.read_bytes(), path.name, length_m)


@pytest.fixture
def stated(editor):
    """A cable whose datasheet is a little worse than the piece that is measured."""
    editor.create("cables", **CABLE, attenuation=points((0.01, 0.8), (1, 8), (4, 18), (6, 23)))


def test_the_measurement_gives_the_loss_where_it_holds(editor, stated):
    outside = [loss(editor, frequency) for frequency in (0.02, 3.5, 4)]
    frequencies = np.linspace(0.5, 3, 101)
    part = upload(editor, frequencies=frequencies)
    assert (part["touchstone"]["length_m"], len(part["attenuation"]), part["warnings"]) == (30, 4, [])
    for frequency in (0.5, 1, 1.234, 3):
        answer = loss(editor, frequency)
        assert (answer["loss_db"], answer["basis"]) == (pytest.approx(true_loss(frequency), rel=1e-4), "measured")
    for frequency, before in zip((0.02, 3.5, 4), outside, strict=True):
        answer = loss(editor, frequency)
        assert (answer["loss_db"], answer["basis"]) == (pytest.approx(before["loss_db"]), before["basis"])
        assert "measurement_not_used" in codes(answer)
    link = editor.link(feeder="made-up", frequency_ghz=1.44, length_a_m=50, length_b_m=50)
    assert link["feeder_loss_db"] == pytest.approx(true_loss(1.44), rel=1e-4)
    assert (link["parts"]["feeder"]["basis"], "run.s2p" in link["parts"]["feeder"]["source"]) == ("measured", True)
    sweep = editor.calculate("sweep", feeder="made-up", start_ghz=1, stop_ghz=4, points=4, length_a_m=50)
    assert sweep["feeder_loss_db"] == pytest.approx([*true_loss(np.array([1, 2, 3])), 18], rel=1e-4)


def test_a_line_with_no_other_loss_is_picked_by_its_measurement(editor):
    editor.create("cables", **CABLE, manufacturer="Own", estimated=True)
    upload(editor, frequencies=np.linspace(0.5, 3, 101))
    assert editor.link(frequency_ghz=2, feeder_manufacturer="Own")["parts"]["feeder"]["basis"] == "measured"
    beyond = loss(editor, 5)
    assert (beyond["loss_db"], beyond["basis"]) == (pytest.approx(true_loss(5), rel=1e-3), "estimate")


def test_a_measurement_is_taken_as_made_at_20_degrees(editor, stated):
    editor.patch(f"{PATH}/", reference_temperature_c=40)
    upload(editor)
    found = [loss(editor, 1, **options)["loss_db"] for options in ({}, {"temperature_c": 20}, {"temperature_c": 70})]
    assert found == pytest.approx([7.6, 7.6, 7.6 * 1.0938], rel=1e-3)


def test_a_guide_takes_a_file_of_magnitudes(editor):
    editor.create("waveguides", **GUIDE)
    content = flat([[None, 2.2], [2.2, None]], [9.9, 10, 10.1])
    editor.upload("PUT", "waveguides/made-up/touchstone/", content, "a.s2p", length_m=20)
    assert (loss(editor, 10)["loss_db"], loss(editor, 10)["basis"]) == (pytest.approx(11), "measured")


def test_doubts_are_voiced(editor, stated):
    assert codes(upload(editor, 20)) == ["measurement_differs"]
    assert codes(upload(editor, 3, s=cable(3))) == ["short_piece"]


@pytest.mark.parametrize("length_m", ["", "0", "-3", "nan", "inf", "thirty", "1e9", "true"])
def test_the_length_must_be_one(editor, stated, length_m):
    assert fields(upload(editor, length_m, 400)) == ["length_m"]


def test_only_a_line_takes_a_length_and_only_from_an_editor(api, editor, stated):
    assert fields(upload(editor, status=400, path="filters/wainwright-4900-6000")) == ["length_m"]
    assert fields(editor.measure(PATH, "x", status=400)) == ["length_m"]
    upload(api, status=401)


def test_history_revert_and_restore_follow_the_measurement(editor, stated):
    def revert():
        editor.send("POST", f"{PATH}/history/{editor.get(f'{PATH}/history/')['results'][0]['id']}/revert/", status=204)

    upload(editor, 30)
    upload(editor, 25)
    assert loss(editor, 1)["loss_db"] == pytest.approx(7.6 * 30 / 25, rel=1e-4)
    revert()
    editor.delete(f"{PATH}/")
    editor.send("POST", f"{PATH}/restore/")
    assert loss(editor, 1)["loss_db"] == pytest.approx(7.6, rel=1e-4)
    assert editor.get(f"{PATH}/touchstone/").decode() == written(SWEEP, cable(30))
    editor.delete(f"{PATH}/touchstone/")
    assert (loss(editor, 1)["loss_db"], loss(editor, 1)["basis"]) == (8, "datasheet")
    revert()
    assert loss(editor, 1)["basis"] == "measured"


@pytest.mark.parametrize("ending", ["csv", "xlsx", "json"])
def test_an_export_carries_the_file_and_its_length(editor, stated, ending):
    upload(editor, 30.48)
    before, content = whole_catalog(), editor.get(f"exports/touchstone/?file_format={ending}")
    editor.delete(f"{PATH}/touchstone/")
    assert editor.load("touchstone", content, name=f"a.{ending}")["updated"] == 1
    assert whole_catalog() == before


def test_the_admin_takes_a_file_with_its_length(staff, editor, stated):
    url = f"/admin/catalog/cable/{Cable.objects.get(slug='made-up').pk}/change/"

    def post(**values):
        file = SimpleUploadedFile("run.s2p", written(SWEEP, cable(30)).encode())
        return staff.post(url, FormValues(staff.get(url)).values | {"touchstone_file": file} | values)

    assert list(post().context["adminform"].form.errors) == ["length_m"]
    assert post(length_m="30").status_code == 302
    assert loss(editor, 1)["loss_db"] == pytest.approx(7.6, rel=1e-4)
    assert post(touchstone_file="", remove_touchstone="on").status_code == 302
    assert loss(editor, 1)["basis"] == "datasheet"
