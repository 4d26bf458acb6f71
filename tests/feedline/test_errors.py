"""The one error format, and the stated limits."""

import errno
import json
import logging
import sqlite3
from contextlib import closing
from unittest.mock import patch

import psycopg
import pytest
from django.db import OperationalError

from feedline import cli, limits
from feedline.http.guards import client_address
from tests.support import EXAMPLE, Api, fields

LINK = "calculations/link/"


@pytest.mark.parametrize("value", [True, "5.8", None, [], float("nan"), float("inf"), 0, -1, 1e9, 10**400])
def test_only_a_finite_number_in_range_is_a_number(api, value):
    assert fields(api.link(400, frequency_ghz=value)) == ["frequency_ghz"]


def test_every_fault_is_listed_and_a_misspelling_gets_a_suggestion(api):
    problem = api.calculate("link", 400, frequency=5.8, length_a_m=-1, feeder_kinds=["coax", "wet string"])
    assert fields(problem) == ["frequency", "length_a_m", "feeder_kinds[1]", "frequency_ghz"]
    assert "Did you mean frequency_ghz?" in problem["detail"]


@pytest.mark.parametrize(
    ("typed", "suggested"), [("mounting", "mounting_a"), ("length_m", "length_a_m"), ("mountingb", "mounting_b")]
)
def test_a_name_that_leaves_out_its_site_suggests_site_a(api, typed, suggested):
    problem = api.calculate("link", 400, frequency_ghz=5.8, **{typed: 1})
    assert f"Did you mean {suggested}?" in problem["detail"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"null",
        b"[]",
        b'"x"',
        b"\xff\xfe",
        b'{"\\ud800": 1}',
        b'{"method": "\\ud800"}',
        b'{"feeder": "\\u0000"}',
        b"1" * 5000,
    ],
)
def test_a_malformed_body_is_a_400(editor, body):
    assert editor.send("POST", LINK, body, 400)["status"] == editor.send("POST", "cables/", body, 400)["status"] == 400


def test_errors_outside_a_view_have_the_same_format(api):
    assert api.get("nothing/", 404)["title"] == "Not Found"
    api.get(LINK, 405)
    api.send("POST", LINK, b"a=1", 415, "application/x-www-form-urlencoded")
    api.send("POST", LINK.rstrip("/"), EXAMPLE, 404)
    api.get("cables/a%00b/", 400)
    api.get("cables/?search=%00", 400)
    assert "FEEDLINE_ALLOWED_HOSTS" in api.send("GET", "cables/", status=400, host="other.example")["detail"]


def test_the_api_speaks_english_to_any_browser(api):
    assert "required" in api.send("POST", LINK, {}, 400, accept="text/html", accept_language="pt-BR")["detail"]


def test_size_and_nesting_are_limited(api):
    assert "limit of 1 MB" in api.send("POST", LINK, b" " * (limits.BODY_BYTES + 1), 413)["detail"]
    assert (
        "limit of 16 MB" in api.send("POST", "calculations/links/", b" " * (limits.BATCH_BODY_BYTES + 1), 413)["detail"]
    )
    for body in (b"[" * 17 + b"]" * 17, b'{"a":' * 100_000):
        assert "16 levels" in api.send("POST", LINK, body, 400)["detail"]
    assert "JSON object" in api.send("POST", LINK, b"[" * 16 + b"]" * 16, 400)["detail"]
    api.send("POST", "calculations/links/", {"links": [EXAMPLE | {"id": '"' + "[" * 50}] * 20})


def test_the_rate_is_limited_by_address_and_recovers(api, settings):
    settings.THROTTLE, settings.RATE_LIMIT, settings.BULK_RATE_LIMIT = True, 2, 1
    with patch("feedline.http.guards.time.time", return_value=6015):
        api.link(), api.link(), api.link(429)
        assert api.response["Retry-After"] == "45"
        api.send("GET", "cables/", status=429, x_forwarded_for="127.0.0.9")
        api.calculate("links", links=[]), api.calculate("links", 429, links=[])
        assert api.client.get("/healthz").status_code == api.client.get("/", REMOTE_ADDR="127.0.0.2").status_code == 200
    with patch("feedline.http.guards.time.time", return_value=6060):
        api.link()


def test_a_lost_database_is_a_503(api):
    with patch("calculations.snapshot.revision", side_effect=OperationalError("gone")):
        api.link(503)
        assert api.client.get("/").status_code == 503


def test_a_database_lost_in_a_middleware_is_a_503_too(client, editor_user):
    client.raise_request_exception = False
    with patch("django.contrib.sessions.middleware.patch_vary_headers", side_effect=OperationalError("gone")):
        assert client.get("/admin/").status_code == 503


def full_sqlite():
    with closing(sqlite3.connect(":memory:")) as database:
        database.execute("PRAGMA max_page_count = 1")
        try:
            database.execute("CREATE TABLE part (slug)")
        except sqlite3.Error as error:
            raise OperationalError(*error.args) from error


def full_postgresql():
    raise OperationalError("could not extend file") from psycopg.errors.DiskFull()


def full_temporary_folder():
    raise OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize("fail", [full_sqlite, full_postgresql, full_temporary_folder])
def test_a_full_disk_says_so_in_the_api_and_in_a_command(editor, fail):
    with patch("catalog.validation.writes.save", side_effect=lambda *_, **__: fail()):
        assert editor.create("cables", status=503)["errors"][0]["code"] == "disk_full"
    with (
        patch("feedline.cli.Utility.execute", side_effect=fail),
        pytest.raises(SystemExit, match=r"^The disk is full: .*$"),
    ):
        cli.main()


def test_a_request_logs_one_line_without_secrets(editor, caplog):
    with caplog.at_level(logging.INFO):
        editor.send("POST", "cables/%0Afake/?token=secret", {"password": "secret"}, (400, 405))
    [line] = caplog.messages
    assert line.startswith("127.0.0.1 POST /api/v1/cables/%0Afake/ 40")
    assert "secret" not in line


def test_cors_is_off_until_an_origin_is_listed(db, settings):
    def allowed():
        api = Api()  # Each one loads the middleware afresh, as a server does when it starts.
        api.send("POST", LINK, json.dumps(EXAMPLE).encode(), origin="https://planner.example")
        return api.response.get("Access-Control-Allow-Origin")

    assert allowed() is None
    settings.CORS_ALLOWED_ORIGINS = ["https://planner.example"]
    assert allowed() == "https://planner.example"


@pytest.mark.parametrize(
    ("forwarded", "address"),
    [
        ("192.0.2.1", "192.0.2.1"),
        ("192.0.2.1:4711", "192.0.2.1"),
        ("198.51.100.9:80, 192.0.2.1:4711", "192.0.2.1"),
        ("2001:db8::1", "2001:db8::1"),
        ("[2001:DB8::1]", "2001:db8::1"),
        ("[2001:db8::1]:4711", "2001:db8::1"),
        ("unknown:4711", "127.0.0.1"),
        ("", "127.0.0.1"),
    ],
)
def test_the_client_is_the_proxys_last_hop_without_its_port(rf, settings, forwarded, address):
    settings.TLS_PROXY = True
    assert client_address(rf.get("/", headers={"X-Forwarded-For": forwarded})) == address
