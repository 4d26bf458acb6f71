"""Whether the polarisations that a request states agree with each other and with its configuration."""

from collections.abc import Sequence
from typing import NamedTuple

from calculations.design.answers import Polarisation
from calculations.design.request import FrequencyPair
from feedline.i18n.text import Text


class Contradiction(NamedTuple):
    """Two options, and why they do not go together."""

    one: str
    other: str
    why: Text


def list_polarisations(pairs: Sequence[FrequencyPair]) -> set[str]:
    """V, H, both or neither."""
    return {letter for pair in pairs for letter in pair.polarisation or ""}


def shares_a_channel(pairs: Sequence[FrequencyPair]) -> bool:
    """Whether a channel is on both polarisations. A licence marks it VH, or lists it once for each."""
    vertical = {pair.go_mhz for pair in pairs if pair.polarisation in ("V", "VH")}
    horizontal = {pair.go_mhz for pair in pairs if pair.polarisation in ("H", "VH")}
    return bool(vertical & horizontal)


def find_contradiction(
    pairs: Sequence[FrequencyPair], polarisation: Polarisation | None, cross_polar: bool | None, co_channel: bool | None
) -> Contradiction | None:
    """None stands for an option that the request leaves out."""
    stated = list_polarisations(pairs)
    if polarisation:
        return _contradict_one_polarisation(polarisation, stated, cross_polar, co_channel)
    if not stated:
        return None

    is_shared = shares_a_channel(pairs)
    if co_channel and not is_shared:
        why = Text("The link is co-channel (XPIC), but no pair is on both polarisations. Mark such a pair VH.")
        return Contradiction("frequency_pairs", "co_channel", why)
    if co_channel is False and is_shared:
        why = Text("A pair is on both polarisations, but the link is not co-channel (XPIC).")
        return Contradiction("frequency_pairs", "co_channel", why)
    if cross_polar and len(stated) == 1:
        why = Text("The link is cross-polar, but the pairs state only one polarisation.")
        return Contradiction("frequency_pairs", "cross_polar", why)
    if cross_polar is False and len(stated) == 2:
        why = Text("The pairs use both polarisations, but the link is not cross-polar.")
        return Contradiction("frequency_pairs", "cross_polar", why)
    return None


def _contradict_one_polarisation(
    polarisation: Polarisation, stated: set[str], cross_polar: bool | None, co_channel: bool | None
) -> Contradiction | None:
    uses_both = Text("The first is for a link on one polarisation, and this link uses both.")
    if co_channel:
        return Contradiction("polarisation", "co_channel", uses_both)
    if cross_polar:
        return Contradiction("polarisation", "cross_polar", uses_both)
    if stated - {polarisation}:
        return Contradiction("polarisation", "frequency_pairs", Text("A pair states another polarisation."))
    return None
