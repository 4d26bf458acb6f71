"""The warnings that go with an answer."""
