"""Where each node of a station goes on the page, and where the wires meet it.

An indoor chain is a ladder: the feeder on top, the transmitters down the left and the receivers down the right. On a
one-way link it has only one of the two. Radios with one port stand in a column, with their couplers beside them.
A second polarisation goes below the first, and a diversity antenna below both, so that a site is about as wide as a
phone.

Lengths are in pixels, with y growing downwards. A node's position is that of its centre.
"""

from typing import NamedTuple

from calculations.design.station.wiring import COMMON_PORT, Arm, Node, Port, Station

# The page.
PAGE_WIDTH = 380
MIDDLE = 184  # The antennas, feeders and duplexers stand on this line.
ISOLATOR_ROOM = 44  # Added on the transmitters' side, if they have isolators.
ROW_HEIGHT = 38
ISOLATOR_ROW_HEIGHT = 52  # An isolator's load hangs below it.
BOTTOM_MARGIN = 16

# An antenna's section of the page.
ANTENNA_DROP = 48  # From the top of the section, as the next two are.
OMT_DROP = 94
FEEDER_DROP = 100
OMT_ROOM = 44  # An OMT moves the feeders down by this much.
CHAIN_GAP = 56  # From a chain's lowest edge to the next feeder.
SECTION_GAP = 12  # From a chain's lowest edge to the next section.

# A ladder's columns, measured from the middle.
CIRCULATOR_COLUMN = 42
JUNCTION_LOAD_COLUMN = 78
FILTER_COLUMN = 92
ISOLATOR_COLUMN = 140
RADIO_COLUMN = 150
CROWDED_COLUMNS = {"filter": 73, "switch": 103, "coupler": 103}  # Where a row has a filter and a switch or coupler.

# A ladder's rows.
DUPLEXER_DROP = 50  # From the feeder.
NO_DUPLEXER_DROP = 12  # The same for a diversity or one-way chain, which has no duplexer to make room for.
JUNCTION_LOAD_DROP = 20  # From the duplexer, as the next two are.
UPPER_ROW_DROP = 38
FIRST_RUNG_DROP = 40  # It is lower by UPPER_ROW_DROP if there is an upper row.
ISOLATOR_LOAD_DROP = 26  # From its isolator.
END_LOAD_RISE = 8  # The load that ends an arm is this far above its row.
ROWS_PER_PAIR = 2.5  # A row for each radio of a hot-standby pair, and a gap.

# A column of radios with one port.
RADIO_X = 46
RADIO_DROP = 16  # From the feeder to the row above the first radio.
COMBINER_GAP = 14  # From a combiner's left edge to what it joins.

# Wires.
COMBINER_OVERHANG = 12  # How far a combiner reaches past its outermost branches.
FEEDER_WIRE_GAP = 12  # The wire up to a feeder passes this far to the right of the node that it leaves.
DISH_RIM_X, DISH_RIM_Y = 26, -6  # The right tip of the antenna's symbol.
DISH_BACK_RISE = 3  # The back of the dish is this far above the lower edge of its box.
DETOUR_MARGIN = 5  # From the page's right edge to the wire that goes around the first chain.
DETOUR_RISE = 16  # That wire turns back this far above the second feeder.

# Half of a symbol's width and half of its height.
HALF_SIZES = {"radio": (29, 12), "feeder": (132, 18), "omt": (24, 12), "load": (8, 7), "branching": (38, 20)}
SMALL_HALF_SIZE = 13  # Both, for any other kind of node.
COLUMN_COMBINER_HALF_SIZES = (12, 0)  # Its branches decide its height.

COMBINERS = ("switch", "coupler", "branching")
RADIO_SIDE_PORT = 1  # Of a filter or a feeder.
SECOND_FEEDER_PORT = 2  # Of an antenna that has no OMT.


class Facing(NamedTuple):
    """The side of a symbol that a port is on, as a step from its centre."""

    x: int
    y: int


UP, DOWN, LEFT, RIGHT = Facing(0, -1), Facing(0, 1), Facing(-1, 0), Facing(1, 0)

# Each of these is by port number.
OMT_FACINGS = {COMMON_PORT: UP, 1: DOWN, 2: RIGHT}
UPRIGHT_FACINGS = {1: DOWN, 2: UP}
ISOLATOR_FACINGS = {1: LEFT, 2: RIGHT, 3: DOWN}
JUNCTION_FACINGS = {1: LEFT, 2: DOWN, 3: RIGHT}
CIRCULATOR_FACINGS_BY_ARM = {  # Clockwise in all three places.
    "": {1: LEFT, 2: UP, 3: RIGHT},
    "tx": {1: DOWN, 2: LEFT, 3: UP},
    "rx": {1: UP, 2: RIGHT, 3: DOWN},
}


class Box(NamedTuple):
    x: float
    y: float
    half_width: float
    half_height: float

    @property
    def right(self) -> float:
        return self.x + self.half_width

    @property
    def bottom(self) -> float:
        return self.y + self.half_height


class Anchor(NamedTuple):
    """Where a wire meets a symbol."""

    x: float
    y: float
    is_horizontal: bool  # Whether the wire arrives from the side.


class Ladder(NamedTuple):
    """What decides the rows and columns of an indoor chain."""

    duplexer_y: float
    is_branched: bool  # Whether its arms have circulators, to join several channels.
    has_upper_row: bool
    paired_arms: set[Arm]  # Those where a switch or a coupler joins two hot-standby radios.

    @property
    def first_rung_y(self) -> float:
        if self.has_upper_row:
            return self.duplexer_y + FIRST_RUNG_DROP + UPPER_ROW_DROP
        return self.duplexer_y + FIRST_RUNG_DROP

    def is_in_upper_row(self, node: Node) -> bool:
        """That row holds the filter that all of an arm's signals pass."""
        return node.kind == "band_filter" or (node.kind == "filter" and not self.is_branched)

    def count_rows_above(self, node: Node) -> float:
        """From the first rung."""
        if not self.paired_arms:
            return node.position - 1
        rows = (node.position - 1) * ROWS_PER_PAIR
        belongs_to_one_radio = node.kind == "radio" or node.use
        if belongs_to_one_radio and node.arm in self.paired_arms:  # Each radio of a pair has a row, with its isolator.
            return rows + 1 if node.standby else rows
        if node.kind == "load":
            return rows
        return rows + 0.5  # What the two radios share is between their rows.


def _is_ladder(chain: list[Node]) -> bool:
    """Whether its transmitters and its receivers are apart, as they are only in an indoor station."""
    return all(node.arm for node in chain if node.kind == "radio") and all(node.kind != "branching" for node in chain)


def _measure_ladder(chain: list[Node], feeder_y: float) -> Ladder:
    has_duplexer = any(not node.arm for node in chain)
    is_branched = any(node.kind == "circulator" and node.arm and not node.use for node in chain)
    upper_row_kind = "band_filter" if is_branched else "filter"
    return Ladder(
        duplexer_y=feeder_y + (DUPLEXER_DROP if has_duplexer else NO_DUPLEXER_DROP),
        is_branched=is_branched,
        has_upper_row=any(node.kind == upper_row_kind for node in chain),
        paired_arms={node.arm for node in chain if node.kind in COMBINERS},
    )


class Placement:
    """A box for each node of a station, on a page of `width` by `height`."""

    def __init__(self, station: Station) -> None:
        has_isolators = any(node.use == "isolator" for node in station.nodes)
        self.station = station
        self.isolator_room = ISOLATOR_ROOM if has_isolators else 0
        self.row_height = ISOLATOR_ROW_HEIGHT if has_isolators else ROW_HEIGHT
        self.width = PAGE_WIDTH + self.isolator_room
        self.middle = MIDDLE + self.isolator_room
        self.boxes: dict[Node, Box] = {}

        top = 0.0
        for diversity in sorted({node.diversity for node in station.nodes}):
            self._place_section(diversity, top)
            top = self._lowest_edge() + SECTION_GAP
        self.height = int(top) + BOTTOM_MARGIN

    def _place(self, node: Node, x: float, y: float) -> None:
        half_width, half_height = HALF_SIZES.get(node.kind, (SMALL_HALF_SIZE, SMALL_HALF_SIZE))
        self.boxes[node] = Box(x, y, half_width, half_height)

    def _lowest_edge(self) -> float:
        return max(box.bottom for box in self.boxes.values())

    def _place_section(self, diversity: bool, top: float) -> None:
        """An antenna, with each of its feeders and that feeder's chain below it."""
        nodes = [node for node in self.station.nodes if node.diversity == diversity]
        self._place(Node("antenna", diversity=diversity), self.middle, top + ANTENNA_DROP)
        feeder_y = top + FEEDER_DROP
        omt = Node("omt", diversity=diversity)
        if omt in nodes:
            self._place(omt, self.middle, top + OMT_DROP)
            feeder_y += OMT_ROOM

        feeders = [node for node in nodes if node.kind == "feeder"]
        for feeder in feeders:
            self._place_chain(feeder, nodes, feeder_y)
            feeder_y = self._lowest_edge() + CHAIN_GAP

    def _place_chain(self, feeder: Node, section: list[Node], feeder_y: float) -> None:
        self._place(feeder, self.middle, feeder_y)
        chain = [node for node in section if node.chain == feeder.chain and node not in self.boxes]
        if _is_ladder(chain):
            self._place_ladder(chain, _measure_ladder(chain, feeder_y))
        else:
            self._place_column(chain, feeder, feeder_y)

    def _place_ladder(self, chain: list[Node], ladder: Ladder) -> None:
        for node in chain:
            side = LEFT if node.arm == "tx" else RIGHT
            if not node.arm:
                self._place_in_duplexer(node, ladder.duplexer_y)
            elif ladder.is_in_upper_row(node):
                self._place(node, self.middle + side.x * CIRCULATOR_COLUMN, ladder.duplexer_y + UPPER_ROW_DROP)
            else:
                self._place(node, self.middle + side.x * self._rung_column(node, ladder), self._rung_y(node, ladder))

            if node.kind in COMBINERS:  # It spans the rows of both of its radios.
                half_height = self.row_height / 2 + COMBINER_OVERHANG
                self.boxes[node] = self.boxes[node]._replace(half_width=SMALL_HALF_SIZE, half_height=half_height)

    def _place_in_duplexer(self, node: Node, y: float) -> None:
        """A four-port duplexer has a second junction to its right, and then that junction's load."""
        if node.kind == "load":
            self._place(node, self.middle + JUNCTION_LOAD_COLUMN, y + JUNCTION_LOAD_DROP)
        elif node.use == "junction":
            self._place(node, self.middle + CIRCULATOR_COLUMN, y)
        else:
            self._place(node, self.middle, y)

    def _rung_column(self, node: Node, ladder: Ladder) -> float:
        if node.kind == "radio":
            return RADIO_COLUMN + self.isolator_room if node.arm == "tx" else RADIO_COLUMN
        if node.use:
            return ISOLATOR_COLUMN
        if node.arm in ladder.paired_arms and ladder.is_branched:
            return CROWDED_COLUMNS.get(node.kind, CIRCULATOR_COLUMN)
        if node.kind in ("circulator", "load"):
            return CIRCULATOR_COLUMN
        return FILTER_COLUMN

    def _rung_y(self, node: Node, ladder: Ladder) -> float:
        y = ladder.first_rung_y + ladder.count_rows_above(node) * self.row_height
        if node.kind != "load":
            return y
        return y + ISOLATOR_LOAD_DROP if node.use else y - END_LOAD_RISE

    def _place_column(self, chain: list[Node], feeder: Node, feeder_y: float) -> None:
        for node in chain:
            if node.kind == "radio":
                self._place(node, RADIO_X, feeder_y + RADIO_DROP + node.position * self.row_height)
        self._place_combiner(self.station.wires[Port(feeder, RADIO_SIDE_PORT)].node)

    def _place_combiner(self, node: Node) -> Box:
        """To the right of what it joins, and as tall as is needed to reach them. A radio already has its box."""
        if node in self.boxes:
            return self.boxes[node]
        branches = []
        for port, far_end in self.station.wires.items():
            if port.node == node and port.number != COMMON_PORT:
                branches.append(self._place_combiner(far_end.node))

        first_y = min(box.y for box in branches)
        last_y = max(box.y for box in branches)
        half_width, least_half_height = HALF_SIZES.get(node.kind, COLUMN_COMBINER_HALF_SIZES)
        half_height = max((last_y - first_y) / 2 + COMBINER_OVERHANG, least_half_height)
        x = max(box.right for box in branches) + COMBINER_GAP + half_width
        self.boxes[node] = Box(x, (first_y + last_y) / 2, half_width, half_height)
        return self.boxes[node]

    def route_wire(self, one: Port, other: Port) -> str:
        """As SVG path data. A wire goes across first, and then up or down."""
        start = self._find_anchor(one)
        end = self._find_anchor(other)
        if end.is_horizontal and not start.is_horizontal:
            start, end = end, start
        ends_at_antenna = one.node.kind in ("omt", "antenna") or other.node.kind in ("omt", "antenna")
        if start.is_horizontal and ends_at_antenna:  # It goes around the first chain, to the second.
            detour = f"H{self.width - DETOUR_MARGIN}V{end.y - DETOUR_RISE:g}"
        else:
            detour = ""
        return f"M{start.x:g} {start.y:g}{detour}H{end.x:g}V{end.y:g}"

    def _find_anchor(self, port: Port) -> Anchor:
        """The middle of the side that the port faces, unless the symbol needs it elsewhere."""
        node = port.node
        box = self.boxes[node]
        neighbour = self.station.wires[port].node
        facing = self._find_facing(port)
        x = box.x + facing.x * box.half_width
        y = box.y + facing.y * box.half_height
        if node.kind in COMBINERS and port.number != COMMON_PORT:
            y = self.boxes[neighbour].y
        elif node.kind == "feeder" and port.number == RADIO_SIDE_PORT:
            x = self._feeder_wire_x(self.station.wires[port])
        elif node.kind == "antenna" and port.number == SECOND_FEEDER_PORT:
            x = box.x + DISH_RIM_X
            y = box.y + DISH_RIM_Y
        elif node.kind == "antenna":
            y -= DISH_BACK_RISE
        return Anchor(x, y, is_horizontal=facing in (LEFT, RIGHT))

    def _feeder_wire_x(self, below: Port) -> float:
        """Where the wire from the port below a feeder meets the feeder's box."""
        box = self.boxes[below.node]
        facing = self._find_facing(below)
        if facing == UP:  # The duplexer, or the top of an arm that has none.
            return box.x
        if facing == LEFT:  # A one-way link's receiver, or its coupler.
            return self.middle
        return max(self.middle, box.right + FEEDER_WIRE_GAP)

    def _find_facing(self, port: Port) -> Facing:
        node = port.node
        offset = self.boxes[node].x - self.middle
        if node.arm == "rx" and offset > 0:
            inward, outward = LEFT, RIGHT
        else:
            inward, outward = RIGHT, LEFT

        match node.kind:
            case "circulator":
                return _circulator_facings(node)[port.number]
            case "switch" | "coupler" | "branching":
                return inward if port.number == COMMON_PORT else outward
            case "omt":
                return OMT_FACINGS[port.number]
            case "antenna":
                return RIGHT if port.number == SECOND_FEEDER_PORT else DOWN
            case "radio":
                return inward
            case "load":
                return UP
            case "filter" if abs(offset) > CIRCULATOR_COLUMN:  # On a rung, and not in the upper row.
                return outward if port.number == RADIO_SIDE_PORT else inward
        return UPRIGHT_FACINGS[port.number]


def _circulator_facings(node: Node) -> dict[int, Facing]:
    if node.use == "isolator":
        return ISOLATOR_FACINGS
    if node.use == "junction":
        return JUNCTION_FACINGS
    return CIRCULATOR_FACINGS_BY_ARM[node.arm]
