import pytest
from django.contrib.auth.models import Permission, User

from catalog.models import FAMILIES, AttenuationPoint, Cable, Change, Filter, PowerPoint, Waveguide
from feedline.accounts.models import Token
from tests.support import Api, part, points, whole_catalog

EP58 = "waveguides/ep58/"


def history(api, path=EP58):
    return api.get(f"{path}history/")["results"]


def revert(api, change, status=204, path=EP58):
    return api.send("POST", f"{path}history/{change['id']}/revert/", status=status)


def test_every_way_of_writing_is_recorded_once(editor):
    editor.patch(EP58, vswr=1.09, attenuation=points((5, 4)))
    editor.patch(EP58, vswr=1.09)
    editor.load("attenuation", "part,frequency_ghz,attenuation_db_per_100m\nep58,6,3.7", name="june.csv")
    Waveguide.objects.filter(slug="ep58").update(notes="By a script")
    script, imported, patched, shipped = history(editor)
    assert [(change["via"], change["user"]) for change in (script, imported, patched, shipped)] == [
        ("script", None),
        ("import", "editor"),
        ("api", "editor"),
        ("shipped", None),
    ]
    assert {"field": "vswr", "old": 1.083, "new": 1.09} in patched["changes"]
    assert imported["changes"] == [{"field": "attenuation", "old": points((5, 4)), "new": points((5, 4), (6, 3.7))}]
    assert imported["comment"] == "june.csv"


def test_login_and_file_names_are_not_shown_to_the_public(api, editor):
    editor.patch(EP58, notes="x")
    assert history(api)[0]["user"] is None
    editor.load("attenuation", "part,frequency_ghz,attenuation_db_per_100m\nep58,6,3.7", name="tender.csv")
    editor.send("POST", f"{EP58}history/{history(editor)[0]['id']}/revert/", status=204)
    assert "tender" in str(history(editor))
    assert "tender" not in str(history(api))
    api.get("waveguides/nothing/history/", 404)


def test_a_revert_keeps_later_edits_of_other_fields(editor):
    before = editor.get(EP58)
    editor.patch(EP58, attenuation=[], slug="moved")
    editor.patch("waveguides/moved/", notes="Later")
    revert(editor, history(editor)[1])
    assert editor.get(EP58) == before | {"notes": "Later"}


def test_a_revert_does_not_overwrite_a_later_edit_or_make_an_impossible_part(editor):
    editor.patch(EP58, band_high_ghz=7)
    editor.patch(EP58, band_low_ghz=6.5)
    assert "reversed" in revert(editor, history(editor)[1], 409)["detail"]
    editor.patch(EP58, band_high_ghz=8)
    assert "later change" in revert(editor, history(editor)[2], 409)["detail"]


def test_a_deleted_part_comes_back_whole(editor):
    before = whole_catalog()
    editor.patch("cables/hf-7-8/", attenuation=points((1, 4)))
    editor.delete("cables/hf-7-8/")
    assert editor.send("POST", "cables/hf-7-8/restore/")["attenuation"] == points((1, 4))
    editor.send("POST", "cables/hf-7-8/restore/", status=409)
    changes = history(editor, "cables/hf-7-8/")
    assert [change["action"] for change in changes] == ["created", "deleted", "updated", "created"]
    revert(editor, changes[2], path="cables/hf-7-8/")
    assert whole_catalog() == before


def test_a_restore_does_not_replace_a_new_part_of_that_slug(editor):
    editor.delete(EP58)
    new = editor.create("waveguides", "ep58")
    editor.send("POST", f"{EP58}restore/", status=409)
    assert editor.get(EP58) == new


def test_going_back_needs_the_permission_for_what_it_does(editor):
    user = User.objects.create_user("changer")
    user.user_permissions.add(Permission.objects.get(codename="change_waveguide"))
    changer = Api(Token(user=user).issue())
    revert(changer, history(editor)[0], 403)
    revert(editor, history(editor)[0])
    editor.get(EP58, 404)
    changer.send("POST", f"{EP58}restore/", status=403)


def test_a_revert_honours_if_match(editor):
    editor.patch(EP58, vswr=1.09)
    stale, path = editor.response["ETag"], f"{EP58}history/{history(editor)[0]['id']}/revert/"
    later = editor.patch(EP58, notes="Later")
    current = editor.response["ETag"]
    editor.send("POST", path, status=412, if_match=stale)
    assert editor.get(EP58) == later
    editor.send("POST", path, status=204, if_match=current)
    assert editor.get(EP58)["vswr"] == 1.083


@pytest.mark.parametrize(("route", "status"), [("restore/", 200), ("history/{id}/revert/", 204)])
def test_a_restoration_takes_only_the_etag_that_the_part_was_deleted_with(editor, route, status):
    editor.get(EP58)
    stale = editor.response["ETag"]
    editor.patch(EP58, notes="Later")
    last = editor.response["ETag"]
    editor.delete(EP58)
    changes = history(editor)
    path = EP58 + route.format(**changes[0])
    editor.send("POST", path, status=412, if_match=stale)
    editor.get(EP58, 404)
    assert history(editor) == changes
    editor.send("POST", path, status=status, if_match=last)
    editor.send("POST", path, status=412, if_match=stale)


@pytest.mark.parametrize("model", [*FAMILIES.values(), AttenuationPoint, PowerPoint])
def test_a_manager_cannot_wipe_its_table(model):
    assert not hasattr(model.objects, "delete")


def save_under(line, point):
    point.cable = line
    point.save()


def bulk_update_under(line, point):
    point.cable = line
    AttenuationPoint.objects.bulk_update([point], ["cable"])


def upsert_under(line, point):
    point.cable = line
    AttenuationPoint.objects.bulk_create([point], update_conflicts=True, unique_fields=["id"], update_fields=["cable"])


@pytest.mark.parametrize(
    "move",
    [
        lambda line, point: line.attenuation.add(point),
        lambda line, point: line.attenuation.add(point, bulk=False),
        lambda line, point: line.attenuation.set([point]),
        lambda line, point: AttenuationPoint.objects.filter(pk=point.pk).update(cable=line),
        lambda line, point: point.cable.attenuation.filter(pk=point.pk).update(cable_id=line.pk),
        save_under,
        bulk_update_under,
        upsert_under,
    ],
)
def test_moving_a_point_is_recorded_for_both_lines(db, move):
    revision = Change.objects.first().pk
    move(Cable.objects.get(slug="hf-7-8"), AttenuationPoint.objects.filter(cable__slug="lmr-400").first())
    recorded = {change.slug: change.document for change in Change.objects.filter(pk__gt=revision)}
    assert recorded == {slug: whole_catalog()["cables"][slug] for slug in ("hf-7-8", "lmr-400")}


def test_rows_that_are_created_without_their_keys_coming_back_are_recorded(editor):
    Filter.objects.bulk_create([Filter(**part("filters"))], ignore_conflicts=True)
    assert [change["action"] for change in history(editor, "filters/made-up/")] == ["created"]


def test_a_field_that_is_newer_than_a_change_needs_no_backfill(editor):
    """As if `discontinued`, `notes` and the bands had been added after the part was recorded."""
    for change in Change.objects.filter(slug="lmr-400"):
        change.document = {k: v for k, v in change.document.items() if k not in ("discontinued", "notes", "bands")}
        change.save()
    revision = Change.objects.first().pk
    Cable.objects.get(slug="lmr-400").save()
    assert Change.objects.first().pk == revision
    editor.patch("cables/lmr-400/", discontinued=True)
    latest, *_, creation = history(editor, "cables/lmr-400/")
    assert latest["changes"] == [{"field": "discontinued", "old": False, "new": True}]
    revert(editor, latest, path="cables/lmr-400/")
    revert(editor, creation, path="cables/lmr-400/")
