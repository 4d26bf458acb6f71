"""What an answer calls each path."""

from functools import lru_cache
from typing import NamedTuple

from calculations.design.budget.paths import PathBudget
from calculations.design.request import LinkRequest
from calculations.design.station.paths import Path
from feedline.i18n.text import Text

MAIN = Text("Main")
STANDBY = Text("Standby")


class PathName(NamedTuple):
    text: Text
    gives_channel: bool = False  # If it does not, as "Protection 1" does not, a page adds the channel.


def name_path(request: LinkRequest, budget: PathBudget) -> PathName:
    spare_ends = _describe_spare_ends(budget.path)
    if request.is_single_standby_pair:
        return PathName(_join(spare_ends or [MAIN]))
    name = _name_signal(request, budget)
    if spare_ends:
        return name._replace(text=_join([name.text, *spare_ends]))
    return name


def _name_signal(request: LinkRequest, budget: PathBudget) -> PathName:
    radio = budget.path.transmitter
    channel = budget.carrier.number
    protection_number = radio.signal - request.configuration.working
    if protection_number > 0:
        return PathName(Text("Protection {number}", number=protection_number))
    if request.co_channel and channel:
        text = Text("Channel {number} {side}", number=channel, side=budget.branching.polarisation)
        return PathName(text, gives_channel=True)
    return _name_channel(channel or radio.signal)


@lru_cache(maxsize=1024)  # Nearly every path has one of a few such names.
def _name_channel(number: int) -> PathName:
    return PathName(Text("Channel {number}", number=number), gives_channel=True)


def _describe_spare_ends(path: Path) -> list[Text]:
    """Where a path uses a standby radio or a diversity antenna. Empty for a path that carries traffic."""
    if path.carries_traffic:
        return []
    ends = []
    standby_ends = 0
    for leg in (path.sending, path.receiving):
        if leg.radio.diversity:
            ends.append(Text("Diversity at {site}", site=leg.site.upper()))
        elif leg.radio.standby:
            ends.append(Text("Standby at {site}", site=leg.site.upper()))
            standby_ends += 1
    if standby_ends == 2:
        return [STANDBY]
    return ends


def _join(texts: list[Text]) -> Text:
    joined, *others = texts
    for other in others:
        joined = Text("{name} · {more}", name=joined, more=other)
    return joined
