"""Each load's worst section along a member, with second-order effects."""

from dataclasses import dataclass, replace

import numpy as np

from service.checks.member.bending import Bending, possible_bendings, reported_axes
from service.checks.member.critical_sections import Sections
from service.checks.section.section_check import Capacity, Governs, LoadResult, load_results
from service.codes.protocol import AppliedCode, CodeFacts, ColumnRules, SectionRules
from service.codes.second_order import AxisMoments
from service.core.arrays import Floats, Indices, Mask, greatest_in_group
from service.core.rays import RayCheck, check_rays
from service.core.skipping.worst import check_worst_rays
from service.model.findings import ROUNDING, CheckEach, MemberCheck, each_at_most
from service.model.loads import Loads, MemberLoads
from service.model.member import PLACES, Members, Place, Spans

SAME_RATIO = 5e-10  # ratios this close differ only by the solver's tolerance


@dataclass(frozen=True)
class MemberStrength:
    axes: list[AxisMoments]  # for their working and limits; empty if moments are used as sent
    forces: Floats  # at the worst section
    place: Indices
    rays: RayCheck
    ratio: Floats
    unstable: Mask
    method_use: Floats  # the largest share used of any limit on the code's method for slenderness

    @property
    def ok(self) -> Mask:
        return (self.ratio <= 1) & ~self.unstable & (self.method_use <= 1 + ROUNDING)

    @property
    def use(self) -> Floats:
        """Each load's greatest share of any limit: above 1 where it fails, for any reason."""
        return np.maximum(self.ratio, self.method_use)

    @property
    def locations(self) -> list[Place]:
        return [PLACES[place] for place in self.place.tolist()]


def unless_buckled(zones: list[Governs | None], unstable: Mask) -> list[Governs | None]:
    pairs = zip(zones, unstable.tolist(), strict=True)
    return ["instability" if buckles else zone for zone, buckles in pairs]


def method_use(axes: list[AxisMoments], count: int) -> Floats:
    shares = [bound.values / bound.limit for axis in axes for bound in axis.limits]
    use: Floats = np.fmax.reduce([np.zeros(count), *shares])
    return use


def spans_of(rules: AppliedCode, members: Members) -> list[Spans]:
    """The spans that the code sets design moments by; none where moments are used as sent."""
    return members.spans_or_stocky if rules.code.has_least_moment else members.spans


def _worst_of_each(sections: Sections, ratio: Floats, count: int) -> Indices:
    """Each load's first section that is as bad as any, to the solver's accuracy."""
    tops = np.flatnonzero(ratio >= greatest_in_group(ratio, sections.load) * (1 - SAME_RATIO))[::-1]
    worst = np.empty(count, dtype=np.intp)
    worst[sections.load[tops]] = tops
    return worst


def _instability(axes: list[AxisMoments], count: int) -> Floats:
    share: Floats = np.max([np.zeros(count), *(axis.instability for axis in axes)], axis=0)
    return share


def _bending_to_show(bendings: list[Bending], of_worst_section: Indices, ratio: Floats) -> Indices:
    """Choose each load's bending: its worst section's, unless another buckles or passes a limit."""
    buckling = np.array([_instability(bending.axes, len(ratio)) for bending in bendings])
    use = np.array([method_use(bending.axes, len(ratio)) for bending in bendings])
    shown: Indices = np.select(
        [buckling.max(axis=0) >= 1, use.max(axis=0) > np.maximum(ratio, 1)],
        [buckling.argmax(axis=0), use.argmax(axis=0)],
        of_worst_section,
    )
    return shown


def strength_under(
    rules: ColumnRules, loads: MemberLoads, spans: list[Spans], only_worst_of: Members | None = None
) -> MemberStrength:
    """Solve each load. With `only_worst_of`, one that cannot govern its member gets only a ceiling."""
    surface, bendings = rules.strength.surface, possible_bendings(rules, loads, spans)
    sections = Sections.joined([bending.sections for bending in bendings])
    every_axis = [axis for bending in bendings for axis in bending.axes]
    buckling = _instability(every_axis, len(loads))
    if only_worst_of is None:
        rays = check_rays(surface, sections.forces)
    else:  # buckling may replace a load's ratio with a lower one, so nothing is skipped beside it
        member = only_worst_of.owner[sections.load]
        rays = check_worst_rays(
            surface, sections.forces, member, only_worst_of.any(buckling >= 1)[member]
        )
    worst: Indices | slice = slice(None)  # where each load has one section, which needs no copy
    if len(sections.load) > len(loads):
        worst = _worst_of_each(sections, rays.ratio, len(loads))
    ratio, forces = rays.ratio[worst], sections.forces[:, worst]

    axes = bendings[0].axes
    if axes and (len(bendings) > 1 or not surface.is_mirrored):
        bending_of = np.arange(len(bendings)).repeat(
            [len(bending.sections.load) for bending in bendings]
        )
        axes = reported_axes(
            rules, bendings, _bending_to_show(bendings, bending_of[worst], ratio), forces
        )
    no_design_moment = np.any([np.isnan(axis.working.Mc) for axis in every_axis], axis=0)
    # A stocky column that is crushed long before it could buckle is reported as crushed.
    unstable = (buckling >= 1) & (no_design_moment | (buckling > ratio))
    return MemberStrength(
        axes=axes,
        forces=forces,
        place=sections.place[worst],
        rays=rays[worst],
        ratio=np.where(unstable, buckling, ratio),
        unstable=unstable,
        method_use=method_use(every_axis, len(loads)),
    )


def member_strength(
    rules: ColumnRules, members: Members, *, every_load: bool = True
) -> MemberStrength:
    """Solve the members. Without `every_load`, a load that cannot govern gets only a ceiling."""
    spans = spans_of(rules, members)
    return strength_under(rules, members.loads, spans, None if every_load else members)


def strength_checks(
    code: CodeFacts, members: Members, found: MemberStrength, governing: Indices
) -> list[MemberCheck]:
    """Check axial load with bending, and about each axis the stability and the method's limits."""
    ratio, one = members.greatest(found.ratio), np.ones(len(members))
    checks: list[MemberCheck] = [
        CheckEach(
            "strength", code.clauses["strength"], ratio, one, ratio <= 1, "max", load=governing
        )
    ]
    for at, axis in enumerate(found.axes):
        xy, clause = "xy"[at], code.clauses["stability"]
        if (applies := members.any(axis.may_buckle)).any():
            load = members.worst(axis.instability)
            share = axis.instability[load]
            checks.append(
                CheckEach(
                    f"stability_{xy}", clause, share, one, share < 1, "max", None, applies, load
                )
            )
        for bound in axis.limits:
            load = members.worst(bound.values)
            check = each_at_most(
                f"{bound.name}_{xy}", bound.clause, bound.values[load], bound.limit
            )
            places = None if bound.place is None else [str(PLACES[at]) for at in bound.place[load]]
            checks.append(replace(check, applies=applies, load=load, location=places))
    return checks


def worst_sections(
    rules: SectionRules, names: list[str | None], found: MemberStrength, ok: Mask
) -> LoadResult:
    """Report each load's worst section. A load that buckles the column has none."""
    section = load_results(rules.strength, Loads(names, found.forces), found.rays)
    blank = np.where(found.unstable, np.nan, 1.0)
    states = ("phi", "c", "eps_t", "neutral_axis_angle", "phiMn_at_P", "moment_ratio")
    return replace(
        section,
        ratio=found.ratio,
        ok=ok,
        governs=unless_buckled(section.governs, found.unstable),
        capacity=Capacity(*(values * blank for values in vars(section.capacity).values())),
        **{name: getattr(section, name) * blank for name in states},
    )
