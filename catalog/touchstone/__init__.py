"""Measured S-parameters: reading a Touchstone file, and deciding at which frequencies it holds for a part.

Start with `measurements`, which the rest of Feedline calls. An upload takes these steps:

1. `reader` turns the bytes into S-matrices. `ports` reads the impedances that simulators state in comments.
2. `components` (filters and circulators) or `lines` (cables and waveguides) reduces the matrices to named curves,
   which are stored with the file.
3. At the upload, and again at each use, the same module judges those curves against the part as it then is. It gives
   the range in which they hold, or a refusal. `smoothing` takes the noise out of a line's loss.
4. `advice` words the warnings for whoever saves the part.

`curves` has the types and checks that steps 2 and 3 share. The formulas are in `feedline.rf.scattering`.
"""
