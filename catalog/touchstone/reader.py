"""Touchstone 1.x and 2.x, from bytes to an S-matrix.

Only scikit-rf's text reader sees an upload: `skrf.Network(path)` would unpickle it. That reader trusts its input,
so the text is checked and tidied here first.
"""

import io
import math
import re
import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from catalog.touchstone.curves import file_refusal
from catalog.touchstone.ports import imbalance
from feedline import limits
from feedline.faults import TooLarge
from feedline.i18n.text import Text, shorten
from feedline.rf.scattering import Array, Matrices
from feedline.spreadsheets.cells.encodings import unicode_text
from feedline.spreadsheets.cells.oversize import too_many_bytes

KEYWORD = re.compile(r"\[(?P<name>[^\]]*)\]\s*(?P<value>.*)")
KEYWORDS = {"version", "number of ports", "two-port data order", "number of frequencies", "reference"}
KEYWORDS |= {"number of noise frequencies", "matrix format", "network data", "noise data"}
OPTIONS = (("ghz", "mhz", "khz", "hz"), ("s", "z", "y", "h", "g"), ("ma", "db", "ri"))  # Each default comes first.
DECIMAL_COMMA = re.compile(r"(?<![^\s])([-+−]?[0-9]+),(?=[0-9]+(?:e[-+]?[0-9]+)?(?!\S))")


class Network(NamedTuple):
    frequency_ghz: Array
    s: Matrices
    port_imbalance: Array


def decode(content: bytes) -> str:
    return unicode_text(content) or content.decode("latin-1")


def read(content: bytes, file_name: str, port_counts: tuple[int, ...]) -> Network:
    """The network in a file, which must have one of the given numbers of ports."""
    if len(content) > limits.TOUCHSTONE_BYTES:
        raise too_many_bytes(limits.TOUCHSTONE_BYTES)
    text = decode(content)
    lines, keywords = _tidy(text)
    count = _port_count(file_name, keywords)
    if count not in port_counts:
        wanted = "/".join(map(str, port_counts))
        message = Text("The file has {count} ports, and this part takes {wanted}.", count=count, wanted=wanted)
        raise file_refusal("wrong_ports", message)

    parsed = _parse(lines, count)
    _check_size(parsed, keywords)
    _check_frequencies(parsed)
    _check_parameters(parsed, keywords)

    frequencies = np.array([float(f"{hertz / 1e9:.12g}") for hertz in parsed.f])
    s = parsed.s
    if parsed.format == "db":
        # A column of zeros in dB reads as exactly 1. It is a parameter that was not measured, so it is set to 0.
        s = np.where((s == 1).all(axis=0), 0, s)
    return Network(frequencies, s, imbalance(text, count, len(frequencies)))


def _tidy(text: str) -> tuple[list[str], dict[str, str]]:
    """The checked lines for scikit-rf to read, and the values of the 2.x keywords among them."""
    lines: list[str] = []
    keywords: dict[str, str] = {}
    has_options = False
    for number, line in _meaningful_lines(text):
        if keyword := KEYWORD.fullmatch(line):
            name = keyword["name"].strip()
            if name not in KEYWORDS:
                raise file_refusal(
                    "unsupported", Text("The keyword [{name}] is not supported.", name=shorten(name)), number
                )
            keywords[name] = keyword["value"]
            lines.append(f"[{name}] {keyword['value']}")
        elif line.startswith("#"):
            lines.append(_option_line(line, number))
            has_options = True
        else:
            _check_numbers(line, number)
            lines.append(line)
    if not has_options:
        message = Text("The file has no option line, such as “# GHz S DB R 50”, so its units are unknown.")
        raise file_refusal("unreadable", message)
    if keywords.get("matrix format", "full") != "full":
        # A half matrix is symmetric, and scikit-rf loses that half if it is told to transpose.
        lines.append("[two-port data order] 12_21")
    return lines, keywords


def _meaningful_lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line with its number, up to [End]. Blank lines and information sections are left out."""
    in_information = False
    for number, raw in enumerate(_without_comments(text), 1):
        line = " ".join(raw.replace("\x1a", "").replace("\ufeff", "").replace("−", "-").split())
        keyword = KEYWORD.fullmatch(line)
        name = keyword["name"].strip() if keyword else None
        if name == "end":
            return
        if name == "begin information":
            in_information = True
        elif name == "end information":
            in_information = False
        elif line and not in_information:
            yield number, line


def _without_comments(text: str) -> list[str]:
    """Each line in lower case. Where no row has a decimal point, a comma between digits is the decimal mark."""
    lines = [line.partition("!")[0] for line in re.split(r"\r\n?|\n", text.lower())]
    rows = (line for line in lines if not line.lstrip().startswith(("#", "[")))
    if any("." in row for row in rows):
        return lines
    return [DECIMAL_COMMA.sub(r"\1.", line) for line in lines]


def _option_line(line: str, number: int) -> str:
    """The options may come in any order and any may be left out. scikit-rf wants them all, in its own order."""
    words = line.removeprefix("#").split()
    chosen = [_chosen_option(words, options) for options in OPTIONS]
    other_words = [word for word in words if word not in chosen]
    marker, *resistances = other_words or ["r", "50"]
    if marker != "r" or not resistances or not all(map(_is_number, resistances)):
        raise file_refusal("unreadable", Text("The option line is not understood: {line}", line=shorten(line)), number)
    return " ".join(["#", *chosen, "r", *resistances])


def _chosen_option(words: list[str], options: tuple[str, ...]) -> str:
    """The first of `words` that is one of `options`, or else the default."""
    return next((word for word in words if word in options), options[0])


def _is_number(word: str) -> bool:
    try:
        return math.isfinite(float(word))
    except ValueError:
        return False


def _check_numbers(line: str, number: int) -> None:
    for word in line.split():
        if not _is_number(word) and word != "-inf":  # Simulators write a perfect zero as -inf dB.
            raise file_refusal("unreadable", Text("“{value}” is not a number.", value=shorten(word, 30)), number)


def _port_count(file_name: str, keywords: dict[str, str]) -> int:
    count = keywords.get("number of ports", "")
    ending = re.search(r"\.[sghyz](?P<count>\d{1,4})p$", file_name.lower())
    if ending and not count:
        count = ending["count"]
    if not re.fullmatch(r"[0-9]{1,4}", count):
        message = Text("The port count is unknown: end the file's name in .s2p or .s3p, or state [Number of Ports].")
        raise file_refusal("unreadable", message)
    return int(count)


def _parse(lines: list[str], port_count: int) -> Any:
    from skrf.io.touchstone import Touchstone  # Slow to import, and only an upload needs it.

    stream = io.StringIO("\n".join(lines) + "\n")
    stream.name = f"upload.s{port_count}p"  # scikit-rf takes the port count from the name.
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            return Touchstone(stream)
    except (ValueError, IndexError, TypeError, KeyError, ArithmeticError):
        message = Text("The numbers do not form whole rows for this port count. The file may be cut short or misnamed.")
        raise file_refusal("unreadable", message) from None


def _check_size(parsed: Any, keywords: dict[str, str]) -> None:
    count = len(parsed.f)
    if not count:
        raise file_refusal("no_data", Text("The file has no data rows."))
    if count > limits.TOUCHSTONE_POINTS:
        message = Text("The file has more than the limit of {limit} frequencies.", limit=limits.TOUCHSTONE_POINTS)
        raise TooLarge.of("file", "too_large", message)
    is_half_matrix = keywords.get("matrix format") in ("lower", "upper")
    values_per_row = parsed.rank * (parsed.rank + 1) // 2 if is_half_matrix else parsed.rank**2
    declared_count = keywords.get("number of frequencies", str(count)).lstrip("+0")
    if parsed.s_flat.shape[1] != values_per_row or declared_count != str(count):
        raise file_refusal(
            "unreadable", Text("The file does not hold as much data as it declares. It may be cut short.")
        )


def _check_frequencies(parsed: Any) -> None:
    # In a 1.x two-port a falling frequency starts the noise data, whose rows have five numbers. Rows of another
    # length there are S-parameters out of order.
    has_rows_taken_for_noise = parsed.noise is not None and parsed.noise.shape[1] != 5
    is_rising = np.all(np.diff(parsed.f) > 0)
    is_in_range = parsed.f[0] >= 0 and np.isfinite(parsed.f[-1])
    if has_rows_taken_for_noise or not is_rising or not is_in_range:
        raise file_refusal("unreadable", Text("The frequencies must rise from row to row."))


def _check_parameters(parsed: Any, keywords: dict[str, str]) -> None:
    if parsed.parameter in "yhg" and "version" not in keywords:
        raise file_refusal(
            "unsupported", Text("Y, H and G parameters are read from 2.x files only. Export S-parameters.")
        )
    reference_ohm = parsed.z0[0, 0]
    if not (np.all(parsed.z0 == reference_ohm) and reference_ohm.real > 0):
        raise file_refusal("unsupported", Text("All ports must have the same positive reference impedance."))
    if not np.all(np.isfinite(parsed.s)):
        raise file_refusal("unreadable", Text("The file holds values that are not finite."))
