"""Why a part does not suit.

A rule is a function of a part, a carrier and the requirements. It returns the reason, or None if it has no objection.
`feeders`, `components` and `accessories` each end with their lists of rules. Start with `checking`, which applies them.
"""
