"""Headers and addresses on their way through the real server to Django."""

import http.client
from contextlib import closing
from http.cookies import SimpleCookie
from urllib.parse import urlencode

import pytest

from benchmarks.harness import LOOPBACK, MULTIPART, PASSWORD, Client, file_form
from tests.sites import ready_site
from tests.support import EXAMPLE

FORM = {"Content-Type": "application/x-www-form-urlencoded"}


@pytest.fixture(scope="module")
def served():
    with ready_site(FEEDLINE_CORS_ORIGINS="http://127.0.0.1:1") as place:
        yield place.serve(workers=1).port, place.token


def csrf_cookie_after_visit(port, *cookies):
    """The login page sends back the CSRF cookie that it was given, or a new one if it could read none."""
    with closing(http.client.HTTPConnection(LOOPBACK, port)) as connection:
        connection.putrequest("GET", "/login/")
        for cookie in cookies:
            connection.putheader("Cookie", cookie)
        connection.endheaders()
        return SimpleCookie(connection.getresponse().getheader("Set-Cookie"))["csrftoken"].value


def test_a_cookie_is_read_from_any_of_several_cookie_headers(served):
    """A proxy that speaks HTTP/2 to the browser may pass each cookie on in a header of its own."""
    port, _ = served
    token = csrf_cookie_after_visit(port)
    assert csrf_cookie_after_visit(port, "other=1") != token
    assert csrf_cookie_after_visit(port, "other=1", f"csrftoken={token}") == token
    assert csrf_cookie_after_visit(port, f"csrftoken={token}", "other=1") == token


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_another_sites_cookie_with_an_accent_does_not_stop_a_login(served, encoding):
    port, _ = served
    token = csrf_cookie_after_visit(port)
    body = urlencode({"username": "admin", "password": PASSWORD, "csrfmiddlewaretoken": token})
    cookies = f"city=São Paulo; csrftoken={token}".encode(encoding)
    with closing(http.client.HTTPConnection(LOOPBACK, port)) as connection:
        connection.request("POST", "/login/", body, FORM | {"Cookie": cookies})
        reply = connection.getresponse()
    assert (reply.status, "sessionid=" in reply.getheader("Set-Cookie")) == (302, True)


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("Accept", "text/html; q="),
        ("Accept-Language", "pt-"),
        ("Authorization", "Bearer "),
        ("Content-Type", "application/json; charset="),
        ("Content-Type", "multipart/form-data; boundary="),
        ("Cookie", "sessionid="),
        ("Cookie", "csrftoken="),
        ("Cookie", "django_language="),
        ("Cookie", "messages="),
        ("Host", ""),
        ("If-Match", '"'),
        ("If-Modified-Since", ""),
        ("If-None-Match", '"'),
        ("Origin", "http://"),
        ("Range", "bytes="),
        ("Referer", "http://"),
        ("User-Agent", ""),
        ("X-CSRFToken", ""),
    ],
)
def test_bytes_beyond_ascii_in_a_header_give_no_500(served, name, start):
    requests = [
        ("GET", "/", None, {}),
        ("GET", "/static/designer/designer.css", None, {}),
        ("GET", "/api/v1/cables/cf-1-4/", None, {}),
        ("GET", "/admin/", None, {}),
        ("POST", "/login/", b"username=a&password=b", FORM),
        ("POST", "/api/v1/calculations/link/", EXAMPLE, {}),
        ("POST", "/api/v1/imports/cables/", file_form("a.csv", b"slug\n"), MULTIPART),
        ("PATCH", "/api/v1/cables/cf-1-4/", {}, {}),
    ]
    for method, path, body, headers in requests:
        for value in ("São".encode(), b"\xff\xb2\x85"):
            with closing(Client(*served)) as client:
                request = client.encode(method, path, body, headers | {name: f"{start}VALUE"})
                assert client.send(request.replace(b"VALUE", value)).status < 500, (method, path)


def test_an_address_with_accents_reaches_the_view(served):
    client = Client(*served)
    client("PATCH", "/api/v1/waveguides/ep58/", {"manufacturer": "Irmãos"})
    for text in ("Irm%C3%A3os", "Irmãos"):
        found = client("GET", f"/api/v1/waveguides/?search={text}").json()["results"]
        assert [entry["slug"] for entry in found] == ["ep58"]
    assert [client("GET", path).status for path in ("/S%C3%A3o/", "/%FF/")] == [404, 404]
