"""What a piece ends in: a coaxial connector, an EIA flange or a waveguide flange. And which two of them mate."""

import re
from functools import lru_cache
from itertools import product
from typing import Literal, NamedTuple

from feedline.i18n.text import Text, shorten
from feedline.rf import flanges
from feedline.rf.waveguide_sizes import standard_name

Gender = Literal["male", "female"]

EXAMPLES = "N female, 7-16 male, 4.3-10 female, EIA 7/8, PDR70, WR-137"
# The highest frequency of each series, in GHz. These are generous, so that only a port that cannot work is refused.
CONNECTOR_LIMITS_GHZ = {"N": 18.0, "7-16": 8.3, "4.3-10": 13.0, "TNC": 18.0, "SMA": 27.0}
EIA_LIMITS_GHZ = {"EIA 7/8": 6.0, "EIA 1-5/8": 3.0, "EIA 3-1/8": 1.7, "EIA 4-1/2": 1.1, "EIA 6-1/8": 0.9}

# Each of these is in capitals, and without spaces or punctuation.
SERIES_SPELLINGS = {
    "N": "N TYPEN NTYPE TIPON",
    "7-16": "716 DIN 716DIN DIN716",
    "4.3-10": "4310 4310DIN DIN4310",
    "TNC": "TNC",
    "SMA": "SMA",
}
GENDER_SPELLINGS: dict[Gender, str] = {"male": "MALE M PLUG MACHO", "female": "FEMALE F FEM JACK SOCKET FEMEA FÊMEA"}
FILLER_WORDS = re.compile(r"\b(?:CONNECTOR|CONECTOR|FLANGE|INCH|IN)\b")
SIZE_AND_FLANGE = re.compile(r"(?P<size>WR[\s-]?[0-9]{1,4})\b(?P<flange>.+)")


class CoaxPort(NamedTuple):
    series: str  # Such as "N" or "EIA 7/8".
    gender: Gender | None  # An EIA flange has none.

    def __str__(self) -> str:
        return f"{self.series} {self.gender}" if self.gender else self.series

    @property
    def highest_ghz(self) -> float:
        return CONNECTOR_LIMITS_GHZ.get(self.series) or EIA_LIMITS_GHZ[self.series]


class WaveguidePort(NamedTuple):
    size: str  # Such as "WR-137". Empty for a flange that comes in two sizes, until the frequency decides.
    flange: str = ""  # Empty if only the size is known.

    def __str__(self) -> str:
        return self.flange or self.size

    @property
    def sizes(self) -> tuple[str, ...]:
        """Those that it can be."""
        if self.size:
            return (self.size,)
        return flanges.FLANGES.get(self.flange, ())

    @property
    def family(self) -> str:
        """Empty if only the size is known."""
        return flanges.FAMILIES.get(self.flange[:3], "")

    @property
    def is_choke(self) -> bool:
        return flanges.find_plain_face(self.flange) != self.flange


Port = CoaxPort | WaveguidePort
N_FEMALE = CoaxPort("N", "female")


@lru_cache(maxsize=256)  # A bill names the same few ports many times.
def name_port(port: Port) -> str:
    """The same words as `str` gives, with a gender that pages can translate."""
    if isinstance(port, WaveguidePort) or port.gender is None:
        return str(port)
    if port.gender == "male":
        return Text("{series} male", series=port.series)
    return Text("{series} female", series=port.series)


def carries(port: Port, low_ghz: float, high_ghz: float) -> bool:
    """Whether it can be used over a band. A flange that comes in two sizes can if either size can."""
    if isinstance(port, CoaxPort):
        return high_ghz <= port.highest_ghz
    bands_ghz = map(flanges.usable_band_ghz, port.sizes)
    return any(lowest_ghz <= low_ghz and high_ghz <= highest_ghz for lowest_ghz, highest_ghz in bands_ghz)


def are_of_one_kind(one: Port, other: Port) -> bool:
    """Whether they are of one coaxial series, or of one waveguide size and flange family."""
    if isinstance(one, CoaxPort) and isinstance(other, CoaxPort):
        return one.series == other.series
    if isinstance(one, CoaxPort) or isinstance(other, CoaxPort):
        return False
    if one.size != other.size and not set(one.sizes) & set(other.sizes):
        return False
    return one.family == other.family or not one.flange or not other.flange


def mate(one: Port, other: Port) -> bool:
    """Whether they can be joined as they are.

    Some flanges of different families can be bolted together. That they do not count as mating is our own caution.

    >>> mate(CoaxPort("N", "male"), N_FEMALE), mate(N_FEMALE, N_FEMALE)
    (True, False)
    >>> mate(WaveguidePort("WR-137", "PDR70"), WaveguidePort("WR-137", "CPR137G"))
    False
    """
    if not are_of_one_kind(one, other):
        return False
    if isinstance(one, CoaxPort) and isinstance(other, CoaxPort):
        return one.gender is None or one.gender != other.gender
    assert isinstance(one, WaveguidePort)
    assert isinstance(other, WaveguidePort)
    return not (one.is_choke and other.is_choke)


def counterpart(port: Port) -> Port:
    """The port to order on a piece that must mate with this one.

    >>> str(counterpart(N_FEMALE)), str(counterpart(WaveguidePort("WR-42", "CBR220")))
    ('N male', 'UBR220')
    """
    if isinstance(port, WaveguidePort):
        return WaveguidePort(port.size, flanges.find_plain_face(port.flange))
    if port.gender is None:
        return port
    return CoaxPort(port.series, "male" if port.gender == "female" else "female")


def _squash(text: str) -> str:
    return re.sub(r"[\W_]", "", text)


def _list_spellings() -> dict[str, Port]:
    spellings: dict[str, Port] = {}
    for series, series_spellings in SERIES_SPELLINGS.items():
        for gender, gender_spellings in GENDER_SPELLINGS.items():
            for one, other in product(series_spellings.split(), gender_spellings.split()):
                spellings[one + other] = spellings[other + one] = CoaxPort(series, gender)
    for series in EIA_LIMITS_GHZ:
        digits = _squash(series).removeprefix("EIA")
        spellings[f"EIA{digits}"] = spellings[f"{digits}EIA"] = CoaxPort(series, None)
    for flange, sizes in flanges.FLANGES.items():
        port = WaveguidePort(sizes[0] if len(sizes) == 1 else "", flange)
        spellings[_squash(flange)] = spellings[_squash(flange.removesuffix("/U"))] = port
    return spellings


_BY_SPELLING = _list_spellings()
_SERIES_BY_SPELLING = {word: series for series, words in SERIES_SPELLINGS.items() for word in words.split()}


@lru_cache(maxsize=1024)  # A batch repeats a few ports thousands of times.
def read_port(text: str) -> Port | None:
    """In any of the usual spellings. None if it is no port that Feedline knows.

    >>> [str(read_port(text)) for text in ("N(f)", "DIN male", '1 5/8" EIA', "pdr 70", "R70", "N")]
    ['N female', '7-16 male', 'EIA 1-5/8', 'PDR70', 'WR-137', 'None']
    """
    text = FILLER_WORDS.sub("", text.upper()).strip()
    port = _BY_SPELLING.get(_squash(text))
    if port:
        return port
    size = standard_name(text)
    if size:
        return WaveguidePort(size)
    return _read_size_and_flange(text)


def _read_size_and_flange(text: str) -> WaveguidePort | None:
    """Such as "WR-19, UG-383/U"."""
    found = SIZE_AND_FLANGE.fullmatch(text)
    if not found:
        return None
    size = standard_name(found["size"])
    port = _BY_SPELLING.get(_squash(found["flange"]))
    if size and isinstance(port, WaveguidePort) and size in port.sizes:
        return WaveguidePort(size, port.flange)
    return None


def write_port(port: Port) -> str:
    """The spelling to store, which `read_port` reads back. It has the size too if the flange comes in two.

    >>> write_port(WaveguidePort("WR-19", "UG-383/U")), write_port(WaveguidePort("WR-137", "PDR70"))
    ('WR-19, UG-383/U', 'PDR70')
    """
    if isinstance(port, WaveguidePort) and port.size and len(flanges.FLANGES.get(port.flange, ())) > 1:
        return f"{port.size}, {port.flange}"
    return str(port)


def explain_unknown_port(text: str) -> Text:
    """Why `read_port` gave None, with examples."""
    series = _SERIES_BY_SPELLING.get(_squash(FILLER_WORDS.sub("", text.upper())))
    if series:
        return Text("Give the gender too, as in {series} female or {series} male.", series=series)
    return Text(
        "“{name}” is not a port that Feedline knows, such as {examples}.", name=shorten(text), examples=EXAMPLES
    )
