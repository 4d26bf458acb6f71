"""What an import does to the catalog."""

import io
import json

import pytest
from django.contrib.auth.models import Permission, User
from django.core.management import CommandError, call_command

from feedline.accounts.models import Token
from tests.support import Api, codes, part, points, whole_catalog

HEADER = "slug,name,manufacturer,band_low_ghz,band_high_ghz,insertion_loss_db\n"
LONG = "part,frequency_ghz,attenuation_db_per_100m\n"


def counts(report):
    return report["created"], report["updated"], report["unchanged"]


def places(problem):
    return [(error["line"], error["column"]) for error in problem["errors"]]


def test_rows_match_by_slug_or_by_manufacturer_and_name(editor):
    before = editor.get("waveguides/ep58/")
    report = editor.load(
        "waveguides", "Slug,Manufacturer,Name,VSWR\n,RFS,FLEXWELL EP58,1.08\nE30,RFS,FLEXWELL E30,1.128"
    )
    assert counts(report) == (0, 1, 1)
    assert editor.get("waveguides/ep58/") == before | {"vswr": 1.08}


def test_a_new_part_without_a_slug_gets_one_and_matches_the_next_time(editor):
    sheet = HEADER + ",C 7/8,Ação,1,2,0.2\n,C 7.8,Ação,1,2,0.2\n"
    assert [row["slug"] for row in editor.load("circulators", sheet)["parts"]] == ["acao-c-7-8", "acao-c-7-8-2"]
    assert counts(editor.load("circulators", sheet)) == (0, 0, 2)


def test_a_name_that_two_parts_have_is_not_guessed(editor):
    editor.create("waveguides", name="FLEXWELL EP58", manufacturer="Other")
    assert "ep58" in editor.load("waveguides", "name,vswr\nflexwell ep58,1.1", 400)["detail"]
    assert "made-up" in editor.load("attenuation", LONG + "FLEXWELL EP58,5,4", 400)["detail"]


def test_an_empty_cell_clears_and_a_missing_one_leaves_alone(editor):
    assert codes(editor.load("waveguides", "slug,vswr,return_loss_db\nep58,")) == ["cleared"]
    guide = editor.get("waveguides/ep58/")
    assert (guide["vswr"], guide["return_loss_db"]) == (None, 28)


def test_a_dry_run_reports_and_writes_nothing(editor):
    before, sheet = (
        whole_catalog(),
        HEADER + "new,New,,1,2,0.2\nditom-1400-1600,Circulator 1.4-1.6 GHz,DITOM,1.4,1.6,0.4\n",
    )
    for report in (
        editor.load("circulators", sheet, dry_run="true"),
        editor.upload("POST", "imports/circulators/?dry_run=1", sheet, "a.csv"),
    ):
        assert [(row["status"], row["changed_fields"]) for row in report["parts"]] == [
            ("created", []),
            ("updated", ["insertion_loss_db"]),
        ]
    editor.load("circulators", sheet, 400, dryrun="true")
    assert whole_catalog() == before


def test_every_error_is_reported_with_its_place_and_nothing_is_written(editor):
    before = whole_catalog()
    problem = editor.load(
        "circulators", HEADER + 'a,"Two\nlines",,1,2,0.2\nb,B,,2,1,x\n\na,,,1,2,0.2\nc,C,,1,2,0,2\n', 400
    )
    assert places(problem) == [(4, "insertion_loss_db"), (4, "band_high_ghz"), (6, "slug"), (6, "name"), (7, "G")]
    assert whole_catalog() == before


def test_a_json_error_has_its_line(editor):
    text = json.dumps([part("cables", "a", notes="{\n["), part("cables", "b", attenuation=points((1, -1)))], indent=1)
    assert places(editor.load("cables", text, 400)) == [(9, "attenuation")]


def test_ignored_columns_and_likely_typos_are_named(editor):
    report = editor.load("waveguides", "slug,colour,vswr\nep58,red,1.83")
    assert (report["ignored_columns"], codes(report)) == (["colour"], ["ignored_column", "likely_typo", "large_change"])
    warnings = editor.load("attenuation", LONG + "hf-7-8,1,4\nhf-7-8,2,3.9\nhf-7-8,3,70")["warnings"]
    assert [(warning["line"], "falls" in warning["message"]) for warning in warnings] == [(3, True), (4, False)]


def test_points_merge_with_the_lines_own(editor):
    assert counts(editor.load("attenuation", LONG + "ep58,5.3,4\nep58,5.8,3.7\ne30,2.7,1.61")) == (0, 1, 1)
    assert editor.get("waveguides/ep58/")["attenuation"] == points((4.4, 5.1), (5.3, 4), (5.8, 3.7), (6.2, 3.6))
    problem = editor.load("attenuation", LONG + "ep58,3,4\nep58,5,4\nep58,5,4.1\nnothing,5,4\nep58,,4", 400)
    assert [(error["line"], error["code"]) for error in problem["errors"]] == [
        (2, "below_cutoff"),
        (4, "repeated"),
        (5, "unknown_slug"),
        (6, "null"),
    ]


@pytest.mark.parametrize(
    "sheet",
    [
        'Cabo;Frequência (MHz);Atenuação (dB/m)\nHF 7/8";900;0,045\nHF 7/8";1.800;0,065\nCF 1/4";900;0,13',
        "Attenuation in dB/100 m\nfrequency,hf-7-8,cf-1-4,Remarks\n900 MHz,4.5,13,typical\n1.8 GHz,6.5,-,",
        'HF 7/8" (dB/100 m)\tCF 1/4" (dB/m)\tf (GHz)\n4.5\t0.13\t0.9\n6.5\t\t1.8',
        "Rev,2024\nCable (dB/100 m),900 MHz,1.8 GHz\nhf-7-8,4.5,6.5\ncf-1-4,13,",
        'dB/100m against MHz\n,900,1800\nRFS kmP HF 7/8",4.5,6.5\ncf-1-4,13,n/a',
        "part,frequency,loss\n,MHz,dB/100 m\nhf-7-8,900,4.5\nhf-7-8,1800,6.5\ncf-1-4,900,13",
    ],
)
def test_every_layout_of_attenuation_gives_the_same_points(editor, sheet):
    editor.load("attenuation", sheet)
    assert editor.get("cables/hf-7-8/")["attenuation"] == points((0.9, 4.5), (1.8, 6.5))
    assert editor.get("cables/cf-1-4/")["attenuation"] == points((0.9, 13))


@pytest.mark.parametrize(
    ("sheet", "cause"),
    [
        ("Cable (dB/100 m),900 MHz\nmisspelt,4.5\ncf-1-4,13", "no cable or waveguide “misspelt”"),
        ("Frequency (MHz),misspelt (dB/m),cf-1-4 (dB/m)\n900,1,2", "no cable or waveguide “misspelt”"),
        ("Frequency (MHz),cf-1-4\n900,13", "has no unit"),
        ("part,frequency,attenuation_db_per_100m\ncf-1-4,900,13", "has no unit"),
        ("part,frequency_ghz,attenuation (dB/100 yd)\ncf-1-4,1,13", "unit is not known"),
        ("a,b\nc,d", "No attenuation table"),
    ],
)
def test_an_unclear_attenuation_table_is_refused(editor, sheet, cause):
    assert cause in editor.load("attenuation", sheet, 400)["detail"]


def test_an_import_needs_the_permission_for_what_it_does(api):
    user = User.objects.create_user("changer")
    user.user_permissions.add(Permission.objects.get(codename="change_circulator"))
    changer = Api(Token(user=user).issue())
    api.load("circulators", HEADER, 401)
    changer.load("circulators", "slug,vswr\nditom-1400-1600,1.2")
    changer.load("circulators", HEADER + "new,New,,1,2,0.2", 403)
    changer.load("attenuation", LONG + "ep58,5,4", 403)


def test_the_command_shows_progress_and_fails_on_an_error(db, tmp_path):
    file, out, err = tmp_path / "long.csv", io.StringIO(), io.StringIO()
    file.write_text(HEADER + "".join(f"c{n},C,,1,2,0.2\n" for n in range(2000)))
    call_command("import_parts", "circulators", file, stdout=out, stderr=err)
    assert "2000 new" in out.getvalue()
    assert "Writing 0 of 2000" in err.getvalue()
    with pytest.raises(CommandError, match="line 2, column cutoff_ghz"):
        call_command("import_parts", "waveguides", file)
    with pytest.raises(CommandError, match="Cannot read"):
        call_command("import_parts", "cables", tmp_path / "missing.csv")


@pytest.mark.parametrize("name", ["circulators-clean.csv", "circulators-excel-ptbr.csv", "circulators-units-utf16.txt"])
def test_the_circulator_samples_give_the_same_two_parts(editor, shared, name):
    assert counts(editor.load("circulators", (shared / "samples/imports" / name).read_bytes())) == (2, 0, 0)
    columns = ["name", "band_low_ghz", "band_high_ghz", "isolation_db", "insertion_loss_db", "vswr"]
    assert [[row[column] for column in columns] for row in editor.get("circulators/?manufacturer=Demo")["results"]] == [
        ["Circulador padrão 11 GHz", 10.7, 11.7, 22, 0.35, 1.2],
        ["Circulador padrão 7 GHz", 7.1, 7.7, 25, 0.2, 1.12],
    ]


def test_the_other_samples_give_their_stated_results(editor, shared):
    def load(kind, name, status=200):
        return editor.load(kind, (shared / "samples/imports" / name).read_bytes(), status)

    assert places(load("circulators", "circulators-bad-rows.csv", 400)) == [
        (3, "band_high_ghz"),
        (4, "isolation_db"),
        (5, "vswr"),
        (6, "slug"),
    ]
    assert "such as 7/8 into a date" in load("cables", "cables-size-as-date.csv", 400)["detail"]
    load("cables", "cables-demo.csv")
    load("attenuation", "attenuation-wide-feet.csv")
    a, b = (editor.get(f"cables/demo-{letter}/")["attenuation"] for letter in "ab")
    assert (len(a), len(b), a[1]) == (
        4,
        3,
        {"frequency_ghz": 1, "attenuation_db_per_100m": pytest.approx(7.283, abs=0.0005)},
    )
