"""The result's sheets for people: the overview, and the request for quotation of the whole network."""

import io
import json
from collections import Counter

import openpyxl
import pytest
from django.core.management import call_command
from django.utils import translation

from calculations.link_sheet import order, plan_file, workbook
from designer.addresses import design_query
from feedline import limits
from feedline.spreadsheets.upload import Upload
from tests.designer.links import TO_QUOTE

pytestmark = pytest.mark.django_db
SHORT = "Link,Frequency (GHz),Length A (m)"
L6 = "Link,Plan,Channels,Config,Length A (m),Length B (m),Radio port,Antenna port"
TRUNK = "f383-l6-29,1 3 5 7,3+1,60,45,PDR70,PDR70"
NETWORK = f"{L6}\nNorth,{TRUNK}\n=A1,f383-l6-29,8,1+0,60,60,PDR70,PDR70\nTypo,f383-l6-29,8,1+0,x,1,,"


def plan(sheet, file_format="xlsx", **options):
    content = sheet if isinstance(sheet, bytes) else sheet.encode()
    return plan_file(Upload("links", content), file_format, **options).content


def book_of(sheet, practice="standard", **options):
    return openpyxl.load_workbook(io.BytesIO(plan(sheet, practice=practice, **options)))


def records_of(sheet, header_row=4):
    header, *rows = list(sheet.values)[header_row:]
    return [dict(zip(header, row, strict=True)) for row in rows]


def quoted(sheet, item, **options):
    return [line for line in records_of(book_of(sheet, **options)["Specifications"]) if line["Item"] == item]


def test_the_released_sheets_keep_their_places_and_a_program_still_opens_on_the_first():
    book = book_of(NETWORK)
    assert book.sheetnames == ["links", "bill", "notes", "Overview", "Specifications"]
    assert (book.active.title, book_of(NETWORK, for_a_person=True).active.title) == ("links", "Overview")


def test_the_command_writes_the_same_sheets(tmp_path):
    (tmp_path / "in.csv").write_text(NETWORK)
    call_command("plan_links", tmp_path / "in.csv", tmp_path / "out.xlsx", "--practice=standard", stdout=io.StringIO())
    written = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [list(sheet.values) for sheet in written] == [list(sheet.values) for sheet in book_of(NETWORK)]


def test_the_overview_is_laid_out_for_a_reader():
    sheet = book_of(NETWORK)["Overview"]
    links = {link["Link"]: link for link in records_of(sheet)}
    assert next(iter(links)) == "Typo"
    assert (links["Typo"]["Severity"], links["Typo"]["Loss (dB)"]) == ("Not planned", None)
    assert links["North"]["Loss (dB)"] == pytest.approx(12.986, abs=0.0005)
    loss_column = list(links["North"]).index("Loss (dB)")
    assert sheet[7][loss_column].number_format == "0.0"
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet.page_setup.orientation) == ("A6", "$5:$5", "landscape")


def test_a_name_is_never_a_formula():
    cells = [cell for sheet in book_of(NETWORK) for row in sheet.rows for cell in row if cell.value == "=A1"]
    assert {cell.parent.title for cell in cells} >= {"Overview", "Specifications"}
    assert {cell.data_type for cell in cells} == {"s"}


@pytest.mark.parametrize("language", ["en", "pt-br"])
def test_a_result_that_opens_on_its_overview_is_planned_again_from_its_links(language):
    with translation.override(language):
        result = plan(NETWORK, for_a_person=True)
    first, again = (json.loads(plan(sheet, "json")) for sheet in (NETWORK, result))
    assert [(row["id"], row["total_loss_db"]) for row in again] == [(row["id"], row["total_loss_db"]) for row in first]


def test_the_overview_gives_way_so_that_a_large_result_can_be_planned_again(monkeypatch):
    sheet = f"{SHORT}\n" + "a,5.8,30\n" * 150
    monkeypatch.setattr(limits, "FILE_ROWS", 200)
    result = plan(sheet)
    assert len(json.loads(plan(result, "json"))) == 150
    overview = openpyxl.load_workbook(io.BytesIO(result))["Overview"]
    assert f"the {len(records_of(overview))} links that most need attention" in overview["A2"].value


def test_a_long_overview_keeps_the_links_that_most_need_attention(monkeypatch):
    monkeypatch.setattr(workbook, "MOST_LISTED_LINKS", 1)
    assert [link["Link"] for link in records_of(book_of(NETWORK)["Overview"])] == ["Typo"]


def test_the_sheets_for_people_are_translated():
    with translation.override("pt-br"):
        book = book_of(NETWORK)
    assert book.sheetnames == ["links", "bill", "notes", "Visão geral", "Especificações"]
    assert records_of(book["Visão geral"])[0]["Gravidade"] == "Não planejado"


def test_the_bill_and_the_request_say_which_links_they_leave_out():
    book = book_of(NETWORK)
    assert "are left out: Typo." in book["Specifications"]["A2"].value
    assert "leaves out the links with errors: 1" in book["bill"]["E1"].comment.text
    complete = book_of(f"{L6}\nNorth,{TRUNK}")
    assert "left out" not in complete["Specifications"]["A2"].value
    assert complete["bill"]["E1"].comment is None


@pytest.mark.parametrize("name", TO_QUOTE)
def test_a_link_twice_is_quoted_as_its_own_sheet_is_with_twice_the_quantities(client, name):
    own = openpyxl.load_workbook(io.BytesIO(client.get(f"/design.xlsx?{design_query(TO_QUOTE[name])}").content))
    own_lines = records_of(own["Specifications"])
    lines = records_of(book_of(json.dumps([TO_QUOTE[name]] * 2), practice="")["Specifications"])
    headings = [heading for heading in lines[0] if heading not in ("No.", "Description", "Quantity", "Links")]

    def count(records):
        quantities = Counter()
        for line in records:
            if line["Item"] != "Dry-air supply":  # A network has a line for what each site's supply fills.
                quantities[tuple(line[heading] for heading in headings)] += line["Quantity"]
        return quantities

    assert count(lines) == count(own_lines * 2)
    assert {line["Links"] for line in lines} == {"line 1, line 1"}  # The JSON list is on one line.


def test_the_request_and_the_bill_order_the_same_quantities():
    sheet = f"{L6},Site A,Site B\na,{TRUNK},Hill,Lake\nb,f383-l6-29,2,1+1 HSB,20,35,N female,,Lake,Farm"
    book = book_of(sheet)
    billed = Counter()
    for line in records_of(book["bill"], header_row=0):
        billed[line["unit"]] += line["quantity"]
    asked = Counter()
    for line in records_of(book["Specifications"]):
        asked[line["Unit"]] += line["Quantity"]
    assert asked == billed


def test_each_cut_length_has_a_line():
    assert [(line["Description"], line["Quantity"], line["Links"]) for line in quoted(NETWORK, "Feeder")] == [
        ("RFS FLEXWELL EP60, in 3 lengths of 62 m", 186, "North, =A1"),
        ("RFS FLEXWELL EP60, in one length", 47, "North"),
    ]


def test_a_feeder_with_no_cut_lengths_is_asked_for_by_the_metre():
    [feeder] = quoted(f"{SHORT}\na,5.8,30\nb,5.8,20", "Feeder", practice="")
    assert (feeder["Quantity"], feeder["Note"]) == (100, "The lengths to cut are not given: please quote by the metre.")


def test_filters_are_summed_only_with_the_same_tuning_and_ports():
    rows = ["a,f383-l6-29,1,1+0,9,9,PDR70,", "b,f383-l6-29,1,1+0,20,20,PDR70,", "c,f383-l6-29,2,1+0,9,9,PDR70,"]
    rows.append("d,f383-l6-29,1,1+0,9,9,CPR137G,")
    lines = quoted("\n".join([L6, *rows]), "Filter")
    assert {(line["Centre (MHz)"], line["Ports"], line["Quantity"], line["Links"]) for line in lines} == {
        (5945.2, "2 × PDR70", 4, "a, b"),
        (6197.24, "2 × PDR70", 4, "a, b"),
        (5974.85, "2 × PDR70", 2, "c"),
        (6226.89, "2 × PDR70", 2, "c"),
        (5945.2, "2 × CPR137G", 2, "d"),
        (6197.24, "2 × CPR137G", 2, "d"),
    }


def test_an_untuned_piece_covers_the_channels_and_the_highest_power_of_its_links():
    rows = ["a,f383-l6-29,1,1+0,9,9,PDR70,PDR70,", "b,f383-l6-29,8,1+0,9,9,PDR70,PDR70,40"]
    rows.append("c,f383-l6-29,4,1+0,9,9,PDR70,PDR70,30")
    sheet = "\n".join([f"{L6},Tx power (dBm)", *rows])
    [window] = quoted(sheet, "Pressure window")
    # From the lower edge of channel 1 to the upper edge of channel 8′.
    assert (window["Band from (MHz)"], window["Band to (MHz)"], window["Power (W)"]) == (5930.375, 6419.615, 10)
    assert "Not every link's transmit power is given" in book_of(sheet)["Specifications"]["A3"].value


def test_kits_for_different_joints_stay_apart():
    sheet = f"{SHORT},Feeder,Radio port,Antenna port\na,0.45,9,lmr-400,N female,N female\n"
    lines = quoted(sheet + "b,0.45,9,lmr-400,N female,7-16 female", "Weatherproofing kit")
    assert {line["Note"]: line["Links"] for line in lines} == {"For one N joint.": "a", "For one 7-16 joint.": "b"}


def test_a_shared_site_has_one_dry_air_supply_for_the_feeders_of_all_its_links():
    sheet = f"{L6},Site A,Site B\na,{TRUNK},Hill,Lake\nb,f383-l6-29,8,1+0,60,60,PDR70,PDR70,LAKE,Farm"
    supplies = {line["Note"].partition("EP60: ")[2]: line["Quantity"] for line in quoted(sheet, "Dry-air supply")}
    assert supplies == {"62 m.": 2, "62 m + 47 m.": 1}


def test_a_line_names_its_first_links_and_counts_the_others():
    [feeder] = quoted(f"{SHORT}\n" + "".join(f"L{index},5.8,30\n" for index in range(12)), "Feeder")
    assert feeder["Links"] == "L0, L1, L2, L3, L4, L5, L6, L7, L8, L9 and 2 more"


def test_a_request_that_is_too_long_has_no_lines_rather_than_some(monkeypatch):
    monkeypatch.setattr(order, "MOST_LINES", 3)
    sheet = book_of(NETWORK)["Specifications"]
    assert records_of(sheet) == []
    assert "too many for one request" in sheet["A3"].value
