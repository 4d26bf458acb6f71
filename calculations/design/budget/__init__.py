"""The loss and the received level of each path, once its parts are known.

Start with `paths.compute_budget`. It adds the losses of the two runs to those of the `branching`, and then gives each
path its `level`.
"""
