"""What the server takes and sends, against docs/openapi.yaml under jsonschema's defaults."""

import jsonschema
import pytest

from catalog.models import FAMILIES
from tests.support import EXAMPLE, PARTS, part, schema

CALCULATIONS = [path.split("/")[-2] for path in schema()["paths"] if path.startswith("/api/v1/calculations/")]
JSON = "application/json"


def operation(method, path):
    return schema()["paths"][f"/api/v1/{path}"][method]


def faults(instance, content):
    """As `jsonschema.validate` would find them, which would also check the whole document at each call."""
    document = content["schema"] | {"components": schema()["components"]}
    errors = jsonschema.validators.validator_for(document)(document).iter_errors(instance)
    return [f"{error.json_path}: {error.message[:200]}" for error in errors]


def request_of(method, path):
    return operation(method, path)["requestBody"]["content"][JSON]


def answer_of(method, path, status="200", media_type=JSON):
    return operation(method, path)["responses"][status]["content"][media_type]


def component_of(content):
    return schema()["components"]["schemas"][content["schema"]["$ref"].rpartition("/")[2]]


def nulls_for(content):
    return dict.fromkeys(component_of(content)["properties"])


@pytest.mark.parametrize("family", FAMILIES)
def test_every_entry_fits_the_schema_as_an_answer_and_as_a_request(api, editor, family):
    editor.send("POST", f"{family}/", part(family), 201)  # A family need not ship any entry.
    page = api.get(f"{family}/?page_size=500")
    assert 0 < len(page["results"]) == page["count"]
    assert faults(page, answer_of("get", f"{family}/")) == []
    request = request_of("post", f"{family}/")
    for entry in page["results"]:
        assert set(entry) == set(component_of(answer_of("get", f"{family}/{{slug}}/"))["required"])
        assert faults({name: entry[name] for name in nulls_for(request)}, request) == []
    history = api.get(f"{family}/{entry['slug']}/history/")
    assert faults(history, answer_of("get", f"{family}/{{slug}}/history/")) == []


@pytest.mark.parametrize("name", CALCULATIONS)
def test_each_calculations_examples_and_their_answers_fit_the_schema_also_with_nulls(api, name):
    path = f"calculations/{name}/"
    request = request_of("post", path)
    assert request["examples"]
    for example in (example["value"] for example in request["examples"].values()):
        with_nulls = nulls_for(request) | example
        assert faults(example, request) == faults(with_nulls, request) == []
        answer = api.send("POST", path, example)
        assert api.send("POST", path, with_nulls) == answer
        content = answer_of("post", path, media_type=api.response["Content-Type"])
        assert faults(answer.decode() if isinstance(answer, bytes) else answer, content) == []


def test_the_materials_fit_the_schema(api):
    assert faults(api.get("materials/"), answer_of("get", "materials/")) == []


@pytest.mark.parametrize("family", PARTS)
def test_the_schema_allows_a_null_in_a_write_just_where_the_server_does(editor, family):
    create, patch = request_of("post", f"{family}/"), request_of("patch", f"{family}/{{slug}}/")
    with_nulls = nulls_for(create) | part(family)
    assert faults(with_nulls, create) == []
    assert faults(editor.send("POST", f"{family}/", with_nulls, 201), answer_of("post", f"{family}/", "201")) == []
    for name in nulls_for(patch):
        answer = editor.patch(f"{family}/made-up/", (200, 400), **{name: None})
        refused = any((error["field"], error["code"]) == (name, "null") for error in answer.get("errors", ()))
        assert refused == bool(faults({name: None}, patch)), name


@pytest.mark.parametrize("wrong", [{"length_a_m": None}, {"method": "guess"}, {"strict": 1}, {"colour": None}])
def test_the_schema_forbids_what_the_server_refuses(api, wrong):
    api.link(400, **wrong)
    assert len(faults(EXAMPLE | wrong, request_of("post", "calculations/link/"))) == 1


def test_the_headers_that_a_client_needs_are_declared(api, editor, settings):
    def check(caller, method, path):
        sent = {"ETag", "Location", "Retry-After", "WWW-Authenticate", "Content-Disposition"} & set(
            caller.response.headers
        )
        assert sent
        assert sent == set(operation(method, path)["responses"][str(caller.response.status_code)]["headers"])

    editor.create("cables"), check(editor, "post", "cables/")
    api.create("cables", status=401), check(api, "post", "cables/")
    api.get("exports/cables/"), check(api, "get", "exports/{kind}/")
    api.send("GET", "cables/", status=304, if_none_match="*"), check(api, "get", "cables/")
    settings.THROTTLE, settings.RATE_LIMIT = True, 0
    api.link(429), check(api, "post", "calculations/link/")


def test_the_parameters_that_the_server_takes_are_declared():
    def declared(method, path):
        return {parameter["name"] for parameter in operation(method, path)["parameters"]}

    assert "dry_run" in declared("post", "imports/{kind}/")
    for family in FAMILIES:
        assert declared("get", f"{family}/") - {"page", "page_size"} <= declared("get", "exports/{kind}/")
        assert {"page", "page_size", "If-None-Match"} <= declared("get", f"{family}/{{slug}}/history/")
        for path in ("restore/", "history/{change}/revert/"):
            assert "If-Match" in declared("post", f"{family}/{{slug}}/{path}")


def test_the_reference_opens_on_the_calculations():
    assert (schema()["tags"][0]["name"], CALCULATIONS[0]) == ("calculations", "link")
    assert operation("post", "calculations/link/")["tags"] == ["calculations"]
