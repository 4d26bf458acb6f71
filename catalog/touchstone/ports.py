"""Port impedances that a simulator states in comments. They overrule the option line. No Django."""

import re

import numpy as np

from catalog.touchstone.curves import Array

NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?"
NAME = r"(?:(?:reference|ref\.?|characteristic) )?(?:impedances?|z0|zo|zref)"
VALUES = r"[-+.0-9(](?:[-+.0-9e ,;/()jω]|ohms?)*"
# HFSS and scikit-rf write "! Port Impedance 50 0 75 0" after each row, and may wrap it. Sonnet writes "!< TERM" once.
ALL_PORTS = re.compile(rf"(?:(?:port|reference) {NAME}|< ?term)(?: ?\(ohms?\))?[ :=]*(?P<values>{VALUES})")
ONE_PORT = re.compile(
    rf"(?:port ?\[?(?P<before>[1-9])\]?[ :,]*{NAME}"
    rf"|(?:port )?{NAME}(?: of)?(?: port)? ?[(\[]?(?P<after>[1-9])[)\]]?(?= ?[:=]))"
    rf"(?: ?\(ohms?\))?[ :=]*(?P<values>{NUMBER})"
)
ONLY_NUMBERS = re.compile(r"[-+.0-9][-+.0-9e ]*")


def imbalance(text: str, ports: int, frequencies: int) -> Array:
    """At each frequency, how far the ports are from sharing one real impedance, as a share of it. 0 if unstated.

    >>> imbalance("! Port Impedance50 0 75 0", 2, 1).tolist()
    [0.5]
    """
    blocks, single = _stated(text)
    found = np.array([_spread(_impedances(block, ports)) for block in blocks] or [0.0])
    if len(found) != frequencies:
        found = np.full(frequencies, found.max())
    return np.maximum(found, _spread(list(single.values())))


def _stated(text: str) -> tuple[list[list[float]], dict[str, complex]]:
    """The numbers of each comment that speaks of all ports, and the impedances that are given port by port."""
    blocks: list[list[float]] = []
    single: dict[str, complex] = {}
    continues = False
    for line in text.lower().splitlines():
        comment = " ".join(line.partition("!")[2][:1000].split())
        if one := ONE_PORT.match(comment):
            single[one["before"] or one["after"]] = float(one["values"])
            continues = False
        elif every := ALL_PORTS.match(comment):
            blocks.append(_numbers(every["values"]))
            continues = True
        elif continues := continues and bool(ONLY_NUMBERS.fullmatch(comment)):
            blocks[-1] += _numbers(comment)
    return blocks, single


def _numbers(text: str) -> list[float]:
    return [float(number) for number in re.findall(NUMBER, text)]


def _impedances(numbers: list[float], ports: int) -> list[complex]:
    """From one number for each port, a real and an imaginary part for each, or a whole matrix of those."""
    if len(numbers) == ports and all(numbers):
        return [complex(number) for number in numbers]
    pairs = [complex(*pair) for pair in zip(numbers[::2], numbers[1::2], strict=False)]
    return pairs[:: ports + 1] if len(pairs) == ports**2 else pairs[:ports]


def _spread(impedances: list[complex]) -> float:
    if not impedances:
        return 0.0
    if not all(0 < impedance.real < 1e9 and abs(impedance.imag) < 1e9 for impedance in impedances):
        return 1.0
    least = min(impedance.real for impedance in impedances)
    return min(1.0, max(abs(impedance - least) for impedance in impedances) / least)
