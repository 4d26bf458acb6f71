import io
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import Permission, User
from django.core.management import CommandError, call_command
from django.db.models import F
from django.test import Client
from django.utils import timezone

from feedline.accounts.models import Token
from tests.support import EXAMPLE, Api

EP58 = "waveguides/ep58/"


def new_token(*arguments):
    call_command("create_token", *arguments, stdout=(out := io.StringIO()))
    return out.getvalue().splitlines()[-1]


def test_a_write_needs_a_user_and_the_models_permission(api):
    api.patch(EP58, 401, notes="x")
    assert api.response["WWW-Authenticate"] == "Bearer"
    user = User.objects.create_user("somebody")
    somebody = Api(new_token("somebody"))
    somebody.patch(EP58, 403, notes="x")
    user.user_permissions.add(Permission.objects.get(codename="change_waveguide"))
    somebody.patch(EP58, notes="x")
    somebody.delete(EP58, 403)
    somebody.create("waveguides", status=403)
    somebody.patch("cables/hf-7-8/", 403, notes="x")


def test_a_token_is_stored_only_as_a_hash(editor_user):
    secret = new_token("editor", "--days", "2")
    assert secret[11:] not in str(list(Token.objects.values()))
    assert Token.objects.get().expires_at > timezone.now() + timedelta(days=1)
    with pytest.raises(CommandError, match="no active user"):
        new_token("nobody")


@pytest.mark.parametrize(
    ("field", "cause"), [("expires_at", "expired"), ("revoked_at", "revoked"), ("digest", "not known")]
)
def test_a_dead_token_is_refused_even_for_a_read(editor, field, cause):
    Token.objects.update(**{field: timezone.now()})
    assert cause in editor.get(EP58, 401)["detail"]
    editor.link(401)


def test_a_deactivated_users_token_is_refused(editor):
    User.objects.update(is_active=False)
    editor.patch(EP58, 401, notes="x")


def test_a_read_only_token_reads_and_calculates_but_does_not_write(editor_user, settings):
    settings.PUBLIC_READS = False
    reader = Api(new_token("editor", "--read-only"))
    assert reader.link()["parts"]["feeder"]["slug"] == reader.get(EP58)["slug"]
    assert "read-only" in reader.patch(EP58, 403, notes="x")["detail"]
    reader.load("cables", "slug\nx", 403)
    reader.send("POST", f"{EP58}restore/", status=403)


def test_a_session_writes_only_with_its_csrf_token(editor_user):
    client = Client(enforce_csrf_checks=True)
    client.force_login(editor_user, "django.contrib.auth.backends.ModelBackend")
    client.get("/")
    assert client.patch(f"/api/v1/{EP58}", {}, "application/json").status_code == 403
    assert (
        client.patch(
            f"/api/v1/{EP58}", {}, "application/json", headers={"X-CSRFToken": client.cookies["csrftoken"].value}
        ).status_code
        == 200
    )
    assert client.post("/api/v1/calculations/link/", EXAMPLE, "application/json").status_code == 200


def test_closed_reads_close_the_api_and_the_pages(api, client, settings):
    settings.PUBLIC_READS = False
    for path in (EP58, f"{EP58}history/", "exports/cables/", "materials/", "filters/wainwright-1400-1700/touchstone/"):
        api.get(path, 401)
    api.link(401)
    pages = ["/", "/catalog/", "/catalog/waveguides/ep58/", "/compare/", "/coverage/", "/plan/", "/design.csv"]
    assert all(client.get(page)["Location"].startswith("/login/") for page in pages)
    assert client.get("/healthz").status_code == 200
    User.objects.create_user("reader", password="reader-password")
    page = client.post("/login/", {"username": "reader", "password": "reader-password"}, follow=True)
    assert (page.redirect_chain, page.status_code, "Total loss" in page.text) == ([("/", 302)], 200, True)


@pytest.mark.parametrize("url", ["/admin/login/", "/login/"])
def test_five_failed_logins_lock_out_even_the_right_password(client, editor_user, url):
    statuses = [
        client.post(url, {"username": "editor", "password": word}).status_code
        for word in ["wrong"] * 5 + ["editor-password"]
    ]
    assert statuses == [200] * 4 + [429] * 2
    assert (
        client.post(url, {"username": "editor", "password": "editor-password"}, REMOTE_ADDR="127.0.0.2").status_code
        == 302
    )


def test_attempts_during_a_lock_out_do_not_prolong_it(client, editor_user):
    def log_in(password):
        return client.post("/login/", {"username": "editor", "password": password})

    def wait(minutes):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))

    assert [log_in("wrong").status_code for _ in range(5)][-1] == 429
    wait(10)
    for password in ("wrong", "editor-password"):
        refusal = log_in(password)
        assert (refusal.status_code, int(refusal["Retry-After"])) == (429, pytest.approx(300, abs=50))
        assert "in 5 minutes" in refusal.text
    wait(5)
    assert log_in("editor-password").status_code == 302


def test_the_admin_issues_a_token_once_and_revokes_it(admin_client, editor_user):
    secret = admin_client.post("/admin/accounts/token/add/", {"user": editor_user.pk}).context["secret"]
    Api(secret).patch(EP58, notes="x")
    token = Token.objects.get()
    assert secret not in admin_client.get(f"/admin/accounts/token/{token.pk}/change/").content.decode()
    admin_client.post("/admin/accounts/token/", {"action": "revoke", "_selected_action": token.pk})
    Api(secret).patch(EP58, 401, notes="x")


def test_only_a_superuser_makes_a_token_for_somebody_else(staff, editor_user, admin_user):
    editor_user.user_permissions.set(Permission.objects.filter(codename__endswith="_token"))
    assert list(staff.post("/admin/accounts/token/add/", {"user": admin_user.pk}).context["adminform"].form.errors) == [
        "user"
    ]
