"""The ways in which a member may bow, each with its design moments and its critical sections.

A code's rules speak of a section that is symmetric about x and y. Any other is put through them
about each pair of its own axes, and about its plastic centroid as well as the moments' origin.
A round one is also put through them about the axes of each load.
"""

from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from service.checks.member.bending_axes import (
    SAME_AXES,
    drawn_on,
    is_round,
    turned_moments,
    turns_to_bend_about,
)
from service.checks.member.critical_sections import Sections, critical_sections
from service.checks.member.round_bending import along_each_load
from service.codes.protocol import ColumnRules, SectionRules
from service.codes.second_order import AxisMoments, picked, sway_magnifier, sway_moments
from service.core.arrays import Floats, Indices
from service.model.loads import MemberLoads
from service.model.member import Spans

_ON_CENTRE = 1e-3  # of the section's radius: a plastic centroid that lies nearer is at the origin


class Bowing(NamedTuple):
    """What a code's method was given for one pair of axes and one origin, and what it found."""

    rules: ColumnRules  # of the column as it lies on those axes
    loads: MemberLoads
    spans: list[Spans]
    axes: list[AxisMoments]  # empty if moments are used as sent
    symmetric: bool = False


@dataclass(frozen=True)
class Bending:
    """A member bent about one pair of axes, with one span for each."""

    turn: Floats | float  # by load, for a round column
    bowings: list[Bowing]  # about the moments' origin, and then about any other plastic centroid
    sections: Sections  # with moments about x and y, as they were drawn
    mirrored: bool = False  # so that My is reversed

    @property
    def axes(self) -> list[AxisMoments]:
        """The design moments about the turned axes and the moments' origin."""
        return self.bowings[0].axes


def plastic_offset(rules: SectionRules) -> Floats:
    """The Mx and My of a unit load at the plastic centroid."""
    strength = rules.strength
    offset: Floats = np.subtract(strength.plastic_centroid, strength.moment_origin)[::-1]
    return offset if np.hypot(*offset) > _ON_CENTRE * rules.column.outline.radius else np.zeros(2)


def _in_one_storey(loads: MemberLoads, spans: list[Spans]) -> tuple[MemberLoads, list[Spans]]:
    """Restate the loads so that one sway magnifier gives the same end moments, which can then turn.

    The storey sways along x and y. The lesser magnifier's sway part is cut down to suit the other.
    """
    storey_load = np.array([each.storey_load for each in spans])
    gain = np.nan_to_num(sway_magnifier(storey_load) - 1, nan=1.0)
    share = np.divide(gain, gain.max(axis=0), out=np.zeros_like(gain), where=gain > 0)
    return (
        replace(loads, sway=loads.sway * share[:, None]),
        [replace(each, storey_load=storey_load.max(axis=0)) for each in spans],
    )


def _spans_for_skew_axes(x: Spans, y: Spans) -> list[list[Spans]]:
    """List the pairs of spans to try, since either span may govern about either skew axis."""
    x, y = picked([y, x], x.given.astype(np.intp)), picked([x, y], y.given.astype(np.intp))
    if all(np.array_equal(values, getattr(y, name)) for name, values in vars(x).items()):
        return [[x, y]]
    return [list(pair) for pair in product((x, y), repeat=2)]


def _turned_by(
    own: ColumnRules, loads: MemberLoads, spans: list[Spans], turn: Floats | float, offset: Floats
) -> Bending:
    """Bend it about the moments' origin, and about the plastic centroid that `offset` leads to."""

    def bent(origin: Floats) -> Bending:
        moments = turned_moments(loads.moments - origin[:, None], turn)
        acting = replace(loads, moments=moments, sway=turned_moments(loads.sway, turn))
        axes = own.second_order(acting, spans)
        found = critical_sections(acting, axes, symmetric=False)
        back = -np.broadcast_to(turn, len(loads))[found.load]
        as_drawn = turned_moments(found.forces[1:], back) + origin[:, found.load]
        sections = replace(found, forces=np.vstack([found.forces[0], as_drawn]))
        return Bending(turn, [Bowing(own, acting, spans, axes)], sections)

    usual = bent(np.zeros((2, len(loads))))
    if not offset.any():
        return usual
    plastic = bent(offset[:, None] * loads.P)
    bows = plastic.axes[0].between_ends | plastic.axes[1].between_ends
    more = plastic.sections.take(bows[plastic.sections.load])
    return Bending(turn, usual.bowings + plastic.bowings, Sections.joined([usual.sections, more]))


def _about_turned_axes(
    rules: ColumnRules, loads: MemberLoads, spans: list[Spans], turn: float
) -> list[Bending]:
    own = drawn_on(rules, turn) if turn else rules
    pairs = [spans]
    if abs(turn) > SAME_AXES:
        loads, spans = _in_one_storey(loads, spans)
        pairs = _spans_for_skew_axes(*spans)
    return [_turned_by(own, loads, pair, turn, plastic_offset(rules)) for pair in pairs]


def _about_the_loads_axes(
    rules: ColumnRules, loads: MemberLoads, spans: list[Spans]
) -> list[Bending]:
    """The further way that a round column may bow, if any load's moment lies between x and y."""
    turn, held = along_each_load(loads, spans)
    if not turn.any():
        return []
    loads = replace(loads, sway=sway_moments(loads.moments, loads.sway))
    found = _turned_by(rules, loads, held, turn, plastic_offset(rules))
    x, y = found.axes
    differs = (turn != 0) & (x.between_ends | y.between_ends | (x.imperfect is not None))
    return [replace(found, sections=found.sections.take(differs[found.sections.load]))]


def possible_bendings(rules: ColumnRules, loads: MemberLoads, spans: list[Spans]) -> list[Bending]:
    """List the ways that a member may bow: one, for a plain rectangle or moments used as sent."""
    found = _bendings_as_drawn(rules, loads, spans)
    if rules.column.either_sign_of_My and not rules.strength.surface.is_mirrored:
        signs = np.array([1.0, -1.0])[:, None, None]
        mirrored = replace(loads, moments=loads.moments * signs, sway=loads.sway * signs)
        found += [replace(b, mirrored=True) for b in _bendings_as_drawn(rules, mirrored, spans)]
    return found


def _bendings_as_drawn(rules: ColumnRules, loads: MemberLoads, spans: list[Spans]) -> list[Bending]:
    symmetric = rules.strength.surface.is_mirrored
    if_round = _about_the_loads_axes(rules, loads, spans) if spans and is_round(rules) else []
    if symmetric or not spans:
        axes = rules.second_order(loads, spans) if spans else []
        sections = critical_sections(loads, axes, symmetric=symmetric)
        return [Bending(0.0, [Bowing(rules, loads, spans, axes, symmetric)], sections), *if_round]
    loads = replace(loads, sway=sway_moments(loads.moments, loads.sway))
    return [
        bending
        for turn in turns_to_bend_about(rules)
        for bending in _about_turned_axes(rules, loads, spans, turn)
    ] + if_round


def _worst_about_one_axis(axes: list[AxisMoments], shown: Indices) -> AxisMoments:
    """The working of the `shown` bending, with the worst stability and limits of them all."""
    limits = []
    for bounds in zip(*(axis.limits for axis in axes), strict=True):
        values = np.array([bound.values for bound in bounds])
        worst = values.argmax(axis=0)
        places = None if bounds[0].place is None else np.array([each.place for each in bounds])
        place = None if places is None else places[worst, np.arange(len(worst))]
        limits.append(replace(bounds[0], values=values.max(axis=0), place=place))
    return replace(
        axes[0],
        working=picked([axis.working for axis in axes], shown),
        instability=np.max([axis.instability for axis in axes], axis=0),
        may_buckle=np.any([axis.may_buckle for axis in axes], axis=0),
        limits=limits,
    )


def reported_axes(
    rules: SectionRules, bendings: list[Bending], shown: Indices, forces: Floats
) -> list[AxisMoments]:
    """Report each load's `shown` bending. `forces` are those of its worst section."""
    offset = plastic_offset(rules)
    if len(bendings) == 1 and not bendings[0].turn and not offset.any():
        return bendings[0].axes
    every_turn = np.array([np.broadcast_to(bending.turn, len(shown)) for bending in bendings])
    turns = every_turn[shown, np.arange(len(shown))]
    turned = (turns if is_round(rules) else every_turn).any()
    checked, arms = turned_moments(forces[1:], turns), turned_moments(offset, turns)
    found = []
    for at, axes in enumerate(zip(*(bending.axes for bending in bendings), strict=True)):
        axis = _worst_about_one_axis(list(axes), shown)
        working = replace(
            axis.working,
            angle=(np.degrees(turns) + 90 * at) % 360 if turned else None,
            e_plastic=arms[at] if offset.any() else None,
            M_checked=checked[at] if turned or offset.any() else None,
        )
        found.append(replace(axis, working=working))
    return found
