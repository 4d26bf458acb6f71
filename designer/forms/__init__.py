"""The pages' forms. They are sent in the address, so that any result can be shared as a link.

Start with `QueryForm` in `fields.py`. The link designer's form is in `design.py`, and `option_fields.py` makes its
fields from the options of `LinkRequest`. `channels.py` has the three ways in which it takes the channels.
"""
