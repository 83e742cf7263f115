"""The working of a joint of beams and columns, by itself or in a building."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from math import isclose, isfinite, isnan
from operator import add

import numpy as np

from service.checks.building.rules import BuildingRules
from service.checks.joint.column_shear import axes_of_joint, limiting_junction
from service.checks.joint.in_building import (
    CageOf,
    columns_at,
    own_cages,
    ties_in,
)
from service.checks.joint.layout import BuildingJoints, JointGroup
from service.checks.joint.one_joint import JointCheck
from service.checks.joint.results import JointResult
from service.checks.joint.site_arrays import SiteArrays, safe_share, stiffness
from service.checks.joint.verdicts import JointVerdicts
from service.codes.joint_figures import (
    FloorSlab,
    JointFigures,
    JointToWork,
    LoadedColumn,
    SteelLimit,
)
from service.model.building.member import End, Member, as_arrays
from service.model.working.figures import Traced, given, greatest, held_to, named, stated
from service.model.working.parts import Part

_ENDS: tuple[End, End] = ("top", "bottom")
_SIDES = ("below", "above")


def _parts(
    verdicts: JointVerdicts,
    result: JointResult,
    figures: JointFigures,
    columns: tuple[LoadedColumn | None, LoadedColumn | None],
    turn: float = 0.0,
) -> list[Part]:
    limit = result.beam_steel_limit
    joint = JointToWork(
        figures=figures,
        demand=verdicts.demand,
        columns=columns,
        counted=(verdicts.below, verdicts.above),
        turn=turn,
        checks={check.name: check for check in result.checks},
        max_spacing=result.ties.max_spacing if result.ties else None,
        steel_limit=SteelLimit(limit.top, limit.governs) if limit else None,
    )
    return verdicts.rules.working(joint)


def work_joint_check(result: JointCheck) -> list[Part]:
    """Work a joint that is described by itself. There are no parts where the code has no rules."""
    if not result.basis:
        return []
    (verdicts, below, above), rules = result.basis, result.rules
    figures = JointFigures(verdicts.sites, rules.column.outline, rules.code.metric)
    return _parts(verdicts, result, figures, (below, above))


class _Placed:
    """One of a building's joints, as a group by itself."""

    def __init__(self, rules: BuildingRules, joints: BuildingJoints, group: JointGroup, at: int):
        self._rules, self._joints, self.joint = rules, joints, group.joints[at]
        sites, building = group.sites.only(at), rules.building
        self._group = JointGroup(
            [self.joint],
            sites,
            joints.rules.demand(sites),
            group.shares[..., [at]],
            group.have_other_beams[[at]],
        )
        self._arrays = SiteArrays(building, [self.joint], rules.code.metric)
        (thickness,), (sides,) = self._arrays.slabs
        structure, ratios = building.structure, None
        if steel := structure.beam_steel:
            source = "of b d, for beams that give no bars"
            ratios = (
                given("ρ_top", steel.top, None, source),
                given("ρ_bot", steel.bottom, None, source),
            )
        slab = FloorSlab(thickness, int(sides), structure.slab_steel or 0.0)
        outline = building.column_types[self.joint.below.type or ""].outline
        self._figures = JointFigures(sites, outline, rules.code.metric, ratios, slab)

    def parts(self, cage_of: CageOf) -> list[Part]:
        group, joint, loads = self._group, self.joint, self._rules.building.loads
        counted = columns_at(self._joints, group, loads, cage_of)
        verdicts = JointVerdicts(self._joints.rules, group.sites, group.demand, *counted)
        (result,) = verdicts.results(ties_in(verdicts, group, cage_of))
        below, above = (
            LoadedColumn(cage, as_arrays([member], loads))
            if member and not isnan(found.P[0]) and (cage := cage_of(member))
            else None
            for member, found in zip((joint.below, joint.above), counted, strict=True)
        )
        parts = _parts(verdicts, result, self._figures, (below, above), joint.turn)
        if not joint.is_part_way:
            return parts
        return [replace(part, title=f"Part-way up: {part.title.lower()}") for part in parts]

    def beams_moment(self, end: End, axis: int) -> Traced:
        figures = replace(self._figures, lettered=end == "bottom")
        return self._joints.rules.probable_moment(figures, axis)

    def share(self, side: int, axis: int) -> Traced:
        """The share of the beams' moment that the column below, or that above, is taken to get."""
        mark = f",{'xy'[axis]}"
        fc, inertia, length = (each[..., 0] for each in self._arrays.columns())
        if not (np.isfinite(length[:, axis]).all() and fc.all()):
            return float(self._group.shares[side, axis, 0])
        each = [
            named(
                f"K_{name}{mark}",
                stiffness(
                    given(f"f′_c,{name}", fc[at], "stress", "the column's"),
                    given(f"I_{name}{mark}", inertia[at, axis], "inertia", "its gross section"),
                    given(
                        f"ℓ_{name}{mark}", length[at, axis], "length", "to its point of inflection"
                    ),
                ),
                f"Stiffness of the column {name}, in proportion",
            )
            for at, name in enumerate(_SIDES)
        ]
        return safe_share(each[side], each[0] + each[1])


def _beams_at_end(rules: BuildingRules, member: Member, end: End, axis: int) -> Iterator[Traced]:
    """The beams' moment that limits an end's part in Ve, where the structure gives it."""
    place = rules.building.connections.places.get(member.id or "")
    if not (rules.joints and member.joints and place):
        return
    own = getattr(member.joints[axis], end)
    junction = limiting_junction(place[0], member, end, axis) if isfinite(own.Mprb) else None
    found = [
        _Placed(rules, rules.joints, group, at)
        for group in (rules.joints.groups if junction else ())
        for at, joint in enumerate(group.joints)
        if joint.junction is junction
    ]
    if not found:
        return
    axes = axes_of_joint(member, axis, found[-1].joint.below.plan_angle)
    moment = reduce(add, (found[-1].beams_moment(end, each) for each in axes))
    if not isclose(moment.value, own.Mprb, rel_tol=1e-6):  # the member gives its own
        return
    share = greatest(*(found[-1].share(_ENDS.index(end), each) for each in axes))
    xy = "xy"[axis]
    meaning = f"The beams about {xy}, in the worse sense of sway"
    yield named(f"ΣM_prb,{end},{xy}", moment, meaning, "18.7.6.1.1")
    if isinstance(share, float):
        yield stated(f"k_{end},{xy}", own.share, None, "Share, with one column to take moment", "")
    else:
        yield held_to(
            named(f"k_{end},{xy}", share, "This column's share, at least half"), own.share
        )


def work_beams_moments(rules: BuildingRules, member: Member) -> list[Part]:
    """Work the moments that a building's beams deliver to a member, which limit its Ve."""
    parts = (
        Part(
            f"The beams' moment at its {end}, which limits the column's shear",
            [line for axis in (0, 1) for line in _beams_at_end(rules, member, end, axis)],
        )
        for end in _ENDS
    )
    return [part for part in parts if part.lines]


def work_joint_at_top(
    rules: BuildingRules, member: Member, cage_of: CageOf | None = None
) -> list[Part]:
    """Work the joint at a member's top, and any along its height.

    `rules` have their joints. Without `cage_of`, each column has the cage of its type.
    """
    if not (joints := rules.joints):
        return []
    own = (
        _Placed(rules, joints, group, at)
        for group in joints.groups
        for at, joint in enumerate(group.joints)
        if joint.below.id == member.id
    )
    return [part for placed in own for part in placed.parts(cage_of or own_cages(rules))]
