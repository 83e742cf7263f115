"""Bars that end in a footing or a roof (8.4, 6.7)."""

from service.codes.common import lap_rules
from service.codes.ec2 import bond, longitudinal
from service.codes.ec2.column import Ec2Column
from service.codes.ec2.materials import GREATEST_FYK, HIGHEST_CLASS
from service.codes.splice_steps import as_number, measure, step, up_to
from service.codes.splices import Development
from service.model.working.figures import Traced, greatest, least, root


def design_stress(column: Ec2Column) -> float:
    """fyd, for which bars are lapped and anchored."""
    fyd = column.options.annex.fyd(up_to(column.steel.fy, GREATEST_FYK))
    return step(column.fc, "f_yd", fyd, "Design strength of the bars", "3.2.7(2)")


def _length(column: Ec2Column, db: float, fc: float, stress: float) -> float:
    as_one = db
    if column.cage.largest_bundle > 1:
        bars = measure(db, "n_bu", column.cage.largest_bundle, None, "the bars in a bundle")
        as_one = step(db, "Ø_n", db * root(bars), "A bundle, as one bar", "8.9.1(2)")
    return bond.anchorage_length(
        bond.basic_length(column.options.annex, fc, as_one, stress), as_one
    )


def development(column: Ec2Column, db: float, fc: float) -> Development:
    """A standard bend's lb,eq is taken as the straight length, with alpha1 = 1 (8.4.4(2))."""
    length = _length(column, db, fc, design_stress(column))
    return Development(length, length)


def roof_depth(column: Ec2Column, db: float, tension: float, fc: float) -> float:
    """A bar is anchored for its own stress (8.4.3(2)), unless an earthquake may yield it."""
    fyd = design_stress(column)
    return _length(column, db, fc, fyd if column.is_seismic else min(fyd, tension))


def least_dowel_area(column: Ec2Column, P: Traced, footing_fc: float) -> float:
    """The steel for what a footing cannot take in bearing (6.7), and a column's least (9.5.2(2))."""
    own, under = (
        column.options.annex.fcd(up_to(fc, HIGHEST_CLASS)) for fc in (column.fc, footing_fc)
    )
    fcd = step(P, "f_cd", own, "Design strength of the concrete", "3.1.6(1)")
    under = step(P, "f_cd,f", under, "And of the footing's", "3.1.6(1)")
    bearing = least(fcd, lap_rules.FOOTING_SPREAD * under)
    needed = lap_rules.dowel_area(column, P, bearing, design_stress(column), "6.7")
    area = greatest(needed, as_number(longitudinal.least_ratio(column, P)) * column.Ag)
    return step(P, "A_s,req", area, "Steel into the footing", "9.5.2(2)")
