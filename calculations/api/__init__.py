"""The REST routes under /api/v1/calculations/, and /api/v1/materials/.

Start with `views`. Each calculation is one function there, which gets the values that its serializer in `requests`
has checked, and returns a dataclass. The docstrings of those functions, serializers and dataclasses are published in
the OpenAPI schema.
"""
