"""The columns of a link sheet: one for each option of a link, under its name, its label or the trade's words."""

from functools import cache, partial

from django.utils.translation import gettext_lazy as _

from calculations.design.options.conflicts import NEEDS
from calculations.design.request import OPTIONS
from calculations.labels import CHOICES, LABELS, NAMED_PARTS
from feedline.i18n.text import Text
from feedline.spreadsheets.cells.files import read_sheet
from feedline.spreadsheets.cells.sheet import Sheet, cell_at, empty_file, is_blank, text_of
from feedline.spreadsheets.columns import field_headers
from feedline.spreadsheets.fields import Bound, Column, Field, by_spelling
from feedline.spreadsheets.headings import Header, Heading
from feedline.spreadsheets.notation.figures import is_figure
from feedline.spreadsheets.notation.labels import label
from feedline.spreadsheets.notation.units import squash
from feedline.spreadsheets.outline import ColumnOutline, outline
from feedline.spreadsheets.upload import Upload
from feedline.spreadsheets.vocabulary import FieldHeaders, Vocabulary

SHEET_NAME = "links"
KEYS = {"frequency_ghz", "channel_plan"}
NAMES = ("id", "link", "name", "name_a", "name_b")  # They say which link it is, and change no figure.
# Word order, case, accents, units and usual abbreviations need no entry. See `feedline.spreadsheets.notation.labels`.
ALIASES = {
    "id": "link id, id do enlace, hop id, link number, código, código do enlace, code, ref, reference",
    "link": "enlace, hop, lance",
    "name": "nome, nome do enlace, hop name",
    "name_a": "site a, estação a, station a",
    "name_b": "site b, estação b, station b",
    "frequency_ghz": "tx frequency, tx, f, f tx, ftx, frequency a, tx frequency a, tx a, rx frequency b, rx b, "
    "go frequency, frequência de ida, frequency a-b, low frequency, centre frequency",
    "return_frequency_ghz": "rx frequency, rx, f rx, frx, frequency b, tx frequency b, tx b, rx frequency a, rx a, "
    "frequência de volta, frequência de retorno, reverse frequency, frequency b-a, high frequency",
    "configuration": "config, cfg, conf, radio configuration, link configuration",
    "channel_bandwidth_mhz": "bandwidth, bw, channel width, channel bw, largura de banda, largura do canal",
    "channel_plan": "plan, plano, canalização, frequency plan, plano de frequências",
    "channels": "channel, canal, channel numbers, channel number, channel list, ch",
    "co_channel": "xpic, ccdp",
    "transmit_power_dbm": "power, tx, ptx, output power, radio power",
    "temperature_c": "ambient temperature, temperatura ambiente",
    "antenna_vswr": "roe da antena",
    "distance_km": "path length, hop length, link length, link distance, path distance, length, comprimento do enlace",
    "receiver_threshold_dbm": "threshold, rx threshold, sensitivity, rx sensitivity, limiar, sensibilidade",
    "feeder_manufacturer": "cable manufacturer",
    "feeder": "feeder a, feeder type, feeder type a, cable, cable a, cabo, cabo a, waveguide, guia de onda",
    "feeder_b": "feeder type b, cable b, cabo b",
}
# Each of these has an option for either site. Without a site it is A's, which B then takes too.
SITE_ALIASES = {
    "length_{}_m": "length, feeder length, cable length, waveguide length, run, run length, feeder run, cable run, "
    "comprimento do alimentador, comprimento do cabo, comprimento do guia, feeder, cable, cabo, guia, alimentador",
    "diversity_length_{}_m": "diversity length, sd length, diversity feeder length, comprimento de diversidade",
    "antenna_gain_{}_dbi": "antenna gain, gain, ant gain, ganho, ganho da antena",
    "mounting_{}": "mounting, mount, montagem, radio mounting",
}
TRADE_CHOICES = {
    "hot_standby": "HSB, MHSB, standby",
    "twin_path": "FD, frequency diversity, diversidade de frequência",
    "outdoor": "ODU, split, split mount, all outdoor, full outdoor, externo, externa",
    "indoor": "all indoor, full indoor, interno, interna",
    "three_port": "3, 3 port, 3 portas",
    "four_port": "4, 4 port, 4 portas",
}
ON_DATE = Text("A spreadsheet seems to have turned this into a date or a time. Format the column as text.")
LOWEST_LINK_MHZ = 10


def _aliases(name: str) -> list[str]:
    found = ALIASES[name].split(", ") if name in ALIASES else []
    for pattern, aliases in SITE_ALIASES.items():
        for site in "ab":
            if name == pattern.format(site):
                found += [
                    f"{alias} {end}" for end in ((site, "") if site == "a" else site) for alias in aliases.split(", ")
                ]
    return found


def _field(name: str) -> Field:
    option = OPTIONS[name]
    trade = {
        squash(word): choice for choice in option.choices for word in TRADE_CHOICES.get(choice, choice).split(", ")
    }
    bound: Bound = "min" if name.startswith("min_") else "max" if name.startswith("max_") or "loss" in name else ""
    return Field(
        name,
        option.kind if option.kind in (float, bool) and not option.many else str,
        caption=LABELS[name],
        choices=trade | by_spelling(CHOICES.get(name, {}).items()),
        aliases=_aliases(name),
        bound="max" if name == "antenna_vswr" else bound,
        dash_is_empty=name not in NAMES,
        states_units=name == "name",
        sure_below=LOWEST_LINK_MHZ if option.unit == "GHz" else 0,
        on_date=ON_DATE if name in ("configuration", "channels") else "",
    )


@cache
def vocabulary() -> Vocabulary:
    identifiers = [
        Field("id", str, _("ID"), aliases=_aliases("id"), states_units=True),
        Field("link", str, aliases=_aliases("link"), states_units=True),
    ]
    return Vocabulary([*identifiers, *map(_field, OPTIONS)])


def is_a_result(headings: list[Heading]) -> bool:
    return {"line", "total_loss_db", "catalog_revision"} <= {heading.whole for heading in headings}


class LinkHeaders(FieldHeaders):
    """A list of links has many columns that were never meant for Feedline. One that cannot be used spoils no row."""

    def columns(self, header: Header) -> list[Column]:
        found = super().columns(header)
        chosen = [column for column in found if header.headings[column.index].choice]
        found = [c for c in found if c in chosen or not (_means_another_thing(c, header) or _yields(c, found, header))]
        while lacking := [c for c in found if c not in chosen and missing_beside(c.field.name, found)]:
            found = [column for column in found if column not in lacking]
        return found


def missing_beside(name: str, columns: list[Column]) -> list[str]:
    """The options without which this one cannot be used, and which have no column."""
    names = {column.field.name for column in columns}
    if name == "channels":
        return [] if names & {"channel_plan", "channel_spacing_mhz"} else ["channel_plan"]
    return [other for other in NEEDS.get(name, ()) if other not in names]


def _means_another_thing(column: Column, header: Header) -> bool:
    """One loose word over cells of another sort, such as "Mount" over "Pole" or "Tx" over a maker's name."""
    if not column.rank or len(label(column.title).words) > 1 or not (cells := header.cells_under(column.index)):
        return False
    if column.field.name == "transmit_power_dbm" and not column.unit and not header.above:
        return not any(label(text_of(cell)).units for cell in cells)
    if column.field.choices:
        return not any(squash(text_of(cell)[:100]) in column.field.choices for cell in cells)
    return column.field.is_figure and not column.unit and not any(map(is_figure, cells))


def _yields(column: Column, columns: list[Column], header: Header) -> bool:
    if column.field.name == "channel_plan":  # To the frequencies, where a licence list gives both for every link.
        places = [other.index for other in columns if other.field.name == "frequency_ghz"]
        rows = [cells for _, cells in header.below if not is_blank(cell_at(cells, column.index))]
        return bool(rows) and all(any(is_figure(cell_at(cells, index)) for index in places) for cells in rows)
    # A result that is planned again has the part that was picked beside the one that was asked for.
    is_picked = column.title in NAMED_PARTS and is_a_result(header.headings)
    return is_picked and any(other.field is column.field and other is not column for other in columns)


def header_reader(upload: Upload, sheet: Sheet) -> FieldHeaders:
    return LinkHeaders(**vars(field_headers(sheet, upload, vocabulary(), KEYS)))


def sheet_of(upload: Upload) -> Sheet:
    if not (sheet := read_sheet(upload, partial(header_reader, upload), SHEET_NAME)).rows:
        raise empty_file()
    return sheet


def outline_columns(upload: Upload) -> tuple[list[ColumnOutline], list[Field]]:
    """A file's columns and all that they could hold, for a page to ask which is what."""
    reader = header_reader(upload, sheet := sheet_of(upload))
    return outline(sheet, upload, reader), [item for item in reader.meanings() if item.name != "link"]
