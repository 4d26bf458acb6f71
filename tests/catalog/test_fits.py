"""An accessory's list of the feeders that it fits, while those are renamed and deleted."""

import pytest
from django.core.exceptions import ValidationError
from django.db.models import ProtectedError

from catalog.editing import editing
from catalog.models import Accessory, Waveguide
from tests.catalog.test_admin import open_form
from tests.catalog.test_history import history, revert
from tests.support import fields, whole_catalog

CONNECTOR = "accessories/made-up/"


@pytest.fixture(autouse=True)
def connector(editor):
    return editor.create("accessories", kind="connector", fits=["lmr-400", "ep60", "ep60"])


def test_it_is_a_sorted_list_of_slugs_that_lists_filter_by(editor, connector):
    assert connector["fits"] == ["ep60", "lmr-400"]
    assert [part["slug"] for part in editor.get("accessories/?fits=ep60")["results"]] == ["made-up"]
    assert editor.get("accessories/?fits=ep6")["results"] == []


@pytest.mark.parametrize(
    ("value", "field"),
    [("ep60", "fits"), ({"ep60": 1}, "fits"), (["ep60"] * 201, "fits"), ([60], "fits[0]"), ([["ep60"]], "fits[0]")],
)
def test_anything_else_is_refused(editor, value, field):
    assert fields(editor.patch(CONNECTOR, 400, fits=value)) == [field]


def test_a_script_cannot_store_text_in_it():
    accessory = Accessory.objects.get(slug="made-up")
    accessory.fits = "ep60"
    with pytest.raises(ValidationError):
        accessory.save()


def test_the_admin_takes_it_as_one_line(staff, editor):
    url, values = open_form(staff, Accessory, "made-up")
    assert values["fits"] == "ep60, lmr-400"
    staff.post(url, values | {"fits": "EP65; e65", "waveguide_size": "wr137"})
    assert (editor.get(CONNECTOR)["fits"], editor.get(CONNECTOR)["waveguide_size"]) == (["e65", "ep65"], "WR-137")
    assert "ep60, lmr-400 → e65, ep65" in staff.get("/admin/catalog/change/").content.decode()


def test_it_follows_a_rename_and_the_history_says_so(editor):
    editor.patch("waveguides/ep60/", slug="premium-60")
    change = history(editor, CONNECTOR)[0]
    assert change["user"] == "editor"
    assert change["changes"] == [{"field": "fits", "old": ["ep60", "lmr-400"], "new": ["lmr-400", "premium-60"]}]
    revert(editor, history(editor, "waveguides/premium-60/")[0], path="waveguides/premium-60/")
    assert editor.get(CONNECTOR)["fits"] == ["ep60", "lmr-400"]


def test_it_follows_two_feeders_that_swap_slugs(editor):
    with editing():
        for old, new in (("ep60", "spare"), ("e60", "ep60"), ("spare", "e60")):
            Waveguide.objects.filter(slug=old).update(slug=new)
    assert editor.get(CONNECTOR)["fits"] == ["e60", "lmr-400"]


def test_a_fitted_feeder_cannot_be_deleted_in_any_way(editor, staff):
    before, pk = whole_catalog(), Waveguide.objects.get(slug="ep60").pk
    assert "made-up" in editor.delete("waveguides/ep60/", 409)["detail"]
    selected = {"action": "delete_selected", "_selected_action": pk, "post": "yes"}
    assert "(made-up)" in staff.post("/admin/catalog/waveguide/", selected).content.decode()
    assert "(made-up)" in staff.post(f"/admin/catalog/waveguide/{pk}/delete/", {"post": "yes"}).content.decode()
    with pytest.raises(ProtectedError, match="made-up fits ep60"):
        Waveguide.objects.all().delete()
    assert whole_catalog() == before


def test_going_back_finds_the_feeder_under_its_new_slug(editor):
    editor.patch(CONNECTOR, fits=["lmr-400"])
    narrowed = history(editor, CONNECTOR)[0]
    editor.patch("waveguides/ep60/", slug="premium-60")
    editor.create("waveguides", "ep60")
    editor.patch("cables/lmr-400/", slug="lmr")
    revert(editor, narrowed, path=CONNECTOR)
    assert editor.get(CONNECTOR)["fits"] == ["lmr", "premium-60"]


def test_an_accessory_comes_back_after_its_feeder(editor, connector):
    editor.delete(CONNECTOR)
    editor.delete("waveguides/ep60/")
    assert "ep60" in editor.send("POST", f"{CONNECTOR}restore/", status=409)["detail"]
    editor.send("POST", "waveguides/ep60/restore/")
    assert editor.send("POST", f"{CONNECTOR}restore/") == connector
