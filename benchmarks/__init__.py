"""Measurements of speed, each a ratio within one run. All traffic stays on loopback."""
