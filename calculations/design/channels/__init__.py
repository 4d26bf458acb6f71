"""The frequencies that each site sends on.

Start with `carriers`, which has the values. `listing` makes them from a request, and `wording` puts them in messages.
`signals` puts each radio's signal on a channel and a polarisation, and `pairs` checks a licence's own frequencies.
"""
