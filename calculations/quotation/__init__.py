"""A bill as a supplier reads it, in the reader's language. One link's request and a network's are worded alike.

`specifications` words what a line requires, and `lines` gives it its cells in a request for quotation.
"""
