"""Charts as inline SVG, a module for each. Start with `Scale` in `axes.py`, which they share.

Horizontal positions are percentages, so a chart fits any width and its text keeps its size.
"""
