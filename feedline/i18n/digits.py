"""Numbers written out in full, as people write them. No Django."""

from decimal import Decimal

LARGEST_EXPONENT = 15  # Only a mistake is further from 1 than this, and its zeros would fill the line.


def format_number(value: float, spec: str = "") -> str:
    """As `format`, but with no exponent.

    >>> format_number(0.000001), format_number(1_000_000, "g"), format_number(12345.6, ".3g"), format_number(1e300)
    ('0.000001', '1000000', '12300', '1e+300')
    """
    text = format(value, spec)
    if "e" not in text:
        return text
    rounded = Decimal(text)
    if abs(rounded.adjusted()) > LARGEST_EXPONENT:
        return text
    return format(rounded, "f")
