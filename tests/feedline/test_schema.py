import io
import re

from django.core.management import call_command

from calculations.design.inventory.practice import PRACTICE_OPTIONS
from calculations.design.request import LinkRequest
from calculations.serializers import LINK, read_link
from tests.support import load_yaml, schema


def test_the_committed_schema_is_valid_and_current(db):
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=(out := io.StringIO()))
    assert load_yaml(out.getvalue()) == schema(), "Run `make schema`."


def test_the_served_schema_is_the_committed_one(db, client):
    assert client.get("/api/schema/?format=json").json() == schema()


def test_no_migration_is_missing(db):
    call_command("makemigrations", "--check", "--dry-run", stdout=(out := io.StringIO()))
    assert "No changes" in out.getvalue()


def test_operations_have_readable_ids_and_one_error_format():
    for operation in (operation for path in schema()["paths"].values() for operation in path.values()):
        assert re.match(
            r"(list|get|create|update|patch|put|delete|revert|restore|calculate|select|draw|import|export)_",
            operation["operationId"],
        )
        errors = [response["content"] for status, response in operation["responses"].items() if status >= "400"]
        assert errors == [{"application/problem+json": {"schema": {"$ref": "#/components/schemas/Problem"}}}] * len(
            errors
        )


def test_the_schemas_defaults_are_the_real_ones():
    stated = {
        name: p["default"]
        for name, p in schema()["components"]["schemas"]["LinkRequest"]["properties"].items()
        if "default" in p
    }
    assert set(LINK.inputs) == set(LinkRequest._fields)
    assert {"configuration", "strict"} <= set(stated)
    # A generated client sends every stated default, which would override the practice.
    assert stated.keys().isdisjoint(PRACTICE_OPTIONS)
    needed = {"frequency_ghz": 5.8, "length_a_m": 60}
    assert read_link(needed | stated) == LinkRequest(**needed)
