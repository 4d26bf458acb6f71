"""Choosing parts, and the stations and budgets that they make. Plain values only: no Django."""
