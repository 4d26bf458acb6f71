"""Choosing parts, and the stations and budgets that they make, with no Django. `link.work_out` lists the stages."""
