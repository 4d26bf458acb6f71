"""`feedline.wsgi` under a server other than `serve`, which hands over a body that may still be arriving."""

import io
import json
from wsgiref.util import setup_testing_defaults

import pytest
from django.core.signals import request_finished, request_started
from django.db import close_old_connections

from benchmarks.harness import MULTIPART, file_form
from catalog.models import Dielectric
from feedline import limits, wsgi
from feedline.accounts.models import Token
from feedline.database.timeouts import query_timeout
from feedline.server.asgi import run_wsgi

TABLE = file_form("a.csv", b"slug,name,permittivity,loss_tangent\nnew,New,2,0.001\n")
WITHOUT_ITS_END = TABLE.removesuffix(b"--\r\n") + b"\r\n"  # Further fields were to follow the file.
CHUNKED = {"HTTP_TRANSFER_ENCODING": "chunked"}


class Disconnecting(io.BytesIO):
    def read(self, size):
        if chunk := super().read(size):
            return chunk
        raise ConnectionResetError


@pytest.fixture
def upload(editor_user, monkeypatch):
    def upload(stream, **headers):
        environ = {
            "REQUEST_METHOD": "POST",
            "PATH_INFO": "/api/v1/imports/dielectrics/",
            "CONTENT_TYPE": MULTIPART["Content-Type"],
            "HTTP_AUTHORIZATION": f"Bearer {Token(user=editor_user).issue()}",
            "wsgi.input": stream,
        }
        setup_testing_defaults(environ)
        return run_wsgi(wsgi.application, environ | headers)

    monkeypatch.setattr(query_timeout, "seconds", None)  # So that it is put back.
    for signal in (request_started, request_finished):  # They would close the test's own connection.
        signal.disconnect(close_old_connections)
    yield upload
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


@pytest.mark.parametrize("headers", [CHUNKED, {"CONTENT_LENGTH": str(len(TABLE))}])
def test_a_whole_upload_is_imported(upload, headers):
    assert upload(io.BytesIO(TABLE), **headers).status == 200
    assert Dielectric.objects.filter(slug="new").exists()


@pytest.mark.parametrize(
    ("stream", "headers"), [(Disconnecting, CHUNKED), (io.BytesIO, {"CONTENT_LENGTH": str(len(TABLE) + 100)})]
)
def test_an_upload_that_is_cut_after_its_file_imports_nothing(upload, stream, headers):
    response = upload(stream(WITHOUT_ITS_END), **headers)
    assert (response.status, json.loads(response.content)["detail"]) == (400, "The request's body is incomplete.")
    assert not Dielectric.objects.filter(slug="new").exists()


def test_a_chunked_body_over_the_limit_is_refused(upload):
    stream = io.BytesIO(b" " * 2 * limits.BODY_BYTES)
    assert upload(stream, PATH_INFO="/api/v1/dielectrics/", **CHUNKED).status == 413
    assert stream.tell() == limits.BODY_BYTES + 1
