"""Pure formulas. Frequencies are in GHz and cross-sections in mm; equation numbers are the source chapter's."""
