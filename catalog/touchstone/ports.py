"""Port impedances that a simulator states in comments. They overrule the option line. No Django."""

import re

import numpy as np

from feedline.rf.scattering import Array

NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?"
NAME = r"(?:(?:reference|ref\.?|characteristic) )?(?:impedances?|z0|zo|zref)"
VALUES = r"[-+.0-9(](?:[-+.0-9e ,;/()jω]|ohms?)*"
# HFSS and scikit-rf write "! Port Impedance 50 0 75 0" after each row, and may wrap it. Sonnet writes "!< TERM" once.
ALL_PORTS = re.compile(rf"(?:(?:port|reference) {NAME}|< ?term)(?: ?\(ohms?\))?[ :=]*(?P<values>{VALUES})")
# Others write "! Port 1 impedance: 50" or "! Z0(1) = 50".
ONE_PORT = re.compile(
    rf"(?:port ?\[?(?P<before>[1-9])\]?[ :,]*{NAME}"
    rf"|(?:port )?{NAME}(?: of)?(?: port)? ?[(\[]?(?P<after>[1-9])[)\]]?(?= ?[:=]))"
    rf"(?: ?\(ohms?\))?[ :=]*(?P<values>{NUMBER})"
)
ONLY_NUMBERS = re.compile(r"[-+.0-9][-+.0-9e ]*")


def imbalance(text: str, port_count: int, frequency_count: int) -> Array:
    """At each frequency, how far the ports are from sharing one real impedance, as a share of it. 0 if unstated.

    >>> imbalance("! Port Impedance50 0 75 0", 2, 1).tolist()
    [0.5]
    """
    blocks, by_port = _read_comments(text)
    spreads = [_spread(_impedances(block, port_count)) for block in blocks]
    if len(spreads) != frequency_count:  # They are not stated row by row, so the worst counts everywhere.
        spreads = [max(spreads, default=0.0)] * frequency_count
    return np.maximum(spreads, _spread(list(by_port.values())))


def _read_comments(text: str) -> tuple[list[list[float]], dict[str, complex]]:
    """The numbers of each comment that covers all ports, and the impedances that are given port by port."""
    blocks: list[list[float]] = []
    by_port: dict[str, complex] = {}
    in_block = False
    for line in text.lower().splitlines():
        _, _, comment = line.partition("!")
        comment = " ".join(comment[:1000].split())
        if match := ONE_PORT.match(comment):
            by_port[match["before"] or match["after"]] = float(match["values"])
            in_block = False
        elif match := ALL_PORTS.match(comment):
            blocks.append(_numbers(match["values"]))
            in_block = True
        elif in_block and ONLY_NUMBERS.fullmatch(comment):
            blocks[-1] += _numbers(comment)
        else:
            in_block = False
    return blocks, by_port


def _numbers(text: str) -> list[float]:
    return [float(number) for number in re.findall(NUMBER, text)]


def _impedances(numbers: list[float], port_count: int) -> list[complex]:
    """From one number for each port, a real and an imaginary part for each, or a whole matrix of those."""
    if len(numbers) == port_count and all(numbers):
        return [complex(number) for number in numbers]
    impedances = [complex(real, imaginary) for real, imaginary in zip(numbers[::2], numbers[1::2], strict=False)]
    if len(impedances) == port_count**2:
        return impedances[:: port_count + 1]  # The diagonal.
    return impedances[:port_count]


def _spread(impedances: list[complex]) -> float:
    """The greatest distance from the least resistance, as a share of it and at most 1. An absurd impedance gives 1."""
    if not impedances:
        return 0.0
    if not all(0 < impedance.real < 1e9 and abs(impedance.imag) < 1e9 for impedance in impedances):
        return 1.0
    least = min(impedance.real for impedance in impedances)
    return min(1.0, max(abs(impedance - least) for impedance in impedances) / least)
