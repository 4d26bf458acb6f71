"""A feeder run: everything between a site's branching and one of its antennas, as an ordered list of pieces.

A run's loss and its lines in the bill both come from that list. Start with `pieces`. `losses` says what a run loses, as
`terms`, which the budget then adds to those of the stations.
"""
