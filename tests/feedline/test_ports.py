"""The spellings of a port, and which two mate."""

import pytest

from feedline.rf.flanges import FLANGES
from feedline.rf.ports import counterpart, explain_unknown_port, mate, read_port, write_port

SPELLINGS = {
    "N female": ["N female", "N(f)", "N-F", "n (F)", "Type N jack", "female N", "N fêmea", " N  Female "],
    "N male": ["N(m)", "N-M", "N-type plug", "N macho", "N male connector"],
    "7-16 male": ["7-16 male", "DIN male", "7/16 DIN male", "DIN 7-16 (m)", "7–16 M"],
    "4.3-10 female": ["4.3-10 female", "4.3/10 F", "4,3-10 fêmea"],
    "TNC male": ["TNC(m)", "tnc plug"],
    "SMA female": ["SMA-F", "SMA jack"],
    "EIA 7/8": ["EIA 7/8", '7/8" EIA', "7/8 in EIA flange"],
    "EIA 1-5/8": ["EIA 1 5/8", '1-5/8" EIA'],
    "PDR70": ["PDR70", "pdr 70", "PDR-70", "WR-137, PDR70"],
    "CPR137G": ["CPR137G", "CPR-137G", "cpr 137 g"],
    "WR-137": ["WR-137", "wr137", "R70", "WG14"],
    "UG-385/U": ["UG-385/U", "UG385", "ug-385/u"],
    "WR-19, UG-383/U": ["WR-19 UG-383/U"],
}
MATING = [
    ("N male", "N female"),
    ("7-16 female", "7-16 male"),
    ("EIA 7/8", "EIA 7/8"),
    ("UDR70", "PDR70"),
    ("PDR70", "PDR70"),
    ("UBR220", "PBR220"),
    ("CBR220", "UBR220"),
    ("CBR220", "PBR220"),
    ("CPR137F", "CPR137G"),
    ("UG-39/U", "UG-40B/U"),
    ("WR-137", "PDR70"),
    ("WR-137", "WR-137"),
    ("WR-42", "CBR220"),
    ("WR-19", "UG-383/U"),
    ("WR-15", "UG-385/U"),
    ("WR-12", "UG-387/U"),
    ("WR-10", "UG-387/U"),
]
NOT_MATING = [
    ("N male", "N male"),
    ("N female", "N female"),
    ("N male", "TNC female"),
    ("7-16 male", "4.3-10 female"),
    ("EIA 7/8", "EIA 1-5/8"),
    ("EIA 7/8", "7-16 male"),
    ("N male", "WR-137"),
    ("PDR70", "PDR84"),
    ("PDR70", "CPR137G"),
    ("PDR84", "PBR84"),
    ("UBR100", "UG-39/U"),
    ("CBR220", "CBR220"),
    ("UG-40B/U", "UG-40B/U"),
    ("WR-112", "PDR70"),
    ("WR-137", "WR-112"),
    ("WR-12, UG-387/U", "WR-10, UG-387/U"),
]


@pytest.mark.parametrize(("typed", "stored"), [(typed, name) for name, ways in SPELLINGS.items() for typed in ways])
def test_the_usual_spellings_are_read(typed, stored):
    assert write_port(read_port(typed)) == stored
    assert read_port(stored) == read_port(typed)


@pytest.mark.parametrize("typed", ["", "BNC male", "RP-SMA male", "PDR71", "WR-173", "WR-90, PDR70", "N male/N female"])
def test_an_unknown_port_is_explained_with_examples(typed):
    assert read_port(typed) is None
    assert "N female, 7-16 male" in explain_unknown_port(typed)


@pytest.mark.parametrize(("typed", "series"), [("N", "N"), ("sma", "SMA"), ("7/16 DIN", "7-16")])
def test_a_connector_needs_its_gender(typed, series):
    assert read_port(typed) is None
    assert f"{series} female or {series} male" in explain_unknown_port(typed)


@pytest.mark.parametrize(("one", "other"), MATING)
def test_these_mate_either_way_round(one, other):
    assert mate(read_port(one), read_port(other))
    assert mate(read_port(other), read_port(one))


@pytest.mark.parametrize(("one", "other"), NOT_MATING)
def test_these_do_not(one, other):
    assert not mate(read_port(one), read_port(other))
    assert not mate(read_port(other), read_port(one))


def test_every_port_mates_with_its_counterpart():
    for port in map(read_port, [*SPELLINGS, *FLANGES]):
        assert mate(port, counterpart(port)), port
