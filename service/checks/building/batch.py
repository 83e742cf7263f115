"""Many members at once. Those that share a column type and a frame are solved together."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from service.checks.building.geometry import geometry_of
from service.checks.building.results import (
    Batch,
    BatchLoadResult,
    GoverningLoad,
    MemberResult,
    tally,
)
from service.checks.building.rules import BuildingRules
from service.checks.joint.in_building import JointsOfMember, check_joints, own_cages
from service.checks.member.member_strength import unless_buckled, worst_sections
from service.checks.member.verdicts import Verdicts, check_members
from service.checks.section.section_check import zones
from service.core.surface import NotConvergedError
from service.model.building.member import Member, as_arrays
from service.model.findings import Fault, Notice, Omission, RefusalError
from service.model.verdict import (
    OpenInBuilding,
    OpenItem,
    judge_building,
    not_checked_because,
    open_by_position,
    verdict_of,
)

_TOO_SLENDER = "Too slender for the magnifier method: see /column-check."
_NOT_CONVERGED = Fault("/column_types", "The solver did not converge on this member's type.")

JointsById = Mapping[str | None, JointsOfMember]


def _no_bars(member: Member) -> Fault:
    key = (member.type or "").replace("~", "~0").replace("/", "~1")
    detail = "Its type has no bars yet. Give them, or let /schedule choose."
    return Fault(f"/column_types/{key}/bars", detail)


def _unchecked(member: Member, faults: Sequence[Fault]) -> MemberResult:
    open_items = [not_checked_because(faults[0].detail)]
    return MemberResult(
        id=member.id,
        guid=member.guid,
        type=member.type,
        ok=False,
        verdict=verdict_of(fails=False, open_items=open_items),
        open=open_items,
        ratio=None,
        governing=None,
        slenderness_considered=False,
        errors=list(faults),
    )


def _every_load(verdicts: Verdicts) -> BatchLoadResult:
    found, names = verdicts.strength, verdicts.members.loads.names
    sections = vars(worst_sections(verdicts.rules, names, found, verdicts.load_ok))
    shear = verdicts.detailing.review.needs.shear.working if verdicts.detailing else None
    station = verdicts.members.loads.station
    return BatchLoadResult(**sections, location=found.locations, station=station, shear=shear)


def _results(
    verdicts: Verdicts,
    group: list[Member],
    every_load: bool,
    open_items: list[list[OpenItem]],
    joints: JointsById,
) -> Iterator[MemberResult]:
    """Each member's result, in which it answers for its joints too."""
    detail = _every_load(verdicts) if every_load else None
    ratios = verdicts.strength.ratio[verdicts.governing].tolist()
    governing, shear_ratios = _governing(verdicts), verdicts.shear_ratio.tolist()
    whole = verdicts.detailing is not None
    passes, starts = verdicts.ok.tolist(), verdicts.members.starts.tolist()
    for at, (member, ok, start) in enumerate(zip(group, passes, starts, strict=True)):
        still_open, failed = open_items[at], verdicts.failed[at] if whole else None
        failures = verdicts.failures(at) if whole and not ok else None
        if (own := joints.get(member.id)) and own.open:
            still_open = list(dict.fromkeys(still_open + own.open))
        if own and own.failures:
            ok, failures = False, [*(failures or ()), *own.failures]
            failed = list(dict.fromkeys([*(failed or ()), *(each.name for each in own.failures)]))
        yield MemberResult(
            id=member.id,
            guid=member.guid,
            type=member.type,
            ok=ok,
            verdict=verdict_of(fails=not ok, open_items=still_open),
            open=still_open,
            ratio=ratios[at],
            shear_ratio=shear_ratios[at] if whole else None,
            failed=failed,
            failures=failures,
            not_checked=["capacity_design_shear"]
            if member.joints and not all(member.bracing)
            else None,
            governing=governing[at],
            slenderness_considered=any(member.bracing),
            geometry=geometry_of(member),
            reason=_TOO_SLENDER if not (ok or whole) and ratios[at] < 1 else None,
            results=detail and detail.part(slice(start, start + len(member.rows))),
            joint=own.top if own else None,
        )


def _governing(verdicts: Verdicts) -> list[GoverningLoad]:
    found, worst = verdicts.strength, verdicts.governing
    names = [verdicts.members.loads.names[row] for row in worst.tolist()]
    zone = zones(verdicts.rules.strength, found.rays[worst])
    P, Mx, My = found.forces[:, worst].tolist()
    governs = unless_buckled(zone, found.unstable[worst])
    station = verdicts.members.loads.station[worst].tolist()
    return list(map(GoverningLoad, names, P, Mx, My, station, governs))


def _beyond_strength(members: list[Member], *, takes_least_moment: bool) -> list[Omission]:
    found = [
        Omission("shear", "Shear and torsion are not checked: give scope 'member' for shear."),
        Omission(
            "detailing", "Bars, ties and cover are not held to the code: give scope 'member'."
        ),
    ]
    if not all(all(member.bracing) for member in members):
        how = "not magnified" if takes_least_moment else "used as sent"
        reason = f"Where a member gives no slenderness about an axis, its moments are {how}."
        found.insert(0, Omission("slenderness", reason))
    return found


def _check_group(
    rules: BuildingRules,
    group: list[Member],
    every_load: bool,
    shared: OpenInBuilding,
    joints: JointsById,
) -> tuple[list[MemberResult], list[Notice], list[Omission]]:
    building, first = rules.building, group[0]
    if not building.can_check(first):
        return [_unchecked(member, [_no_bars(member)]) for member in group], [], []
    strength_only = rules.is_for_strength_alone(first)
    members = as_arrays(group, building.loads)
    try:
        verdicts = check_members(
            rules.of(first), members, strength_only=strength_only, every_load=every_load
        )
        omissions = verdicts.not_checked()
        own = zip(group, open_by_position(omissions, len(group)), strict=True)
        open_items = [shared.of(member.id, items) for member, items in own]
        results = list(_results(verdicts, group, every_load, open_items, joints))
    except (NotConvergedError, RefusalError) as error:
        faults = error.faults if isinstance(error, RefusalError) else [_NOT_CONVERGED]
        return [_unchecked(member, faults) for member in group], [], []
    warnings = [Notice(w.code, f"{first.type}: {w.message}") for w in verdicts.warnings()]
    return results, warnings, [] if strength_only else omissions


def check_building(
    rules: BuildingRules, every_load: bool, progress: Callable[[int], None] = lambda members: None
) -> Batch:
    building = rules.building
    members, sound = building.members, list(filter(building.can_check, building.members))
    found = {
        at: _unchecked(member, member.faults) for at, member in enumerate(members) if member.faults
    }
    warnings = dict.fromkeys(building.warnings)
    least = rules.code.has_least_moment
    beyond = _beyond_strength(sound, takes_least_moment=least) if rules.scope == "strength" else []
    omissions = dict.fromkeys(beyond + building.omissions)
    shared = OpenInBuilding(building.omissions)
    joints, of_joints = (
        check_joints(rules.joints, building.loads, own_cages(rules)) if rules.joints else ({}, [])
    )
    for positions in rules.groups(members):
        group = [members[at] for at in positions]
        of_group, noticed, omitted = _check_group(rules, group, every_load, shared, joints)
        warnings |= dict.fromkeys(noticed)
        omissions |= dict.fromkeys(omitted)
        found.update(zip(positions, of_group, strict=True))
        progress(len(group))

    results = [found[at] for at in range(len(members))]
    left_out = rules.joints.settled(omissions) + of_joints if rules.joints else list(omissions)
    loads = sum(len(member.rows) for member in sound)
    ok, ratio, summary = tally([(member.ok, member.ratio) for member in results], loads)
    return Batch(
        ok=ok,
        ratio=ratio,
        scope=rules.scope,
        summary=summary,
        table=building.table,
        **judge_building([(each.id, each.verdict, each.open) for each in results], left_out),
        members=results,
        skipped=building.skipped or None,
        code=rules.code.name,
        rules=rules,
        warnings=list(warnings),
    )
