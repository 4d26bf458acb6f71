"""Where a channel lies."""


def nth_centre(first_centre: float, step: float, number: int) -> float:
    """The centre of channel `number` on a regular raster, counted from 1, in the unit of the other two.

    >>> nth_centre(5945.0, 30.0, 3)
    6005.0
    """
    return first_centre + (number - 1) * step


def occupied_width(count: int, step: float, channel_width: float) -> float:
    """`(n − 1)·step + width`: from the first channel's lower edge to the last one's upper edge, in the same unit.

    >>> occupied_width(8, 30.0, 28.0)
    238.0
    """
    return (count - 1) * step + channel_width


def edges_ghz(centre_ghz: float, width_mhz: float) -> tuple[float, float]:
    """The lower and the upper edge.

    They are rounded to 1 Hz, so that floating-point error cannot push a channel out of a band that it just fits.

    >>> edges_ghz(5.872, 56)
    (5.844, 5.9)
    """
    half_width_ghz = width_mhz / 2000
    return round(centre_ghz - half_width_ghz, 9), round(centre_ghz + half_width_ghz, 9)
