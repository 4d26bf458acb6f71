import pytest

from tests.designer.reading import Page


@pytest.fixture
def page(db, client):
    """Opens a page that must be there."""

    def get(url, **query):
        response = client.get(url, query or None)
        assert response.status_code == 200
        return Page(response.content.decode())

    return get


@pytest.fixture
def portuguese(client):
    client.cookies["django_language"] = "pt-br"
