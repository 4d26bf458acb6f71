"""A client generated from either release's schema still reads every answer to its own requests.

release_N/openapi.yaml.gz are those schemas, and never change. The client is strict where it matters: it raises on a
missing required field and on a value that is not in an enum.
"""

import gzip
import importlib
import random
from collections import Counter
from pathlib import Path

import jsonschema
import pytest
import yaml

from benchmarks.harness import MULTIPART, Client, file_form
from tests.catalog.test_touchstone import TUNED, two_port
from tests.sites import ready_site
from tests.support import part
from tests.system.test_clients import run

TEXTS = {
    release: gzip.decompress((Path(__file__).with_name(release) / "openapi.yaml.gz").read_bytes())
    for release in ("release_1", "release_2")
}
SCHEMAS = {release: yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)) for release, text in TEXTS.items()}
CALCULATIONS = [
    (release, path.split("/")[-2])
    for release, schema in SCHEMAS.items()
    for path, operations in schema["paths"].items()
    if path.startswith("/api/v1/calculations/") and "application/json" in operations["post"]["requestBody"]["content"]
]
FIRST_FAMILIES = ["cables", "waveguides", "filters", "circulators", "accessories", "dielectrics"]
FAMILIES = {"release_1": FIRST_FAMILIES, "release_2": [*FIRST_FAMILIES, "channel-plans"]}
REQUESTS_EACH = 80
# Values for a field that fit a real link. Enums and booleans come from the schema, and parts from the catalog.
VALUES = {
    "frequency_ghz": [0.45, 0.9, 1.5, 2, 2.4, 4, 5.8, 6.2, 7.4, 8.2, 11, 13, 15, 18, 23, 38, 44, 80],
    "configuration": ["1+0", "1+1", "2+0", "3+1", "7+1", "14+2"],
    "length_a_m": [0, 2, 60, 300],
    "length_b_m": [0, 45],
    "return_frequency_ghz": [1.55, 5.7, 7.56],
    "temperature_c": [-20, 55],
    "antenna_vswr": [1.1, 1.6],
    "load_vswr": [1.2],
    "input_power_dbm": [30, 70],
    "transmit_power_dbm": [30],
    "channel_bandwidth_mhz": [28, 400],
    "max_feeder_loss_db": [1, 30],
    "min_return_loss_db": [20, 30],
    "min_isolation_db": [18, 40],
    "feeder_kinds": [["coax"], ["rectangular"], ["coax", "elliptical", "rectangular"]],
    "filter_loss_db": [1],
    "circulator_loss_db": [0.2],
    "path": [1, 2],
    "diversity_length_a_m": [30],
    "branching_loss_a_db": [3],
}


class Released:
    """Calls an operation through the generated client, and holds the answer to the released schema as well."""

    def __init__(self, release, url, token):
        self.release, self.schema = release, SCHEMAS[release]
        self.package = importlib.import_module(f"{release}_client")
        self.models = importlib.import_module(f"{release}_client.models")
        self.client = self.package.AuthenticatedClient(url, token=token, raise_on_unexpected_status=True)

    def __call__(self, method, path, *arguments, body=None, **parameters):
        operation = self.schema["paths"][f"/api/v1/{path}"][method]
        tag = operation["tags"][0].replace("-", "_")
        module = importlib.import_module(f"{self.release}_client.api.{tag}.{operation['operationId']}")
        if body is not None:
            parameters["body"] = getattr(self.models, request_name(operation)).from_dict(body)
        response = module.sync_detailed(*arguments, client=self.client, **parameters)
        if "json" in (media_type := response.headers.get("Content-Type", "")):
            described = operation["responses"][str(response.status_code.value)]["content"][media_type]["schema"]
            validator = jsonschema.Draft202012Validator(described | {"components": self.schema["components"]})
            errors = validator.iter_errors(response.parsed.to_dict())
            # That schema's own fault: an empty URL matches both branches of its oneOf.
            wrong = [f"{e.json_path}: {e.message[:200]}" for e in errors if not e.json_path.endswith("datasheet_url")]
            assert wrong == [], body
        return response


def request_name(operation):
    return operation["requestBody"]["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]


def generate_client(release, folder):
    (folder / "openapi.yaml").write_bytes(TEXTS[release])
    (folder / "config.yaml").write_text("post_hooks: []")
    options = ["--path", "openapi.yaml", "--config", "config.yaml", "--output-path", f"{release}_client"]
    run("openapi-python-client", "generate", "--meta", "none", *options, cwd=folder)


def list_entries(call):
    pages = {family: call("get", f"{family}/", page_size=500).parsed for family in FAMILIES[call.release]}
    assert all(0 < page.count == len(page.results) for page in pages.values())
    return {family: [entry.to_dict() for entry in page.results] for family, page in pages.items()}


@pytest.fixture(scope="module")
def clients(tmp_path_factory):
    """Each release's client, with every entry that it lists. One entry has a measurement and the newer fields."""
    folder = tmp_path_factory.mktemp("released")
    for release in SCHEMAS:
        generate_client(release, folder)
    with ready_site() as place, pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        server, token = place.serve(workers=1), place.make_admin()
        send, path = Client(server.port, token), "/api/v1/filters/wainwright-4900-6000/"
        assert send("PUT", f"{path}touchstone/", file_form("a.s2p", two_port(TUNED).encode()), MULTIPART).status == 200
        assert send("PATCH", path, {"item_code": "K-1", "approved": True, "average_power_w": 500}).status == 200
        calls = [Released(release, server.url, token) for release in SCHEMAS]
        yield {call.release: (call, list_entries(call)) for call in calls}


def varied(example, component, entries, chance):
    """The example with a few fields changed or added."""
    frequency = chance.choice(VALUES["frequency_ghz"])
    request = example | ({"frequency_ghz": frequency} if "frequency_ghz" in example else {})
    if "start_ghz" in example:
        request |= {"start_ghz": frequency, "stop_ghz": frequency * chance.choice([1.02, 1.5])}

    def slugs(*families):
        parts = [entry for family in families for entry in entries[family]]
        fit = [p for p in parts if (p.get("band_low_ghz") or 0) <= frequency <= (p.get("band_high_ghz") or 6)]
        return [entry["slug"] for entry in fit or parts]

    values = VALUES | {
        "frequency_ghz": [frequency],
        "feeder": slugs("cables", "waveguides"),
        "filter": slugs("filters"),
        "circulator": slugs("circulators"),
        "accessories": [[{"slug": slug, "quantity": 2}] for slug in slugs("accessories")],
    }
    for name, field in component["properties"].items():
        choices = values.get(name) or field.get("enum") or ([True, False] if field.get("type") == "boolean" else [])
        if choices and chance.random() < (0.5 if name in ("method", "configuration", "feeder") else 0.12):
            request[name] = chance.choice(choices)
    if request.get("protection") == "hot_standby":
        request["configuration"] = "1+1"
    return request


@pytest.mark.parametrize(("release", "name"), CALCULATIONS)
def test_it_reads_the_answers_of_every_calculation(clients, release, name):
    call, entries = clients[release]
    path, chance = f"calculations/{name}/", random.Random(name)
    components = call.schema["components"]["schemas"]
    operation = call.schema["paths"][f"/api/v1/{path}"]["post"]
    example = operation["requestBody"]["content"]["application/json"]["examples"]["Example"]["value"]
    assert call("post", path, body=example).status_code == 200
    if name == "links":
        rows = [varied(example["links"][0], components["LinkRequest"], entries, chance) for _ in range(400)]
        statuses = Counter(row.status for row in call("post", path, body={"links": rows}).parsed.results)
    else:
        requests = [varied(example, components[request_name(operation)], entries, chance) for _ in range(REQUESTS_EACH)]
        statuses = Counter(call("post", path, body=request).status_code for request in requests)
    assert set(statuses) <= {200, 400, 422}
    assert statuses[200] >= REQUESTS_EACH / 5


@pytest.mark.parametrize(
    ("release", "family"),
    [(release, family) for release, families in FAMILIES.items() for family in families],
)
def test_it_reads_every_entry_and_history_and_makes_every_kind_of_edit(clients, release, family):
    call, entries = clients[release]
    one = f"{family}/{{slug}}/"
    for entry in entries[family]:
        assert call("get", f"{one}history/", entry["slug"]).parsed.results[-1].action == "created"
    assert call("get", one, entry["slug"]).parsed.to_dict() == entry
    slug = f"new-{family}-{release}"
    assert call("post", f"{family}/", body=part(family, slug)).status_code == 201
    assert call("put", one, slug, body=part(family, slug, name="Renamed")).parsed.name == "Renamed"
    assert call("patch", one, slug, body={"name": "Again"}).parsed.name == "Again"
    change = call("get", f"{one}history/", slug).parsed.results[0].id
    assert call("post", f"{one}history/{{change}}/revert/", slug, change).status_code == 204
    assert call("delete", one, slug).status_code == 204
    assert call("post", f"{one}restore/", slug).parsed.name == "Renamed"
    assert call("get", f"{one}history/", slug).parsed.count == 6


@pytest.mark.parametrize("release", SCHEMAS)
def test_it_reads_the_materials_an_export_and_the_report_of_an_import(clients, release):
    call, _entries = clients[release]
    assert call("get", "materials/").status_code == 200
    for kind in call.models.ImportPartsKind:
        exported = call("get", "exports/{kind}/", call.models.ExportPartsKind(kind.value)).parsed
        exported.file_name = "parts.csv"
        module = importlib.import_module(f"{call.release}_client.api.imports.import_parts")
        report = module.sync(kind, client=call.client, body=call.models.ImportRequest(file=exported))
        assert (report.created, report.updated, report.unchanged > 0) == (0, 0, True)
