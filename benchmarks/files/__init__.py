"""Seeded files whose truth is known by construction, sent to both releases and to this tree. All parts are made up.

`parts`, `points` and `links` each make a plain table with its truth. `additions` gives it what real files carry
besides, and `formats` writes it. `driver` runs inside each tree and says what became of each file. `verdicts` holds
that against the truth, and `comparison` runs it all and prints the report.
"""
