import ast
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


def test_no_message_is_hidden_from_the_catalog():
    """xgettext does not look inside an f-string, so a message that is only there would stay in English."""
    hidden = set()
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        f_strings = [node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.JoinedStr)]
        for node in (node for f_string in f_strings for node in ast.walk(f_string)):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("_", "gettext", "gettext_lazy", "Text"):
                hidden |= {argument.value for argument in node.args if isinstance(argument, ast.Constant)}
    assert hidden - {message.id for message in messages()} == set()
