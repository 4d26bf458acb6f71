from django.contrib.auth.models import Permission, User

from catalog.models import Waveguide
from feedline.accounts.models import Token
from tests.support import Api, points, whole_catalog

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


def test_login_names_are_not_shown_to_the_public(api, editor):
    editor.patch(EP58, notes="x")
    assert history(api)[0]["user"] is None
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
