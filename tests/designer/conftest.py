import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.designer.reading import Page
from tests.sites import ready_site
from tests.support import unavailable

# The headless shell comes first. The full browser spends about a second on its own toolbars for each new page.
BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]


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


@pytest.fixture(scope="module")
def browser():
    names = [os.environ.get("FEEDLINE_CHROMIUM", ""), *BROWSERS]
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        unavailable("there is no Chromium on PATH or in FEEDLINE_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])


@pytest.fixture(scope="module")
def server(browser):
    with ready_site() as place:
        server = place.serve(workers=1)
        server.token = place.make_admin()
        yield server


@pytest.fixture
def open_page(browser, server):
    """Any console error, dialog or request to another host fails the test."""
    trouble, contexts = [], []

    def watch(route):
        if route.request.url.startswith(server.url):
            return route.continue_()
        trouble.append(route.request.url)
        return route.abort()

    def open_page(path="/", **options):
        contexts.append(context := browser.new_context(base_url=server.url, **{"locale": "en-US"} | options))
        context.route("**", watch)
        page = context.new_page()
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
        page.goto(path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert trouble == []
