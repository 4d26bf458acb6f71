"""What `feedline serve` runs in front of Django, so that slow or heavy requests hold up no others.

Start with `front`. It receives a request's body (`bodies`), and then runs Django on a thread that is kept for that
kind of request (`lanes`). `switching` makes those threads take turns, and `asgi` translates between the server and
Django. `port`, `open_files` and `orphans` make the server start and stop cleanly.
"""
