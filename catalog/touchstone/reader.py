"""Touchstone 1.x and 2.x, from bytes to an S-matrix.

Only scikit-rf's text reader sees an upload: `skrf.Network(path)` would unpickle it. That reader trusts its input,
so the text is checked and tidied here first.
"""

import io
import math
import re
import warnings
from typing import Any, NamedTuple

import numpy as np

from catalog.touchstone.curves import Array, Matrices, refuse
from catalog.touchstone.ports import imbalance
from feedline import limits
from feedline.faults import TooLarge
from feedline.i18n.text import Text, shorten
from feedline.spreadsheets.encodings import unicode_text
from feedline.spreadsheets.sheet import too_many_bytes

KEYWORD = re.compile(r"\[([^\]]*)\]\s*(.*)")
KEYWORDS = {"version", "number of ports", "two-port data order", "number of frequencies", "reference"}
KEYWORDS |= {"number of noise frequencies", "matrix format", "network data", "noise data"}
OPTIONS = (("ghz", "mhz", "khz", "hz"), ("s", "z", "y", "h", "g"), ("ma", "db", "ri"))  # Each default comes first.


class Network(NamedTuple):
    frequency_ghz: Array
    s: Matrices
    port_imbalance: Array


def decode(content: bytes) -> str:
    return unicode_text(content) or content.decode("latin-1")


def read(content: bytes, file_name: str, ports: tuple[int, ...]) -> Network:
    """The network in a file, which must have one of the port counts in `ports`."""
    if len(content) > limits.TOUCHSTONE_BYTES:
        raise too_many_bytes(limits.TOUCHSTONE_BYTES)
    text = decode(content)
    lines, keywords = _tidy(text)
    count = _port_count(file_name, keywords)
    if count not in ports:
        wanted = "/".join(map(str, ports))
        message = Text("The file has {count} ports, and this part takes {wanted}.", count=count, wanted=wanted)
        raise refuse("wrong_ports", message)
    stream = io.StringIO("\n".join(lines) + "\n")
    stream.name = f"upload.s{count}p"
    parsed = _parse(stream)
    _check(parsed, keywords)
    frequencies = np.array([float(f"{hertz / 1e9:.12g}") for hertz in parsed.f])
    # A column of zeros in a file in dB reads as exactly 1. It too is a parameter that was not measured.
    s = np.where((parsed.s == 1).all(axis=0) & (parsed.format == "db"), 0, parsed.s)
    return Network(frequencies, s, imbalance(text, count, len(frequencies)))


def _tidy(text: str) -> tuple[list[str], dict[str, str]]:
    """The lines that carry meaning, in lower case and without comments, and the 2.x keywords among them."""
    lines: list[str] = []
    keywords: dict[str, str] = {}
    has_options = in_information = False
    for number, raw in enumerate(_without_comments(text), 1):
        line = " ".join(raw.replace("\x1a", "").replace("\ufeff", "").replace("−", "-").split())
        if keyword := KEYWORD.fullmatch(line):
            name, value = keyword[1].strip(), keyword[2]
            if name == "end":
                break
            if name in ("begin information", "end information"):
                in_information = name == "begin information"
            elif not in_information:
                if name not in KEYWORDS:
                    raise refuse(
                        "unsupported", Text("The keyword [{name}] is not supported.", name=shorten(name)), number
                    )
                keywords[name] = value
                lines.append(f"[{name}] {value}")
        elif in_information or not line:
            continue
        elif line.startswith("#"):
            lines.append(_option_line(line, number))
            has_options = True
        else:
            _check_numbers(line, number)
            lines.append(line)
    if not has_options:
        raise refuse(
            "unreadable", Text("The file has no option line, such as “# GHz S DB R 50”, so its units are unknown.")
        )
    if keywords.get("matrix format", "full") != "full":
        # A half matrix is symmetric, and the reader loses that half if it is told to transpose.
        lines.append("[two-port data order] 12_21")
    return lines, keywords


def _without_comments(text: str) -> list[str]:
    """Each line in lower case. Where no row has a decimal point, a comma between digits is the decimal mark."""
    lines = [line.partition("!")[0] for line in re.split(r"\r\n?|\n", text.lower())]
    if any("." in line and not line.lstrip().startswith(("#", "[")) for line in lines):
        return lines
    return [re.sub(r"(?<![^\s])([-+−]?[0-9]+),(?=[0-9]+(?:e[-+]?[0-9]+)?(?!\S))", r"\1.", line) for line in lines]


def _option_line(line: str, number: int) -> str:
    """The options may come in any order and any may be left out. The reader wants them all, in its own order."""
    words = line[1:].split()
    chosen = [next((word for word in words if word in options), options[0]) for options in OPTIONS]
    rest = [word for word in words if word not in chosen] or ["r", "50"]
    if rest[0] != "r" or not rest[1:] or not all(map(_is_number, rest[1:])):
        raise refuse("unreadable", Text("The option line is not understood: {line}", line=shorten(line)), number)
    return " ".join(["#", *chosen, *rest])


def _is_number(word: str) -> bool:
    try:
        return math.isfinite(float(word))
    except ValueError:
        return False


def _check_numbers(line: str, number: int) -> None:
    for word in line.split():
        if not _is_number(word) and word != "-inf":  # Simulators write a perfect zero as -inf dB.
            raise refuse("unreadable", Text("“{value}” is not a number.", value=shorten(word, 30)), number)


def _port_count(file_name: str, keywords: dict[str, str]) -> int:
    ending = re.search(r"\.[sghyz](\d{1,4})p$", file_name.lower())
    count = keywords.get("number of ports") or (ending[1] if ending else "")
    if not re.fullmatch(r"[0-9]{1,4}", count):
        message = Text("The port count is unknown: end the file's name in .s2p or .s3p, or state [Number of Ports].")
        raise refuse("unreadable", message)
    return int(count)


def _parse(stream: io.StringIO) -> Any:
    from skrf.io.touchstone import Touchstone  # Slow to import, and only an upload needs it.

    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            return Touchstone(stream)
    except (ValueError, IndexError, TypeError, KeyError, ArithmeticError):
        message = Text("The numbers do not form whole rows for this port count. The file may be cut short or misnamed.")
        raise refuse("unreadable", message) from None


def _check(parsed: Any, keywords: dict[str, str]) -> None:
    count = len(parsed.f)
    if not count:
        raise refuse("no_data", Text("The file has no data rows."))
    if count > limits.TOUCHSTONE_POINTS:
        message = Text("The file has more than the limit of {limit} frequencies.", limit=limits.TOUCHSTONE_POINTS)
        raise TooLarge.of("file", "too_large", message)
    half = keywords.get("matrix format", "full") in ("lower", "upper")
    whole_rows = parsed.s_flat.shape[1] == (parsed.rank * (parsed.rank + 1) // 2 if half else parsed.rank**2)
    if not whole_rows or keywords.get("number of frequencies", str(count)).lstrip("+0") != str(count):
        raise refuse("unreadable", Text("The file does not hold as much data as it declares. It may be cut short."))
    # In a 1.x two-port a falling frequency starts the noise data, whose rows have five numbers.
    lost_rows = parsed.noise is not None and parsed.noise.shape[1] != 5
    if lost_rows or not (np.all(np.diff(parsed.f) > 0) and parsed.f[0] >= 0 and np.isfinite(parsed.f[-1])):
        raise refuse("unreadable", Text("The frequencies must rise from row to row."))
    if parsed.parameter in "yhg" and "version" not in keywords:
        raise refuse("unsupported", Text("Y, H and G parameters are read from 2.x files only. Export S-parameters."))
    if not (np.all(parsed.z0 == parsed.z0[0, 0]) and parsed.z0[0, 0].real > 0):
        raise refuse("unsupported", Text("All ports must have the same positive reference impedance."))
    if not np.all(np.isfinite(parsed.s)):
        raise refuse("unreadable", Text("The file holds values that are not finite."))
