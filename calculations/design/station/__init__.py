"""Both stations as wiring: nodes, such as filters and circulators, and the wires between their ports.

No part is chosen here. The paths, the bill and the diagram are all read from the wiring, so they cannot disagree.
Start with `wiring`. `indoor` and `outdoor` wire a station from a `layout`, `tracing` follows a signal through one,
`paths` joins two such ways into a path, and `hop` holds the result.
"""
