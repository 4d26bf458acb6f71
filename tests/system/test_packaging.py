"""Feedline as pip installs it: with the pinned versions of its dependencies, and with the lowest that it allows."""

import re
import subprocess
import sys
import tomllib

import openpyxl
import pytest

from benchmarks.harness import MULTIPART, ROOT, Client, file_form, site
from catalog.models import FAMILIES
from tests.catalog import workbooks
from tests.catalog.test_touchstone import FILTER, TUNED, two_port
from tests.support import EXAMPLE, schema
from tests.system import services

pytestmark = pytest.mark.packaging
LINK = ("POST", "/api/v1/calculations/link/", EXAMPLE)


def check_the_readmes_example(client):
    readme = (ROOT / "README.md").read_text()
    path, request = re.search(r"curl http://127.0.0.1:8000(\S+).*? -d '(.*?)'", readme, re.DOTALL).groups()
    assert f'"summary": "{client("POST", path, request.encode()).json()["summary"]}"' in readme


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_package_serves_outside_the_checkout(empty_place, tmp_path, source):
    place = empty_place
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
    check_the_readmes_example(client)
    assert "Perda total" in client("GET", "/", headers={"Accept-Language": "pt-BR"}).body.decode()
    for path in ("/admin/login/", "/api/docs/", "/static/designer/designer.css", "/static/admin/css/base.css"):
        assert client("GET", path).status == 200
    place.run("export_parts", "cables", "cables.xlsx")
    cables = client("GET", "/api/v1/cables/").json()["count"]
    assert f"{cables} unchanged" in place.run("import_parts", "cables", "cables.xlsx")
    assert place.run("--version").strip() == record.parent.stem.removeprefix("feedline-")


def pin_at_lower_bound(dependency):
    """`django>=5.2,<5.3` gives `django==5.2`."""
    bounded = re.match(r"([^<>=]+)>=([\d.]+)", dependency)
    assert bounded, f"{dependency} has no lower bound."
    return f"{bounded[1]}=={bounded[2]}"


@pytest.fixture(scope="module")
def lowest_program(tmp_path_factory):
    """The `feedline` command, with every direct dependency at its lower bound."""
    dependencies = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    pins = [pin_at_lower_bound(dependency) for dependency in dependencies]
    venv = tmp_path_factory.mktemp("lowest")
    subprocess.run([sys.executable, "-m", "venv", venv], check=True)
    subprocess.run([venv / "bin/pip", "--quiet", "install", "--no-compile", *pins, ROOT], check=True)
    return [venv / "bin/feedline"]


@pytest.fixture(scope="module")
def lowest_site(lowest_program):
    with site(postgres="") as place:
        place.program = lowest_program
        place.server = place.serve(workers=1)
        place.token = place.make_admin()
        yield place


@pytest.fixture
def lowest(lowest_site):
    return Client(lowest_site.server.port, lowest_site.token)


def upload(client, method, path, name, content):
    reply = client(method, path, file_form(name, content), MULTIPART)
    assert reply.status == 200, reply.body
    return reply


def test_the_lowest_versions_serve_the_readmes_example_and_the_pages(lowest):
    check_the_readmes_example(lowest)
    for path in ("/", "/plan/", "/admin/login/", "/api/docs/", "/static/designer/designer.css"):
        assert lowest("GET", path).status == 200


def test_the_lowest_versions_serve_the_schema(lowest):
    served = lowest("GET", "/api/schema/", headers={"Accept": "application/json"}).json()
    assert served["paths"].keys() == schema()["paths"].keys()
    assert served["components"]["schemas"].keys() == schema()["components"]["schemas"].keys()


@pytest.mark.parametrize("ending", ["csv", "xlsx", "xls"])
def test_the_lowest_versions_import_a_new_part_and_a_changed_one(lowest, ending):
    rows = [
        ["slug", "name", "size", "max_frequency_ghz", "notes"],
        [f"from-{ending}", f"From {ending}", "1/2", 3, "new"],
        ["lmr-400", "LMR-400", "0.405", 6, ending],
    ]
    if ending == "csv":
        content = "\n".join(",".join(map(str, row)) for row in rows).encode()
    else:
        content = getattr(workbooks, ending)(rows)
    upload(lowest, "POST", "/api/v1/imports/cables/", f"cables.{ending}", content)
    assert lowest("GET", f"/api/v1/cables/from-{ending}/").json()["notes"] == "new"
    assert lowest("GET", "/api/v1/cables/lmr-400/").json()["notes"] == ending


@pytest.mark.parametrize("family", FAMILIES)
def test_the_lowest_versions_export_a_workbook_that_imports_unchanged(lowest, family):
    export = lowest("GET", f"/api/v1/exports/{family}/?file_format=xlsx")
    assert export.status == 200
    report = upload(lowest, "POST", f"/api/v1/imports/{family}/", f"{family}.xlsx", export.body).json()
    assert report["unchanged"] == lowest("GET", f"/api/v1/{family}/").json()["count"]


def test_the_lowest_versions_use_a_touchstone_file(lowest):
    upload(lowest, "PUT", f"/api/v1/{FILTER}/touchstone/", "tuned.s2p", two_port(TUNED).encode())
    assert lowest(*LINK).json()["parts"]["filter"]["insertion_loss_db"] == pytest.approx(0.8)
    assert lowest("DELETE", f"/api/v1/{FILTER}/touchstone/").status == 204  # Other tests share this site.


def test_the_lowest_versions_plan_a_link_sheet_as_a_workbook(lowest_site, lowest):
    (lowest_site.folder / "links.xlsx").write_bytes(lowest("GET", "/example.xlsx").body)
    lowest_site.run("plan_links", "links.xlsx", "result.xlsx", "--practice", "standard")
    book = openpyxl.load_workbook(lowest_site.folder / "result.xlsx")
    cells = {cell for sheet in book for row in sheet.values for cell in row}
    assert {"total_loss_db", "ep60"} <= cells


def test_the_lowest_versions_notice_a_postgresql_that_hangs(lowest_program):
    with (
        services.postgres() as (postgres_port, _),
        services.relay(postgres_port) as relay,
        site(postgres=services.url_at(relay.port)) as place,
    ):
        place.program = lowest_program
        client = Client(place.serve(workers=1).port)
        client.socket.settimeout(20)
        # Each thread then keeps a connection. A new one would time out even with no watchdog.
        assert {client("GET", "/healthz").status for _ in range(20)} == {200}
        relay.flowing.clear()
        try:
            assert client("GET", "/healthz").status == 503
        finally:
            relay.flowing.set()
