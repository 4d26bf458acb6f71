"""What to buy for both sites and both directions: the parts themselves, not the passes through them.

Start with `bill.build_bill`. It counts the `items` of the `stations`, the `runs` and the `if_cables`, with their `kit`,
and gives each line the `specification` that a supplier needs in order to quote.
"""
