"""A proxy that speaks HTTP/2 to the browser may pass each cookie on in a header of its own."""

import http.client
from contextlib import closing
from http.cookies import SimpleCookie

from benchmarks.harness import LOOPBACK


def csrf_cookie_after_visit(port, *cookies):
    """The login page sends back the CSRF cookie that it was given, or a new one if it could read none."""
    with closing(http.client.HTTPConnection(LOOPBACK, port)) as connection:
        connection.putrequest("GET", "/login/")
        for cookie in cookies:
            connection.putheader("Cookie", cookie)
        connection.endheaders()
        return SimpleCookie(connection.getresponse().getheader("Set-Cookie"))["csrftoken"].value


def test_a_cookie_is_read_from_any_of_several_cookie_headers(place):
    port = place.serve(workers=1).port
    token = csrf_cookie_after_visit(port)
    assert csrf_cookie_after_visit(port, "other=1") != token
    assert csrf_cookie_after_visit(port, "other=1", f"csrftoken={token}") == token
    assert csrf_cookie_after_visit(port, f"csrftoken={token}", "other=1") == token
