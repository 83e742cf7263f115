"""The /batch request that a model stands for."""

from collections import defaultdict
from collections.abc import Sequence
from math import prod

from schemas.batch import STATIONS, STRUCTURE
from schemas.fields import Json, quoted
from schemas.fields.base import LONGEST_TEXT
from schemas.values.units import system
from service.codes import CODES, default_code
from service.codes.protocol import DesignCode
from service.model.wording import listed
from service.readers.csi import load_cases, settings
from service.readers.csi.column_types import (
    ColumnTypes,
    UnreadSectionError,
)
from service.readers.csi.design_tables import etabs_design
from service.readers.csi.frames import Frames
from service.readers.csi.materials import rounded
from service.readers.csi.model import Material, Member, Model, Part, Section
from service.readers.csi.notes import Notes
from service.readers.csi.records import fold
from service.readers.csi.section_designer import SECTION_DESIGNER
from service.readers.csi.storey_drifts import storey_drifts
from service.readers.csi.structure import ImportedStructure
from service.readers.csi.tables import Tables
from service.readers.csi.type_notes import TypeNotes
from service.readers.imported import Imported, ImportOptions, refusal

_LONGEST_NAME = 90  # so that a section's and a material's together make a name in a request
_SHORTEST, _LONGEST = 2, 1e5  # mm, of a height
# Shapes of several materials, whatever the one that they name.
_MAY_HOLD_CONCRETE = ("encase", "filled", "nonprism", *SECTION_DESIGNER)
_NEEDED: tuple[Part, ...] = ("reinforcing", "concrete", "rebar")


def as_batch(model: Model, results: Sequence[Tables], options: ImportOptions) -> Imported:
    if not model.members:
        raise refusal("The model has no columns: no frame section is assigned to one.")
    options.limits.enforce("max_members", len(model.members))
    for each in model.members.values():
        if max(len(each.id), len(each.section)) > LONGEST_TEXT:
            raise refusal(f"The name or section of the member {quoted(each.id)} is too long.")
    notes = Notes()
    code = settings.design_code(model, options, notes)
    # A name that is not offered stays in the request, which is then refused.
    design_code = CODES.get(code or "", default_code(metric=model.metric))
    reasons = [(member, _why_skipped(member, model)) for member in _from_the_top(model)]
    columns = [member for member, reason in reasons if not reason]
    structure = ImportedStructure(model, columns, design_code, options)
    skip = [{"id": m.id, "reason": why} | structure.ends_of(m) for m, why in reasons if why]
    types = _column_types(model, columns, design_code, options, notes)
    framing = Frames(model, design_code, options, notes)
    shared_frame, frames = framing.assign(columns)
    members = [_member(each, frames[each.id], model, structure, notes) for each in columns]
    request: Json = {"code": code} if code else {}
    request |= {"units": "SI" if model.metric else "US", "scope": "member"}
    request |= {"slenderness": {"lu": STRUCTURE if structure.fields else STATIONS}} | shared_frame
    request |= load_cases.to_check(model.loading, design_code, notes)
    request |= load_cases.what_they_hold(model.loading)
    if not framing.needs_seismic_rules:
        request.pop("seismic_cases", None)
    analysis = load_cases.sway_in_the_forces(model.loading, options, notes, bool(structure.fields))
    if model.units:
        request["export_units"] = model.units
    request |= {"column_types": types, "members": members}
    used = {member["id"].rpartition("/")[0] for member in members}
    if len(storeys := [name for name in model.storeys if name in used]) > 1:
        request["storeys"] = storeys
    if skip:
        request["skip"] = skip
    request["structure"] = analysis | structure.fields
    if structure.fields and not analysis["second_order"]:
        request["structure"] |= storey_drifts(model, results, structure.fields, notes)
    request |= etabs_design(results, {m.id: model.reinforcing.get(m.section) for m in columns})
    if not columns:
        notes.warn("no_concrete_columns", "The model has no concrete column to check.")
    if model.encoding.startswith("cp") and not "".join([*model.members, *types]).isascii():
        message = "The file is not Unicode, and its names were read as Western European."
        notes.warn("code_page", f"{message} If they look wrong, save it as UTF-8.")
    has_spirals = any(each.get("transverse", {}).get("type") for each in types.values())
    settings.note_preferences(model, has_spirals, notes)
    structure.add_notes(notes, analysis["second_order"])
    _note_unchecked(model, notes)
    return Imported(
        format=model.format,
        route="/batch",
        request=request,
        max_ratio=settings.utilization_limit(model),
        not_imported=notes.omissions,
        warnings=notes.warnings,
    )


def _from_the_top(model: Model) -> list[Member]:
    """Within a storey, and where the file names no storeys, the file's own order holds."""
    level = {storey: at for at, storey in enumerate(model.storeys)}
    return sorted(
        model.members.values(), key=lambda each: level.get(each.id.rpartition("/")[0], len(level))
    )


def _type_of(member: Member, model: Model) -> str:
    own = model.sections.get(member.section, Section("")).material
    if member.material in ("", own):
        return member.section or "no section"
    return f"{member.section[:_LONGEST_NAME]} ({member.material[:_LONGEST_NAME]})"


def _why_skipped(member: Member, model: Model) -> str | None:
    """Only what is known to be no concrete column is skipped, since skips do not count against ok."""
    shape = fold(model.sections.get(member.section, Section("")).shape)
    material = model.material_of(member)
    kind = model.materials.get(material, Material()).kind
    section = f"Its section '{member.section[:60]}'"
    if fold(member.section) == "none" and not shape:
        return "It has no section."
    if member.beam:
        return f"It is a beam. {section} has no column reinforcement."
    if kind == "concrete" or any(word in shape for word in _MAY_HOLD_CONCRETE):
        return None
    if kind:
        return f"{section} is not concrete: '{material[:60]}' is of type {kind[:20]}."
    return f"{section} is steel." if shape.startswith("steel") else None


def _column_types(
    model: Model, columns: list[Member], code: DesignCode, options: ImportOptions, notes: Notes
) -> Json:
    """A type that cannot be read is left out, so that its members come back not checked."""
    users = defaultdict(list)
    for member in columns:
        users[_type_of(member, model)].append(member)
    options.limits.enforce("max_column_types", len(users))
    builder, type_notes = ColumnTypes(model, code, options.limits.max_bars), TypeNotes(model, notes)
    types, reasons = {}, []
    for name, members in users.items():
        options.watchdog()
        try:
            types[name] = builder.build(members[0].section, model.material_of(members[0]))
        except UnreadSectionError as error:
            reasons.append(str(error))
            notes.leave_open(
                "section_not_read",
                f"A section was not read. {error} That holds for",
                name,
                remedy="Give its outline, materials and bars in column_types, under that name, or "
                "check it by other means and list its members in skip.",
                members=[member.id for member in members],
            )
        else:
            type_notes.add(name, types[name], members)
    if not types:
        _refuse_for_tables(model, " ".join(reasons))
    return types


def _refuse_for_tables(model: Model, reasons: str) -> None:
    """The refusal names the other tables that will be needed too."""
    missing = model.missing_tables
    if titles := [title for title in missing.values() if title in reasons]:
        titles += [missing[part] for part in _NEEDED if part in missing]
        first, *others = dict.fromkeys(titles)
        rest = f" So must be {listed(others)}." if others else ""
        raise refusal(f"The table '{first}' is missing, and must be exported too.{rest}")


def _member(
    member: Member, frame: Json, model: Model, structure: ImportedStructure, notes: Notes
) -> Json:
    entry: Json = {"id": member.id, "type": _type_of(member, model)} | frame
    spans, understated = settings.take_overwrites(member, notes)
    is_placed = structure.has_place_for(member)
    if spans or (structure.fields and not is_placed):
        entry["slenderness"] = {"lu": STRUCTURE if is_placed else STATIONS} | spans
    if understated:  # no such type exists, so the member is not checked
        entry["type"] = f"{entry['type'][:_LONGEST_NAME]} (with overwrites)"
    if member.changes and model.sections.get(member.section, Section("")).outline:
        notes.leave_open(
            "mirrored_section",
            "A drawn section is mirrored in the model, but is checked unmirrored.",
            remedy="Give these members a type of their own, with the outline mirrored.",
            members=[member.id],
        )
    elif member.changes:
        notes.omit("mirrored_section", "The section is checked unmirrored in", member.id)
    return entry | _height_and_weight(member, model) | structure.place_of(member)


def _height_and_weight(member: Member, model: Model) -> Json:
    """What a force table is held against."""
    fields: Json = {}
    if member.height and _SHORTEST < member.height < _LONGEST:
        fields["height"] = rounded(member.height / system(model.metric)["length"].factor)
    section = model.sections.get(member.section, Section(""))
    factors = (section.weight_modifier, member.weight_modifier)
    modifier = prod(factor for factor in factors if factor is not None)
    if modifier != 1 and 0 <= modifier < 1000:
        fields["weight_modifier"] = rounded(modifier)
    return fields


def _note_unchecked(model: Model, notes: Notes) -> None:
    braces = [name for name, s in model.braces.items() if not _why_skipped(Member(name, s), model)]
    if braces:
        notes.omit("braces", "Concrete braces are not checked:", *braces)
    if model.has_piers:
        notes.omit("piers", "Walls and piers are not checked.", warn=False)
