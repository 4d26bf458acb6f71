"""Where a channel lies."""


def nth_centre(first_centre: float, step: float, number: int) -> float:
    """The centre of channel `number` on a regular raster, counted from 1, in the unit of the other two.

    >>> nth_centre(5945.0, 30.0, 3)
    6005.0
    """
    return first_centre + (number - 1) * step


def edges_ghz(centre_ghz: float, width_mhz: float) -> tuple[float, float]:
    """The lower and the upper edge. They are rounded to 1 Hz, so that one that meets a band's edge on paper does here.

    >>> edges_ghz(5.872, 56)
    (5.844, 5.9)
    """
    half_width_ghz = width_mhz / 2000
    return round(centre_ghz - half_width_ghz, 9), round(centre_ghz + half_width_ghz, 9)
