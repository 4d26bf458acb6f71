"""Tables of attenuation or power, in which frequencies run down a column or across the header.

`table` is this kind of table for `feedline.spreadsheets.reading`. It finds the `columns` from their `labels`, and
reads its `titles`. `series` then gives each column of figures its part, frequency and temperature, which completes the
reading. `rows` converts the cells to points, and `changes` joins those to the points that the lines have.
"""
