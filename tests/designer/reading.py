"""Reads a page as its reader would: by its text, its tables and its links."""

import json
import shlex
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

VOID = {"meta", "link", "input", "br", "hr", "img"}


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.builder = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.builder.start(tag, {name: value or "" for name, value in attrs})
        if tag in VOID:
            self.builder.end(tag)

    def handle_endtag(self, tag):
        self.builder.end(tag)

    def handle_data(self, data):
        self.builder.data(data)


class Page:
    """A page, or one element of it."""

    def __init__(self, source):
        if isinstance(source, str):
            parser = _Parser()
            parser.feed(source)
            source = parser.builder.close()
        self.element = source

    @property
    def text(self):
        return " ".join("".join(self.element.itertext()).split())

    def __contains__(self, words):
        return words in self.text

    def __getitem__(self, attribute):
        return self.element.attrib[attribute]

    def all(self, selector):
        """The elements of one `tag`, `.class` or `#id`."""

        def matches(element):
            names = [f".{name}" for name in element.get("class", "").split()]
            return selector in (element.tag, f"#{element.get('id')}", *names)

        return [Page(element) for element in self.element.iter() if matches(element)]

    def one(self, selector):
        (found,) = self.all(selector)
        return found

    def texts(self, selector):
        return [found.text for found in self.all(selector)]

    def rows(self):
        """The cells of each row in the body of its tables."""
        rows = [row for body in self.all("tbody") for row in body.all("tr")]
        return [[Page(cell).text for cell in row.element] for row in rows]

    def link(self, words):
        return next(
            link["href"] for link in self.all("a") if words in link.text or words == link.element.get("aria-label")
        )


def request_of(page):
    """The API request that a design page shows."""
    return json.loads(shlex.split(page.one("#curl").text)[-1])


def errors(page):
    """The messages that stand at a form's fields, by the field's name."""
    return {found["id"].removeprefix("id_").removesuffix("_error"): found.text for found in page.all(".errorlist")}
