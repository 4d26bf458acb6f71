"""The practice, the ports and the IF cable on the design page."""

import csv
import io

import pytest

from catalog.editing import editing
from catalog.models import Practice
from designer.addresses import design_query, design_url
from designer.forms.examples import NEW_DESIGN
from feedline.rf.ports import read_port
from tests.calculations.links import L6
from tests.designer.links import OUTDOOR_HSB, PATH, TO_QUOTE
from tests.designer.reading import errors, request_of
from tests.support import FormValues

STANDARD = L6 | NEW_DESIGN
OVERRIDES = {"prefer": "lowest_loss", "terminations": False, "gases": False}


def open_folds(shown):
    return [fold["id"] for fold in shown.one("#design").all("details") if "open" in fold.element.attrib]


def test_the_first_visit_has_the_known_answer_of_the_standard_practice(page):
    shown = page("/")
    assert (shown.texts("#budget-total"), open_folds(shown)) == (["12.986"], [])


def test_an_option_that_the_practice_sets_shows_its_value(page):
    shown = page(design_url(STANDARD))
    assert shown.one("#id_prefer").texts("option")[0] == "Practical (as the practice)"
    assert shown.one("#id_terminations").texts("option") == ["Yes (as the practice)", "No", "Yes"]
    assert shown.one("#id_if_cable").texts("option")[0] == "LMR-400 (as the practice)"
    assert shown.one("#id_min_rejection_db")["placeholder"] == "40 (as the practice)"
    assert shown.one("#id_approved_only").texts("option")[0] == "Default"


def test_the_list_of_options_has_what_the_practice_set_for_this_link(page):
    options = page(design_url(STANDARD | {"prefer": "smallest"})).one("#options").texts("span")
    assert {"Prefer: Smallest", "Terminations: Yes", "Minimum rejection (dB): 40"} <= set(options)
    assert options[-1] == "Set by the practice: Terminations, Method, Minimum rejection (dB)"


def test_an_override_survives_every_link_and_the_form(client, page):
    link = STANDARD | PATH | OVERRIDES
    shown = page(design_url(link))
    assert (request_of(shown), shown.texts("#budget-total")) == (link, ["12.186"])
    assert open_folds(shown) == ["fold-path", "fold-runs"]
    sent_back = FormValues(client.get(design_url(link))).values | {"feeder_kinds": ["coax", "elliptical"]}
    assert request_of(page("/", **sent_back)) == request_of(page(shown.one("#share").text)) == link

    remedy = page(design_url(link | {"feeder": "ep58"})).link("Leave out “Feeder”")
    for url in (remedy, shown.link("Use")):
        assert request_of(page(url.partition("#")[0])).items() >= link.items()
    rows = list(csv.reader(io.StringIO(client.get(shown.link("CSV")).content.decode("utf-8-sig"))))
    summary = dict(row[:2] for row in rows if len(row) > 1)
    assert [summary[label] for label in ("Prefer", "Terminations", "Gases")] == ["Lowest loss", "No", "No"]


def test_yes_overrides_a_practice_that_says_no(editor, page):
    editor.patch("practices/standard/", terminations=False)
    assert page(design_url(STANDARD)).texts("#budget-total") == ["12.186"]
    assert page(design_url(STANDARD | {"terminations": True})).texts("#budget-total") == ["12.986"]


def test_without_a_practice_a_default_is_left_out_of_the_request(page):
    shown = page(design_url(L6 | OVERRIDES) + "&practice=")
    assert (request_of(shown), open_folds(shown)) == (L6, [])


def test_a_port_turns_the_terminations_on_unless_they_were_refused(page):
    link = L6 | {"radio_port_a": "N female", "antenna_port_a": "PDR70"}
    assert page(design_url(link)).texts("#budget-total") == ["13.486"]
    assert "do not go together" in errors(page(design_url(link | {"terminations": False})))["terminations"]


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [("radio_port_a", "BNC", "N female"), ("antenna_port_b", "N", "gender"), ("practice", "ours", "“ours”")],
)
def test_a_mistake_is_named_at_its_field(page, name, typed, message):
    assert message in errors(page(design_url(STANDARD | {name: typed})))[name]


def test_every_suggested_port_is_one_that_feedline_reads(page):
    suggested = [option["value"] for option in page("/").one("#radio_port_a-list").all("option")]
    assert {"N female", "PDR70", "UG-387/U"} <= set(suggested)
    assert [str(read_port(port)) for port in suggested] == suggested


def test_a_catalog_without_the_standard_practice_still_starts_a_design(page):
    with editing():
        Practice.objects.get(slug="standard").delete()
    first = page("/")
    assert request_of(first).items() >= {"method": "signal_path", "prefer": "practical", "terminations": True}.items()
    urls = [link["href"] for link in first.one(".heading").all("a")]
    urls.append(page("/catalog/channel-plans/f383-l6-29/").link("Design a link"))
    assert [len(page(url.partition("#")[0]).all("#budget-total")) for url in urls] == [1, 1, 1, 1]


def test_a_refusal_by_the_practices_own_limit_has_a_remedy(editor, page):
    editor.patch("practices/standard/", approved_only=True)
    remedy = page(design_url(STANDARD)).link("Allow parts that are not approved")
    assert page(remedy.partition("#")[0]).texts("#budget-total") == ["12.986"]


def test_the_if_cables_have_their_table(client, page):
    link = OUTDOOR_HSB | NEW_DESIGN | {"if_length_a_m": 250, "if_length_b_m": 270}
    shown = page(design_url(link))
    assert shown.one("#if-cables").rows() == [
        ["A · LMR-400", "2", "258", "250", "19.47"],
        ["B · LMR-400", "2", "279", "270", "21.03"],
    ]
    assert (shown.one("#if-cables").texts(".outage"), open_folds(shown)) == (["21.03"], ["fold-if-cable"])
    assert "B,LMR-400,2,270.0,350.0,21.0" in client.get(f"/design.csv?{design_query(link)}").content.decode()


def test_the_bill_has_ports_and_the_teams_codes(editor, page):
    editor.patch("waveguides/ep60/", part_number="TEST-1", item_code="<b>W-7")
    bill = page(design_url(TO_QUOTE["trunk"])).one("#bill")
    assert bill.texts(".codes") == ["Part number: TEST-1 · Item code: <b>W-7"] * 2
    assert {"Ports: 3 × PDR70", "Ports: PDR70 to FLEXWELL EP60"} <= set(bill.texts(".ports"))


def test_a_practices_page_opens_a_finished_design_that_follows_it(page):
    shown = page(page("/catalog/practices/standard/").link("Design a link with this practice"))
    assert (errors(shown), request_of(shown)["practice"]) == ({}, "standard")
