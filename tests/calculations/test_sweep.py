import pytest

from tests.support import codes, fields, points

DESIGN = {"length_a_m": 60, "length_b_m": 45, "method": "signal_path", "temperature_c": 45, "antenna_vswr": 1.3}


@pytest.mark.parametrize(
    "station",
    [
        {"configuration": "7+1", "compensated": False, "accessories": [{"slug": "coax-connector"}]},
        {"configuration": "1+1", "protection": "hot_standby", "coupler": "coupler-6db"},
        {"configuration": "3+2", "cross_polar": True, "feeder": "hf-7-8"},
        {"method": "textbook", "length_a_m": 0, "length_b_m": 0},
    ],
)
def test_each_point_is_the_link_with_those_parts_or_null_outside_their_bands(api, station):
    answer = api.calculate("sweep", start_ghz=5, stop_ghz=6.4, points=15, **DESIGN | station)
    named = {role: part["slug"] for role, part in answer["parts"].items() if part}
    assert [loss is not None for loss in answer["total_loss_db"]] == [False] * 4 + [True] * 6 + [False] * 5
    for frequency, loss in zip(answer["frequency_ghz"], answer["total_loss_db"], strict=True):
        link = api.calculate("link", 200 if loss else 422, frequency_ghz=frequency, **DESIGN | station | named)
        assert link.get("total_loss_db") == (pytest.approx(loss) if loss else None)


@pytest.mark.parametrize(
    "design",
    [
        {"channel_plan": "f382-4-58", "configuration": "1+1", "channels": [1, 3]},
        {"frequency_ghz": 0.548, "channel_spacing_mhz": 200, "configuration": "2+2", "branching_loss_b_db": 0},
    ],
)
def test_at_its_design_frequency_a_sweep_is_the_link(api, design):
    link = api.calculate("link", length_a_m=60, **design)
    start_ghz = link["frequency_ghz"]
    answer = api.calculate("sweep", start_ghz=start_ghz, stop_ghz=start_ghz + 0.1, points=2, length_a_m=60, **design)
    assert answer["design_frequency_ghz"] == start_ghz
    for name in ("total_loss_db", "feeder_loss_db", "branching_loss_db", "accessory_loss_db"):
        assert answer[name][0] == pytest.approx(link[name])


def test_a_named_part_need_not_reach_the_middle_of_the_sweep(api):
    answer = api.calculate("sweep", start_ghz=1, stop_ghz=10, points=91, feeder="e30", length_a_m=50)
    assert answer["design_frequency_ghz"] == 2.9
    assert [loss for loss in answer["feeder_loss_db"] if loss][::2] == pytest.approx([1.61, 1.49, 1.4])


@pytest.mark.parametrize(
    ("options", "warnings"),
    [
        ({}, []),
        ({"feeder": "made-up"}, ["extrapolated"]),
        ({"method": "signal_path", "configuration": "7+1"}, ["channels_not_checked", "reflection_estimated"]),
    ],
)
def test_an_estimate_anywhere_in_the_sweep_is_marked(editor, options, warnings):
    editor.create("cables", max_frequency_ghz=6, attenuation=points((1, 10), (5.7, 25)))
    answer = editor.calculate("sweep", start_ghz=5.4, stop_ghz=5.8, points=3, length_a_m=10, **options)
    assert (answer["has_estimate"], codes(answer)) == (bool(warnings), warnings)
    assert sum(item["loss_db"] for item in answer["items"]) == pytest.approx(answer["total_loss_db"][1])


@pytest.mark.parametrize(("options", "field"), [({"stop_ghz": 5}, "stop_ghz"), ({"points": 10_002}, "points")])
def test_a_bad_span_is_refused(api, options, field):
    assert fields(api.calculate("sweep", 400, **{"start_ghz": 5, "stop_ghz": 6, "length_a_m": 1} | options)) == [field]


def test_a_strict_sweep_has_no_loss_outside_the_feeders_points(editor):
    editor.create("cables", max_frequency_ghz=6, attenuation=points((1, 10), (5.7, 25)))
    answer = editor.calculate(
        "sweep", start_ghz=5.4, stop_ghz=5.8, points=3, length_a_m=10, feeder="made-up", strict=True
    )
    assert ([loss is None for loss in answer["total_loss_db"]], answer["has_estimate"]) == ([False, False, True], False)
