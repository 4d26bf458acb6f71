"""Servers that a test starts beside Feedline, on loopback, and stops again."""

import os
import select
import shutil
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from benchmarks.harness import LOOPBACK, free_port
from tests.support import unavailable

POSTGRES_USER = "postgres" if os.geteuid() == 0 else None  # PostgreSQL and PgBouncer refuse to run as root.


def program(name):
    found = shutil.which(name, path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
    if not (found := found or max(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), default=None)):
        unavailable(f"{name} is not installed")
    return found


def url_at(port):
    return f"postgres://postgres@{LOOPBACK}:{port}/postgres"


def is_listening(port):
    with suppress(OSError), socket.create_connection((LOOPBACK, port)):
        return True
    return False


def eventually(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "It never happened."
        time.sleep(0.05)


@contextmanager
def listening(port, *command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            eventually(lambda: process.poll() is not None or is_listening(port))
            assert process.poll() is None
            yield
        finally:
            process.terminate()


@contextmanager
def postgres_folder():
    with tempfile.TemporaryDirectory(prefix="feedline-pg-") as folder:
        if POSTGRES_USER:
            shutil.chown(folder, POSTGRES_USER)
        yield Path(folder)


@contextmanager
def postgres():
    """Its port, and the function that stops, starts or restarts it."""
    port = free_port()
    with postgres_folder() as folder:

        def run(name, *arguments, check=True):
            command = [program(name), "-D", folder / "data", *arguments]
            subprocess.run(command, user=POSTGRES_USER, cwd=folder, check=check, stdout=subprocess.DEVNULL)

        def control(action, check=True):
            options = f"-p {port} -h {LOOPBACK} -k {folder} -c fsync=off"
            run("pg_ctl", action, "-w", "-m", "immediate", "-l", folder / "log", "-o", options, check=check)

        run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--no-sync")
        control("start")
        try:
            yield port, control
        finally:
            control("stop", check=False)


@contextmanager
def pgbouncer(postgres_port):
    """Its port. Apart from the addresses it has PgBouncer's defaults, session mode among them."""
    port = free_port()
    with postgres_folder() as folder:
        (folder / "pgbouncer.ini").write_text(
            f"[databases]\n* = host={LOOPBACK} port={postgres_port} user=postgres\n"
            f"[pgbouncer]\nlisten_addr = {LOOPBACK}\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
        )
        with listening(port, program("pgbouncer"), "--quiet", "pgbouncer.ini", user=POSTGRES_USER, cwd=folder):
            yield port


class Relay:
    """Passes connections on to a port. While `flowing` is clear they stay open and nothing passes: the target hangs."""

    def __init__(self, port, target_port):
        self.port = port
        self.target_port = target_port
        self.flowing = threading.Event()
        self.flowing.set()
        self.accepted = []
        self.dead = set()
        self.drops_new_connections = False

    def drop_open_connections(self):
        """What they carry from now on is lost, and neither end is told."""
        self.dead.update(self.accepted)

    def accept(self, server):
        with suppress(OSError):
            while True:
                near, _ = server.accept()
                if self.drops_new_connections:
                    self.dead.add(near)
                self.accepted.append(near)
                threading.Thread(target=self.carry, args=[near], daemon=True).start()

    def carry(self, near):
        with suppress(OSError), near, socket.create_connection((LOOPBACK, self.target_port)) as far:
            other_end = {near: far, far: near}
            while data := (source := select.select([near, far], [], [])[0][0]).recv(65536):
                self.flowing.wait()
                if near not in self.dead:
                    other_end[source].sendall(data)


@contextmanager
def relay(target_port):
    with socket.create_server((LOOPBACK, 0)) as server:
        relay = Relay(server.getsockname()[1], target_port)
        threading.Thread(target=relay.accept, args=[server], daemon=True).start()
        try:
            yield relay
        finally:
            relay.flowing.set()
            with suppress(OSError):
                server.shutdown(socket.SHUT_RDWR)
