"""Charts as inline SVG. Horizontal positions are percentages, so a chart fits any width and its text keeps its size."""
