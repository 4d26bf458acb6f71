"""Measurements of speed, each a ratio within one run. All traffic stays on loopback.

Start with `__main__`, which lists the benchmarks, and `harness`, which makes the throwaway servers that they run on.
"""
