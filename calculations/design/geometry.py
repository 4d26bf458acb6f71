"""A line that is described by its size instead of a catalog entry, and a mismatch by any one of its figures."""

import math
from dataclasses import dataclass
from typing import Annotated

from calculations.design.answers import Basis, Notice
from calculations.design.inventory.catalog import Catalog, DielectricProperties, look_up
from calculations.design.warnings.parts import ASSUMED_BRAID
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
    permittivity, loss_tangent = _resolve_dielectric(catalog, dielectric, permittivity, loss_tangent)
    inner_mm = inner_conductor_diameter_mm
    outer_mm = outer_conductor_diameter_mm
    _least, usual_outer_factor, _most = coax.OUTER_FACTORS[outer_conductor]
    outer_factor = outer_conductor_factor or usual_outer_factor
    stranding_factor = coax.STRANDING_FACTORS[inner_conductor]

    calculated_ohm = coax.impedance_ohm(inner_mm, outer_mm, permittivity, stranding_factor, outer_factor)
    if calculated_ohm < 1e-6:
        raise NoAnswer.of("inner_conductor_diameter_mm", "impossible", Text("The conductors all but touch."))
    used_ohm = impedance_ohm or calculated_ohm
    conductor_term = coax.conductor_term(inner_mm, outer_mm, used_ohm, stranding_factor, outer_factor)
    conductor_db = conductor_term * math.sqrt(frequency_ghz)
    dielectric_db = coax.dielectric_term(permittivity, loss_tangent) * frequency_ghz
    cutoff_ghz = coax.cutoff_ghz(inner_mm, outer_mm, permittivity)

    warnings = _check_outer_factor(outer_conductor, outer_conductor_factor)
    warnings += _check_coax_cutoff(frequency_ghz, cutoff_ghz)
    return CoaxAnswer(
        impedance_ohm=calculated_ohm,
        attenuation_impedance_ohm=used_ohm,
        attenuation_db_per_100m=conductor_db + dielectric_db,
        conductor_db_per_100m=conductor_db,
        dielectric_db_per_100m=dielectric_db,
        cutoff_ghz=cutoff_ghz,
        velocity_factor=coax.velocity_factor(permittivity),
        skin_depth_um=coax.skin_depth_um(frequency_ghz),
        permittivity=permittivity,
        loss_tangent=loss_tangent,
        outer_conductor_factor=outer_factor,
        basis="formula",
        warnings=warnings,
    )


def _resolve_dielectric(
    catalog: Catalog, slug: str | None, permittivity: float | None, loss_tangent: float | None
) -> tuple[float, float]:
    """The permittivity and the loss tangent: each as given, or else the named dielectric's."""
    listed = look_up(catalog.dielectrics, slug, "dielectric") if slug else DielectricProperties()
    if not permittivity:
        permittivity = listed.permittivity
    if loss_tangent is None:
        loss_tangent = listed.loss_tangent
    if permittivity is not None and loss_tangent is not None:
        return permittivity, loss_tangent

    if slug:
        message = Text("The dielectric {name} has no single figure for this: give it.", name=slug)
    else:
        message = Text("Give this, or a dielectric.")
    values = {"permittivity": permittivity, "loss_tangent": loss_tangent}
    raise Refusal(Fault(name, "required", message) for name, value in values.items() if value is None)


def _check_outer_factor(outer_conductor: str, given_factor: float | None) -> list[Notice]:
    if not given_factor:
        return [ASSUMED_BRAID] if outer_conductor == "braided" else []
    least, _usual, most = coax.OUTER_FACTORS[outer_conductor]
    if least <= given_factor <= most:
        return []
    message = Text("This kind of conductor's factor lies from {least:g} to {most:g}.", least=least, most=most)
    return [Notice("unusual_factor", message)]


def _check_coax_cutoff(frequency_ghz: float, cutoff_ghz: float) -> list[Notice]:
    if frequency_ghz > cutoff_ghz:
        message = Text(
            "Above the cutoff of {cutoff:.4g} GHz a higher mode propagates, and the attenuation does not hold.",
            cutoff=cutoff_ghz,
        )
        return [Notice("above_cutoff", message)]
    if frequency_ghz > coax.CUTOFF_MARGIN * cutoff_ghz:
        message = Text("This is within a tenth of the cutoff of {cutoff:.4g} GHz.", cutoff=cutoff_ghz)
        return [Notice("near_cutoff", message)]
    return []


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
    cutoff_ghz = cutoff_ghz or waveguide.cutoff_ghz(shape, a_mm)
    a_mm = a_mm or waveguide.size_mm(shape, cutoff_ghz)
    low_factor, high_factor = waveguide.SHAPES[shape].band
    low_ghz = cutoff_ghz * low_factor
    high_ghz = cutoff_ghz * high_factor

    wave = None
    propagates = None
    warnings = []
    if frequency_ghz:
        wave = waveguide.propagation(cutoff_ghz, frequency_ghz)
        propagates = wave is not None
        if not propagates:
            message = Text("Nothing propagates at or below the cutoff of {cutoff:.4g} GHz.", cutoff=cutoff_ghz)
            warnings.append(Notice("below_cutoff", message))
        elif not low_ghz <= frequency_ghz <= high_ghz:
            message = Text(
                "This is outside the practical band of {low:.4g}–{high:.4g} GHz.", low=low_ghz, high=high_ghz
            )
            warnings.append(Notice("outside_band", message))
    wave_figures = wave._asdict() if wave else dict.fromkeys(waveguide.Propagation._fields)

    return WaveguideAnswer(
        shape=shape,
        mode=waveguide.SHAPES[shape].mode,
        a_mm=a_mm,
        cutoff_ghz=cutoff_ghz,
        cutoff_wavelength_mm=SPEED_OF_LIGHT / cutoff_ghz,
        band_low_ghz=None if shape == "circular" else low_ghz,
        band_high_ghz=high_ghz,
        propagates=propagates,
        **wave_figures,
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
    if return_loss_db is None:
        return_loss_db = mismatch.return_loss_db(gamma)
    return MismatchAnswer(
        vswr=vswr or mismatch.vswr(gamma),
        return_loss_db=return_loss_db,
        reflection_coefficient=gamma,
        mismatch_loss_db=mismatch.mismatch_loss_db(gamma) if gamma < 1 else None,
        reflection_loss_db=return_loss_db,
    )
