"""Gives each place in the stations and runs a part, or an assumed loss, and says why other parts were passed over.

Every role is filled in the same way: the parts are ranked, and the first that breaks none of the role's `rules` wins.
Start with `selected`, which has the result. `branching` fills the stations from `fittings` and `components`. `feeders`
fills the runs from `feeder_search`, and `terminations` completes them with `joints` that mate.
"""
