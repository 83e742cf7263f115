"""What a building's calculation rests on, for the book's front sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import isnan

from service.checks.schedule.results import Schedule
from service.checks.working.in_building import JudgedBuilding
from service.model.building.member import Member
from service.model.building.structure import Structure
from service.report import text
from service.report.book.inputs import frame_in_words
from service.report.display import Display
from service.report.fact_tables import InputLine

_MOST_NAMED = 80  # loads


def _tally(words: Iterable[str]) -> str:
    """What the members have, with how many have it if they differ."""
    counts = Counter(words).most_common()
    if len(counts) == 1:
        return counts[0][0]
    return "; ".join(f"{each} ({text.counted(count, 'member')})" for each, count in counts)


def _some(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _MOST_NAMED:,} more" * (len(distinct) > _MOST_NAMED)
    return ", ".join(distinct[:_MOST_NAMED]) + more


def _lengths(member: Member) -> str:
    if not any(member.bracing):
        return "none given, so slenderness is not considered"
    return "from the structure" if member.takes_lu_from_structure else "as given"


def _sway(member: Member, structure: Structure) -> str:
    if any(span and span.sway for span in member.bracing):
        return "added by the code's method"
    if structure.second_order:
        return "already in the forces"
    return "none: taken as braced"


def _beam_steel(building: JudgedBuilding) -> str:
    structure = building.rules.building.structure
    lacking = sum(any(isnan(sum(end)) for end in beam.bars) for beam in structure.beams)
    if not (building.rules.joints and structure.beams):
        return ""
    if not lacking:
        return "as each beam gives it"
    whose = f"{lacking:,} of {text.counted(len(structure.beams), 'beam')} give no bars"
    if not (steel := structure.beam_steel):
        return f"{whose}, and none is assumed"
    top, bottom = (f"{100 * share:g} %" for share in steel)
    return f"{whose}, and may have at most {top} of b d on top, with their slab bars, and {bottom} at the bottom"


def _materials(building: JudgedBuilding, display: Display) -> str:
    cages = [building.cages[name] for name in building.by_cage if name]
    strengths = {
        "fc": {cage.concrete.fc for cage in cages},
        "fy": {cage.steel.fy for cage in cages},
        "fyt": {cage.steel.fyt for cage in cages},
    }
    unit = display.units["stress"]
    return "; ".join(
        f"{display.language(name)} "
        f"{', '.join(text.number(each / unit.factor, 3) for each in sorted(values))} {unit.name}"
        for name, values in strengths.items()
        if values
    )


def _forces(building: JudgedBuilding) -> Iterator[tuple[str, str]]:
    if not (table := building.answer.table):
        names = building.rules.building.loads.names
        yield (
            "Loads",
            _some(name or "unnamed ones" for name in names) if any(names) else "as listed",
        )
        return
    yield "Combinations", _some(table.cases)
    yield "Cases left out", _some(table.skipped_cases)
    mapping = ", ".join(f"{ours} is {theirs}" for ours, theirs in table.mapping.items())
    rows = text.counted(table.rows_used, "row")
    yield "Force table", f"{rows} in {_some(table.units.values())}; {mapping}"


def assumptions(building: JudgedBuilding, display: Display) -> list[InputLine]:
    answer, structure = building.answer, building.rules.building.structure
    members = [case.member for case in building.cases if not case.member.faults]
    whole = building.rules.scope == "member"
    scope = "strength, stability, shear and detailing" if whole else "strength and stability alone"
    limit = answer.max_ratio if isinstance(answer, Schedule) else 1.0
    found = [
        ("Code", answer.code),
        ("Checked", scope + ", and the joints" * bool(building.rules.joints)),
        (
            "Frame",
            _tally(frame_in_words(m) for m in members if display.language.has(m.framing.frame)),
        ),
        ("Materials", _materials(building, display)),
        *_forces(building),
        ("Lengths", _tally(map(_lengths, members))),
        ("Sway", _tally(_sway(member, structure) for member in members if any(member.bracing))),
        ("Beam steel", _beam_steel(building)),
        (
            "Ratios",
            f"held to {limit:g} in axial load and bending, and to 1 in all else" * (limit < 1),
        ),
    ]
    return [InputLine(label, words, []) for label, words in found if words]
