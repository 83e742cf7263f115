"""Development and lap lengths of vertical bars (25.4, 25.5, 10.7.5)."""

from service.codes.aci.column import AciColumn
from service.codes.aci.edition import Edition
from service.codes.splice_steps import measure, step, up_to
from service.model.customary import mm
from service.model.findings import within
from service.model.working.figures import greatest, least

NUMBER_6, NUMBER_11 = 19.11, mm(36.01)  # a 36 mm bar falls with #11


def least_length(code: Edition) -> float:
    """The floor on any development or lap length (25.4.2.1, 25.5.2.1, 25.5.5.1)."""
    return code.length(12, 300)


def bundle_factor(column: AciColumn) -> float:
    """The factor that lengthens the laps of bundled bars (25.6.1.5)."""
    if (bars := column.cage.largest_bundle) < 3:
        return 1.0
    factor, why = (1.2, "Bundles of three") if bars == 3 else (1.33, "Bundles of four")
    return step(column.fc, "k_bu", factor, why, column.code.clause("25.6.1.5", "12.4.1"))


def transverse_index(column: AciColumn, area_per_bar: float, spacing: float) -> float:
    """Ktr (25.4.2.4b). Up to 318-05 it follows the ties' strength."""
    code, fyt = column.code, measure(column.fc, "f_yt", column.shear_fyt, "stress", "as counted")
    factor = fyt / code.stress(1500, 10) if code.Ktr_follows_fyt else 40
    return min(factor, code.greatest_Ktr_factor) * area_per_bar / spacing


def tension_clause(code: Edition) -> str:
    return code.clause("25.4.2.4", "12.2.3")


def over_root_fc(column: AciColumn) -> float:
    """fy / (lambda sqrt(f'c)), with the root counted up to 100 psi (25.4.1.4)."""
    code, fc = column.code, column.fc
    normal = column.concrete.lightweight_factor == 1
    light = step(fc, "λ", *((1.0, "Normalweight") if normal else (0.75, "Lightweight concrete")))
    root = code.root(1, 1, up_to(fc, code.stress(1e4, 8.3**2)))
    root = step(fc, "√f′_c", root, "Root, within its cap", code.clause("25.4.1.4", "12.1.2"))
    return column.steel.fy / (light * root)


def _grade_factor(column: AciColumn) -> float:
    code, fy = column.code, column.steel.fy
    if not code.high_strength_rules:
        return 1.0
    grade, why = 1.3, "Bars above Grade 80 (550)"
    if within(fy, code.stress(60_000, 420)):
        grade, why = 1.0, "Bars up to Grade 60 (420)"
    elif within(fy, code.stress(80_000, 550)):
        grade, why = 1.15, "Bars up to Grade 80 (550)"
    return step(fy, "ψ_g", grade, why, "25.4.2.5")


def tension_development(column: AciColumn, db: float, confinement: float, coating: float) -> float:
    """ld before its own floor (25.4.2.4). `confinement` is (cb + Ktr) / db."""
    code, clause = column.code, tension_clause(column.code)
    size, why = (0.8, "Bars up to #6 (19)") if db <= NUMBER_6 else (1.0, "Bars above #6 (19)")
    size = step(db, "ψ_s", size, why, code.clause("25.4.2.5", "12.2.4"))
    factors = coating * _grade_factor(column) * size
    counted = step(db, "k_c", least(confinement, 2.5), "Confinement", clause)
    length = code.pick(3 / 40, 1 / 1.1) * over_root_fc(column) * factors / counted * db
    return step(db, "ℓ_d", length, "Development in tension; ψ_t is 1 in vertical bars", clause)


def compression_development(column: AciColumn, db: float) -> float:
    """ldc (25.4.9.2), with no credit for confinement."""
    code = column.code
    by_steel = code.pick(0.0003, 0.043) * (column.steel.fy / code.stress(1, 1))
    by_concrete = code.pick(0.02, 0.24) * over_root_fc(column)
    length = greatest(greatest(by_steel, by_concrete) * db, code.length(8, 200))
    return step(db, "ℓ_dc", length, "Development in compression", code.clause("25.4.9.2", "12.3.2"))


def compression_lap(column: AciColumn, db: float) -> float:
    """A compression lap's length, before the reductions for ties and spirals (25.5.5.1)."""
    code = column.code
    fy = column.steel.fy / code.stress(1, 1)
    ordinary = within(fy, code.pick(60_000, 420))
    diameters = code.pick(0.0005, 0.071) * fy if ordinary else code.pick(0.0009, 0.13) * fy - 24
    length, meaning = greatest(diameters * db, least_length(code)), "Compression lap"
    if not within(code.stress(3000, 21), column.fc):
        length, meaning = length * (4 / 3), "Compression lap, in concrete under 3000 psi (21 MPa)"
    return step(db, "ℓ_sc", length, meaning, code.clause("25.5.5.1", "12.16.1"))


def tie_reduction(column: AciColumn, legs: tuple[int, int], spacing: float) -> float:
    """A lap is cut to 0.83 if the legs across each side come to 0.0015 h s (10.7.5.2.1(a))."""
    like, clause = column.fc, column.code.clause("10.7.5.2.1", "12.17.2.4")
    area = measure(like, "A_t", column.transverse.size.area, "area", "one leg's area")
    along_x = measure(like, "n_x", legs[0], None, "legs along x")
    along_y = measure(like, "n_y", legs[1], None, "legs along y")
    b = measure(like, "b", column.outline.extents[0], "length", "the section")
    h = measure(like, "h", column.outline.extents[1], "length", "the section")
    ratio = least(along_x * area / (h * spacing), along_y * area / (b * spacing))
    ratio = step(like, "ρ_t", ratio, "Ties at the lap, the lesser way", clause)
    if within(0.0015, ratio):
        return step(like, "k_t", 0.83, "ρ_t reaches 0.0015", clause, because=(ratio,))
    return step(like, "k_t", 1.0, "ρ_t is under 0.0015", clause, because=(ratio,))
