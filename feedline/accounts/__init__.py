"""Who may do what: API tokens, permissions, the editors' group and the login lockout. Users are Django's own.

Start with `permissions`, which the views call. `models` has the token, and `authentication` checks it.
"""
