import pytest
from django.contrib.auth.models import User

PAGES = ["/", "/plan/", "/calculators/", "/catalog/", "/catalog/waveguides/ep58/", "/compare/", "/coverage/"]


@pytest.fixture
def reader(db, client, settings):
    """Signed in to a closed site, and not staff."""
    settings.PUBLIC_READS = False
    client.force_login(User.objects.create_user("reader"), "django.contrib.auth.backends.ModelBackend")


def test_a_reader_who_is_not_staff_can_sign_out_and_then_sees_no_page(reader, client, page):
    for path in PAGES:
        assert "Sign out" in page(path).one("header")
    assert client.post("/logout/").status_code == 302
    assert [client.get(path)["Location"] for path in PAGES] == [f"/login/?next={path}" for path in PAGES]
    assert "Sign out" not in page("/login/")


def test_a_link_cannot_sign_anyone_out(reader, client, page):
    assert client.get("/logout/").status_code == 405
    assert "Sign out" in page("/")
