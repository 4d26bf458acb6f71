"""A module for each page, or group of related pages. Start with `design.py`, the home page."""
