"""The working of a splice: its lap, the room and the ties that it needs, and its anchorage."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from service.checks.member.splice import EndOfLoad, Splice
from service.codes.common.lap_rules import lap_class
from service.codes.protocol import ColumnRules, DesignCode
from service.codes.splices import OffsetBend, SpliceDetail, SpliceNeeds
from service.model.cage import BarSize
from service.model.check_wording import subject_of
from service.model.detailing.line import LineMember, LineSplice
from service.model.findings import Check, at_least
from service.model.working.figures import (
    Figure,
    Traced,
    given,
    greatest,
    held_to,
    least,
    named,
    stated,
)
from service.model.working.parts import Line, Part, Remark, compared, concluded

_OF_THE_BEND = ("offset_slope", "face_offset")


def _conclusion(rules: ColumnRules, check: Check, provided: Traced, limit: Traced) -> Line:
    subject = rules.code.language.prose(subject_of(check.name))
    if not isinstance(provided, Figure):  # a count or a size that the cage simply has
        provided = given(
            "n_bu" if check.name == "bundle_size" else "Ø_n", provided, check.dimension
        )
    return concluded(subject, check, provided, limit)


def _conclusions(
    rules: ColumnRules, checks: Sequence[Check], worked: Sequence[Check]
) -> dict[str, Line]:
    """Each check's last line by its name, from the same check as it comes out in figures."""
    return {
        check.name: _conclusion(rules, check, figures.provided, figures.limit)
        for check, figures in zip(checks, worked, strict=True)
    }


def _why_this_kind(
    rules: ColumnRules, detail: SpliceDetail, kind: str, tension: Traced
) -> Iterator[Line]:
    meaning, clause = "Kind of splice", rules.code.clauses["lap_kind"]
    if rules.column.is_seismic and kind == "class_b" != lap_class(tension, rules.fy, detail):
        yield tension
        yield Remark(meaning, "Class B, since an earthquake may yield the bars.", clause)
    elif kind in ("compression", "tension"):
        outcome = "no bar is in tension" if kind == "compression" else "a bar is in tension"
        yield compared(meaning, tension, 0.0, outcome, clause)
    else:
        half = 0.5 * rules.figures.fy
        if lap_class(tension, rules.fy, SpliceDetail(share_spliced=0, staggered=True)) != "class_a":
            yield compared(meaning, tension, half, "Class B", clause)
            return
        yield compared(meaning, tension, half, "Class A if at most half the laps overlap", clause)
        share = given("p", detail.share_at_once, None, "the share of the bars whose laps overlap")
        yield compared("", share, 0.5, "Class A" if kind == "class_a" else "Class B", clause)


def _lap(needs: SpliceNeeds, worked: SpliceNeeds) -> list[Line]:
    if needs.length:
        return [held_to(worked.length, needs.length)]
    return [Remark("Lap", "Bars of this size may not be lapped.")] if needs.lap else []


def _ties(needs: SpliceNeeds, worked: SpliceNeeds) -> list[Line]:
    if not (needs.lap_ties and worked.lap_ties):
        return []
    pairs = (
        (worked.lap_ties.spacing, needs.lap_ties.spacing),
        (worked.lap_ties.tie_beyond, needs.lap_ties.tie_beyond),
    )
    return [held_to(figure, value) for figure, value in pairs if value]


def _forces(rules: ColumnRules, end: EndOfLoad) -> list[Traced]:
    axial = rules.figures.axial_symbol
    kinds = (axial, "force"), ("M_x", "moment"), ("M_y", "moment")
    return [given(name, each, kind) for (name, kind), each in zip(kinds, end.forces, strict=True)]


def _stress_in_bars(result: Splice) -> tuple[list[Line], Traced]:
    rules, end = result.rules, result.basis.strain
    if not any(end.forces):
        return [], stated("f_s", result.tension_stress, "stress", "There is no load", "")
    meaning = "Greatest tensile strain in a bar, where this load's ray meets the section's strength"
    strain = stated("ε_t", end.most, None, meaning, "")
    stress = least(rules.figures.yield_stress, greatest(0.0, strain * rules.figures.Es))
    stress = held_to(named("f_s", stress, "Tension in that bar"), result.tension_stress)
    return _forces(rules, end), stress


def _bend_in_figures(detail: SpliceDetail) -> SpliceDetail:
    if not (bend := detail.offset_bend):
        return detail
    slope = given("tan θ", bend.slope, None, "the bend's offset over its length")
    offset = given("e_f", bend.face_offset, "length", "the offset of the face")
    return replace(detail, offset_bend=OffsetBend(slope, offset))


def _development(result: Splice, in_figures: ColumnRules, worked: SpliceNeeds) -> list[Line]:
    figures, own = result.rules.figures, result.development
    db = worked.lap.db if worked.lap and not result.basis.detail.other_size else figures.largest_bar
    lengths = in_figures.development(db, figures.fc)
    lines = [held_to(worked.lap.ld, result.lap.ld)] if worked.lap and result.lap else []
    for figure, value in ((lengths.compression, own.compression), (lengths.hook, own.hook)):
        lines.append(held_to(_as_a_step(figure), value))
    return lines


def _as_a_step(length: Traced) -> Traced:
    return length if length.symbol else named("ℓ_dc,bu", length, "And in a bundle")


def work_splice(result: Splice) -> list[Part]:
    """Work every check of a splice, with its lap and the bars' development."""
    rules, (detail, stretching, strongest) = result.rules, result.basis
    checks, in_figures = {check.name: check for check in result.checks}, rules.in_figures()
    forces, tension = _stress_in_bars(result)
    needs = rules.splice(detail, result.tension_stress)
    worked = in_figures.splice(_bend_in_figures(detail), tension)
    last_lines = _conclusions(rules, needs.checks, worked.checks)
    at_bend = [last_lines.pop(name) for name in _OF_THE_BEND if name in last_lines]
    if worked.offset_bend and needs.offset_bend:
        at_bend.append(held_to(worked.offset_bend.tie_area, needs.offset_bend.tie_area))
    ties = _ties(needs, worked)
    if check := checks.get("lap_tie_spacing"):
        ties.append(
            _conclusion(rules, check, given("s_t", check.provided, "length", "as given"), ties[0])
        )
    meaning = "The load over the section's strength on its ray, by strain compatibility"
    ratio = stated("ratio", strongest.most, None, meaning, "")
    strength = concluded("Axial load and bending", checks["strength"], ratio, 1.0)
    kind = _why_this_kind(rules, detail, result.kind, tension)
    parts = [
        Part("Strength at the splice", [*_forces(rules, strongest), strength], *strongest[:2]),
        Part("Stress in the bars", [*forces, *kind], *stretching[:2]),
        Part("Length of the lap", _lap(needs, worked)),
        Part("Bars at the splice", list(last_lines.values())),
        Part(rules.code.language.prose("Ties at the lap"), ties),
        Part("Offset bend", at_bend),
        Part("Development of the largest bar", _development(result, in_figures, worked)),
    ]
    return [part for part in parts if part.lines]


def _largest(sizes: Iterator[BarSize]) -> BarSize | None:
    return max(sizes, key=lambda size: size.diameter, default=None)


def _lap_onto(
    rules: ColumnRules, size: BarSize, *, stretched: bool
) -> tuple[SpliceNeeds, SpliceNeeds]:
    """A schedule's lap of all the bars at one level, plain and in figures."""
    area = rules.column.cage.area[rules.column.cage.diameter.argmax()] / rules.column.cage.bundle
    is_own = (size.diameter, size.area) == (rules.column.cage.diameter.max(), area)
    detail, tension = SpliceDetail(other_size=None if is_own else size), rules.fy * stretched
    return rules.splice(detail, tension), rules.in_figures().splice(detail, tension)


def _scheduled(meaning: str, symbol: str, length: float, needed: Traced) -> Line:
    check = at_least("scheduled", "", length, needed.value, "length")
    return concluded(meaning, check, given(symbol, length, "length", "as scheduled"), needed)


def _scheduled_lap(rules: ColumnRules, splice: LineSplice, starter: BarSize) -> Part:
    stretched, clause = splice.kind == "tension_lap", rules.code.clauses["lap_kind"]
    needs, worked = _lap_onto(rules, starter, stretched=stretched)
    why = "In compression, since no load stretches a bar."
    if stretched:
        why = "In tension, since a load or an earthquake may stretch a bar. All are lapped at once."
    length = held_to(worked.length, needs.length)
    lines = [
        Remark("Kind of lap", why, clause),
        _scheduled("Length of the lap", "ℓ", splice.length, length),
        *_conclusions(rules, needs.checks, worked.checks).values(),
        *_ties(needs, worked),
    ]
    return Part("Lap at its foot", lines)


def _into_support(rules: ColumnRules, member: LineMember, foot: float) -> Part:
    figures, in_figures, (P, fc) = rules.figures, rules.in_figures(), member.support
    source = "of the floor" if fc else "taken for the footing"
    under = given(f"{figures.fc.symbol},f", rules.footing_fc(fc), "stress", source)
    tension, db = rules.fy * member.stretched, figures.largest_bar
    needed = held_to(
        in_figures.footing_anchorage(db, tension, under).depth,
        rules.footing_anchorage(db.value, tension, fc).depth,
    )
    face = member.bottom.z if P is not None else member.clear.low
    lines = [_scheduled("Depth of the dowels", "h_d", face - foot, needed)]
    if P is not None:
        check = at_least("dowel_area", "", rules.column.Ast, rules.least_dowel_area(P), "area")
        load = given(figures.axial_symbol, P, "force", "the greatest")
        area = in_figures.least_dowel_area(load, under)
        lines.append(_conclusion(rules, check, figures.Ast, area))
    return Part("Dowels into its support", lines)


def _into_column(
    code: DesignCode, member: LineMember, below: LineMember, dowel: BarSize, foot: float
) -> Part:
    needs, worked = _lap_onto(code.rules_for(below.column), dowel, stretched=member.stretched)
    needed = held_to(worked.length, needs.length)
    if (fy := member.column.steel.fy) > below.column.steel.fy:
        stronger = given("f_y,d", fy, "stress", "of the dowels")
        needed = needed * stronger / given("f_y,b", below.column.steel.fy, "stress", "below")
    line = _scheduled("Length of the dowels' lap", "ℓ", below.ends.z - foot, needed)
    return Part("Dowels into the column below, with its concrete, bars and ties", [line])


def _hooks_at_top(rules: ColumnRules, member: LineMember) -> Part:
    figures, tension = rules.figures, rules.fy * member.stretched
    largest = float(rules.column.cage.diameter[list(member.ends.rows)].max())
    db = given(figures.bar_symbol, largest, "length", "the largest bar that ends")
    depth = rules.in_figures().roof_anchorage(db, figures.yield_stress if tension else 0.0).depth
    return Part("Hooks at its top", [held_to(depth, rules.roof_anchorage(largest, tension).depth)])


def work_line_splice(
    code: DesignCode, member: LineMember, below: LineMember | None = None
) -> list[Part]:
    """Work the lap and the dowels at the foot of a designed line's member, and its bars' hooks.

    `below` is the member under it, which any dowels there are lapped with.
    """
    rules, splice, parts = code.rules_for(member.column), member.splice, []
    if splice and splice.length and (starter := _largest(bar.size for bar in splice.bars)):
        parts.append(_scheduled_lap(rules, splice, starter))
    if splice and splice.dowel_foot is not None:
        dowel = _largest(bar.size for bar in splice.bars if bar.below is None)
        if splice.dowels_hooked:
            parts.append(_into_support(rules, member, splice.dowel_foot))
        elif dowel and below:
            parts.append(_into_column(code, member, below, dowel, splice.dowel_foot))
    if member.ends.rows and member.ends.hooked:
        parts.append(_hooks_at_top(rules, member))
    return parts
