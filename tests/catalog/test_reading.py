"""`reading()` against a real second connection, which the tests' own transaction would hide."""

from benchmarks.harness import site

SCRIPT = """
from concurrent.futures import ThreadPoolExecutor
from threading import Event
from catalog.editing import editing, reading
from catalog.models import Dielectric

air = Dielectric.objects.filter(slug="air")
holding, finish = Event(), Event()

def notes():
    return air.get().notes

def write_slowly():
    with editing():
        air.update(notes="second")
        holding.set()
        finish.wait(60)

air.update(notes="first")
with ThreadPoolExecutor(1) as writer:
    written = writer.submit(write_slowly)
    holding.wait(60)
    with reading():
        during_the_write = notes()
        finish.set()
        written.result(60)
        after_the_commit = notes()
print(during_the_write, after_the_commit, notes())
"""


def test_a_reader_waits_for_no_writer_and_sees_one_moment():
    with site() as place:
        place.run("migrate")
        assert place.run("shell", "--no-imports", "-c", SCRIPT).split()[-3:] == ["first", "first", "second"]
