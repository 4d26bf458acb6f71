"""The warnings that go with an answer. Each is a Notice: a code for programs, and a message for people.

Start with `link`, which lists every check of a link. The checks are grouped by their subject. `parts` has those that
any calculation makes of one part, and `order` sorts warnings by their severity.
"""
