"""What is known of members beyond their cross-section: how each is held, and its loads."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import nan
from typing import Literal, NamedTuple, get_args

import numpy as np

from service.core.arrays import Floats, Indices, Mask, rows_in_runs
from service.model.building.braced_length import BracedLength
from service.model.findings import Notice, Omission
from service.model.loads import MemberLoads, ServiceLoads

GravitySway = Literal["none", "as_named", "whole_moment"]
Place = Literal["top", "bottom", "along_length", "minimum_moment_x", "minimum_moment_y"]
PLACES: tuple[Place, ...] = get_args(Place)


@dataclass(frozen=True, kw_only=True)
class MethodChoices:
    """The choices that a code's method for slenderness leaves to the engineer."""

    stiffness: Literal["gross", "with_bars"] = "gross"
    radius: Literal["exact", "approximate"] = "exact"
    minimum_moment_Cm: Literal["one", "end_moments"] = "one"
    creep: float | None = None  # the effective creep ratio


@dataclass(frozen=True, kw_only=True)
class Restraint:
    """How a member is held for bending about one axis, as the engineer gives it."""

    lu: float  # NaN until it is measured, where the member's stations are to give it
    from_structure: bool = False  # whether the structure is to give lu, where it can
    clear_height: float | None = None  # between its hinges, where that is less than lu
    cantilever: bool = False  # so that it buckles alone, and no storey's data is needed
    k: float | None = None
    psi_top: float | None = None
    psi_bottom: float | None = None
    sway: bool | None = None
    Q: float | None = None
    sum_Pu: float | None = None
    sum_Pc: float | None = None
    storey_from_structure: bool = False  # Q, or the two sums
    k_nonsway: float | None = None
    transverse_load: bool = False
    choices: MethodChoices = MethodChoices()

    @property
    def speaks_of_sway(self) -> bool:
        return self.cantilever or not (self.sway is self.Q is self.sum_Pu is None)


class Span(NamedTuple):
    """A restraint as a design code reads it."""

    lu: float
    k: float = 1.0
    k_nonsway: float = 1.0  # for the moment between the ends
    sway: bool = False
    storey_load: float = 0.0  # its share of what buckles the storey
    storey_given: bool = False  # whether Q, or the storey's sums, are known
    uniform_moment: bool = False  # take no credit for the moment's gradient
    transverse_load: bool = False  # so that its greatest moment may lie between the ends
    choices: MethodChoices = MethodChoices()
    greatest_creep: float = 0.0  # that is likely; above the choices' own if that is a guess
    sway_is_stated: bool = True  # else it is braced only by default
    clear_height: float = nan  # about this axis, where it is less than lu
    restraint: Restraint | None = None  # that it was read from, for a report's working
    length: BracedLength | None = None  # as the structure shows it, likewise


Bracing = tuple[Span | None, Span | None]  # for bending about x, and about y
_TOO_SHORT_TO_MATTER = Span(lu=1e-3)


class Joint(NamedTuple):
    """What frames into one end of a column, for bending about one axis. NaN is not given."""

    Mnb: float = nan  # the sum of the beams' nominal strengths
    Mprb: float = nan  # and of their probable strengths
    Mnc_other: float = nan  # of the next column
    share: float = 1.0  # this column's part of the beams' moment
    in_structure: bool = False  # the check of the building's joints answers for it


class Joints(NamedTuple):
    """Both ends of a column, for capacity design about one axis."""

    top: Joint = Joint()
    bottom: Joint = Joint()
    overstrength_shear: float = nan  # from the combinations with amplified earthquake


@dataclass(frozen=True)
class Spans:
    """Each load's span about one axis, so that different members are worked at once."""

    lu: Floats
    k: Floats
    k_nonsway: Floats
    sway: Mask
    storey_load: Floats
    storey_given: Mask
    sway_is_stated: Mask
    uniform_moment: Mask
    transverse_load: Mask
    with_bars: Mask
    approximate_radius: Mask
    minimum_keeps_Cm: Mask
    creep: Floats
    greatest_creep: Floats
    given: Mask  # else the span stands in for one that is not known

    @classmethod
    def of(cls, spans: list[Span]) -> "Spans":
        return cls(
            lu=np.array([span.lu for span in spans]),
            k=np.array([span.k for span in spans]),
            k_nonsway=np.array([span.k_nonsway for span in spans]),
            sway=np.array([span.sway for span in spans]),
            storey_load=np.array([span.storey_load for span in spans]),
            storey_given=np.array([span.storey_given for span in spans]),
            sway_is_stated=np.array([span.sway_is_stated for span in spans]),
            uniform_moment=np.array([span.uniform_moment for span in spans]),
            transverse_load=np.array([span.transverse_load for span in spans]),
            with_bars=np.array([span.choices.stiffness == "with_bars" for span in spans]),
            approximate_radius=np.array([span.choices.radius == "approximate" for span in spans]),
            minimum_keeps_Cm=np.array(
                [s.choices.minimum_moment_Cm == "end_moments" for s in spans]
            ),
            given=np.array([span is not _TOO_SHORT_TO_MATTER for span in spans]),
            creep=np.array([span.choices.creep or 0.0 for span in spans]),
            greatest_creep=np.array([span.greatest_creep for span in spans]),
        )

    def take(self, rows: Indices) -> "Spans":
        return Spans(**{name: values[rows] for name, values in vars(self).items()})


@dataclass(frozen=True)
class Members:
    """One or more members of one column type. Their loads follow one another, at least one each."""

    loads: MemberLoads
    counts: Indices  # of each member's loads
    bracing: list[Bracing]
    clear_height: Floats  # NaN where it is not known
    loads_given: bool = True  # else one zero load stands in
    joints: list[tuple[Joints, Joints]] | None = None  # about x and y, if all take capacity design

    @classmethod
    def of(
        cls,
        loads: MemberLoads,
        counts: Sequence[int],
        bracing: list[Bracing],
        joints: list[tuple[Joints, Joints]] | None = None,
        clear_heights: Sequence[float] | None = None,
    ) -> "Members":
        """Members whose clear height is their greater lu, unless `clear_heights` gives one."""
        heights = [max((s.lu for s in spans if s), default=np.nan) for spans in bracing]
        given = np.array(heights if clear_heights is None else clear_heights)
        clear = np.where(np.isnan(given), heights, given)
        return cls(loads, np.array(counts), bracing, clear, joints=joints)

    def __len__(self) -> int:
        return len(self.counts)

    @cached_property
    def starts(self) -> Indices:
        starts: Indices = self.counts.cumsum() - self.counts
        return starts

    @cached_property
    def owner(self) -> Indices:
        """Each load's member."""
        return np.arange(len(self)).repeat(self.counts)

    @cached_property
    def braced(self) -> Mask:
        """Whether slenderness is given, by axis and member."""
        return np.array([[span is not None for span in spans] for spans in self.bracing]).T

    @cached_property
    def spans(self) -> list[Spans]:
        """The spans about x and about y; none if no member gives its slenderness."""
        return self.spans_or_stocky if self.braced.any() else []

    @cached_property
    def spans_or_stocky(self) -> list[Spans]:
        """The spans about x and about y, with one of no length where none is given."""
        by_load = (
            Spans.of([span or _TOO_SHORT_TO_MATTER for span in spans]).take(self.owner)
            for spans in zip(*self.bracing, strict=True)
        )
        if (parts := self.loads.lu_share) is not None:
            by_load = (replace(s, lu=s.lu * part) for s, part in zip(by_load, parts, strict=True))
        share = self.loads.storey_share
        return [replace(each, storey_load=each.storey_load * share) for each in by_load]

    def take(self, members: Indices) -> "Members":
        counts = self.counts[members]
        return replace(
            self,
            loads=self.loads.take(rows_in_runs(self.starts[members], counts)),
            counts=counts,
            bracing=[self.bracing[at] for at in members],
            clear_height=self.clear_height[members],
            joints=self.joints and [self.joints[at] for at in members],
        )

    def greatest(self, by_load: Floats) -> Floats:
        return np.maximum.reduceat(by_load, self.starts, axis=-1)

    def least(self, by_load: Floats) -> Floats:
        return np.minimum.reduceat(by_load, self.starts, axis=-1)

    def any(self, by_load: Mask) -> Mask:
        return np.logical_or.reduceat(by_load, self.starts, axis=-1)

    def worst(self, by_load: Floats, within: float = 0.0) -> Indices:
        """Each member's first load `within` a share of its greatest value, which any NaN is."""
        if len(self) == 1 and not within:
            return np.array([by_load.argmax()])
        values = np.where(np.isnan(by_load), np.inf, by_load)
        tops = np.flatnonzero(values >= self.greatest(values)[self.owner] * (1 - within))
        return tops[tops.searchsorted(self.starts)]


@dataclass(frozen=True)
class LoadNotes:
    """What reading a member's loads and bracing has left to say."""

    warnings: list[Notice] = field(default_factory=list)
    not_checked: list[Omission] = field(default_factory=list)
    gravity_sway: GravitySway | None = None  # where service loads meet a sway frame
    service_loads: ServiceLoads | None = None  # that the loads were combined from
