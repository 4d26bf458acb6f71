"""Whether a licence's frequency pairs fit the link that they are given for."""

from collections.abc import Sequence

from calculations.design.options.conflicts import NO_RETURN_FREQUENCY, conflict
from calculations.design.request import FrequencyPair, LinkRequest
from feedline.faults import Refusal
from feedline.i18n.text import Text


def states_polarisations(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> bool:
    """Whether the pairs decide the polarisations. If the whole link has one, they can only repeat it."""
    return not request.polarisation and any(pair.polarisation for pair in pairs)


def list_licensed_channels(pairs: Sequence[FrequencyPair]) -> list[FrequencyPair]:
    """Each once, since a licence may list a channel once for V and again for H."""
    return list(dict.fromkeys(pair.without_polarisation() for pair in pairs))


def check_pairs(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> None:
    """Raises a Refusal at the first fault. Overlaps are found later, as for any channels."""
    _check_return_frequencies(request, pairs)
    if states_polarisations(request, pairs):
        _check_stated_polarisations(request, pairs)
    elif len(pairs) != request.frequencies_needed:
        why = Text(
            "The number of pairs must be {needed}, and is {given}.", needed=request.frequencies_needed, given=len(pairs)
        )
        raise Refusal(conflict("frequency_pairs", "configuration", why))
    _check_for_repeats(request, pairs)


def refuse_overlapping_pairs(request: LinkRequest, why: Text) -> Refusal:
    if request.channel_bandwidth_mhz:
        return Refusal(conflict("frequency_pairs", "channel_bandwidth_mhz", why))
    return Refusal.of("frequency_pairs", "conflict", why)


def _check_return_frequencies(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> None:
    for number, pair in enumerate(pairs, 1):
        if request.one_way and pair.return_mhz is not None:
            raise Refusal(conflict("frequency_pairs", "one_way", NO_RETURN_FREQUENCY))
        if not request.one_way and pair.return_mhz is None:
            why = Text("Pair {number} has no return frequency, and the link is not one-way.", number=number)
            raise Refusal(conflict("frequency_pairs", "one_way", why))


def _check_stated_polarisations(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> None:
    signals = 0
    for number, pair in enumerate(pairs, 1):
        if pair.polarisation is None:
            message = Text("Pair {number} states no polarisation. State it for every pair, or for none.", number=number)
            raise Refusal.of("frequency_pairs", "incomplete", message)
        signals += 2 if pair.polarisation == "VH" else 1
    if signals != request.signal_count:
        why = Text(
            "The number of signals must be {needed}, and the pairs give {given}. "
            "A pair gives one, or two if it is VH. A hot-standby pair of radios sends one.",
            needed=request.signal_count,
            given=signals,
        )
        raise Refusal(conflict("frequency_pairs", "configuration", why))


def _check_for_repeats(request: LinkRequest, pairs: Sequence[FrequencyPair]) -> None:
    """A channel may be listed twice only as V and as H."""
    earlier: dict[FrequencyPair, list[str | None]] = {}
    for number, pair in enumerate(pairs, 1):
        listed_as = earlier.setdefault(pair.without_polarisation(), [])
        listed_as.append(pair.polarisation)
        if len(listed_as) > 1 and listed_as not in (["V", "H"], ["H", "V"]):
            why = Text(
                "Pair {number} repeats an earlier one. To use a channel on both polarisations, mark it VH.",
                number=number,
            )
            raise refuse_overlapping_pairs(request, why)
