import subprocess
import sys

import pytest

from benchmarks.harness import ROOT, Client
from tests.support import EXAMPLE

pytestmark = pytest.mark.packaging


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_package_serves_outside_the_checkout(place, tmp_path, source):
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    pip, package = [tmp_path / "venv/bin/pip", "--quiet"], f"git+{ROOT.as_uri()}"
    if source == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
        [package] = tmp_path.glob("feedline-*.whl")
    subprocess.run([*pip, "install", "--constraint", ROOT / "requirements.txt", package], check=True)
    place.program = [tmp_path / "venv/bin/feedline"]
    client = Client(place.serve(workers=1).port)
    assert client("POST", "/api/v1/calculations/link/", EXAMPLE).json()["summary"] == "FLEXWELL EP58, 14.304 dB"
    assert "Perda total" in client("GET", "/", headers={"Accept-Language": "pt-BR"}).body.decode()
    for path in ("/admin/login/", "/api/docs/", "/static/designer/designer.css", "/static/admin/css/base.css"):
        assert client("GET", path).status == 200
    place.run("export_parts", "cables", "cables.xlsx")
    assert "17 unchanged" in place.run("import_parts", "cables", "cables.xlsx")
