"""Frequency pairs as people paste and type them."""

import json
import random
from contextlib import suppress

import pytest

from calculations.design.request import FrequencyPair
from calculations.pair_text import read_pairs, write_pairs
from feedline.spreadsheets.notation.units import Unreadable

FIRST = {"go_mhz": 6034.15, "return_mhz": 6286.19}
SECOND = {"go_mhz": 6093.45, "return_mhz": 6345.49}
BOTH = [FIRST | {"polarisation": "V"}, SECOND | {"polarisation": "H"}]


def refusal(text, **options):
    with pytest.raises(Unreadable) as caught:
        read_pairs(text, **options)
    return caught.value.args[0]


@pytest.mark.parametrize(
    "text",
    [
        "6034.15/6286.19 V\n6093.45/6345.49 H",
        "6034.15 / 6286.19 (v)\r\n\r\n6093.45 / 6345.49 (h)\r\n",
        "6034.15\t6286.19\tV\n\t\t\n6093.45\t6345.49\tH\n",
        "6034,15\t6286,19\tV\n6093,45\t6345,49\tH",
        "6034.15   6286.19   Vertical\n6093.45   6345.49   HORIZONTAL",
        "6034.15,6286.19,V\n6093.45,6345.49,H",
        "6034,15;6286,19;V\n6093,45;6345,49;H",
        '"6034,15","6286,19","V"\n"6093,45","6345,49","H"',
        "6034,15, 6286,19, V\n6093,45, 6345,49, H",
        "6,034.15 6,286.19 V\n6,093.45 6,345.49 H",
        "6.034,15/6.286,19 V\n6.093,45/6.345,49 H",
        "6\u202f034,15\t6\u202f286,19\tV\n6 093,45\t6 345,49\tH",
        "6034.15\xa0MHz\xa06286.19\xa0MHz\xa0V\n6093.45mhz/6345.49MHZ H",
        "6.03415/6.28619 GHz V\n6,09345 GHz 6,34549 GHz H",
        "V 6034.15 6286.19\nH 6093.45 6345.49",
        "6034.15V/6286.19V\n6093.45 H 6345.49 H",
        "6034.15/6286.19 V; 6093.45/6345.49 H;",
        "6034.15;6286.19;V | 6093.45;6345.49;H",
        "6034.15/6286.19 V, 6093.45/6345.49 H",
        "6034,15/6286,19 V,6093,45/6345,49 H",
        "6034.15, 6286.19, V; 6093.45, 6345.49, H",
        "Go (MHz)  Return (MHz)  Pol\n6034.15 6286.19 V\n6093.45 6345.49 H",
        "Licensed frequencies\nTx\tRx\tPolarization (V/H)\n6034.15\t6286.19\tV\n6093.45\t6345.49\tH",
        "Ida (GHz);Volta (GHz);Polarização\n6,03415;6,28619;V\n6,09345;6,34549;H",
        "go_mhz,return_mhz,polarisation\n6034.15,6286.19,V\n6093.45,6345.49,H",
        "| A→B | B→A | Pol |\n|---|---|---|\n| 6034.15 | 6286.19 | V |\n| 6093.45 | 6345.49 | H |",
        json.dumps(BOTH, indent=2),
    ],
)
def test_each_usual_notation_gives_the_same_pairs(text):
    assert read_pairs(text) == BOTH


@pytest.mark.parametrize("word", ["VH", "hv", "V+H", "V/H", "H / V", "V & H", "XPIC", "vertical and horizontal"])
def test_both_polarisations_are_vh(word):
    assert read_pairs(f"6034.15/6286.19 {word}") == [FIRST | {"polarisation": "VH"}]


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        (" \n", []),
        ("6034.15;6286.19", [FIRST]),
        ("6034.15/6286.19,6093.45/6345.49", [FIRST, SECOND]),
        ("6034, 6286", [{"go_mhz": 6034, "return_mhz": 6286}]),
        ("6034,6125\t6286,6125", [{"go_mhz": 6034.6125, "return_mhz": 6286.6125}]),
        ("450 460", [{"go_mhz": 450, "return_mhz": 460}]),
        ("72/75 MHz", [{"go_mhz": 72, "return_mhz": 75}]),
        ("948.500", [{"go_mhz": 948.5}]),
        ("948,5\n950", [{"go_mhz": 948.5}, {"go_mhz": 950}]),
        ("948.5\t-\tV", [{"go_mhz": 948.5, "polarisation": "V"}]),
    ],
)
def test_a_pair_may_leave_out_its_polarisation_or_its_return(text, pairs):
    assert read_pairs(text) == pairs


@pytest.mark.parametrize("text", ["948.5; 950.5", "948.5,950.5", "948,5 | 950,5"])
def test_a_one_way_link_lists_its_frequencies_in_one_line(text):
    assert read_pairs(text, one_way=True) == [{"go_mhz": 948.5}, {"go_mhz": 950.5}]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("6.03415/6.28619", "If it is in GHz"),
        ("4 6034.15 6286.19 V", "channel numbers"),
        ("4;6034.15;6286.19", "channel numbers"),
        ("4 948.5", "channel numbers"),
        ("120\t6034.15", "too far apart"),
        ("6034.15\t6286.19\t29.65", "bandwidths"),
        ("6034.15 MHz 29.65 MHz", "too far apart"),
        ("6034.15; 6286.19; 6093.45", "A pair has two numbers"),
        ("6034.15 6286.19 6093.45 6345.49", "A pair has two numbers"),
        ("6034,6286", "may be two frequencies"),
        ("6034,6286; 6093,6345", "may be two frequencies"),
        ("6034,15,6286,19", "not a finite number"),
        ("5925-6425", "edges of a band"),
        ("6034.15 – 6286.19 V", "edges of a band"),
        ("6034.15 V 6286.19 H", "one polarisation for both directions"),
        ("6034.15\t6286.19\tV\tH", "one polarisation for both directions"),
        ("6034.15/6286.19 RHCP", "“rhcp” is not a frequency or a polarisation"),
        ("6034150/6286190", "is not between"),
        ("V", "no frequency"),
    ],
)
def test_a_doubtful_line_is_refused_with_its_number_its_cause_and_an_example(line, cause):
    message = refusal(f"6093.45/6345.49 H\n\n{line}")
    assert message.startswith("Line 3 ")
    assert cause in message
    assert "like 6034.15/6286.19 V" in message


@pytest.mark.parametrize(
    "heading",
    ["Rx Tx", "Return (MHz)\tGo (MHz)", "Tx B;Tx A", "Rx A Rx B", "Channel Frequency", "Go (GHz) Return (MHz)"],
)
def test_a_heading_that_says_something_else_is_refused(heading):
    assert "A heading can only" in refusal(f"{heading}\n6034.15 6286.19")


def test_a_mark_that_may_separate_thousands_is_read_only_if_the_text_settles_it():
    assert "ambiguous" in refusal("11,245/10,755")
    assert read_pairs("11,245/10,755\n11,285.5/10,795.5")[0] == {"go_mhz": 11245, "return_mhz": 10755}


@pytest.mark.parametrize(
    "text",
    ["[", "[" * 5000, "[1]", "{}", '[{"go": 6034}]', '[{"go_mhz": NaN}]', '[{"go_mhz": 948, "polarisation": ["V"]}]'],
)
def test_other_json_is_refused(text):
    assert "not a JSON list of frequency pairs" in refusal(text)


def test_a_heading_alone_and_too_much_text_are_refused():
    assert "no frequency" in refusal("Go Return")
    assert "64 pairs" in refusal("6034.15/6286.19\n" * 65)
    assert "characters" in refusal("6" * 100_000)


@pytest.mark.parametrize("separator", ["\n", "; ", ";", " | ", ", "])
def test_written_pairs_read_back_exactly(separator):
    rng = random.Random(separator)
    for _ in range(200):
        lowest = rng.choice([30, 400, 6000, 71_000])
        spacing = rng.choice([None, 1.04, 0.9, 3])
        pairs = []
        for _ in range(rng.randint(1, 5)):
            go = round(lowest * rng.uniform(1, 1.1), rng.randint(0, 6))
            back = spacing and round(go * spacing, rng.randint(0, 6))
            pairs.append(FrequencyPair(go, back, rng.choice([None, "V", "H", "VH"])))
        text = write_pairs(pairs, separator)
        assert [FrequencyPair(**pair) for pair in read_pairs(text)] == pairs
        if lowest > 100 and spacing != 3:
            assert "{" not in text


def test_any_text_is_read_or_refused():
    rng = random.Random(1)
    pieces = [*"0123456789.,;|/-\t\n []{}\"'vh²٣\x00", "6034.15", "6286,19", "GHz", "Tx", "9" * 70]
    for _ in range(3000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 9)))
        with suppress(Unreadable):
            assert all(pair["go_mhz"] > 0 for pair in read_pairs(text))
