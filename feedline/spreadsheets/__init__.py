"""Tables in files, as people save them. Nothing here knows what a part is."""
