"""The small calculations, each a form on the API's own serializer and a list of figures."""
