"""The image's health check, run as the Dockerfile writes it. No image is built."""

import json
import re
import subprocess
import sys
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import yaml

from benchmarks.harness import LOOPBACK, ROOT, free_port


@contextmanager
def answering(status):
    """The port of a server that gives every request this status, and the paths that it was asked for."""
    paths = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            paths.append(self.path)
            self.send_response(status)
            self.end_headers()

    with HTTPServer((LOOPBACK, 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server.server_port, paths
        finally:
            server.shutdown()


def run_health_check(port, proxy_port):
    [command] = re.findall(r"^HEALTHCHECK .*\n +CMD (.*)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
    assert command.count("127.0.0.1:8000") == 1
    program, *arguments = json.loads(command.replace("127.0.0.1:8000", f"{LOOPBACK}:{port}"))
    assert program == "python"
    proxy = f"http://{LOOPBACK}:{proxy_port}"
    return subprocess.run([sys.executable, *arguments], env={"http_proxy": proxy, "HTTP_PROXY": proxy}).returncode


@pytest.mark.parametrize(("status", "proxy_status", "exit_code"), [(200, 502, 0), (503, 200, 1)])
def test_the_health_check_asks_the_server_and_never_a_proxy(status, proxy_status, exit_code):
    with answering(status) as (port, asked), answering(proxy_status) as (proxy_port, asked_of_proxy):
        assert run_health_check(port, proxy_port) == exit_code
    assert (asked, asked_of_proxy) == (["/healthz"], [])


def test_the_health_check_fails_if_only_a_proxy_answers():
    with answering(200) as (proxy_port, _):
        assert run_health_check(free_port(), proxy_port) == 1


def test_compose_keeps_the_images_health_check():
    assert "healthcheck" not in yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["web"]
