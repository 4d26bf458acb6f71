import pytest


@pytest.fixture
def accented(editor):
    editor.create("cables", "flexivel", name="Cabo FLEXÍVEL 100%", manufacturer="Condução Ótica")


@pytest.mark.parametrize("words", ["flexível", "FLEXÍVEL", "CONDUÇÃO ótica", "100%"])
def test_a_search_ignores_the_case_of_accented_letters(accented, api, page, staff, words):
    assert [row[0] for row in page("/catalog/cables/", search=words).rows()] == ["Cabo FLEXÍVEL 100%"]
    assert "flexivel" in [
        cable["slug"] for cable in api.client.get("/api/v1/cables/", {"search": words}).json()["results"]
    ]
    assert "Cabo FLEXÍVEL" in staff.get("/admin/catalog/cable/", {"q": words}).content.decode()


def test_a_manufacturer_is_matched_whole_in_any_case(accented, api):
    counts = [
        api.client.get("/api/v1/cables/", {"manufacturer": name}).json()["count"]
        for name in ("CONDUÇÃO óTICA", "condução", "%")
    ]
    assert counts == [1, 0, 0]
