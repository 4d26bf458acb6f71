"""The station diagram, as SVG.

Start with `diagram`. It asks `placement` where each node goes, `symbols` how it looks, and `captions` what it says.
"""
