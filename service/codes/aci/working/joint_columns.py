"""The working of what a joint asks of its columns: to outlast the beams, and to pass a weak floor."""

from collections.abc import Iterator
from math import isnan, sin

from service.codes.aci.capacity_design import (
    COLUMN_OVER_BEAMS,
    light_load,
    seismic_loads,
    seismic_Mn,
)
from service.codes.aci.joints import weak_floors
from service.codes.aci.strength import Strength
from service.codes.aci.working.joint_beams import WorkedBeams
from service.codes.joint_figures import JointToWork, LoadedColumn
from service.codes.splice_steps import spliced_in_figures
from service.model.working.figures import Traced, given, held_to, named, stated
from service.model.working.parts import Line, Remark, Table, compared, concluded

SIDES = ("below", "above")
_HEAD = [("Column", None), ("About", None), ("Load", None), ("P_u", "force"), ("M_nc", "moment")]
Row = list[str | float | None]


def name_of_load(column: LoadedColumn, load: int) -> str:
    return column.member.loads.names[load] or f"Load {load + 1}"


def _strength(column: LoadedColumn) -> Strength:
    assert isinstance(column.rules.strength, Strength)
    return column.rules.strength


def _weakest(column: LoadedColumn, side: str, axis: int) -> Row:
    Mn = seismic_Mn(_strength(column), column.member, axis)
    load = int(Mn.argmin())
    figures = float(column.member.loads.P[load]), float(Mn[load])
    return [side.capitalize(), f"its {'xy'[axis]}", name_of_load(column, load), *figures]


def sum_of_columns(joint: JointToWork, axis: int) -> tuple[list[Line], Traced]:
    """The lines that say where the columns' strengths come from, and their sum."""
    rows: list[Row] = []
    lines: list[Line] = []
    total: Traced = 0.0
    for side, column, counted in zip(SIDES, joint.columns, joint.counted, strict=True):
        Mnc, turn = float(counted.Mnc[axis, 0]), joint.turn * (side == "above")
        if isnan(Mnc):
            lines.append(Remark(f"Column {side}", "It has no cage, so it is not counted."))
        elif column:
            is_skew = abs(sin(2 * turn)) > 1e-9
            axes = (0, 1) if is_skew else (1 - axis if abs(sin(turn)) > 0.5 else axis,)
            rows += (own := [_weakest(column, side, each) for each in axes])
            source = "on the straight line between its two in the table" if is_skew else "table"
            if not Mnc and all(row[-1] for row in own):
                source = "its end is pinned"
            total = total + given(f"M_nc,{side}", Mnc, "moment", source)
    text = "The least nominal strength under any seismic load, by strain compatibility at P_u:"
    lines += [Remark("Columns", text, "18.7.3.2"), Table(_HEAD, rows)] if rows else []
    return lines, named(f"ΣM_nc,{'xy'[axis]}", total, "The columns")


def beams_to_outlast(beams: WorkedBeams, axis: int) -> Traced:
    return COLUMN_OVER_BEAMS * beams.nominal_sum(axis)


def strong_column(joint: JointToWork, axis: int) -> Iterator[Line]:
    below, check = joint.columns[0], joint.checks.get(f"joint_strong_column_{'xy'[axis]}")
    if not below:
        return
    if joint.counted[0].may_be_weak[0]:
        P = below.member.loads.P[seismic_loads(below.member)].max()
        Pu = given("P_u", P, "force", "the greatest under a seismic load")
        limit = light_load(spliced_in_figures(below.rules.figures))
        yield compared(
            "Waiver", Pu, limit, "the column stops here, and may be the weaker", "18.7.3.1"
        )
        return
    lines, columns = sum_of_columns(joint, axis)
    if isnan(joint.demand.sum_Mnb[axis, 0]):
        yield from (*lines, columns, Remark("Strong column", "A beam gives no steel. Not checked."))
        return
    beams = WorkedBeams(joint.figures)
    yield held_to(beams.nominal_sum(axis), joint.demand.sum_Mnb[axis])
    yield from lines
    needed = beams_to_outlast(beams, axis)
    if check:
        yield concluded("Strong column", check, columns, needed)
    else:
        yield compared("Strong column", columns, needed, "open, until the column above has a cage")


def weak_floor(joint: JointToWork, side: int) -> Iterator[Line]:
    column, check = joint.columns[side], joint.checks.get(("weak_floor", "weak_floor_above")[side])
    if not (column and check):
        return
    figures, strength, floors = column.rules.figures, _strength(column), joint.demand.floors
    floor, clause = given("f′_c,floor", floors.fc, "stress", "the floor's"), check.clause
    limit = strength.column.code.weak_floor_share * figures.fc
    yield compared("Weak floor", limit, floor, "the floor weakens the column", clause)
    fc = named("f′_ce", floor, "The floor's, since it is not restrained on four sides", clause)
    if floors.surround[0]:
        restrained = weak_floors.restrained_fc(figures.fc, floor)
        fc = named("f′_ce", restrained, "Restrained on four sides", clause)
    kind = "a spiral" if strength.is_spiral else "a tied"
    phi = stated("φ", strength.phi.least, None, f"For {kind} column", "21.2.2")
    usable = round(strength.phiPn_max / strength.Po / phi.value, 9) * phi
    fy, area = figures.fy, figures.Ag
    if strength.axial_fy < fy:
        fy = stated("f_y,o", strength.axial_fy, "stress", "As it counts in P_o", "22.4.2.1")
    if strength.effective_area < strength.column.Ag:
        area = stated("A_e", strength.effective_area, "area", "The reduced area", "10.3.1.2")
    deduct = strength.column.deduct_displaced
    found = weak_floors.capped_strength(usable, fc, area, fy, figures.Ast, deduct=deduct)
    load = int(column.member.loads.P.argmax())
    yield Table(
        [("Greatest load", None), ("P_u", "force")], [[name_of_load(column, load), check.provided]]
    )
    Pu = given("P_u", check.provided, "force", "table")
    yield concluded(
        "Load through the floor", check, Pu, named("φP_n,max", found, "Within the floor", "22.4.2")
    )
