"""Programs that know Feedline only by its schema."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.harness import ROOT
from tests.support import unavailable

SCHEMA, TOOLS = ROOT / "docs/openapi.yaml", Path(sys.executable).parent
CHECKS = ",".join(
    [
        "not_a_server_error",
        *(f"{name}_conformance" for name in ("status_code", "content_type", "response_headers", "response_schema")),
    ]
)
USE_CLIENT = """
import json, sys
from feedline_client import AuthenticatedClient, models
from feedline_client.api.cables import create_cable, list_cables
from feedline_client.api.calculations import calculate_link, calculate_links

client = AuthenticatedClient(sys.argv[1], token=sys.argv[2], raise_on_unexpected_status=True)
request = models.LinkRequest(frequency_ghz=5.8, configuration="7+1", length_a_m=60, length_b_m=45)
link = calculate_link.sync(client=client, body=request)
point = models.AttenuationPointRequest(frequency_ghz=1, attenuation_db_per_100m=4)
new = models.CableRequest(slug="new", name="Made by a client", max_frequency_ghz=3, attenuation=[point])
cable = create_cable.sync(client=client, body=new)
problem = calculate_link.sync(client=client, body=models.LinkRequest(frequency_ghz=44, length_a_m=1))
row = models.BatchLinkRequest(id="x", frequency_ghz=5.8, length_a_m=1)
batch = calculate_links.sync(client=client, body=models.LinksRequest([row]))
print(json.dumps([
    link.parts.feeder.slug, round(link.total_loss_db, 3), cable.usable_up_to_ghz,
    problem.status, problem.errors[0].code, batch.results[0].id,
    list_cables.sync(client=client, search="made by a client").results[0].slug,
]))
"""


def run(*command, cwd):
    env = os.environ | {"PATH": f"{TOOLS}{os.pathsep}{os.environ['PATH']}", "NO_COLOR": "1"}
    done = subprocess.run(command, cwd=cwd, env=env, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert done.returncode == 0, done.stdout[-8000:]
    return done.stdout


def test_a_generated_python_client_designs_creates_and_reads_an_error(place, tmp_path):
    output = run(
        "openapi-python-client", "generate", "--path", SCHEMA, "--meta", "none", "--fail-on-warning", cwd=tmp_path
    )
    assert "warning" not in output.lower()
    run(sys.executable, "-W", "error", "-m", "compileall", "-q", "feedline_client", cwd=tmp_path)
    output = run(sys.executable, "-c", USE_CLIENT, place.serve(workers=1).url, place.make_admin(), cwd=tmp_path)
    assert json.loads(output) == ["ep58", 14.304, 3, 422, "no_feeder", "x", "new"]


@pytest.mark.packaging
def test_generated_typescript_types_compile(tmp_path):
    if not shutil.which("npm"):
        unavailable("npm is not installed")
    shutil.copytree(Path(__file__).with_name("typescript"), tmp_path, dirs_exist_ok=True)
    run("npm", "install", "--no-audit", "--no-fund", cwd=tmp_path)
    output = run(
        "node_modules/.bin/openapi-typescript",
        SCHEMA,
        "--default-non-nullable=false",
        "-o",
        "feedline.ts",
        cwd=tmp_path,
    )
    assert "warn" not in output.lower()
    assert "⚠" not in output
    assert (
        run(
            "node_modules/.bin/tsc",
            "--strict",
            "--noEmit",
            "--target",
            "es2022",
            "--moduleResolution",
            "bundler",
            "use.ts",
            cwd=tmp_path,
        )
        == ""
    )


@pytest.mark.parametrize("with_token", [False, True])
def test_schemathesis_finds_no_500_and_no_departure_from_the_schema(place, tmp_path, with_token):
    server = place.serve(workers=1)
    token = ["--header", f"Authorization: Bearer {place.make_admin()}"] if with_token else []
    # Real slugs, or nearly every request to a part's routes would end in a 404.
    slugs = {
        "cables": "hf-7-8",
        "waveguides": "e30",
        "filters": "wainwright-1400-1700",
        "circulators": "ditom-1400-1600",
    }
    slugs |= {"accessories": "omt", "dielectrics": "ptfe"}
    (tmp_path / "schemathesis.toml").write_text(
        "".join(
            f'[[operations]]\ninclude-path-regex = "^/api/v1/{family}/"\n'
            f'exclude-method = "DELETE"\nparameters = {{ "path.slug" = "{slug}" }}\n'
            for family, slug in slugs.items()
        )
    )
    examples = os.environ.get("FEEDLINE_FUZZ_EXAMPLES", "8")
    options = [
        "--checks",
        CHECKS,
        "--seed",
        "1",
        "--max-examples",
        examples,
        "--phases",
        os.environ.get("FEEDLINE_FUZZ_PHASES", "examples,fuzzing"),
    ]
    run(
        "schemathesis",
        "run",
        SCHEMA,
        "--url",
        server.url,
        *options,
        "--suppress-health-check",
        "all",
        *token,
        cwd=tmp_path,
    )
    assert "Traceback" not in server.log.read_text()
    assert " POST /api/v1/calculations/link/ 200 " in server.log.read_text()
