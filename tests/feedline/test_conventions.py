"""OPTIONS, refused methods and If-None-Match, on every kind of view."""

import pytest
from django.test import Client

ROUTES = {
    "/api/v1/calculations/link/": {"POST", "OPTIONS"},
    "/api/v1/cables/": {"GET", "HEAD", "POST", "OPTIONS"},
    "/api/v1/materials/": {"GET", "HEAD", "OPTIONS"},
    "/api/schema/": {"GET", "HEAD", "OPTIONS"},
    "/api/docs/": {"GET", "HEAD", "OPTIONS"},
    "/healthz": {"GET", "HEAD", "OPTIONS"},
}


@pytest.mark.parametrize("path", ROUTES)
def test_options_lists_the_methods(db, client, path):
    response = client.options(path)
    assert (response.status_code, set(response["Allow"].split(", "))) == (200, ROUTES[path])


@pytest.mark.parametrize("path", ["/api/schema/", "/api/docs/", "/healthz"])
def test_a_post_to_a_document_is_a_405_in_the_usual_format(db, path):
    response = Client(enforce_csrf_checks=True).post(path, {}, "application/json")
    assert (response.status_code, response["Content-Type"]) == (405, "application/problem+json")
    assert set(response["Allow"].split(", ")) == ROUTES[path]


@pytest.mark.parametrize(
    "path", ["waveguides/ep58/", "waveguides/?search=ep58", "waveguides/ep58/history/", "exports/waveguides/"]
)
def test_a_read_is_a_304_until_its_answer_changes(editor, path):
    editor.get(path)
    etag = editor.response["ETag"]
    for held in (etag, f"W/{etag}", f'"other", {etag}', "*"):
        assert editor.send("GET", path, status=304, if_none_match=held) == b""
        assert editor.response["ETag"] == etag
    editor.patch("waveguides/ep58/", notes="In stock")
    assert "In stock" in str(editor.send("GET", path, if_none_match=etag))


def test_no_refusal_becomes_a_304(api, settings):
    api.send("GET", "cables/nothing/", status=404, if_none_match="*")
    settings.PUBLIC_READS = False
    api.send("GET", "cables/", status=401, if_none_match="*")


def test_each_format_of_the_schema_has_its_own_etag(db, client):
    held = {"If-None-Match": client.get("/api/schema/")["ETag"]}
    assert client.get("/api/schema/", headers=held).status_code == 304
    assert client.get("/api/schema/", headers=held | {"Accept": "application/json"}).status_code == 200
