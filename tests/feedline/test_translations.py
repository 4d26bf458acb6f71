import gettext
import re
import shutil
import string
import subprocess
import sys

from babel.messages.pofile import read_po

from benchmarks.harness import ROOT
from tests.support import unavailable

FOLDER = "feedline/locale/pt_BR/LC_MESSAGES"
PACKAGES = ["feedline", "catalog", "calculations", "designer"]


def messages(root=ROOT):
    with (root / FOLDER / "django.po").open("rb") as file:
        return [message for message in read_po(file) if message.id]


def placeholders(text):
    return {field[1:3] for field in string.Formatter().parse(text) if field[1]} | set(re.findall(r"%\(\w+\)s", text))


def test_every_message_is_translated_and_compiled():
    with (ROOT / FOLDER / "django.mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    for message in messages():
        assert message.string, message.id
        assert not message.fuzzy, message.id
        assert compiled.gettext(message.id) == message.string, "Run `make messages`."
        assert placeholders(message.string) == placeholders(message.id)


def test_the_catalog_has_every_message_of_the_source(tmp_path):
    if not shutil.which("xgettext"):
        unavailable("GNU gettext is not installed")
    for package in PACKAGES:
        shutil.copytree(ROOT / package, tmp_path / package)
    shutil.copy(ROOT / "manage.py", tmp_path)
    command = [sys.executable, "manage.py", "makemessages", "--locale", "pt_BR", "--settings", "feedline.settings"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert {message.id for message in messages(tmp_path)} == {message.id for message in messages()}, (
        "Run `make messages`."
    )
