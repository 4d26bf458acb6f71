"""What the REST routes share. The routes themselves are in `catalog.api` and `calculations.api`.

Start with `fields`, whose `StrictSerializer` checks every input. `codec` parses the JSON before that, and
`serializer_faults` and `exception_handler` turn what is wrong into an error response.

Four modules make the OpenAPI schema: `components` describes the answers, `schema` completes each operation,
`schema_hooks` edits the whole document, and `schema_view` serves it.
"""
