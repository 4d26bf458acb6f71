"""The SQLite file across a stop, a kill, damage and a restore."""

import shutil
import signal
import sqlite3
import stat
import tempfile
from contextlib import closing
from pathlib import Path

import pytest

from benchmarks.harness import Client, postgres_url, site
from tests.sites import ready_site

EP58 = "/api/v1/waveguides/ep58/"


@pytest.fixture
def place():
    with ready_site(postgres="") as place:
        place.database = place.folder / "data/feedline.sqlite3"
        place.backup = shutil.copy(place.database, place.folder / "backup.sqlite3")
        yield place


@pytest.fixture
def edit(place):
    def edit(server, notes):
        assert Client(server.port, place.token)("PATCH", EP58, {"notes": notes}).status == 200

    return edit


def notes_in(file):
    with closing(sqlite3.connect(file)) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        return database.execute("SELECT notes FROM catalog_waveguide WHERE slug = 'ep58'").fetchone()[0]


def change(file, statement):
    with closing(sqlite3.connect(file)) as database, database:
        database.execute(statement)


def damage(file):
    """Spoils the first page of one table, which a start would not otherwise read."""
    with closing(sqlite3.connect(file)) as database:
        [page] = database.execute("SELECT rootpage FROM sqlite_master WHERE name = 'auth_user'").fetchone()
        [size] = database.execute("PRAGMA page_size").fetchone()
    with file.open("r+b") as stream:
        stream.seek((page - 1) * size)
        stream.write(b"\xff" * size)


def damage_an_index(file):
    """Misspells a slug in its index alone. Every page stays well formed, so SQLite's quick check passes."""
    with closing(sqlite3.connect(file)) as database:
        index = "sqlite_autoindex_catalog_waveguide_1"
        [page] = database.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", [index]).fetchone()
        [size] = database.execute("PRAGMA page_size").fetchone()
    content = file.read_bytes()
    start = content.index(b"ep58", (page - 1) * size, page * size)
    file.write_bytes(content[:start] + b"ep59" + content[start + 4 :])
    with closing(sqlite3.connect(file)) as database:
        assert database.execute("PRAGMA quick_check").fetchone() == ("ok",)


def leave_an_edit_in_the_log(file, notes):
    """As a kill does."""
    log = Path(f"{file}-wal")
    with closing(sqlite3.connect(file, isolation_level=None)) as database:
        database.execute("UPDATE catalog_waveguide SET notes = ? WHERE slug = 'ep58'", [notes])
        at_the_kill = {path: path.read_bytes() for path in (file, log)}
    for path, content in at_the_kill.items():
        path.write_bytes(content)


@pytest.fixture
def real_file(place):
    """The database, moved away and replaced by a link. On Linux it is then on another file system."""
    with tempfile.TemporaryDirectory(dir="/dev/shm" if Path("/dev/shm").is_dir() else None) as folder:
        file = shutil.move(place.database, Path(folder).resolve() / "real.sqlite3")
        place.database.symlink_to(file)
        yield file


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_stop_leaves_one_whole_file_with_the_last_edit(place, edit, stop):
    edit(server := place.serve(), "the last edit")
    server.process.send_signal(stop)
    assert server.process.wait(60) == 0
    assert list(place.database.parent.glob("*.sqlite3*")) == [place.database]
    assert notes_in(shutil.copy(place.database, place.folder / "copy")) == "the last edit"


def test_a_backup_is_restored_after_later_edits_that_a_kill_left_in_the_log(place, edit):
    edit(server := place.serve(workers=1), "in the backup")
    place.run("backup_sqlite", "monday.sqlite3")
    edit(server, "later")
    with pytest.raises(RuntimeError, match=r"Feedline is running on .* Stop it first"):
        place.run("restore_sqlite", "monday.sqlite3")
    log = place.database.with_name("feedline.sqlite3-wal")
    at_the_kill = {file: file.read_bytes() for file in (place.database, log)}
    server.stop()
    for file, content in at_the_kill.items():
        file.write_bytes(content)
    place.run("restore_sqlite", "monday.sqlite3")
    [replaced] = place.database.parent.glob("replaced-*")
    assert {stat.S_IMODE(file.stat().st_mode) for file in (replaced, place.database)} == {0o600}
    assert (notes_in(place.database), notes_in(replaced)) == ("in the backup", "later")
    assert Client(place.serve(workers=1).port)("GET", EP58).json()["notes"] == "in the backup"


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda file: file.unlink(), "There is no file"),
        (lambda file: file.write_text("slug,name\n" * 99), "not a database"),
        (lambda file: file.write_bytes(b""), "no such table"),
        (lambda file: file.write_bytes(file.read_bytes()[:100_000]), "not a sound Feedline database"),
        (damage, "not a sound Feedline database"),
        (damage_an_index, "not a sound Feedline database: .* index"),
        (lambda file: change(file, "UPDATE django_migrations SET name = '9' || name"), "from a later release"),
    ],
)
def test_a_bad_backup_is_refused_and_nothing_changes(place, spoil, cause):
    spoil(place.backup)
    before = place.database.read_bytes()
    with pytest.raises(RuntimeError, match=cause):
        place.run("restore_sqlite", place.backup)
    assert place.database.read_bytes() == before
    assert {file.name for file in place.database.parent.iterdir()} <= {"feedline.sqlite3", "secret_key", "serving.lock"}


def test_a_restore_waits_for_no_other_program_to_have_the_file_open(place):
    with closing(sqlite3.connect(place.database)) as script:
        script.execute("SELECT 1 FROM catalog_change").fetchall()
        with pytest.raises(RuntimeError, match="Another program has"):
            place.run("restore_sqlite", place.backup)


@pytest.mark.parametrize("spoil", [damage, damage_an_index, lambda file: file.write_text("not a database " * 99)])
def test_a_damaged_file_stops_the_start_with_one_line_and_can_be_restored(place, spoil):
    spoil(place.database)
    server = place.launch()
    assert server.process.wait(60) == 1
    [line] = server.log.read_text().splitlines()
    assert line.startswith(f"FEEDLINE_DATA_DIR: {place.database.resolve()} is damaged: ")
    place.run("restore_sqlite", place.backup)
    assert notes_in(place.database) == notes_in(place.backup)


@pytest.mark.parametrize("spoil", [damage, damage_an_index])
def test_a_damaged_database_gives_no_backup_that_a_restore_would_refuse(place, spoil):
    spoil(place.database)
    with pytest.raises(RuntimeError, match=r"feedline\.sqlite3 is damaged"):
        place.run("backup_sqlite", "monday.sqlite3")
    assert list(place.folder.glob("monday*")) == []


@pytest.mark.skipif(not postgres_url(), reason="DATABASE_URL does not name a PostgreSQL server")
@pytest.mark.parametrize("spoil", [damage, damage_an_index])
def test_a_damaged_file_is_not_copied_to_postgresql(place, spoil):
    spoil(place.backup)
    with site() as new_place, pytest.raises(RuntimeError, match=r"Cannot read .*backup\.sqlite3"):
        new_place.run("copy_from_sqlite", place.backup)


def test_a_linked_database_is_restored_behind_its_link(place, real_file):
    leave_an_edit_in_the_log(real_file, "later")
    place.run("restore_sqlite", place.backup)
    assert place.database.readlink() == real_file
    [replaced] = set(real_file.parent.iterdir()) - {real_file}
    assert (notes_in(real_file), notes_in(replaced)) == (notes_in(place.backup), "later")


def test_a_link_whose_file_is_lost_gets_the_backup_without_the_lost_files_log(place, real_file):
    leave_an_edit_in_the_log(real_file, "later")
    real_file.unlink()
    place.run("restore_sqlite", place.backup)
    assert place.database.readlink() == real_file
    assert notes_in(real_file) == notes_in(place.backup)


@pytest.mark.parametrize("leads_to", ["unmounted/real.sqlite3", "feedline.sqlite3", "."])
def test_a_link_to_no_place_for_a_file_is_refused_and_kept(place, leads_to):
    place.database.unlink()
    place.database.symlink_to(leads_to)
    with pytest.raises(RuntimeError, match=r"^restore_sqlite failed:\nCommandError: Cannot write .*\n$"):
        place.run("restore_sqlite", place.backup)
    assert place.database.readlink() == Path(leads_to)


def test_a_backup_given_through_a_link_keeps_the_edits_in_its_log(place):
    leave_an_edit_in_the_log(place.backup, "in the log")
    (place.folder / "latest").symlink_to(place.backup.name)
    place.run("restore_sqlite", "latest")
    assert notes_in(place.database) == "in the log"


def test_a_linked_database_is_served_and_backed_up(place, real_file, edit):
    edit(server := place.serve(workers=1), "the last edit")
    place.run("backup_sqlite", "monday.sqlite3")
    server.stop()
    assert list(real_file.parent.iterdir()) == [place.database.readlink()]
    assert notes_in(real_file) == notes_in(place.folder / "monday.sqlite3") == "the last edit"


def test_a_backup_puts_no_empty_database_behind_a_link_whose_file_is_lost(place, real_file):
    real_file.unlink()
    with pytest.raises(RuntimeError, match="holds no catalog"):
        place.run("backup_sqlite", "monday.sqlite3")
    assert not real_file.exists()
