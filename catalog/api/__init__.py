"""The catalog's REST routes.

Start with `urls`, which makes one view set for each family. `entries` has list, create, read, update and delete, and
`history` and `touchstone` subclass it to add routes. The docstrings of the views' actions and of the serializers are
published in the OpenAPI schema.
"""
