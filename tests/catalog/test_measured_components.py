"""What a file may and may not say of a filter or a circulator."""

import base64

import pytest

from catalog.editing import editing
from catalog.models import Circulator, Filter, Measurement
from catalog.touchstone.measurements import attach
from tests.catalog.instruments import HEADS, flat
from tests.catalog.test_touchstone import two_port
from tests.support import codes

FLT, ISO = "filters/flt", "circulators/iso"
BAND = {"band_low_ghz": 5.7, "band_high_ghz": 5.9}
PLACEHOLDERS = [("RI", "0 0"), ("MA", "0 0"), ("MA", "1e-10 45"), ("RI", "1e-9 -1e-9")]
PLACEHOLDERS += [("DB", zero) for zero in ("0 0", "-200 0", "-1.9999E2 45", "-180 0", "-999 0", "-inf 0")]
GOOD_FILTER = [[20, 1], [1, 22]]


@pytest.fixture(autouse=True)
def parts(editor):
    editor.create("filters", "flt", **BAND, insertion_loss_db=2, passband_mhz=200, return_loss_db=14)
    editor.create("circulators", "iso", **BAND, insertion_loss_db=0.4, isolation_db=20, vswr=1.2)


def used(api, kind, frequency_ghz=5.8):
    answer = api.link(filter="flt", circulator="iso", frequency_ghz=frequency_ghz)
    return answer["parts"][kind], codes(answer)


def figures(part, *names):
    return tuple(pytest.approx(part[name], abs=0.001) for name in ("insertion_loss_db", *names))


@pytest.mark.parametrize("form", ["DB", "MA", "RI"])
@pytest.mark.parametrize("maker", HEADS)
def test_each_instruments_files_give_the_same_figures(editor, maker, form):
    editor.measure(FLT, flat(GOOD_FILTER, form=form, maker=maker))
    editor.measure(ISO, flat([[25, 0.2, 33], [31, 24, 0.3], [0.25, 32, 26]], form=form, maker=maker), "a.s3p")
    assert figures(used(editor, "filter")[0], "return_loss_db") == (1, 20)
    assert figures(used(editor, "circulator")[0], "isolation_db", "return_loss_db") == (0.3, 31, 24)


@pytest.mark.parametrize(("form", "zero"), PLACEHOLDERS)
def test_what_was_not_measured_is_no_figure(editor, form, zero):
    for losses in ([[26, None], [0.35, None]], [[None, 0.35], [None, 26]]):
        problem = editor.measure(ISO, flat(losses, form=form, zero=zero), status=400)
        assert "reverse direction was not measured" in problem["detail"]
    problem = editor.measure(FLT, flat([[20, None], [None, None]], form=form, zero=zero), status=400)
    assert "does not measure the transmission" in problem["detail"]

    assert codes(editor.measure(FLT, flat([[None, None], [1, None]], form=form, zero=zero))) == ["not_measured"]
    part, warnings = used(editor, "filter")
    assert (figures(part, "return_loss_db"), part["basis"], "not_measured" in warnings) == ((1, 14), "measured", True)

    for losses in ([[20, None], [1, None]], [[None, 1], [None, 20]]):
        editor.measure(FLT, flat(losses, form=form, zero=zero))
        assert figures(used(editor, "filter")[0], "return_loss_db") == (1, 20)


@pytest.mark.parametrize(
    "losses",
    [
        [[25, None, None], [0.3, None, None], [30, None, None]],
        [[25, None, 0.3], [0.3, 25, None], [None, 0.3, 25]],
        [[25, 30, 0.3], [0.3, 25, None], [30, 0.3, 25]],
    ],
)
def test_a_three_port_needs_every_path(editor, losses):
    assert editor.measure(ISO, flat(losses), "a.s3p", 400)["errors"][0]["code"] == "not_measured"


def test_a_perfect_null_takes_its_worse_neighbours_figure(editor):
    rows = (f"{f} -25 0 -0.3 0 -{reverse} 0 -25 0\n" for f, reverse in {5.7: 32, 5.8: 300, 5.9: 28}.items())
    editor.measure(ISO, "# GHz S DB R 50\n" + "".join(rows))
    assert figures(used(editor, "circulator")[0], "isolation_db") == (0.3, 28)


def test_a_sweep_that_broke_off_holds_as_far_as_it_went(editor):
    editor.measure(FLT, two_port({5.7: 1, 5.8: 1.2, 5.9: 200}))
    assert figures(used(editor, "filter", 5.75)[0]) == (1.1,)
    assert used(editor, "filter", 5.81)[0]["basis"] == "datasheet"


@pytest.mark.parametrize(
    "comment",
    [
        "! Gamma ! 0 120 0 120\n! Port Impedance50 0 75 0\n",
        "! Port Impedance  4.99E+01 -1E-2\n!    2.5E+01 0\n",
        "! Port Impedance 50 0 0 0 0 0 100 0\n",
        "! port impedance 50 -20 50 -20\n",
        "! Port impedances (Ohm): 50, 75\n",
        "!< TERM 50 0 75 0\n",
        "! Port 1 impedance = 50 Ohm\n! Port 2 impedance = 75 Ohm\n",
        "! Z0(1) = 50\n! Z0(2) = 75\n",
    ],
)
def test_unequal_ports_in_comments_are_refused(editor, comment):
    for content in (flat(GOOD_FILTER, maker="hfss", after_row=comment), comment + flat(GOOD_FILTER)):
        assert "unequal or complex impedances" in editor.measure(FLT, content, status=400)["detail"]


@pytest.mark.parametrize(
    "comment",
    [
        "! Port Impedance50 0 50 0\n! Gamma ! 0 120\n! 0 360\n",
        "! Port Impedance 498.2 0.04 499.1 0.05\n",
        "! Port Impedance 50 0 1 0 1 0 50 0\n",
        "! Port impedance: 50 ohm at 23 C\n",
        "! Port impedance is as calibrated\n! 1 2 3 4\n",
    ],
)
def test_like_ports_in_comments_are_taken(editor, comment):
    editor.measure(FLT, flat(GOOD_FILTER, maker="hfss", after_row=comment))
    assert figures(used(editor, "filter")[0]) == (1,)


def test_ports_below_their_cutoff_outside_the_band_do_not_matter(editor):
    below = "3 -0.1 0 -60 0 -60 0 -0.1 0\n! Port Impedance 0 310 0 310\n"
    head, _, rows = flat(GOOD_FILTER, form="DB", maker="hfss", after_row="! Port Impedance 500 0 500 0\n").partition(
        "5.7"
    )
    editor.measure(FLT, f"{head}{below}5.7{rows}")
    assert figures(used(editor, "filter")[0]) == (1,)


@pytest.mark.parametrize(("name", "loss"), [("stopband-ripple.s2p", 1.0), ("spurious-passband.s2p", 4.0)])
def test_the_field_filters_give_their_results(editor, shared, name, loss):
    editor.measure(FLT, (shared / "samples/field" / name).read_bytes(), name)
    part = used(editor, "filter")[0]
    assert (figures(part), part["basis"]) == ((loss,), "measured")


def test_the_field_isolator_is_refused_with_its_cause(editor, shared):
    problem = editor.measure(ISO, (shared / "samples/field/one-path-isolator.s2p").read_bytes(), status=400)
    assert "one-path analyser" in problem["detail"]
    assert figures(used(editor, "circulator")[0], "isolation_db") == (0.4, 20)


@pytest.mark.parametrize("passband_mhz", [200, 56])
@pytest.mark.parametrize(
    "elsewhere", [{4: -0.5, 5.5: 50}, {6.1: 50, 17.4: 0.1}, {1: 0.2, 5.6: 40}, {17.4: 0.5}, {0: 300, 5.6: 40}]
)
def test_a_filter_is_judged_within_its_band(editor, elsewhere, passband_mhz):
    editor.patch(f"{FLT}/", passband_mhz=passband_mhz)
    editor.measure(FLT, two_port(dict(sorted(({5.7: 4, 5.9: 4} | elsewhere).items()))))
    assert figures(used(editor, "filter")[0]) == (4,)


@pytest.mark.parametrize(
    "losses", [{5.5: 1, 5.6: 1, 5.7: 6, 5.8: 30, 5.9: 50}, {5: 1, 5.5: 60, 5.7: 14, 5.9: 14}, {5.7: 45, 5.9: 50}]
)
def test_a_skirt_or_a_stopband_is_no_passband(editor, losses):
    assert "passband is outside" in editor.measure(FLT, two_port(losses), status=400)["detail"]


def test_a_circulators_sense_is_judged_within_its_band(editor):
    elsewhere = flat([[25, 0.1], [9, 25]], [9], form="DB").splitlines()[-1]
    editor.measure(ISO, flat([[25, 30], [0.5, 25]], form="DB") + elsewhere)
    assert figures(used(editor, "circulator")[0], "isolation_db") == (0.5, 30)


@pytest.mark.parametrize(("low", "high", "cause"), [(3.9, 4.1, "active"), (5, 5.4, "passband"), (7, 8, "covers")])
def test_a_band_edited_later_is_judged_again(editor, low, high, cause):
    editor.measure(FLT, two_port({3.9: -0.5, 4.1: -0.5, 4.5: 50, 5.5: 50, 5.7: 1, 5.9: 1}))
    (warning,) = editor.patch(f"{FLT}/", band_low_ghz=low, band_high_ghz=high, passband_mhz=1000)["warnings"]
    assert cause in warning["message"]
    answer = editor.link(filter="flt", frequency_ghz=(low + high) / 2)
    assert (figures(answer["parts"]["filter"]), "measurement_not_used" in codes(answer)) == ((2,), True)
    report = editor.load("touchstone", editor.get("exports/touchstone/"))
    assert (report["unchanged"], codes(report)) == (1, ["measurement_not_used"])


def store_as_release_1(model, content, **curves):
    stored = {name: [value] * 3 for name, value in curves.items()} | {"frequency_ghz": [5.7, 5.8, 5.9], "ports": 2}
    with editing():
        attach(
            model.objects.get(slug__in=["flt", "iso"]), Measurement(model.family, "old.s2p", content.encode(), stored)
        )


def test_placeholders_that_release_1_stored_give_way_to_the_stated_figures(editor):
    content = flat([[None, None], [0.355, None]])
    store_as_release_1(Circulator, content, insertion_loss_db=0.355, isolation_db=200.0, return_loss_db=200.0)
    part, warnings = used(editor, "circulator")
    assert (figures(part, "isolation_db", "vswr"), "not_measured" in warnings) == ((0.355, 20, 1.2), True)
    answer = editor.calculate("isolation", circulator="iso", frequency_ghz=5.8)
    assert (answer["isolator"]["reverse_loss_db"], "not_measured" in codes(answer)) == (20, True)
    editor.link(422, circulator="iso", min_isolation_db=60)
    assert editor.load("touchstone", editor.get("exports/touchstone/"))["unchanged"] == 1


def test_unequal_ports_that_release_1_stored_are_not_used(editor):
    content = flat(GOOD_FILTER, maker="hfss", after_row="! Port Impedance 50 0 75 0\n")
    store_as_release_1(Filter, content, insertion_loss_db=1.0, return_loss_db=20.0)
    part, warnings = used(editor, "filter")
    assert (figures(part), "measurement_not_used" in warnings) == ((2,), True)


def exported(path, content):
    piece = base64.b64encode(content.encode()).decode()
    return f"family,part,file_name,piece,base64\n{path.replace('/', ',')},a.s2p,1,{piece}"


def test_an_export_of_what_release_1_took_still_imports(editor):
    assert codes(editor.load("touchstone", exported(ISO, flat([[26, None], [0.355, None]])))) == ["not_measured"]
    assert figures(used(editor, "circulator")[0], "isolation_db") == (0.355, 20)


@pytest.mark.parametrize(
    ("path", "losses", "code"), [(FLT, [[20, 30], [-15, 20]], "active"), (ISO, GOOD_FILTER, "reciprocal")]
)
def test_an_import_refuses_what_no_such_part_could_be(editor, path, losses, code):
    assert editor.load("touchstone", exported(path, flat(losses)), 400)["errors"][0]["code"] == code
