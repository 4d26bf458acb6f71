"""A station as parts and the wires between them. The paths, the bill and the diagram are all read from this."""
