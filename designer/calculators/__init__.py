"""The small calculators. Each has a function in `inputs.py` for its fields, and one in `results.py` for its answer.

Start with `CALCULATORS` in `designer/views/calculators.py`, which pairs them with the API's serializer.
"""
