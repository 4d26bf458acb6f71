import re
import subprocess
import sys

import pytest

from benchmarks.harness import ROOT, Client

pytestmark = pytest.mark.packaging


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_package_serves_outside_the_checkout(place, tmp_path, source):
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "venv"], check=True)
    pip, package = [tmp_path / "venv/bin/pip", "--quiet"], f"git+{ROOT.as_uri()}"
    if source == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
        [package] = tmp_path.glob("feedline-*.whl")
    subprocess.run([*pip, "install", "--no-compile", "--constraint", ROOT / "requirements.txt", package], check=True)
    [record] = tmp_path.glob("venv/lib/*/site-packages/feedline-*.dist-info/RECORD")
    installed = {line.split("/")[0] for line in record.read_text().splitlines()} - {"..", record.parent.name}
    assert installed == {"feedline", "catalog", "calculations", "designer"}
    place.program = [tmp_path / "venv/bin/feedline"]
    client = Client(place.serve(workers=1).port)
    readme = (ROOT / "README.md").read_text()
    path, request = re.search(r"curl http://127.0.0.1:8000(\S+).*? -d '(.*?)'", readme, re.DOTALL).groups()
    assert f'"summary": "{client("POST", path, request.encode()).json()["summary"]}"' in readme
    assert "Perda total" in client("GET", "/", headers={"Accept-Language": "pt-BR"}).body.decode()
    for path in ("/admin/login/", "/api/docs/", "/static/designer/designer.css", "/static/admin/css/base.css"):
        assert client("GET", path).status == 200
    place.run("export_parts", "cables", "cables.xlsx")
    cables = client("GET", "/api/v1/cables/").json()["count"]
    assert f"{cables} unchanged" in place.run("import_parts", "cables", "cables.xlsx")
    assert place.run("--version").strip() == record.parent.stem.removeprefix("feedline-")
