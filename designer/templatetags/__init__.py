"""The filters and tags that a template gets with `{% load designer %}`. They are all in `designer.py`."""
