"""What a line of the bill requires, in words. The link sheet words it too, so the code is in `calculations`."""

from calculations.quotation.specifications import (
    describe_assumptions,
    describe_ports,
    describe_requirements,
    describe_specification,
    find_requirements,
)

__all__ = [
    "describe_assumptions",
    "describe_ports",
    "describe_requirements",
    "describe_specification",
    "find_requirements",
]
