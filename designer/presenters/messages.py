"""Messages with the form's labels. The link sheet words them too, so the code is in `calculations`."""

from calculations.messages import in_words

__all__ = ["in_words"]
