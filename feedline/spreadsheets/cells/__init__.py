"""Step 1: a file becomes cells. Nothing here knows what a heading means."""
