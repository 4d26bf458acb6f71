"""Exports from separate processes, as from the workers of a server."""

from benchmarks.harness import Client
from catalog.exchange.importer import KINDS
from feedline.spreadsheets.writing import CONTENT_TYPES


def test_an_export_has_the_same_etag_in_every_process(place):
    paths = [f"/api/v1/exports/{kind}/?file_format={ending}" for kind in KINDS for ending in CONTENT_TYPES]
    place.env["PYTHONHASHSEED"] = "1"
    first = Client(place.serve(workers=1).port)
    etags = {path: first("GET", path).header("ETag") for path in paths}
    place.env["PYTHONHASHSEED"] = "2"
    second = Client(place.serve(workers=1).port)
    statuses = {path: second("GET", path, headers={"If-None-Match": etags[path]}).status for path in paths}
    assert statuses == dict.fromkeys(paths, 304)
