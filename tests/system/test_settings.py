"""What an operator sees of a bad setting."""

import re

import pytest
import yaml

from benchmarks.harness import ROOT, Client, free_port, site
from tests.sites import ready_site
from tests.support import schema


def only_line(place, *command):
    with pytest.raises(RuntimeError) as failure:
        place.run(*command)
    _, line = str(failure.value).splitlines()
    return line


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "feedline"),
        ("DATABASE_URL", "mysql://me:hunter2@127.0.0.1/feedline"),
        ("DATABASE_URL", "postgres://me:hunter2@127.0.0.1:port/feedline"),
        ("DATABASE_URL", "postgres://me:hunter2/x@127.0.0.1/feedline"),
        ("DATABASE_URL", "postgres://me:hunter2@127.0.0.1/"),
        ("DATABASE_URL", "postgres://me:hunter2@127.0.0.1:{port}/feedline"),
        ("DATABASE_URL", "postgres://me:hunter2@127.0.0.1:{port}/feedline?colour=red"),
        ("DATABASE_URL", "sqlite://"),
        ("DATABASE_URL", "sqlite:///no/such/folder.sqlite3"),
        ("FEEDLINE_TIME_ZONE", "Sao Paulo"),
        ("FEEDLINE_TIME_ZONE", "America"),
        ("FEEDLINE_TIME_ZONE", "../UTC"),
        ("FEEDLINE_RATE_LIMIT", "100/min"),
        ("FEEDLINE_RATE_LIMIT", "0"),
        ("FEEDLINE_BULK_RATE_LIMIT", "-1"),
        ("FEEDLINE_HSTS_SECONDS", "1y"),
        ("FEEDLINE_LOG_LEVEL", "loud"),
        ("FEEDLINE_PUBLIC_READS", "of"),
        ("FEEDLINE_CORS_ORIGINS", "planner.example"),
        ("FEEDLINE_DATA_DIR", __file__),
        ("FEEDLINE_DATA_DIR", f"{__file__}/data"),
    ],
)
def test_a_bad_setting_stops_the_start_with_one_line_that_names_it(name, value):
    with site(postgres="", FEEDLINE_TLS_PROXY="on", **{name: value.format(port=free_port())}) as place:
        line = only_line(place, "serve", "--port", free_port())
    assert name in line
    assert "hunter2" not in line


@pytest.mark.parametrize("name", ["secret_key", "startup.lock", "feedline.sqlite3"])
def test_a_file_that_cannot_be_written_in_the_data_folder_gets_one_line(name):
    with site(postgres="") as place:
        (place.folder / "data" / name).mkdir(parents=True)  # Unlike a mode, this stops root too.
        assert "FEEDLINE_DATA_DIR" in only_line(place, "serve", "--port", free_port())


def test_empty_settings_take_their_defaults_and_are_named():
    names = ["DATABASE_URL", "FEEDLINE_LOG_LEVEL", "FEEDLINE_RATE_LIMIT", "FEEDLINE_THROTTLE", "FEEDLINE_TIME_ZONE"]
    with ready_site(postgres="", **dict.fromkeys(names, "")) as place:
        server = place.serve(workers=1)
        assert Client(server.port)("GET", "/admin/login/").status == 200
        assert re.findall(r"(\w+) is empty, so its default applies", server.log.read_text()) == names


def test_a_secret_key_is_taken_as_it_is():
    with site(postgres="", FEEDLINE_SECRET_KEY="$HOME\\$x") as place:
        show = "from django.conf import settings; print(settings.SECRET_KEY)"
        assert place.run("shell", "--verbosity", 0, "--command", show) == "$HOME\\$x\n"


def test_djangos_own_commands_name_a_bad_setting_too_and_still_take_other_settings():
    with site(postgres="", FEEDLINE_LOG_LEVEL="loud") as place:
        assert "FEEDLINE_LOG_LEVEL" in only_line(place, "migrate")
    with site(postgres="", DJANGO_SETTINGS_MODULE="nothing") as place:
        assert "no issues" in place.run("check", "--settings", "feedline.settings")


def test_the_version_is_feedlines_even_with_a_bad_setting():
    with site(postgres="", FEEDLINE_TIME_ZONE="nowhere") as place:
        assert place.run("--version").strip() == place.run("version").strip() == schema()["info"]["version"]


def test_compose_passes_on_and_the_docs_list_every_setting():
    source = "".join((ROOT / "feedline" / name).read_text() for name in ("settings.py", "datadir.py"))
    settings = set(re.findall(r'"(FEEDLINE_[A-Z_]+|DATABASE_URL)"', source))
    passed = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]["web"]["environment"]
    assert settings - set(passed) == {"FEEDLINE_DATA_DIR"}  # The image sets it to the volume.
    assert settings <= set(re.findall(r"`(\w+)`", (ROOT / "docs/deployment.md").read_text()))
