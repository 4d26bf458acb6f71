"""Throwaway Feedline installations and a light client, for the benchmarks and the end-to-end tests."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import psycopg

ROOT = Path(__file__).resolve().parent.parent
LOOPBACK = "127.0.0.1"
PASSWORD = uuid.uuid4().hex
MULTIPART = {"Content-Type": "multipart/form-data; boundary=boundary"}


def free_port() -> int:
    with socket.create_server((LOOPBACK, 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def scratch_database(server_url: str, template: str = "template1") -> Iterator[str]:
    """The URL of a new database on a PostgreSQL server: an empty one, or a copy. It is dropped afterwards."""
    name = f"feedline_scratch_{uuid.uuid4().hex[:12]}"
    with psycopg.connect(server_url, autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
    try:
        yield urlsplit(server_url)._replace(path=f"/{name}").geturl()
    finally:
        with psycopg.connect(server_url, autocommit=True) as admin:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def postgres_url() -> str:
    """DATABASE_URL, if it names a PostgreSQL server."""
    url = os.environ.get("DATABASE_URL", "")
    return url if url.startswith("postgres") else ""


def file_form(name: str, content: bytes, **fields: str) -> bytes:
    """A body with one `file`, to send with the headers MULTIPART."""
    start = "--boundary\r\nContent-Disposition: form-data; name="
    head = "".join(f'{start}"{field}"\r\n\r\n{value}\r\n' for field, value in fields.items())
    return f'{head}{start}"file"; filename="{name}"\r\n\r\n'.encode() + content + b"\r\n--boundary--\r\n"


class Reply(NamedTuple):
    status: int
    head: bytes
    body: bytes

    def json(self) -> Any:
        return json.loads(self.body)

    def header(self, name: str) -> str:
        lines = (line.partition(": ") for line in self.head.decode().split("\r\n"))
        return next((value for key, _, value in lines if key.lower() == name.lower()), "")


class Client:
    """One kept connection. A general HTTP library would cost more than the requests being measured."""

    def __init__(self, port: int, token: str = "") -> None:
        self.socket = socket.create_connection((LOOPBACK, port), timeout=120)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stream = self.socket.makefile("rb")
        self.headers = {"Host": LOOPBACK, "Content-Type": "application/json"}
        if token:
            self.headers["Authorization"] = f"Bearer {token}"

    def encode(self, method: str, path: str, data: Any = None, headers: dict[str, str] | None = None) -> bytes:
        body = data if isinstance(data, bytes) else b"" if data is None else json.dumps(data).encode()
        lines = [f"{name}: {value}\r\n" for name, value in (self.headers | (headers or {})).items()]
        return f"{method} {path} HTTP/1.1\r\n{''.join(lines)}Content-Length: {len(body)}\r\n\r\n".encode() + body

    def send(self, request: bytes) -> Reply:
        self.socket.sendall(request)
        return self.receive()

    def receive(self) -> Reply:
        head, length = b"", 0
        while (line := self.stream.readline()) != b"\r\n":
            if not line:
                raise ConnectionError("The server closed the connection.")
            head += line
            if line[:15].lower() == b"content-length:":
                length = int(line[15:])
        if b"transfer-encoding: chunked" not in head.lower():
            return Reply(int(head[9:12]), head, self.stream.read(length))
        body = b""
        while size := int(self.stream.readline(), 16):
            body += self.stream.read(size + 2)[:-2]
        self.stream.readline()
        return Reply(int(head[9:12]), head, body)

    def __call__(self, method: str, path: str, data: Any = None, headers: dict[str, str] | None = None) -> Reply:
        return self.send(self.encode(method, path, data, headers))

    def close(self) -> None:
        self.stream.close()
        self.socket.close()


@dataclass
class Server:
    process: subprocess.Popen
    port: int
    log: Path

    @property
    def url(self) -> str:
        return f"http://{LOOPBACK}:{self.port}"

    def wait(self) -> "Server":
        deadline = time.monotonic() + 120
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                if Client(self.port)("GET", "/healthz").status == 200:
                    return self
            except OSError:
                pass
            time.sleep(0.1)
        raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")

    def stop(self) -> None:
        self.process.terminate()
        self.process.wait(60)


@dataclass
class Site:
    """A data folder and a database, with the commands that run against them."""

    folder: Path
    env: dict[str, str]
    program: list[str] = field(default_factory=lambda: [sys.executable, str(ROOT / "manage.py")])
    cleanup: ExitStack = field(default_factory=ExitStack)

    def popen(self, *arguments: Any, **options: Any) -> subprocess.Popen:
        return subprocess.Popen(
            [*self.program, *map(str, arguments)], env=self.env, cwd=self.folder, text=True, **options
        )

    def run(self, *arguments: Any) -> str:
        process = self.popen(*arguments, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        output = process.communicate()[0]
        if process.returncode:
            raise RuntimeError(f"{arguments[0]} failed:\n{output}")
        return output

    def launch(self, workers: int | None = 2, port: int = 0) -> Server:
        """With `workers` None, as many as `serve` chooses."""
        port, log = port or free_port(), self.folder / f"server-{uuid.uuid4().hex[:8]}.log"
        options = ["--port", port, *(["--workers", workers] if workers else [])]
        with log.open("w") as file:
            server = Server(self.popen("serve", *options, stdout=file, stderr=file), port, log)
        self.cleanup.callback(server.stop)
        return server

    def serve(self, workers: int | None = 2) -> Server:
        return self.launch(workers).wait()

    def make_admin(self) -> str:
        """Makes the user `admin`, and returns a token for it."""
        self.run("createsuperuser", "--noinput", "--username", "admin", "--email", "")
        return self.run("create_token", "admin").split()[-1]


@contextmanager
def site(postgres: str | None = None, **settings: str) -> Iterator[Site]:
    """An empty installation: on a new database of the `postgres` server (by default DATABASE_URL's), or on SQLite."""
    postgres = postgres_url() if postgres is None else postgres
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="feedline-")))
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(("FEEDLINE_", "DJANGO_", "PYTHONPATH"))}
        own = {
            "DATABASE_URL": stack.enter_context(scratch_database(postgres)) if postgres else "",
            "FEEDLINE_DATA_DIR": str(folder / "data"),
            "FEEDLINE_THROTTLE": "off",
            "DJANGO_SUPERUSER_PASSWORD": PASSWORD,
        }
        yield Site(folder, inherited | own | settings, cleanup=stack.enter_context(ExitStack()))
