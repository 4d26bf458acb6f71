"""The flexible twist that makes a short waveguide run on its own."""

from calculations.design.inventory.parts import Accessory, AssumedLoss
from calculations.design.runs.pieces import AccessoryPiece
from calculations.design.selection.joints import Orientation, list_orientations, settle
from calculations.design.selection.run_parts import RunParts
from calculations.design.selection.stand_ins import assume_loss, assume_twist_by_the_metre, list_nearest_below
from feedline.rf.ports import Port, WaveguidePort, counterpart, mate


def select_lone_twist(parts: RunParts, radio_side: Port, antenna_side: Port, length_m: float) -> AccessoryPiece:
    """The shortest that is long enough and mates with both ports, or else one that is made to order."""
    length_mm = round(length_m * 1000, 6)
    twists = [part for part in parts.list_specific("flex") if part.length_mm]
    long_enough = [part for part in twists if (part.length_mm or 0) >= length_mm]
    to_order = Orientation(counterpart(radio_side), counterpart(antenna_side))
    for part in parts.rank(long_enough, antenna_side):
        for way in list_orientations(part) or [to_order]:
            if mate(way.outer, radio_side) and mate(way.inner, antenna_side):
                ends = settle(way.outer, radio_side), settle(way.inner, antenna_side)
                return AccessoryPiece("flex", part, ends, length_m=part.length_m)

    assert isinstance(antenna_side, WaveguidePort)
    assumed = _assume_twist(parts, twists, antenna_side.size, length_m)
    return AccessoryPiece("flex", assumed, tuple(to_order), length_m=length_m)


def _assume_twist(parts: RunParts, twists: list[Accessory], size: str, length_m: float) -> AssumedLoss:
    """At the loss per metre of the longest twist of that size. With none of that size, those of a lower band serve."""
    of_this_size = [part for part in twists if size in _list_sizes(part)]
    if of_this_size:
        return assume_twist_by_the_metre(_find_longest(of_this_size), length_m, is_for_lower_band=False)

    frequency_ghz = parts.requirements.ranking_ghz
    lower = list_nearest_below(twists, frequency_ghz)
    long_enough = [part for part in twists if (part.length_mm or 0) >= round(length_m * 1000, 6)]
    if lower and not any(part in long_enough for part in lower):
        return assume_twist_by_the_metre(_find_longest(lower), length_m, is_for_lower_band=True)
    return assume_loss(parts.catalog, long_enough, "flex-twist", frequency_ghz)


def _list_sizes(twist: Accessory) -> list[str]:
    return [twist.waveguide_size, *(port.size for port in twist.ports if isinstance(port, WaveguidePort))]


def _find_longest(twists: list[Accessory]) -> Accessory:
    """Of equally long ones, that with the most loss, so that the estimate is not too hopeful."""
    return max(twists, key=lambda part: (part.length_mm or 0, part.insertion_loss_db))
