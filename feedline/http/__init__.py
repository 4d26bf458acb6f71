"""HTTP handling for the pages and the API alike, under any WSGI server.

Start with `guards`, which refuses a request before any view runs, and `error_responses`, which formats every error.
`middleware` and `conventions` hold the other middleware, whose order is in the settings. `workloads` lists the heavy
routes and the upload routes.
"""
