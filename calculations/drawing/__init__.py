"""SVG drawings of a design."""
