"""Where each node of a station goes on the page, and where the wires meet it.

An indoor chain is a ladder: the feeder on top, the transmitters down the left and the receivers down the right. Radios
with one port stand in a column, with their couplers beside them. A second polarisation goes below the first, and a
diversity antenna below both, so that a site is about as wide as a phone.
"""

from typing import NamedTuple

from calculations.design.station.wiring import Node, Port, Station

NARROW, ISOLATOR_ROOM = 380, 44
COLUMN, FILTER_COLUMN, RADIO_COLUMN = 42, 92, 150  # From the middle.
UP, DOWN, LEFT, RIGHT = (0, -1), (0, 1), (-1, 0), (1, 0)
HALF_SIZES = {"radio": (29, 12), "feeder": (132, 18), "omt": (24, 12), "load": (8, 7), "branching": (38, 20)}
COMBINERS = ("switch", "coupler", "branching")


class Box(NamedTuple):
    x: float
    y: float
    half_width: float
    half_height: float


class Anchor(NamedTuple):
    x: float
    y: float
    level: bool  # Whether the wire arrives horizontally.


class Placement:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.room = ISOLATOR_ROOM * any(node.use == "isolator" for node in station.nodes)
        self.width, self.middle, self.row = NARROW + self.room, 184 + self.room, 52 if self.room else 38
        self.boxes: dict[Node, Box] = {}
        top = 0.0
        for diversity in sorted({node.diversity for node in station.nodes}):
            own = [node for node in station.nodes if node.diversity == diversity]
            self._put(Node("antenna", diversity=diversity), self.middle, top + 48)
            if (omt := Node("omt", diversity=diversity)) in own:
                self._put(omt, self.middle, (top := top + 44) + 50)
            top += 100
            for feeder in (node for node in own if node.kind == "feeder"):
                self._put(feeder, self.middle, top)
                chain = [node for node in own if node.chain == feeder.chain and node not in self.boxes]
                (self._ladder if any(node.kind == "filter" for node in chain) else self._column)(chain, feeder, top)
                top = max(box.y + box.half_height for box in self.boxes.values()) + 56
            top -= 44
        self.height = int(top) + 16

    def _put(self, node: Node, x: float, y: float) -> None:
        self.boxes[node] = Box(x, y, *HALF_SIZES.get(node.kind, (13, 13)))

    def _ladder(self, chain: list[Node], feeder: Node, top: float) -> None:
        branched = any(node.kind == "circulator" and node.arm and not node.use for node in chain)
        upper_row = not branched or any(node.kind == "band_filter" for node in chain)
        paired = any(node.standby for node in chain)
        first = top + (12 if feeder.diversity else 50)
        for node in chain:
            side = -1 if node.arm == "tx" else 1
            if not node.arm:  # The duplexer, its second junction and that one's load.
                x = self.middle + (0 if not node.use else COLUMN if node.kind == "circulator" else COLUMN + 36)
                self._put(node, x, first + (20 if node.kind == "load" else 0))
            elif node.kind == "band_filter" or (node.kind == "filter" and not branched):
                self._put(node, self.middle + side * COLUMN, first + 38)
            else:
                rows = (node.position - 1) * (2.5 if paired else 1)
                if paired and not (node.kind == "load" and not node.use):
                    rows += node.standby if node.kind == "radio" or node.use else 0.5
                y = first + 40 + 38 * upper_row + rows * self.row
                if node.kind == "load":
                    y += 26 if node.use else -8
                self._put(node, self.middle + side * self._column_of(node, paired and branched), y)
        for node in (node for node in chain if node.kind in COMBINERS):
            self.boxes[node] = self.boxes[node]._replace(half_width=13, half_height=self.row / 2 + 12)

    def _column_of(self, node: Node, crowded: bool) -> float:
        """`crowded` is a chain of pairs, whose rows have both a filter and a switch or coupler."""
        if node.kind == "radio":
            return RADIO_COLUMN + (self.room if node.arm == "tx" else 0)
        if node.use:
            return RADIO_COLUMN - 10
        if crowded:
            return {"filter": 73, "switch": 103, "coupler": 103}.get(node.kind, COLUMN)
        return COLUMN if node.kind in ("circulator", "load") else FILTER_COLUMN

    def _column(self, chain: list[Node], feeder: Node, top: float) -> None:
        for node in (node for node in chain if node.kind == "radio"):
            self._put(node, 46, top + 16 + node.position * self.row)
        self._combiner(self.station.wires[Port(feeder, 1)].node)

    def _combiner(self, node: Node) -> Box:
        """To the right of what it joins, and as tall as is needed to reach them."""
        if node not in self.boxes:
            branches = [
                self._combiner(end) for (own, port), (end, _) in self.station.wires.items() if own == node and port
            ]
            low, high = min(box.y for box in branches), max(box.y for box in branches)
            half_width, least = HALF_SIZES.get(node.kind, (12, 0))
            x = max(box.x + box.half_width for box in branches) + 14 + half_width
            self.boxes[node] = Box(x, (low + high) / 2, half_width, max((high - low) / 2 + 12, least))
        return self.boxes[node]

    def anchor(self, port: Port) -> Anchor:
        (node, index), other = port, self.station.wires[port][0]
        box, far = self.boxes[node], self.boxes[other]
        x_way, y_way = self._facing(node, index, box, far)
        x, y = box.x + x_way * box.half_width, box.y + y_way * box.half_height
        if node.kind in COMBINERS and index:
            y = far.y
        elif node.kind == "feeder" and index == 1 and (other.arm or other.kind != "circulator"):
            x = far.x if other.arm and other.kind != "radio" else max(x, far.x + far.half_width + 12)
        elif node.kind == "antenna":
            x, y = (box.x + 26, box.y - 6) if index == 2 else (x, y - 3)
        return Anchor(x, y, bool(x_way))

    def _facing(self, node: Node, index: int, box: Box, far: Box) -> tuple[int, int]:
        inward, outward = (LEFT, RIGHT) if node.arm == "rx" and box.x > self.middle else (RIGHT, LEFT)
        match node.kind:
            case "circulator" if node.use:
                return (LEFT, RIGHT, DOWN)[index - 1] if node.use == "isolator" else (LEFT, DOWN, RIGHT)[index - 1]
            case "circulator":  # Clockwise in all three places.
                return {"": (LEFT, UP, RIGHT), "tx": (DOWN, LEFT, UP), "rx": (UP, RIGHT, DOWN)}[node.arm][index - 1]
            case "switch" | "coupler" | "branching":
                return outward if index else inward
            case "omt":
                return (UP, DOWN, RIGHT)[index]
            case "antenna":
                return RIGHT if index == 2 else DOWN
            case "radio":
                return inward
            case "load":
                return UP
            case "filter" if abs(box.x - self.middle) > COLUMN:
                return (outward, inward)[index - 1]
        return (DOWN, UP)[index - 1]

    def route_wire(self, one: Port, other: Port) -> str:
        start, end = sorted((self.anchor(one), self.anchor(other)), key=lambda anchor: not anchor.level)
        if start.level and {one[0].kind, other[0].kind} & {"omt", "antenna"}:  # Around the first chain, to the second.
            return f"M{start.x:g} {start.y:g}H{self.width - 5}V{end.y - 16:g}H{end.x:g}V{end.y:g}"
        return f"M{start.x:g} {start.y:g}H{end.x:g}V{end.y:g}"
