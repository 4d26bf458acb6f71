"""The recipes in docs/development.md work when they are followed to the letter."""

import re
import shutil
import sys

import pytest

from benchmarks.harness import ROOT, Client, site

COPIED = ("feedline", "catalog", "calculations", "designer", "fixtures", "tests")
LINK = "/api/v1/calculations/link/"
DAISY_CHAIN = {"frequency_ghz": 23, "mounting_a": "outdoor", "length_a_m": 0, "daisy_chain": True}


def apply_diff(diff, folder):
    """Each file starts at `--- PATH`, and `@@` parts its edits. An edit's old lines must stand in the file once."""
    for section in re.split(r"^--- ", diff, flags=re.MULTILINE)[1:]:
        path, _, edits = section.partition("\n")
        text = (folder / path).read_text()
        for edit in edits.split("@@\n"):
            lines = edit.splitlines()
            old = "".join(f"\n{line[1:]}" for line in lines if not line.startswith("+"))
            new = "".join(f"\n{line[1:]}" for line in lines if not line.startswith("-"))
            assert text.count(old) == 1, f"{path} does not have these lines once:{old}"
            text = text.replace(old, new)
        (folder / path).write_text(text)


@pytest.fixture(scope="module")
def changed_site():
    """A copy of Feedline with every recipe applied."""
    with site() as place:
        for name in COPIED:
            shutil.copytree(ROOT / name, place.folder / name)
        shutil.copy(ROOT / "manage.py", place.folder)
        place.program = [sys.executable, str(place.folder / "manage.py")]
        manual = (ROOT / "docs/development.md").read_text()
        for diff in re.findall(r"```diff\n(.*?)```", manual, flags=re.DOTALL):
            apply_diff(diff, place.folder)
        place.run("makemigrations", "catalog")
        yield place


@pytest.fixture(scope="module")
def editor(changed_site):
    port = changed_site.serve(workers=1).port
    token = changed_site.make_admin()
    return lambda *request: Client(port, token)(*request)


def test_the_new_rule_picks_a_line_that_states_a_low_enough_weight(editor):
    answer = editor("POST", LINK, {"frequency_ghz": 2, "length_a_m": 30, "max_weight_kg_per_m": 0.3}).json()
    cable = editor("GET", f"/api/v1/cables/{answer['parts']['feeder']['slug']}/").json()
    assert cable["weight_kg_per_m"] <= 0.3
    assert {miss["code"] for miss in answer["rejected"]} & {"weight", "weight_unstated"}


def test_the_new_option_is_on_the_design_form(editor):
    assert b'name="max_weight_kg_per_m"' in editor("GET", "/").body


def test_the_new_station_has_its_losses_bill_and_diagram(editor):
    request = DAISY_CHAIN | {"configuration": "4+0"}
    answer = editor("POST", LINK, request).json()
    assert [path["total_loss_db"] for path in answer["paths"]] == [2 * couplers * 3.5 for couplers in (3, 3, 2, 1)]
    assert [(line["role"], line["quantity"]) for line in answer["bill_of_materials"]] == [("coupler", 6)]
    assert editor("POST", "/api/v1/calculations/diagram/", request).body.count(b'class="coupler"') == 6


def test_the_new_station_is_reported_unused_indoors_and_changes_nothing_when_off(editor):
    indoor = {"frequency_ghz": 2, "length_a_m": 30, "configuration": "4+0"}
    assert editor("POST", LINK, indoor | {"daisy_chain": False}).json() == editor("POST", LINK, indoor).json()
    warnings = editor("POST", LINK, indoor | {"daisy_chain": True}).json()["warnings"]
    assert [warning["code"] for warning in warnings if "daisy_chain" in warning["message"]] == ["option_unused"]


def test_the_new_field_is_stored_and_exported_last(editor, changed_site):
    assert editor("PATCH", "/api/v1/circulators/ditom-5400-5900/", {"reverse_power_kw": 0.125}).status == 200
    changed_site.run("export_parts", "circulators", "circulators.csv")
    header, *rows = (changed_site.folder / "circulators.csv").read_text().splitlines()
    assert header.endswith(",reverse_power_kw")
    assert [row.partition(",")[0] for row in rows if row.endswith(",0.125")] == ["ditom-5400-5900"]


def test_the_new_family_has_routes_and_pages_and_reaches_the_design(editor, changed_site):
    dish = {"slug": "dish", "name": "Test dish", "band_low_ghz": 5.9, "band_high_ghz": 6.4, "gain_dbi": 38.5}
    assert editor("POST", "/api/v1/antennas/", dish).status == 201
    assert b"Test dish" in editor("GET", "/catalog/antennas/").body
    script = "from calculations.snapshot import current; print(current().antennas['dish'].gain_dbi)"
    assert changed_site.run("shell", "--no-imports", "--command", script).strip() == "38.5"
    assert "Antenna" in changed_site.run("spectacular", "--validate", "--fail-on-warn")
