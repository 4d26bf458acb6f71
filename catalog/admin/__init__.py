from catalog.admin import families, history

__all__ = ["families", "history"]
