"""How a link's options are declared, spelt and checked against each other.

The options themselves are the fields of `request.LinkRequest`. Start with `declaration.Option`.
"""
