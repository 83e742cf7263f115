"""A building as it was read: where its parts are, and what holds each column."""

from cmath import rect
from collections.abc import Iterable
from dataclasses import dataclass
from math import radians
from typing import Annotated

import numpy as np

from service.core.arrays import Floats
from service.core.outline import Circle, Outline, Polygon
from service.model.building.braced_length import BracedLength
from service.model.building.building import Building
from service.model.building.member import End, Member
from service.model.building.structure import Beam, Level, PlanPoint, Position, SupportKind
from service.model.findings import Result
from service.model.measures import Length, Point


@dataclass(frozen=True)
class SpacePoint:
    x: Annotated[Length, "In plan, along the building's x axis."]
    y: Annotated[Length, "In plan, along the building's y axis."]
    z: Annotated[Length, "The level, measured upward."]


@dataclass(frozen=True)
class LayoutLevel:
    name: Annotated[str, "Of the storey under this floor. Empty if the model names none."]
    z: Annotated[Length, "The level of the top of the floor."]


@dataclass(frozen=True)
class LayoutGrid:
    name: Annotated[str, "As on the drawings, such as A or 3."]
    start: Annotated[Point, "One end of the grid line, in plan."]
    end: Annotated[Point, "The other end of the grid line, in plan."]


@dataclass(frozen=True)
class LayoutSlab:
    rings: Annotated[list[list[Point]], "Its outline, and then its openings."]
    z: Annotated[Length, "The level of its top face."]
    thickness: Annotated[Length, "Its depth at the columns."]


@dataclass(frozen=True)
class LayoutLine:
    start: Annotated[SpacePoint, "One end, in the building's axes."]
    end: Annotated[SpacePoint, "The other end, in the building's axes."]


@dataclass(frozen=True)
class LayoutBeam(LayoutLine):
    """A beam, along the middle of its top face."""

    b: Annotated[Length, "The width of its web."]
    h: Annotated[Length, "Its whole depth, with the slab."]
    pinned: Annotated[list[str], "The ends that carry no moment: `start`, `end` or both."]


@dataclass(frozen=True)
class LayoutWall(LayoutLine):
    """A wall, along the middle of its foot."""

    height: Annotated[Length, "From its foot up to its top."]
    thickness: Annotated[Length, "Across the wall, from face to face."]


@dataclass(frozen=True)
class LayoutSupport:
    at: Annotated[SpacePoint, "The point that is held, in the building's axes."]
    kind: Annotated[SupportKind, "`fixed` takes moment, and `pinned` does not."]


@dataclass(frozen=True)
class FoundLength:
    """What the structure shows for bending about one axis. A member's own slenderness may beat it."""

    lu: Annotated[Length, "The unsupported length, upward from `bottom`."]
    bottom: Annotated[Length, "The level of the floor or the support that holds it below."]
    top: Annotated[Length, "The level of the floor that holds it above, or of its free top."]
    free_top: Annotated[bool, "Nothing holds it above, so that it is a cantilever."]


@dataclass(frozen=True, kw_only=True)
class LayoutColumn:
    id: Annotated[str | None, "The member's name. Null for a column that is skipped."]
    bottom: Annotated[SpacePoint, "The lower end of its axis."]
    top: Annotated[SpacePoint, "The upper end of its axis."]
    plan_angle: Annotated[float, "Degrees from the building's x to the section's, anticlockwise."]
    rings: Annotated[
        list[list[Point]],
        "Its outline and then its holes, from its centroid, in the building's axes. A circle is"
        " given as a polygon. Empty if the section is unknown.",
    ]
    pinned: Annotated[list[End], "The ends that carry no moment: `bottom`, `top` or both."]
    x: Annotated[
        FoundLength | None, "Its length for bending about x. Absent if none was found."
    ] = None
    y: Annotated[
        FoundLength | None, "Its length for bending about y. Absent if none was found."
    ] = None


@dataclass(frozen=True, kw_only=True)
class Layout(Result):
    levels: Annotated[list[LayoutLevel], "The floors, from the top down."]
    grids: Annotated[list[LayoutGrid], "The grid lines, which name the columns' places."]
    slabs: Annotated[list[LayoutSlab], "Each floor slab, with its outline and its level."]
    walls: Annotated[list[LayoutWall], "Each wall, along the middle of its foot."]
    beams: Annotated[list[LayoutBeam], "Each beam, along the middle of its top face."]
    braces: Annotated[list[LayoutLine], "The diagonals, each from end to end."]
    supports: Annotated[list[LayoutSupport], "Where the building stands on the ground."]
    columns: Annotated[list[LayoutColumn], "The members that give their `bottom` and `top`."]


def _rings_of(outline: Outline) -> list[Floats]:
    """The boundary and the holes, each as a row of x + iy."""
    if isinstance(outline, Circle):
        turn = np.exp(2j * np.pi * np.arange(24) / 24)
        return [turn * size / 2 for size in (outline.diameter, outline.inner_diameter) if size]
    assert isinstance(outline, Polygon)
    return [ring @ np.array([1, 1j]) for ring in outline.rings]


def _found(length: BracedLength) -> FoundLength:
    return FoundLength(length.lu, length.bottom, length.top, length.free_top)


def _column(building: Building, member: Member, bottom: Position, top: Position) -> LayoutColumn:
    column_type, turn = building.type_of(member), rect(1, radians(member.plan_angle))
    rings = _rings_of(column_type.outline) if column_type else []
    x, y = map(_found, member.lengths) if member.lengths else (None, None)
    return LayoutColumn(
        id=member.id,
        bottom=SpacePoint(*bottom),
        top=SpacePoint(*top),
        plan_angle=member.plan_angle,
        rings=[[Point(z.real, z.imag) for z in (ring * turn).tolist()] for ring in rings],
        pinned=list(member.pinned),
        x=x,
        y=y,
    )


def _beam(beam: Beam) -> LayoutBeam:
    pinned = [end for end, is_pin in zip(("start", "end"), beam.pinned, strict=True) if is_pin]
    ends = SpacePoint(*beam.start), SpacePoint(*beam.end)
    return LayoutBeam(*ends, beam.type.b, beam.type.h, pinned)


def _ring(points: Iterable[PlanPoint]) -> list[Point]:
    return [Point(*point) for point in points]


def _levels(building: Building) -> list[LayoutLevel]:
    """The structure's levels, or else one at each level where columns end."""
    storey_of = {member.id: member.storey or "" for member in building.members}
    slices = reversed(building.connections.storeys())
    levels = building.structure.levels or [
        Level(storey_of.get(ids[0], ""), top) for _, top, ids in slices if ids
    ]
    return [LayoutLevel(*level) for level in levels]


def layout_of(building: Building) -> Layout:
    structure = building.structure
    skipped = [m for stack in building.connections.stacks for m in stack.members if m.id is None]
    return Layout(
        levels=_levels(building),
        grids=[LayoutGrid(name, Point(*a), Point(*b)) for name, a, b in structure.grids],
        slabs=[
            LayoutSlab(list(map(_ring, [slab.outline, *slab.holes])), slab.z, slab.thickness)
            for slab in structure.slabs
        ],
        walls=[
            LayoutWall(SpacePoint(*wall.start), SpacePoint(*wall.end), wall.height, wall.thickness)
            for wall in structure.walls
        ],
        beams=list(map(_beam, structure.beams)),
        braces=[LayoutLine(SpacePoint(*a), SpacePoint(*b)) for a, b in structure.braces],
        supports=[LayoutSupport(SpacePoint(*at), kind) for at, kind in structure.supports],
        columns=[
            _column(building, member, member.bottom, member.top)
            for member in [*building.members, *skipped]
            if member.bottom and member.top
        ],
        warnings=[],
    )
