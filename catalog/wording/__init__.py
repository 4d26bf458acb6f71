"""Lets pages translate the names, sources and notes of the shipped entries. The database keeps them in English.

Start with `marking`, which tells shipped wording from a team's own. `phrases` lists what is translated.
"""
