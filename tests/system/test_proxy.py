"""The production settings and the nginx configuration of docs/deployment.md."""

import http.client
import re
import ssl
import subprocess
from urllib.parse import urlencode

import pytest

from benchmarks.harness import LOOPBACK, PASSWORD, ROOT, Client, free_port
from feedline import limits
from tests.sites import ready_site
from tests.system.services import listening, program

HOST = "feedline.example.com"
PRODUCTION = {
    "FEEDLINE_SECRET_KEY": "0123456789abcdef" * 4,
    "FEEDLINE_ALLOWED_HOSTS": HOST,
    "FEEDLINE_TLS_PROXY": "on",
    "FEEDLINE_HSTS_PRELOAD": "on",
}
FORGED = {"X-Forwarded-For": "127.0.0.66", "X_Forwarded_For": "127.0.0.66", "X-Forwarded-Proto": "http"}


@pytest.fixture(scope="module")
def production():
    with ready_site(**PRODUCTION) as place:
        yield place, place.serve(workers=1), place.make_admin()


@pytest.fixture(scope="module")
def through_nginx(production, tmp_path_factory):
    """A function that sends a request over TLS, from the loopback address that it is given."""
    folder, port = tmp_path_factory.mktemp("nginx"), free_port()
    certificate = f"req -x509 -newkey rsa:2048 -nodes -subj /CN={HOST} -addext subjectAltName=IP:{LOOPBACK}"
    files = ["-out", "feedline.crt", "-keyout", "feedline.key"]
    subprocess.run([program("openssl"), *certificate.split(), *files], cwd=folder, check=True, capture_output=True)
    [server] = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text(), re.DOTALL)
    here = {"listen 443": f"listen {LOOPBACK}:{port}", ":8000": f":{production[1].port}", "/etc/ssl": str(folder)}
    assert all(documented in server for documented in here)
    server = re.sub("|".join(here), lambda documented: here[documented[0]], server)
    scratch = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid pid; events {{}} http {{ access_log off; {scratch} {server} }}"
    )

    def send(method, path, body=None, headers=(), source="127.0.0.7"):
        context = ssl.create_default_context(cafile=folder / "feedline.crt")
        connection = http.client.HTTPSConnection(LOOPBACK, port, context=context, source_address=(source, 0))
        connection.request(method, path, body, {"Host": HOST, **FORGED, **dict(headers)})
        return connection.getresponse()

    with listening(port, program("nginx"), "-p", folder, "-c", "nginx.conf", "-e", "stderr"):
        yield send


def test_the_production_settings_pass_the_deployment_check_and_need_https(production):
    place, server, _ = production
    assert "no issues" in place.run("check", "--deploy", "--fail-level", "WARNING")
    assert Client(server.port)("GET", "/", headers={"Host": HOST}).header("Location") == f"https://{HOST}/"


def test_a_header_with_underscores_does_not_pass_for_the_proxys(production):
    """As sent by a proxy that lets such headers through."""
    server = production[1]
    own = {"Host": HOST, "X-Forwarded-For": "forged, 127.0.0.8", "X-Forwarded-Proto": "https"}
    forged = {"X_Forwarded_For": "127.0.0.66", "X_Forwarded_Proto": "http"}
    for headers in (own | forged, forged | own):
        assert Client(server.port)("GET", "/catalog/", headers=headers).status == 200
    assert re.findall(r"(\S+) GET /catalog/ 200", server.log.read_text()) == ["127.0.0.8"] * 2


def test_behind_nginx_a_lock_out_follows_the_real_address(production, through_nginx):
    page = through_nginx("GET", "/login/")
    assert (page.status, "Secure" in page.getheader("Set-Cookie")) == (200, True)
    assert "preload" in page.getheader("Strict-Transport-Security")
    csrf = re.search(r"csrftoken=(\w+)", page.getheader("Set-Cookie"))[1]
    form = {"Content-Type": "application/x-www-form-urlencoded", "Cookie": f"csrftoken={csrf}"}

    def log_in(password, forged, source="127.0.0.7"):
        body = urlencode({"username": "admin", "password": password, "csrfmiddlewaretoken": csrf})
        headers = form | {"Origin": f"https://{HOST}", "X-Forwarded-For": forged, "X_Forwarded_For": forged}
        return through_nginx("POST", "/login/", body, headers, source).status

    assert [log_in("wrong", f"127.0.1.{number}") for number in range(5)] == [200] * 4 + [429]
    assert (log_in(PASSWORD, "127.0.1.9"), log_in(PASSWORD, "127.0.0.7", source="127.0.0.9")) == (429, 302)
    assert set(re.findall(r"(\S+) POST /login/", production[1].log.read_text())) == {"127.0.0.7", "127.0.0.9"}


def test_nginx_lets_the_largest_body_through(production, through_nginx):
    headers = {"Authorization": f"Bearer {production[2]}", "Content-Type": "multipart/form-data; boundary=b"}
    reply = through_nginx("POST", "/api/v1/imports/cables/", b" " * limits.FILE_BYTES, headers)
    assert (reply.status, reply.getheader("Content-Type")) == (400, "application/problem+json")
