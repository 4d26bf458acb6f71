"""Picks the parts of a design, and says why others were passed over."""
