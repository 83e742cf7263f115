"""The designed lines as a schedule gives them: marks by type, splices, and each line as it is built."""

import cmath
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from itertools import count
from math import radians

from service.checks.building.rules import BuildingRules
from service.checks.design.description import identity_of
from service.checks.member.verdicts import check_members
from service.checks.schedule.lines.cages import Fit
from service.checks.schedule.lines.search import DesignedRun, LineSearch
from service.checks.schedule.lines.steps import Step
from service.checks.schedule.of_a_type import Units, add_mark, add_members, in_groups
from service.checks.schedule.options import ScheduleOptions
from service.checks.schedule.results import Schedule, ScheduledSplice, TypeSchedule
from service.model.building.member import Member, as_arrays
from service.model.building.places import in_natural_order
from service.model.check_wording import describe
from service.model.detailing.line import (
    BarEnds,
    BarSplice,
    DesignedLine,
    LineMember,
    LineSplice,
    Stretch,
)
from service.model.findings import Check, Omission
from service.model.verdict import OpenItem, verdict_of

_NO_PLACE = OpenItem(
    "not_in_a_line",
    "It has no place in the structure, so its splices are not detailed and its bars are not listed.",
    'Give its bottom and top, or schedule with by: "type".',
)
_BY_OTHER_MEANS = "or detail it by other means."
_SPLICE_REMEDIES = {
    ("lap_", "bundle_"): 'Give candidates.splices: "coupler", enlarge the section,',
    (
        "starter_",
        "dowel_steel",
        "kink",
    ): "Keep the section within the one below, with no larger bars,",
    ("bar_length",): "Raise candidates.stock_length, divide the member,",
    ("dowel_",): "Use smaller bars or a deeper support,",
}
_DOWELS_IN_A_HINGE = OpenItem(
    "dowels_in_hinge",
    "Its dowels lap with the bars below in the joint and the hinge under it, where this frame allows no lap.",
    "Keep the section and the bars of the column below, or run the dowels down to its middle half.",
)
_FOOTINGS = Omission(
    "footings",
    "Footings are not checked. Each must be deep enough for its dowels, and is taken to be of weak concrete.",
)


def _open_item(
    name: str, lead: str, checks: list[Check], remedy: str, units: Units
) -> list[OpenItem]:
    if not checks:
        return []
    reason = describe(checks[0], units)
    return [
        OpenItem(name, f"{lead}: {reason[0].lower()}{reason[1:]}", f"{remedy} {_BY_OTHER_MEANS}")
    ]


def _left_open(run: DesignedRun, units: Units) -> Iterator[tuple[str | None, list[OpenItem]]]:
    for fit, under, over in zip(run.fits, run.steps, run.steps[1:], strict=False):
        first, *_, last = 2 * fit.lift.ids
        if not fit.lift.first.is_placed:
            yield first, [_NO_PLACE]
            continue
        failed = under.unspliced[0].name if under.unspliced else ""
        remedies = (
            words for starts, words in _SPLICE_REMEDIES.items() if failed.startswith(starts)
        )
        lead, remedy = (
            "No splice can be detailed at its foot",
            next(remedies, "Change its bars or its section,"),
        )
        yield first, _open_item("splice", lead, under.unspliced, remedy, units)
        lead, remedy = (
            "The bars that end at its top cannot be detailed",
            "Use smaller bars, deepen the floor,",
        )
        if over.unanchored and over.unanchored[0].name == "bar_length":
            remedy = _SPLICE_REMEDIES["bar_length",]
        yield last, _open_item("bar_ends", lead, over.unanchored, remedy, units)
        if under.splice and under.dowels_in_hinge:
            yield first, [_DOWELS_IN_A_HINGE]


def _lightest_first(fit: Fit) -> tuple[float, int, float, str]:
    column = fit.cage.column
    column.watchdog()  # a cage's identity is slow to find the first time
    ties = fit.cage.set_mass / (column.transverse.spacing or 1.0)
    return round(column.Ast, 6), column.cage.count, round(ties, 9), fit.cage.identity


def with_marks(
    rules: BuildingRules, options: ScheduleOptions, search: LineSearch
) -> dict[str, TypeSchedule]:
    """Each type's marks, numbered from the lightest, with a last whole check of every member."""
    found, building = search.found, rules.building
    alike: dict[tuple[str, str], list[Fit]] = defaultdict(list)
    for fit in sorted((fit for run in search.runs for fit in run.fits), key=_lightest_first):
        alike[fit.lift.first.member.type or "", fit.cage.identity].append(fit)
    numbers: Counter[str] = Counter()
    for (name, _), fits in alike.items():
        numbers[name] += 1
        mark, cage = f"{name}{options.separator}{numbers[name]}", fits[0].cage.column_type
        checked = []
        for group in in_groups(rules, [piece.member for fit in fits for piece in fit.lift.pieces]):
            own = rules.code.rules_for(cage.column(group[0].framing, rules.budget.watchdog))
            checked.append(
                (group, check_members(own, as_arrays(group, building.loads), every_load=False))
            )
        add_members(found[name], mark, checked, options.design)
        add_mark(found[name], mark, cage, checked, kept=not building.column_types[name].is_open)
    members: dict[str | None, Member] = {member.id: member for member in building.members}
    for run in search.runs:
        rules.budget.watchdog()
        for member_id, items in _left_open(run, options.design.units):
            part = found[members[member_id].type or ""]
            member = part.members[member_id]
            items = [*member.open, *items]
            verdict = verdict_of(fails=member.verdict == "fail", open_items=items)
            part.members[member_id] = replace(member, open=items, verdict=verdict)
            part.excess = max(part.excess, run.excess)
    for part in found.values():
        part.omissions = [_FOOTINGS if each.name == "splices" else each for each in part.omissions]
    return found


def _running_on(fit: Fit, z: float) -> LineSplice:
    places = zip(fit.cage.sizes, *fit.cage.column.cage.position.tolist(), strict=True)
    bars = [
        BarSplice("straight", row, size, (x, y), (x, y)) for row, (size, x, y) in enumerate(places)
    ]
    return LineSplice(kind="continuous", z=z, length=0.0, bars=bars)


def _members(
    fit: Fit, under: Step, over: Step, names: Mapping[str | None, tuple[str, str]]
) -> Iterator[LineMember]:
    assert over.ends
    for piece, zones in zip(fit.lift.pieces, fit.zones(under.ties + over.ties), strict=True):
        member = piece.member
        yield LineMember(
            id=member.id or "",
            guid=member.guid,
            storey=member.storey,
            mark=names[member.id][0],
            label=names[member.id][1],
            column=fit.cage.column,
            size_names=[size.name for size in fit.cage.sizes],
            bottom=piece.bottom,
            top=piece.top,
            plan_angle=member.plan_angle,
            clear=Stretch(piece.floor, piece.soffit),
            ties=zones,
            splice=under.splice if piece is fit.lift.first else _running_on(fit, piece.bottom.z),
            ends=over.ends if piece is fit.lift.last else BarEnds([], piece.top.z, hooked=False),
            stretched=fit.stretched,
            support=under.support,
        )


def _as_built(members: list[LineMember], identity: Callable[[Hashable], str]) -> Hashable:
    """The same for lines that one elevation can show, wherever they stand and however they face."""
    foot, rows = members[0], list[Hashable]()
    turn = cmath.exp(-1j * radians(foot.plan_angle))
    for member in members:
        ends = [
            (complex(*end[:2]) - complex(*foot.bottom[:2])) * turn
            for end in (member.bottom, member.top)
        ]
        plan = [round(each) for end in ends for each in (end.real, end.imag)]
        angle = (member.plan_angle - foot.plan_angle) % 360
        parts: list[Hashable] = [(angle, member.bottom.z, member.top.z, member.clear), *member.ties]
        parts.append(member.ends._replace(rows=tuple(member.ends.rows)))
        if splice := member.splice:
            parts += [replace(splice, bars=()), *splice.bars]
        rows.append((member.label, *plan, *map(identity, parts)))
    return tuple(rows)


def _splice(member: LineMember, below: str | None) -> Iterator[ScheduledSplice]:
    if splice := member.splice:
        ways = Counter(bar.how for bar in splice.bars)
        yield ScheduledSplice(
            above=member.id,
            below=below,
            kind=splice.kind,
            length=splice.length,
            z=splice.z,
            offset_bars=ways["offset"] * member.column.cage.bundle,
            dowels=ways["dowel"] * member.column.cage.bundle,
        )


def with_lines(schedule: Schedule, rules: BuildingRules, runs: list[DesignedRun]) -> Schedule:
    """The schedule with its lines and splices, under the names that its marks and labels now have."""
    labels, places = (
        {mark.mark: mark.label for mark in schedule.marks},
        rules.building.connections.places,
    )
    listed = {member.id: member for member in schedule.members}
    names = {
        key: (each.mark or "", labels.get(each.mark or "", "")) for key, each in listed.items()
    }
    stacks: dict[int, list[LineMember]] = defaultdict(list)
    for run in (run for run in runs if run.fits[0].lift.first.is_placed):
        rules.budget.watchdog()
        for fit, under, over in zip(run.fits, run.steps, run.steps[1:], strict=False):
            built = [each for each in _members(fit, under, over, names) if each.mark]
            stacks[id(places[fit.lift.ids[0] or ""][0])] += built

    def name_of(members: list[LineMember]) -> str:
        return listed[members[0].id].line or members[0].id

    lines, taken, elevations = [], set[str](), dict[Hashable, str]()
    identity = cache(identity_of)
    for members in sorted(
        filter(None, stacks.values()),
        key=lambda m: (in_natural_order(name_of(m)), m[0].bottom.z, m[0].id),
    ):
        options = (name_of(members) + f" ({at})" * (at > 1) for at in count(1))
        rules.budget.watchdog()
        taken.add(name := next(each for each in options if each not in taken))
        elevation = elevations.setdefault(_as_built(members, identity), f"E{len(elevations) + 1}")
        lines.append(
            DesignedLine(
                name=name, grid=listed[members[0].id].grid, elevation=elevation, members=members
            )
        )
    splices, drawn_in = list[ScheduledSplice](), {}
    for line in lines:
        for member in line.members:
            stack, at = places[member.id]
            splices += _splice(member, stack.members[at - 1].id if at else None)
            drawn_in[member.id] = line.elevation
    return replace(
        schedule,
        by="line",
        members=[replace(each, elevation=drawn_in.get(each.id or "")) for each in schedule.members],
        splices=splices,
        designed_lines=lines,
        warnings=[each for each in schedule.warnings if each.code != "more_steel_above"],
    )
