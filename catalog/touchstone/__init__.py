"""Measured S-parameters: reading a Touchstone file, and deciding where it holds for a part."""
