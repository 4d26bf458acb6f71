import pytest

HF_7_8 = {
    "inner_conductor_diameter_mm": 9.2,
    "outer_conductor_diameter_mm": 20.1,
    "outer_conductor": "corrugated",
    "dielectric": "air",
    "impedance_ohm": 50,
}


def figures(page):
    result = page.one(".result")
    return {result.one("h3").text: result.one(".total").text} | dict(result.rows())


def test_every_calculator_opens_on_a_worked_example(page):
    first_visit = page("/calculators/")
    assert first_visit.all(".errorlist") == []
    # 60 m of EP58 at 3.718 dB/100 m, example 4.1, c ÷ 2a, and exercise 4.4.
    assert first_visit.texts(".total")[:4] == ["2.231 dB", "3.361 dB/100 m", "1.499 GHz", "0.177 dB"]


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        (
            "coax",
            HF_7_8 | {"frequency_ghz": "3500 MHz"},
            {"Attenuation": "8.919 dB/100 m", "Cutoff of the TE11 mode": "6.519 GHz"},
        ),
        ("waveguide", {"shape": "circular", "cutoff_ghz": "800 MHz"}, {"Size a": "109.89 mm"}),
        (
            "waveguide",
            {"shape": "rectangular", "a_mm": "10 cm", "frequency_ghz": 2},
            {"Guide wavelength": "226.42 mm", "Phase velocity": "4.528 × 10⁸ m/s"},
        ),
        ("mismatch", {"vswr": "100:1"}, {"Reflection loss, of the signal that is reflected": "0.174 dB"}),
        ("mismatch", {"vswr": 1}, {"Return loss": "∞", "Reflected power": "0.00 %"}),
        (
            "feeder-loss",
            {"feeder": "ep58", "frequency_ghz": "4,85", "length_m": 100, "input_power_dbm": "10 W"},
            {"Loss in the feeder": "4.348 dB", "Output level": "35.65 dBm"},
        ),
    ],
)
def test_the_chapters_exercises(page, name, typed, expected):
    assert figures(page(f"/calculators/{name}/", **typed)).items() >= expected.items()


def test_the_isolation_is_the_apis(api, page):
    asked = {"circulator": "ditom-5400-5900", "feeder": "ep58", "length_m": 20, "antenna_vswr": 1.3}
    expected = api.calculate("isolation", **asked)["duplexer"]["isolation_db"]
    assert page("/calculators/isolation/", **asked).texts(".total") == [f"{expected:.2f} dB"]


def test_a_warning_stands_beside_the_figure(page):
    shown = page("/calculators/waveguide/", shape="rectangular", a_mm=100, frequency_ghz=1)
    assert "Nothing propagates" in shown.one(".notices")
    assert "Guide wavelength" not in figures(shown)


@pytest.mark.parametrize(
    ("name", "typed", "field"),
    [
        ("mismatch", {"vswr": 2, "return_loss_db": 3}, "return_loss_db"),
        ("mismatch", {"vswr": 0.5}, "vswr"),
        ("coax", HF_7_8, "frequency_ghz"),
        ("waveguide", {"shape": "square", "a_mm": 1}, "shape"),
        ("feeder-loss", {"feeder": "nothing", "frequency_ghz": 2, "length_m": 1}, "feeder"),
        ("isolation", {"circulator": "ditom-5400-5900", "feeder": "ep58"}, "length_m"),
    ],
)
def test_a_mistake_is_shown_at_its_field(page, name, typed, field):
    shown = page(f"/calculators/{name}/", **typed)
    assert [errors["id"] for errors in shown.all(".errorlist")] == [f"{name}_{field}_error"]
    assert shown.all(".result") == []


def test_a_message_names_fields_by_their_labels(page):
    (message,) = page("/calculators/mismatch/", vswr=2, return_loss_db=3).texts(".errorlist")
    assert "“VSWR”, “Return loss (dB)”, “Reflection coefficient”" in message


def test_a_frequency_in_the_hundreds_is_asked_about_and_either_answer_is_one_click(page):
    path = "/calculators/waveguide/"
    asked = page(path, shape="rectangular", a_mm=100, frequency_ghz=2000)
    assert asked.texts(".errorlist") == ["Did you mean 2000 MHz?"]
    assert asked.texts(".offer") == ["2000 MHz", "2000 GHz"]
    assert figures(page(path + asked.link("2000 MHz")))["Guide wavelength"] == "226.42 mm"


def test_an_unknown_calculator_is_not_found(db, client):
    assert client.get("/calculators/smith/").status_code == 404
