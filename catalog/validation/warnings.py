"""The warnings about an entry that is valid, but probably not what was meant."""

from catalog import documents
from catalog.models import Entry
from catalog.touchstone import advice
from catalog.validation import typos
from feedline.faults import Fault


def about(entry: Entry) -> list[Fault]:
    """Likely typing errors, and whatever is amiss with its measurement. It makes no query for what was prefetched."""
    document = documents.columns_of(entry)
    for name in entry.lists:
        document[name] = [documents.columns_of(row) for row in getattr(entry, name).all()]
    measurement = getattr(entry, "touchstone", None)
    return [*typos.suspects(type(entry), document), *advice.warnings_of(document, measurement)]
