"""The development of vertical bars (12.2 to 12.5), and dowels (15.9)."""

from service.codes.common import lap_rules
from service.codes.csa.materials import PHI_C, PHI_S, design_fy
from service.codes.splice_steps import step
from service.codes.splices import Development
from service.model.column import Column
from service.model.customary import MPA, mm
from service.model.findings import within
from service.model.working.figures import greatest, least, root

SIZE_20M, SIZE_35M = mm(20), mm(36)  # with the bars of 20 mm and 36 mm


def over_root_fc(column: Column, fc: float) -> float:
    """fy / sqrt(f'c), with the root counted up to 8 MPa (12.1.2)."""
    counted = step(fc, "√f′_c", least(root(fc / MPA), 8.0) * MPA, "Root, within its cap", "12.1.2")
    return column.steel.fy / counted


def bundle_factor(column: Column) -> float:
    """The factor that lengthens bundled bars (12.4)."""
    if (bars := column.cage.largest_bundle) == 1:
        return 1.0
    return step(column.fc, "k_bu", {2: 1.1, 3: 1.2}.get(bars, 1.33), "Bundled bars", "12.4")


def density_factor(column: Column) -> float:
    """k3, for semi-low-density and low-density concrete (12.2.4)."""
    density = 1.3, "Low-density concrete"
    if (factor := column.concrete.lightweight_factor) == 1:
        density = 1.0, "Normal-density concrete"
    elif within(0.85, factor):
        density = 1.2, "Semi-low-density concrete"
    return step(column.fc, "k_3", *density, "12.2.4")


def compression_development(column: Column, db: float, fc: float) -> float:
    """The development length in compression (12.3), with no credit for confinement."""
    by_steel = 0.044 * (column.steel.fy / MPA) * db
    length = greatest(0.24 * over_root_fc(column, fc) * db, by_steel, mm(200))
    return step(db, "ℓ_dc", length, "Development in compression", "12.3")


def development(column: Column, db: float, fc: float, *, in_footing: bool) -> Development:
    """A hook needs 100 db / sqrt(f'c) at 400 MPa, and less under a footing's cover (12.5)."""
    hook, bundle = over_root_fc(column, fc) / 4 * db, bundle_factor(column)
    if in_footing and within(db, SIZE_35M):
        hook = hook * step(db, "k_cov", 0.7, "Well covered in a footing", "12.5.3")
    if column.concrete.lightweight_factor != 1:
        hook = hook * step(db, "k_h", 1.3, "A hook in low-density concrete", "12.5.3")
    hook = greatest(hook, 8 * db, mm(150)) * bundle
    hook = step(db, "ℓ_dh", hook, "Development of a standard hook", "12.5")
    return Development(compression_development(column, db, fc) * bundle, hook)


def least_dowel_area(column: Column, P: float, footing_fc: float) -> float:
    """The steel across the joint with a footing (10.8.1, 15.9.1, 15.9.2.1)."""
    phi_c = step(P, "φ_c", PHI_C, "Factor on concrete", "8.4.2")
    phi_s = step(P, "φ_s", PHI_S, "Factor on steel", "8.4.3")
    bearing = 0.85 * phi_c * least(column.fc, lap_rules.FOOTING_SPREAD * footing_fc)
    needed = lap_rules.dowel_area(column, P, bearing, phi_s * design_fy(column), "10.8.1")
    area = greatest(needed, lap_rules.LEAST_DOWEL_RATIO * column.Ag)
    return step(P, "A_s,req", area, "Steel into the footing", "15.9.2.1")
