"""Step 3: a `Reading` converts its rows to values. A cell is read as its column says, or is refused."""
