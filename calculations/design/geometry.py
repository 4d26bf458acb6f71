"""A line that is described by its size instead of a catalog entry, and a mismatch by any one of its figures."""

import math
from dataclasses import dataclass
from typing import Annotated

from calculations.design.answers import Basis, Notice
from calculations.design.inventory.catalog import Catalog, named
from calculations.design.warnings.parts import BRAID
from feedline.faults import Fault, NoAnswer, Refusal
from feedline.i18n.text import Text
from feedline.rf import coax, mismatch, waveguide
from feedline.rf.constants import SPEED_OF_LIGHT


@dataclass
class CoaxAnswer:
    """A coaxial cable by the chapter's equations."""

    impedance_ohm: Annotated[float, "By 4.1."]
    attenuation_impedance_ohm: Annotated[float, "The impedance used in 4.3: the nominal one if it was given."]
    attenuation_db_per_100m: float
    conductor_db_per_100m: float
    dielectric_db_per_100m: float
    cutoff_ghz: float
    velocity_factor: float
    skin_depth_um: Annotated[float, "In copper."]
    permittivity: float
    loss_tangent: float
    outer_conductor_factor: float
    basis: Basis
    warnings: list[Notice]


def solve_coax(
    catalog: Catalog,
    inner_conductor_diameter_mm: float,
    outer_conductor_diameter_mm: float,
    outer_conductor: str,
    frequency_ghz: float,
    inner_conductor: str = "solid_wire",
    outer_conductor_factor: float | None = None,
    dielectric: str | None = None,
    permittivity: float | None = None,
    loss_tangent: float | None = None,
    impedance_ohm: float | None = None,
) -> CoaxAnswer:
    listed = named(catalog.dielectrics, dielectric, "dielectric") if dielectric else (None, None)
    permittivity, loss_tangent = permittivity or listed[0], listed[1] if loss_tangent is None else loss_tangent
    if permittivity is None or loss_tangent is None:
        message = (
            Text("The dielectric {name} has no single figure for this: give it.", name=dielectric)
            if dielectric
            else Text("Give this, or a dielectric.")
        )
        missing = {"permittivity": permittivity, "loss_tangent": loss_tangent}
        raise Refusal(Fault(name, "required", message) for name, value in missing.items() if value is None)
    sizes = inner_conductor_diameter_mm, outer_conductor_diameter_mm
    least, usual, most = coax.OUTER_FACTORS[outer_conductor]
    k, ka = coax.STRANDING_FACTORS[inner_conductor], outer_conductor_factor or usual
    cutoff = coax.cutoff_ghz(*sizes, permittivity)
    warnings = [BRAID] if outer_conductor == "braided" and not outer_conductor_factor else []
    if not least <= ka <= most:
        message = Text("This kind of conductor's factor lies from {least:g} to {most:g}.", least=least, most=most)
        warnings.append(Notice("unusual_factor", message))
    if frequency_ghz > cutoff:
        message = Text(
            "Above the cutoff of {cutoff:.4g} GHz a higher mode propagates, and the attenuation does not hold.",
            cutoff=cutoff,
        )
        warnings.append(Notice("above_cutoff", message))
    elif frequency_ghz > coax.CUTOFF_MARGIN * cutoff:
        warnings.append(
            Notice("near_cutoff", Text("This is within a tenth of the cutoff of {cutoff:.4g} GHz.", cutoff=cutoff))
        )
    if (calculated := coax.impedance_ohm(*sizes, permittivity, k, ka)) < 1e-6:
        raise NoAnswer.of("inner_conductor_diameter_mm", "impossible", Text("The conductors all but touch."))
    conductor = coax.conductor_term(*sizes, impedance_ohm or calculated, k, ka) * math.sqrt(frequency_ghz)
    insulator = coax.dielectric_term(permittivity, loss_tangent) * frequency_ghz
    return CoaxAnswer(
        impedance_ohm=calculated,
        attenuation_impedance_ohm=impedance_ohm or calculated,
        attenuation_db_per_100m=conductor + insulator,
        conductor_db_per_100m=conductor,
        dielectric_db_per_100m=insulator,
        cutoff_ghz=cutoff,
        velocity_factor=coax.velocity_factor(permittivity),
        skin_depth_um=coax.skin_depth_um(frequency_ghz),
        permittivity=permittivity,
        loss_tangent=loss_tangent,
        outer_conductor_factor=ka,
        basis="formula",
        warnings=warnings,
    )


@dataclass
class WaveguideAnswer:
    """A waveguide's dominant mode. What depends on frequency is null without one, and at or below cutoff."""

    shape: str
    mode: str
    a_mm: Annotated[float, "The broad wall, the radius or the semi-major axis."]
    cutoff_ghz: float
    cutoff_wavelength_mm: float
    band_low_ghz: Annotated[float | None, "Of the practical band. The chapter gives none for circular guide."]
    band_high_ghz: Annotated[float, "For circular guide, the TM01 cutoff."]
    propagates: bool | None
    guide_wavelength_mm: float | None
    phase_velocity_m_per_s: float | None
    group_velocity_m_per_s: float | None
    wave_impedance_ohm: float | None
    ray_angle_deg: float | None
    warnings: list[Notice]


def solve_waveguide(
    shape: str, a_mm: float = 0, cutoff_ghz: float = 0, frequency_ghz: float | None = None
) -> WaveguideAnswer:
    """From one of `a_mm` and `cutoff_ghz`."""
    cutoff = cutoff_ghz or waveguide.cutoff_ghz(shape, a_mm)
    low, high = (cutoff * factor for factor in waveguide.SHAPES[shape].band)
    wave = waveguide.propagation(cutoff, frequency_ghz) if frequency_ghz else None
    warnings = []
    if frequency_ghz and not wave:
        message = Text("Nothing propagates at or below the cutoff of {cutoff:.4g} GHz.", cutoff=cutoff)
        warnings.append(Notice("below_cutoff", message))
    elif frequency_ghz and not low <= frequency_ghz <= high:
        message = Text("This is outside the practical band of {low:.4g}–{high:.4g} GHz.", low=low, high=high)
        warnings.append(Notice("outside_band", message))
    return WaveguideAnswer(
        shape=shape,
        mode=waveguide.SHAPES[shape].mode,
        a_mm=a_mm or waveguide.size_mm(shape, cutoff),
        cutoff_ghz=cutoff,
        cutoff_wavelength_mm=SPEED_OF_LIGHT / cutoff,
        band_low_ghz=None if shape == "circular" else low,
        band_high_ghz=high,
        propagates=bool(wave) if frequency_ghz else None,
        **(wave._asdict() if wave else dict.fromkeys(waveguide.Propagation._fields)),
        warnings=warnings,
    )


@dataclass
class MismatchAnswer:
    """One mismatch in each of its measures. Null stands for infinity."""

    vswr: float | None
    return_loss_db: float | None
    reflection_coefficient: float
    mismatch_loss_db: Annotated[float | None, "What the signal that passes loses."]
    reflection_loss_db: Annotated[float | None, "What the signal that is reflected loses."]


def solve_mismatch(
    vswr: float | None = None, return_loss_db: float | None = None, reflection_coefficient: float = 0
) -> MismatchAnswer:
    """From any one of the three."""
    gamma = reflection_coefficient
    if vswr is not None:
        gamma = mismatch.gamma_of_vswr(vswr)
    elif return_loss_db is not None:
        gamma = mismatch.gamma_of_return_loss(return_loss_db)
    returned = mismatch.return_loss_db(gamma) if return_loss_db is None else return_loss_db
    passing = mismatch.mismatch_loss_db(gamma) if gamma < 1 else None
    return MismatchAnswer(vswr or mismatch.vswr(gamma), returned, gamma, passing, returned)
