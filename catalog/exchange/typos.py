from catalog.typos import suspects

__all__ = ["suspects"]
