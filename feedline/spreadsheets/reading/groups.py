"""Titles of groups that are known to make the columns under them something else."""

from feedline.spreadsheets.notation.labels import label, word_set
from feedline.spreadsheets.reading.headings import Heading

_FREQUENCY = {"GHz", "MHz"}
# The words of such a title, and the units of the figures that it may be about. The empty one is a text's or a ratio's.
FOREIGN_GROUPS = [
    (word_set("eirp erp pire radiated irradiada"), {"dBm"}),
    (word_set("peak pico pep pulse pulsed"), {"kW", "W"}),
    (
        word_set("stopband rejection rejeição harmonic spurious interferer interference interferente"),
        {"dB", *_FREQUENCY},
    ),
    (word_set("jumper jumpers pigtail rabicho rabichos spare"), {"m", "mm", "dB", "dB/100 m", ""}),
    (word_set("connector connectors conector conectores adapter"), {"dB", "dB/100 m", "Ω", "kW", "", *_FREQUENCY}),
    (word_set("if fi lo"), {"m", "dBm", "dB/100 m", "", *_FREQUENCY}),
]


def is_under_a_foreign_group(heading: Heading, unit_symbol: str) -> bool:
    """Where the title may be for other columns, it counts only if it could be about a figure in this unit."""
    words = set(label(heading.stack[0]).words) if len(heading.stack) > 1 else set()
    return any(
        words & titles and (unit_symbol in symbols or not heading.top_is_doubtful) for titles, symbols in FOREIGN_GROUPS
    )


def names_something_else(text: str) -> bool:
    words = set(label(text).words)
    return any(words & titles for titles, _ in FOREIGN_GROUPS)
