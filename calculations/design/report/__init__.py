"""Puts a design into the dataclasses of `answers`, which the API sends as they are.

Start with `budgets`, which reports one direction. `alternatives` tries the parts that came second.
"""
