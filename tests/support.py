"""What the tests share."""

import json
import os
from functools import cache
from html.parser import HTMLParser

import jsonschema
import pytest
import yaml
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from benchmarks.harness import ROOT
from catalog import documents
from catalog.models import FAMILIES

EXAMPLE = {"frequency_ghz": 5.8, "configuration": "7+1", "length_a_m": 60, "length_b_m": 45}
BAND = {"band_low_ghz": 7.1, "band_high_ghz": 7.7}
PARTS = {
    "cables": {"size": "7/8", "max_frequency_ghz": 3},
    "waveguides": BAND | {"cutoff_ghz": 4.7},
    "filters": BAND | {"insertion_loss_db": 1.1, "passband_mhz": 56},
    "circulators": BAND | {"insertion_loss_db": 0.2, "isolation_db": 25, "vswr": 1.12},
    "accessories": {"kind": "adapter", "insertion_loss_db": 0.1},
    "dielectrics": {"permittivity": 1.3, "loss_tangent": 0.0002},
    "practices": {},
    "channel-plans": {
        "channel_width_mhz": 28,
        "step_mhz": 28,
        "channels": 5,
        "first_lower_mhz": 7442,
        "duplex_spacing_mhz": 154,
    },
}


def part(family, slug="made-up", **fields):
    return {"slug": slug, "name": f"Part {slug}"} | PARTS[family] | fields


def points(*pairs):
    return [{"frequency_ghz": frequency, "attenuation_db_per_100m": loss} for frequency, loss in pairs]


def whole_catalog():
    return {family: {entry["slug"]: entry for _, entry in documents.read(model)} for family, model in FAMILIES.items()}


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def fields(problem):
    return [error["field"] for error in problem["errors"]]


def unavailable(reason):
    """A missing tool skips a test on a developer's machine, and fails it in CI."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def load_yaml(text):
    """With libyaml where PyYAML has it. Its own parser takes seconds over the schema."""
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def schema():
    return load_yaml((ROOT / "docs/openapi.yaml").read_text())


@cache
def problem_validator():
    return jsonschema.Draft202012Validator(
        {"$ref": "#/components/schemas/Problem", "components": schema()["components"]}
    )


class Api:
    """Calls the API, checks the status, and holds every error to the one format."""

    def __init__(self, token=None):
        self.client = Client(headers={"Authorization": f"Bearer {token}"} if token else {})

    def send(self, method, path, data=None, status=200, content_type="application/json", **headers):
        body = data if isinstance(data, bytes) else "" if data is None else json.dumps(data)
        self.response = response = self.client.generic(method, f"/api/v1/{path}", body, content_type, headers=headers)
        assert response.status_code in (status if isinstance(status, tuple) else [status]), response.content[:1500]
        if response.status_code >= 400:
            assert response["Content-Type"] == "application/problem+json"
            problem_validator().validate(response.json())
            assert response.json()["errors"]
        return response.json() if "json" in response.get("Content-Type", "") else response.content

    def get(self, path, status=200):
        return self.send("GET", path, status=status)

    def patch(self, path, status=200, **data):
        return self.send("PATCH", path, data, status)

    def create(self, family, slug="made-up", status=201, **data):
        return self.send("POST", f"{family}/", part(family, slug, **data), status)

    def delete(self, path, status=204):
        return self.send("DELETE", path, status=status)

    def calculate(self, name, status=200, **data):
        return self.send("POST", f"calculations/{name}/", data, status)

    def link(self, status=200, **data):
        return self.calculate("link", status, **(EXAMPLE | data))

    def upload(self, method, path, content, name, status=200, **options):
        file = SimpleUploadedFile(name, content if isinstance(content, bytes) else content.encode())
        return self.send(method, path, encode_multipart(BOUNDARY, {"file": file, **options}), status, MULTIPART_CONTENT)

    def load(self, kind, content, status=200, name="parts.csv", **options):
        return self.upload("POST", f"imports/{kind}/", content, name, status, **options)

    def measure(self, path, content, name="part.s2p", status=200):
        return self.upload("PUT", f"{path}/touchstone/", content, name, status)


class FormValues(HTMLParser):
    """What a browser would post from a page's form."""

    def __init__(self, response):
        super().__init__()
        self.values, self.open = {}, None
        self.feed(response.content.decode())

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        name, kind = attrs.get("name"), attrs.get("type")
        if tag == "input" and name and kind not in ("submit", "file") and (kind != "checkbox" or "checked" in attrs):
            self.values[name] = attrs.get("value", "on" if kind == "checkbox" else "")
        elif tag in ("select", "textarea"):
            self.open = tag, name
        elif tag == "option" and self.open and ("selected" in attrs or self.open[1] not in self.values):
            self.values[self.open[1]] = attrs["value"]

    def handle_data(self, data):
        if self.open and self.open[0] == "textarea":
            self.values[self.open[1]] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.open = None
