import pytest

from feedline.rf.cable_sizes import nominal_mm
from tests.support import points

SPELLINGS = {
    6.35: ["1/4", "1/4 in", '¼"', "0.25 in", "1/4 pol", "1/4 POL.", ".25", "0,25", "1/4''", "1/4”", "1/4-inch", "¼″"],
    41.275: ["1 5/8", '1-5/8"', "1⅝", "1 ⅝ in", "1.5/8", "1–5/8", "1\xa05/8 polegadas", "1⁵⁄₈", "1.625", ' "1 5/8" '],
    12.7: ['1/2" superflex', "1 / 2", "½ inches", "1/2 (foam)"],
    12: ["12 mm", "12MM", "1,2 cm", "Ø 12 mm"],
    76.2: ["3", '3"'],
}


@pytest.mark.parametrize(("size", "millimetres"), [(size, mm) for mm, sizes in SPELLINGS.items() for size in sizes])
def test_a_size_is_read_however_it_is_written(size, millimetres):
    assert nominal_mm(size) == millimetres


@pytest.mark.parametrize("size", ["", "thick", "RG-58", "400", "0", "1/0", "15/8", "1/2 or 7/8", "2 ft", "1e3", "-1"])
def test_what_is_no_size_is_not_guessed(size):
    assert nominal_mm(size) is None


@pytest.mark.parametrize(
    ("size", "smallest"), [("1/4 in", "one"), ('¼"', "one"), ("0.25 in", "one"), ("1/4 pol", "one"), ("thin", "other")]
)
def test_the_smallest_is_picked_by_a_size_that_is_known(editor, size, smallest):
    editor.create("cables", "one", manufacturer="Own", size=size, attenuation=points((1, 19)))
    editor.create("cables", "other", manufacturer="Own", size="1 5/8", attenuation=points((1, 2.3)))
    answer = editor.link(frequency_ghz=1, feeder_manufacturer="Own", prefer="smallest")
    assert answer["parts"]["feeder"]["slug"] == smallest
