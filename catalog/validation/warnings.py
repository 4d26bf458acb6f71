"""The warnings about an entry that is valid, but probably not what was meant."""

from catalog import documents
from catalog.models import Entry
from catalog.touchstone import advice
from catalog.validation import typos
from feedline.faults import Fault


def entry_warnings(entry: Entry) -> list[Fault]:
    """Likely typing errors, and whatever is amiss with its measurement. It makes no query for what was prefetched."""
    document = documents.column_values(entry)
    for name in entry.lists:
        document[name] = [documents.column_values(row) for row in getattr(entry, name).all()]
    measurement = getattr(entry, "touchstone", None)
    return [*typos.likely_typos(type(entry), document), *advice.measurement_warnings(document, measurement)]
