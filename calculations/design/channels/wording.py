"""Carriers in a few words, for messages."""

from collections.abc import Sequence
from functools import lru_cache

from calculations.design.channels.carriers import Carrier
from feedline.i18n.text import Text

DIRECTIONS = {"a": Text("from A to B"), "b": Text("from B to A")}


@lru_cache(maxsize=4096)  # Links share a few plans, so the same carriers recur.
def describe_carrier(carrier: Carrier) -> Text:
    if carrier.width_mhz:
        span = Text("{low:.7g}–{high:.7g} MHz", low=carrier.low_ghz * 1000, high=carrier.high_ghz * 1000)
    else:
        span = Text("{at:.7g} GHz", at=carrier.centre_ghz)
    direction = DIRECTIONS[carrier.sender]
    if carrier.number:
        return Text("channel {number} {way} ({span})", number=carrier.number, way=direction, span=span)
    return Text("{span} {way}", span=span, way=direction)


def describe_carriers(carriers: Sequence[Carrier]) -> Text:
    go = [carrier for carrier in carriers if carrier.sender == "a"]
    back = [carrier for carrier in carriers if carrier.sender == "b"]
    if not go or not back:
        return _describe_one_direction(carriers)

    numbers = [carrier.number for carrier in go]
    same_both_ways = all(numbers) and numbers == [carrier.number for carrier in back]
    if not same_both_ways:
        return Text("{one} and {other}", one=_describe_one_direction(go), other=_describe_one_direction(back))
    if len(go) == 1:
        return Text("channel {number} in either direction", number=go[0].number)
    return Text("channels {numbers} in either direction", numbers=_list_numbers(go))


def _describe_one_direction(carriers: Sequence[Carrier]) -> Text:
    first = carriers[0]
    if len(carriers) == 1:
        return describe_carrier(first)
    if first.number:
        return Text("channels {numbers} {way}", numbers=_list_numbers(carriers), way=DIRECTIONS[first.sender])
    return describe_carrier(Carrier.spanning(carriers))


def _list_numbers(carriers: Sequence[Carrier]) -> str:
    return ", ".join([str(carrier.number) for carrier in carriers])
