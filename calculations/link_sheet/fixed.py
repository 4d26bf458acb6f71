"""The `set` option, which gives a field one value for every row."""

from calculations.link_sheet.cells import LinkReader
from calculations.link_sheet.fields import vocabulary
from feedline.faults import Refusal
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.notation.units import Unreadable
from feedline.spreadsheets.reading.headings import Heading
from feedline.spreadsheets.reading.notations import MARKS
from feedline.spreadsheets.reading.stated_units import unknown_unit
from feedline.spreadsheets.reading.values import NOT_IN_A_ROW, Notation
from feedline.spreadsheets.rows.values import CellReader, Values
from feedline.spreadsheets.upload import FixedValue, Upload


def read_fixed_values(upload: Upload, link_reader: LinkReader) -> Values:
    values: Values = {}
    for fixed in upload.fixed:
        try:
            name, value = _read_one(fixed, MARKS.get(upload.decimal, ""), link_reader)
            if name in values:
                raise Unreadable(Text("This field is set twice."))
        except Unreadable as error:
            message = Text("{option}: {cause}", option=shorten(f"{fixed.field}={fixed.value}"), cause=error.args[0])
            raise Refusal.of("set", "invalid", message) from None
        values[name] = value
    return values


def _read_one(fixed: FixedValue, decimal_mark: str, link_reader: LinkReader) -> tuple[str, object]:
    columns = vocabulary().find(Heading(NOT_IN_A_ROW, (fixed.field,), fixed.field))
    if not columns:
        raise Unreadable(Text("A link has no such field. Use a name such as length_a_m or configuration."))
    column = columns[0]
    if not column.has_known_units:
        raise Unreadable(unknown_unit(column, None).message)
    name = column.field.name
    value = CellReader({name: Notation(decimal_mark, decimal_mark)}).read(column, fixed.value)[name]
    if value is not None and (cause := link_reader.check_value(name, value)):
        raise Unreadable(cause)
    return name, value
