"""What a schedule says, in words that its three forms share."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from math import ceil, floor, log10

from service.checks.design.description import DesignedBars, DesignedColumn
from service.checks.schedule.results import (
    BeamSteelRatios,
    Schedule,
    ScheduledMark,
    ScheduledMember,
    SizeMass,
)
from service.codes import CODES
from service.codes.language import Language
from service.model.building.places import in_natural_order
from service.model.wording import listed
from service.report import text
from service.report.descriptions import (
    TIMES,
    abbreviate_ties,
    describe_bars,
    describe_faces,
    describe_section,
    describe_ties,
)
from service.report.display import Display
from service.report.outcome import VERDICT_WORDS
from service.report.schedule.detail import Detail, detail_of, scales_for
from service.report.schedule.grid import Cell, Cells, facings, has_place, is_sparse
from service.report.section_lines import SectionLines, section_lines
from service.report.text import counted, dimension

Groups = dict[str, list[str]]  # members' ids, by what they share

OPEN_HEADING = "To be settled before the schedule is used"
CHANGES_HEADING = "Changes since the previous schedule"
MASSES = ("longitudinal", "transverse", "total")
DRAWING_NOTES = [
    "Sections are drawn with x to the right and y up: b lies along x and h along y. "
    "Turn each column as it stands in the analysis model: a square one too, if its faces differ.",
    "The bars on a face include those in its two corners.",
    "Hooks, laps and anchorage are not drawn. A tie that follows a hole or a re-entrant corner "
    "is only indicated, and is not to be bent so.",
    "Two spacings, end/middle, are those within the confined length of each end, and between those lengths.",
    "The ratio is the greatest of the mark's members, for axial load and bending.",
]


@dataclass(frozen=True)
class MarkEntry:
    name: str
    detail: Detail
    brief: list[str]  # for a cell of the grid
    facts: list[tuple[str, str]]


def _rounded_up(least: float) -> str:
    """A least length, rounded up to three figures."""
    step = 10.0 ** (floor(log10(least)) - 2)
    return dimension(ceil(least / step - 1e-6) * step)


def _brief(column: DesignedColumn, lines: SectionLines, language: Language) -> list[str]:
    section = column.section
    size: str = section.shape
    if section.b and section.h:
        size = f"{dimension(section.b)} {TIMES} {dimension(section.h)}"
    elif section.diameter:
        size = f"Ø {dimension(section.diameter)}{' hollow' * bool(section.inner_diameter)}"
    ties = abbreviate_ties(column.transverse, language)
    if column.transverse.crossties and (count := _count_crossties(lines)):
        ties += f": {count}"
    return list(filter(None, [size, describe_bars(column.bars), describe_faces(column.bars), ties]))


def _cover(bars: DesignedBars, length: str, language: Language) -> str:
    if bars.cover:
        return f"{dimension(bars.cover)} {length} clear to the {language('ties')}"
    if bars.cover_to_center:
        return f"{dimension(bars.cover_to_center)} {length} to the bars' centres"
    return "as drawn"


def _count_crossties(lines: SectionLines) -> str:
    """The crossties of one set, as in "2 along x and 1 along y"; nothing if there are none."""
    if not lines.crossties:
        ringed = int(lines.bars.has_crosstie.sum())
        return f"at the {counted(ringed, 'ringed bar')}" * bool(ringed)
    runs = [(abs(end.x - start.x), abs(end.y - start.y)) for start, end in lines.crossties]
    counts = {
        "along x": sum(dy < dx / 100 for dx, dy in runs),
        "along y": sum(dx < dy / 100 for dx, dy in runs),
    }
    counts["as drawn"] = len(runs) - sum(counts.values())
    return " and ".join(f"{count} {how}" for how, count in counts.items() if count)


def describe_crossties(lines: SectionLines, spiral: bool, language: Language) -> str:
    if not (words := _count_crossties(lines)):
        return "none" if lines.crossties_stated or spiral else "not stated"
    return (
        f"{words}, with each {language('tie')}"
        if lines.crossties_stated
        else f"not stated: at least {words}"
    )


def _facing(members: list[ScheduledMember]) -> str:
    found = facings(members)
    return "differs: see each member" if len(found) > 1 else "".join(found)


def _facts(
    mark: ScheduledMark, members: list[ScheduledMember], lines: SectionLines, display: Display
) -> list[tuple[str, str]]:
    column, length, stress = mark.column, display.unit("length"), display.unit("stress")
    ties, steel, language = column.transverse, column.steel, display.language
    strengths = column.concrete.fc, steel.fy, steel.fyt
    fc, fy, fyt = (text.number(strength, 3) for strength in strengths)
    grades = f"{language('fy')} {fy}, {language('ties')} {fyt} {stress}"
    facts = [
        ("Type", f"{mark.type}{', with its own bars' * mark.kept}"),
        ("Same as", mark.same_as or ""),
        ("Section", describe_section(column.section, length)),
        ("Bars", f"{describe_bars(column.bars)}, {100 * mark.rho:.2f} %"),
        ("Faces", describe_faces(column.bars).removeprefix("per face: ")),
        ("Facing", _facing(members)),
        ("Ties", describe_ties(ties, length, language)),
        ("Each set", f"{len(lines.hoops)} closed, overlapping" if len(lines.hoops) > 1 else ""),
        ("Crossties", describe_crossties(lines, ties.type == "spiral", language)),
    ]
    if mark.end_zone:
        facts.append(("Confined", f"{_rounded_up(mark.end_zone)} {length} at each end"))
    if mark.joint_spacing:
        facts.append(("In joints", f"at {dimension(mark.joint_spacing)} {length}"))
    if ties.first_tie:
        facts.append(("First tie", f"{dimension(ties.first_tie)} {length} above the floor"))
    if ties.last_tie:
        facts.append(("Last tie", f"{dimension(ties.last_tie)} {length} below the slab's steel"))
    facts += [
        ("Cover", _cover(column.bars, length, language)),
        ("Materials", f"{language('fc')} {fc}, {grades}"),
        ("Serves", f"{counted(mark.count, 'member')}, ratio {text.ratio(mark.ratio)}"),
    ]
    if incomplete := sum(bool(member.open) for member in members):
        facts.append(("Verdict", f"INCOMPLETE for {counted(incomplete, 'member')}"))
    return [(language(label), words) for label, words in facts if words]


def why_unmarked(member: ScheduledMember, length: str) -> str:
    sentences = [None if member.checked else "Not checked.", member.reason]
    if larger := member.larger_section:
        sentences.append(f"The least section that would work: {describe_section(larger, length)}.")
    return " ".join(filter(None, sentences))


def limit_for_beams(steel: BeamSteelRatios) -> str:
    return (
        f"At the columns, beams that gave no bars may have at most {100 * steel.top:g} % of b d on "
        f"top, with their slab bars, and {100 * steel.bottom:g} % at the bottom."
    )


class Contents:
    def __init__(self, schedule: Schedule, display: Display) -> None:
        self.schedule, self.display = display.in_units(schedule), display

    @property
    def title(self) -> str:
        return self.display.title or "Column schedule"

    @property
    def length_in_words(self) -> str:
        unit = self.display.unit("length")
        return {"in": "inches", "ft": "feet"}.get(unit, unit)

    @property
    def basis(self) -> str:
        kind = ["Column schedule"] if self.display.title else []
        return " · ".join([*kind, self.schedule.code, f"dimensions in {self.length_in_words}"])

    @property
    def footer(self) -> str:
        version = self.display.version
        return f"Calculated by colcheck {version}. It is for the responsible engineer to verify."

    @property
    def verdict(self) -> str:
        return VERDICT_WORDS[self.schedule.verdict]

    @property
    def open_items(self) -> list[str]:
        """The open items with their remedies and members. The grid numbers them from 1."""
        sentences = []
        for item in self.schedule.open:
            whom = listed(item.members) if item.members else "all"
            sentences.append(f"{item.reason} {item.remedy} Members: {whom}.")
        return sentences

    @property
    def summary(self) -> str:
        members, skipped = self.schedule.members, self.schedule.skipped or ()
        marked = sum(bool(member.mark) for member in members)
        sentences = [f"{counted(len(self.marks), 'mark')} for {counted(marked, 'member')}."]
        if unmarked := len(members) - marked:
            sentences.append(f"No mark for {counted(unmarked, 'member')}.")
        if incomplete := sum(bool(member.mark and member.open) for member in members):
            sentences.append(
                f"The check of {counted(incomplete, 'marked member')} is not complete."
            )
        if self.schedule.max_ratio < 1:
            sentences.append(f"Ratios are held to {self.schedule.max_ratio:g}.")
        if self.schedule.beam_steel:
            sentences.append(limit_for_beams(self.schedule.beam_steel))
        if skipped:
            sentences.append(f"{counted(len(skipped), 'member')} skipped.")
        return " ".join([*sentences, "See the warnings and what was not checked."])

    @cached_property
    def members_of(self) -> dict[str | None, list[ScheduledMember]]:
        found = defaultdict(list)
        for member in self.schedule.members:
            found[member.mark].append(member)
        return found

    @cached_property
    def marks(self) -> dict[str, MarkEntry]:
        unit, found = self.display.units["length"], {}
        code = CODES[self.schedule.code]
        columns = (mark.column_type.column() for mark in self.display.watched(self.schedule.marks))
        sections = [section_lines(code.rules_for(column)) for column in columns]
        scales = scales_for(sections, unit.metric)
        for mark, lines, scale in zip(self.schedule.marks, sections, scales, strict=True):
            self.display.watchdog()
            name = mark.mark
            facts = _facts(mark, self.members_of[name], lines, self.display)
            is_round = mark.column.section.shape == "circle"
            detail = detail_of(lines, scale, unit.factor, is_round)
            brief = _brief(mark.column, lines, self.display.language)
            found[name] = MarkEntry(name, detail, brief, facts)
        return found

    def cell_lines(self, cell: Cell) -> tuple[str, list[str]]:
        if not cell.mark:
            return cell.instead, []
        return cell.mark, self.marks[cell.mark].brief + cell.remarks

    @cached_property
    def unplaced(self) -> dict[Cell, list[str]]:
        """The ids of the members that have no place in the grid, by their cell."""
        found, cells = defaultdict(list), Cells(self.schedule)
        lists_all = is_sparse(self.schedule)
        for mark in (None, *self.marks):
            for member in self.members_of[mark]:
                if lists_all or not has_place(member):
                    found[cells.of(member)].append(str(member.id))
        return {cell: sorted(ids, key=in_natural_order) for cell, ids in found.items()}

    @property
    def left_out(self) -> dict[str, Groups]:
        """The ids of the members that have no mark, by heading and then by reason."""
        found: dict[str, Groups] = defaultdict(lambda: defaultdict(list))
        for member in self.members_of[None]:
            why = why_unmarked(member, self.display.unit("length"))
            why = f"{member.type}: {why}" if member.type else why
            found["Members without a mark"][why].append(str(member.id))
        for skipped in self.schedule.skipped or ():
            found["Skipped members"][skipped.reason].append(str(skipped.id))
        return found

    @property
    def steel(self) -> list[tuple[str, list[float | None]]]:
        """The masses of each bar size, and of all."""
        steel = self.schedule.steel
        rows = [*steel.by_size, SizeMass("all", steel.longitudinal, steel.transverse, steel.total)]
        return [(row.size, [row.longitudinal, row.transverse, row.total]) for row in rows]

    @property
    def steel_note(self) -> str:
        note = f"Of the members that have a mark. {self.display.language.prose(self.schedule.steel.note)}"
        unknown = self.display.language.prose(
            " A mass is unknown where a member has no lu, or its ties no spacing."
        )
        return note + unknown * (self.schedule.steel.total is None)

    @property
    def notes(self) -> dict[str, list[str]]:
        omissions, changes = self.schedule.not_checked, self.schedule.changes
        changed = [
            f"{each.id}, from {each.was or 'no mark'} to {each.now or 'no mark'}: {each.why}"
            for each in changes or ()
        ]
        return {
            **({} if changes is None else {CHANGES_HEADING: changed}),
            "Warnings": [warning.message for warning in self.schedule.warnings],
            "Not checked": [
                f"{each.name.replace('_', ' ').capitalize()}: {each.reason}" for each in omissions
            ],
            "Notes": [self.display.language.prose(note) for note in DRAWING_NOTES],
        }
