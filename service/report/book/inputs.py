"""A cage and a member of a building, as the inputs that their check was given."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from math import isnan

from service.checks.building.geometry import slenderness_of
from service.checks.design.description import describe
from service.checks.schedule.results import ScheduledMark
from service.model.building.building import Building
from service.model.building.column_type import ColumnType
from service.model.building.member import Member
from service.model.column import FRAME_NAMES
from service.model.detailing.line import LineMember
from service.report import text
from service.report.descriptions import describe_bars, describe_section, describe_ties
from service.report.display import Display
from service.report.fact_tables import Fact, InputLine, InputSheet, figures_of, table_of
from service.report.formulas import DIGITS
from service.report.schedule.contents import describe_crossties
from service.report.section_lines import SectionLines

_IN_THE_CAGE = ("type", "size", "corner_size", "count", "bundle")  # its words give these


def frame_in_words(member: Member) -> str:
    frame, is_shaken = member.framing
    return FRAME_NAMES[frame] + ", resisting earthquake" * (is_shaken and frame == "ordinary")


@dataclass(frozen=True)
class Describer:
    display: Display

    def _facts(self, record: object, skip: Collection[str] = ()) -> list[Fact]:
        facts = figures_of(record, self.display, skip).facts
        return [self._as_worked(fact) for fact in facts if fact.value is not None]

    def _as_worked(self, fact: Fact) -> Fact:
        """A strength to the digits of the working, since one from other units has many."""
        is_strength = fact.unit == self.display.unit("stress")
        return fact._replace(value=text.significant(fact.value, DIGITS)) if is_strength else fact

    def _fact(self, name: str, value: float, dimension: str) -> Fact:
        unit = self.display.units[dimension]
        return Fact(name, value / unit.factor, unit.name)

    def _length(self, value: float) -> str:
        unit = self.display.units["length"]
        return f"{text.dimension(value / unit.factor)} {unit.name}"

    def cage(self, cage: ColumnType, lines: SectionLines, mark: ScheduledMark | None) -> InputSheet:
        """A cage's inputs. The tables give any corners and listed bars."""
        display, column = self.display, self.display.in_units(describe(cage))
        length, language, ties = display.unit("length"), display.language, column.transverse
        held = describe_crossties(lines, ties.type == "spiral", language)
        tied = [f"{language('crossties')}: {held}"] * (ties.type == "tied")
        if mark and mark.end_zone:
            tied.append(f"ends confined over up to {self._length(mark.end_zone)}")
        if mark and mark.joint_spacing:
            tied.append(f"at {self._length(mark.joint_spacing)} in the joints")
        in_cage = (*_IN_THE_CAGE, "spacing", "mid_spacing", "crossties")
        found = [
            InputLine("Section", describe_section(column.section, length), []),
            InputLine("Concrete", "", self._facts(column.concrete)),
            InputLine("Steel", "", self._facts(column.steel)),
            InputLine(
                "Cage", f"{describe_bars(column.bars)}, {describe_ties(ties, length, language)}", []
            ),
            InputLine("Bars", "", self._facts(column.bars, _IN_THE_CAGE)),
            InputLine("Ties", "; ".join(tied), self._facts(ties, in_cage)),
        ]
        if cage.either_sign_of_My:
            found.append(InputLine("Facing", "either way, so each load is tried mirrored", []))
        points = {"Corners of the outline": column.section.outline, "Bars": column.bars.bars}
        points |= {f"Hole {n}": hole for n, hole in enumerate(column.section.holes or (), 1)}
        tables = [
            table_of(name, [[Fact("no.", n), *self._facts(each)] for n, each in enumerate(listed)])
            for name, listed in points.items()
            if listed
        ]
        return InputSheet([line for line in found if line.words or line.facts], tables)

    def _bracing(self, building: Building, member: Member) -> Iterator[InputLine]:
        if not (used := slenderness_of(building, member)):
            return
        shown = self.display.in_units(used)
        for at, (axis, span) in enumerate((("x", shown.x), ("y", shown.y))):
            given, words = member.restraints[at], []
            if given and given.from_structure and member.lengths:
                ids = [piece.id or "a skipped column" for piece in member.lengths[at].pieces]
                words = ["from the structure", *[f"over {', '.join(ids)}"] * (len(ids) > 1)]
            if span:
                yield InputLine(f"Bracing about {axis}", ", ".join(words), self._facts(span))
        if choices := self._facts(shown, ("x", "y")):
            yield InputLine("Slenderness", "", choices)

    def _beams(self, member: Member) -> Iterator[InputLine]:
        for axis, about in zip("xy", member.joints or (), strict=False):
            for end, joint in (("Top", about.top), ("Bottom", about.bottom)):
                facts = [
                    self._fact(name, value, "moment")
                    for name in ("Mnb", "Mprb", "Mnc_other")
                    if not isnan(value := getattr(joint, name))
                ]
                if facts:
                    facts += [Fact("share", joint.share)] * (not isnan(joint.Mprb))
                    yield InputLine(f"{end} joint, about {axis}", "", facts)
            if not isnan(about.overstrength_shear):
                fact = self._fact("overstrength_shear", about.overstrength_shear, "force")
                yield InputLine(f"Capacity design about {axis}", "", [fact])

    def member(self, building: Building, member: Member) -> list[InputLine]:
        """How a member is held, as the model gives it or as its structure shows."""
        frame, found = member.framing.frame, list(self._bracing(building, member))
        if self.display.language.has(frame):
            found.insert(0, InputLine("Frame", frame_in_words(member), []))
        if building.structure.second_order:
            found.append(InputLine("Sway", "already in the forces", []))
        if not isnan(member.clear_height):
            found.append(InputLine("Clear height", self._length(member.clear_height), []))
        return [*found, *self._beams(member)]

    def splice(self, member: LineMember) -> InputLine:
        splice, words = member.splice, "none can be detailed"
        if splice and splice.kind == "continuous":
            words = "the bars below run on"
        elif splice:
            above = f"{self._length(splice.z - member.clear.low)} above the floor"
            above = above if splice.z > member.clear.low else "the floor"
            lap = f"{splice.kind.replace('_', ' ')} of {self._length(splice.length)}, from"
            words = f"{lap if splice.length else 'couplers at'} {above}"
        return InputLine("Splice at its foot", words, [])
