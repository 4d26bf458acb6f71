"""`links`: many requests in one."""

import pytest

from benchmarks import synthetic
from tests.support import EXAMPLE

TOTALS = ["total_loss_db", "feeder_loss_db", "branching_loss_db", "accessory_loss_db", "warnings"]


def test_each_row_equals_the_single_answer(api):
    extras = [{}, {"method": "signal_path", "return_frequency_ghz": 5.5}, {"strict": True}, {"colour": "red"}]
    links = [link | extras[n % 4] for n, link in enumerate(synthetic.links(120))]
    answer = api.calculate("links", links=[link | {"id": n} for n, link in enumerate(links)])
    assert {row["status"] for row in answer["results"]} == {200, 400, 422}
    for number, (link, row) in enumerate(zip(links, answer["results"], strict=True)):
        single = api.calculate("link", row["status"], **link)
        assert (row["id"], row["errors"]) == (number, single.get("errors", []))
        if row["status"] == 200:
            assert [row[name] for name in TOTALS] == [single[name] for name in TOTALS]
            assert {role: row[role] for role in single["parts"]} == {
                r: p and p["slug"] for r, p in single["parts"].items()
            }
            assert row["reverse_total_loss_db"] == (single["reverse"] or {}).get("total_loss_db")
            assert row["has_estimate"] == any(item["basis"] == "estimate" for item in single["items"])
            assert answer["catalog_revision"] == single["catalog_revision"]


@pytest.mark.parametrize(
    "bad", [None, 7, [], EXAMPLE | {"id": {}}, EXAMPLE | {"id": "\ud800"}, EXAMPLE | {"length_a_m": float("nan")}]
)
def test_a_bad_row_spoils_no_other(api, bad):
    assert [row["status"] for row in api.calculate("links", links=[EXAMPLE, bad, EXAMPLE])["results"]] == [
        200,
        400,
        200,
    ]


def test_the_limit_is_twenty_thousand(api):
    assert len(api.calculate("links", links=[EXAMPLE] * 20_000)["results"]) == 20_000
    assert "20000" in api.calculate("links", 400, links=[EXAMPLE] * 20_001)["detail"]


def test_links_that_a_batch_has_no_time_left_for_say_so(api, monkeypatch):
    monkeypatch.setattr("feedline.limits.BATCH_SECONDS", -1)
    [row] = api.calculate("links", links=[EXAMPLE | {"id": "late"}])["results"]
    assert (row["id"], row["total_loss_db"], row["errors"][0]["code"]) == ("late", None, "time_limit")
