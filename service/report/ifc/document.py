"""A whole schedule as one IFC4 file."""

from collections import Counter, defaultdict

from service.checks.schedule.results import Schedule
from service.model.wording import listed
from service.report.display import Display
from service.report.ifc.bars import Bars, mass_of
from service.report.ifc.columns import Columns, grade
from service.report.ifc.model import Model, Value
from service.report.ifc.needs import has_place
from service.report.ifc.site import add_grid, add_project, add_storeys
from service.report.ifc.standing import standing_of
from service.report.outcome import VERDICT_WORDS


def _headline(schedule: Schedule) -> str:
    counts = Counter(standing_of(member).word for member in schedule.members)
    members = ", ".join(f"{count:,} {word}" for word, count in sorted(counts.items()))
    return (
        f"{VERDICT_WORDS[schedule.verdict]}. Members, to {schedule.code}: {members}. "
        "It is for the responsible engineer to verify."
    )


def _properties(schedule: Schedule, display: Display, undrawn: list[str]) -> list[Value]:
    open_items = (
        f"{item.reason} {item.remedy} Members: {listed(item.members) if item.members else 'all'}."
        for item in schedule.open
    )
    skipped = (f"{each.id}: {each.reason}" for each in schedule.skipped or ())
    return [
        Value("Verdict", "IfcLabel", schedule.verdict),
        Value("Code", "IfcLabel", schedule.code),
        Value("DesignedBy", "IfcLabel", schedule.by),
        Value("MaxRatio", "IfcRatioMeasure", float(schedule.max_ratio)),
        Value("SteelMass", "IfcMassMeasure", sum(map(mass_of, schedule.bar_sets)) or None),
        Value("OpenItems", "IfcText", " ".join(open_items)),
        Value("Warnings", "IfcText", " ".join(each.message for each in schedule.warnings)),
        Value("NotChecked", "IfcText", " ".join(each.reason for each in schedule.not_checked)),
        Value("NotDrawn", "IfcText", ", ".join(undrawn)),
        Value("Skipped", "IfcText", " ".join(skipped)),
        Value("Sources", "IfcText", ", ".join(display.sources)),
    ]


def as_ifc(schedule: Schedule, display: Display) -> bytes:
    building, title = schedule.building, display.title or "Column schedule"
    model = Model(title)
    whole = add_project(model, title, _headline(schedule))
    storeys = add_storeys(model, whole, building)
    lowest = min(each.bottom.z for each in building.members if each.bottom and has_place(each))
    add_grid(model, whole, building.structure.grids, lowest)

    sets_of = defaultdict(list)
    for bar_set in schedule.bar_sets:
        sets_of[bar_set.member].append(bar_set)
    columns, bars, undrawn = Columns(model, schedule, display), Bars(model), []
    own_guids = [model.guids.keep(member.guid) for member in building.members]
    for member, found, own_guid in zip(building.members, schedule.members, own_guids, strict=True):
        display.watchdog()
        storey, column_type = storeys.get(member.storey, storeys[None]), building.type_of(member)
        guid = own_guid or model.guids.named("member", member.id)
        column = columns.add(member, found, column_type, storey, guid)
        if column_type is None or column.Representation is None:
            undrawn.append(str(member.id))
            continue
        for bar_set in sets_of[member.id or ""]:
            entity = bars.add(bar_set, member, column, standing_of(found).word)
            steel = column_type.steel
            strength = steel.fy if bar_set.role in ("main", "dowel") else steel.fyt
            model.make_of(entity, f"Reinforcement {grade(display, strength)}", "steel")
            model.relate("IfcRelContainedInSpatialStructure", storey.entity, entity)
    model.describe(whole, "Colcheck_Schedule", _properties(schedule, display, undrawn))
    return model.finished(title, f"colcheck {display.version}")
