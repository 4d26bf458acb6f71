"""The words in one site's diagram, in the reader's language."""

from django.utils.translation import gettext as _

from calculations.design.answers import Site
from calculations.design.channels.wording import describe_carrier
from calculations.design.link import Design
from calculations.design.ordering.items import ROLE_NAMES
from calculations.design.ordering.stations import find_node_item
from calculations.design.report.items import ITEM_HEADINGS
from calculations.design.runs.pieces import FeederRun
from calculations.design.station.layout import OTHER_SITE, RunPlace
from calculations.design.station.tracing import name_pass
from calculations.design.station.wiring import Arm, Node
from feedline.i18n.text import shorten
from feedline.i18n.translation import number, say

ARM_NAMES = {"tx": "Tx", "rx": "Rx", "": "Tx/Rx"}


class SiteCaptions:
    def __init__(self, design: Design, site: Site) -> None:
        self.design = design
        self.site = site
        self.title = self._make_title()

    def _make_title(self) -> str:
        request = self.design.request
        if self.site == "a":
            title, name = _("Site A"), request.name_a
        else:
            title, name = _("Site B"), request.name_b
        if name:
            title += f" · {shorten(name, 24)}"
        if self.design.hop.layout.at(self.site).outdoor:
            title = _("%(site)s (outdoor)") % {"site": title}
        return title

    def describe(self, node: Node) -> str:
        """What a node's tooltip says."""
        match node.kind:
            case "radio":
                return self._describe_radio(node)
            case "antenna":
                return _("Antenna")
            case "load":
                return say(ROLE_NAMES["load"])
            case "branching":
                return say(ITEM_HEADINGS["branching"].label)
            case "feeder":
                line = self._find_run(node).line
                return f"{say(ROLE_NAMES['feeder'])}: {say(line.name)}" if line else self.name_run(node)
            case _:
                return self._describe_part(node)

    def _describe_radio(self, node: Node) -> str:
        sender = OTHER_SITE[self.site] if self._find_arm(node) == "rx" else self.site
        carrier = self.design.channels.carrier(sender, node.signal)
        label = _("Radio")
        if carrier.number:
            return f"{label}: {say(describe_carrier(carrier))}"
        return label

    def _find_arm(self, radio: Node) -> Arm:
        """On a one-way link, even a radio that has one port for both directions uses only one."""
        if not self.design.request.one_way:
            return radio.arm
        return "tx" if self.site == "a" else "rx"

    def _describe_part(self, node: Node) -> str:
        if node.kind == "circulator":
            label = ITEM_HEADINGS[name_pass(node)].label  # It can be a duplexer or an isolator.
        else:
            label = ROLE_NAMES[node.kind]
        part = find_node_item(self.design.outline, self.design.parts.branching, node, self.site).part
        name = say(part.name) if part and part.name else _("Not in the catalog")
        return f"{say(label)}: {name}"

    def name_radio(self, node: Node) -> str:
        """Such as Tx 3, or Rx P1 for a protection radio. A prime marks a hot standby."""
        request = self.design.request
        channel = self.design.channels.carrier("a", node.signal).number
        protection_number = node.signal - request.configuration.working
        name = ARM_NAMES[self._find_arm(node)]
        if protection_number > 0:
            name += f" P{protection_number}"
        elif channel:
            name += f" {channel}"
        elif not request.is_single_standby_pair:
            name += f" {node.signal}"
        if node.standby:
            name += "′"
        return name

    def makers_loss(self) -> str:
        loss_db = self.design.request.site(self.site).branching_loss_db or 0
        return f"{number(loss_db, '.4g')} dB"

    def name_run(self, node: Node) -> str:
        run = self._find_run(node)
        twists = [piece.part for piece in run.terminations if piece.role == "flex"]
        if run.line:
            name = run.line.name
        elif twists:
            name = say(twists[0].name)
        else:
            name = _("No feeder")
        return shorten(name, 32)

    def detail_run(self, node: Node) -> str:
        request = self.design.request
        run = self._find_run(node)
        details = [f"{number(run.length_m, '.5g')} m"]
        polarisation = self.design.outline.polarisation(node.chain)
        if polarisation:
            details.append(polarisation)
        added = sum(extra.quantity for extra in request.accessories if extra.is_at(self.site))
        if added:
            details.append(_("accessories: %(count)s") % {"count": added})
        if run.line and run.terminations:
            details.append(_("with terminations"))
        elif any(piece.role == "adapter" for piece in run.terminations):
            details.append(_("with an adapter"))
        return " · ".join(details)

    def _find_run(self, feeder: Node) -> FeederRun:
        return self.design.parts.feeders.runs[RunPlace(self.site, feeder.diversity)]
