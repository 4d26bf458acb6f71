"""The frequencies that each site sends on.

Start with `carriers`, which has the values. `listing` makes them from a request, and `wording` puts them in messages.
"""
