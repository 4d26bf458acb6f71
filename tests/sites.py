"""Installations that are ready to serve. A test run migrates and loads one database, and each of these is a copy."""

import atexit
import shutil
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cache
from urllib.parse import urlsplit

from benchmarks.harness import Site, postgres_url, scratch_database, site


@dataclass
class CopiedSite(Site):
    token: str = ""

    def make_admin(self):
        """The copy has the user `admin` already."""
        return self.token


@cache
def _make_original(postgres):
    """A site with the shipped catalog, and a token of its user `admin`. It lasts as long as this process."""
    stack = ExitStack()
    atexit.register(stack.close)
    original = stack.enter_context(site(postgres))
    original.run("migrate")
    original.run("load_catalog")
    return original, original.make_admin()


@contextmanager
def ready_site(postgres=None, **settings):
    """Like `site`, but with the shipped catalog and the user `admin`."""
    postgres = postgres_url() if postgres is None else postgres
    original, token = _make_original(postgres)
    with ExitStack() as stack:
        if postgres:
            template = urlsplit(original.env["DATABASE_URL"]).path.removeprefix("/")
            settings["DATABASE_URL"] = stack.enter_context(scratch_database(postgres, template))
        place = stack.enter_context(site(postgres="", **settings))
        shutil.copytree(original.folder / "data", place.folder / "data")
        yield CopiedSite(**vars(place), token=token)
