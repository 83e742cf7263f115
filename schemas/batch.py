"""A whole building. A fault in one member stays with that member."""

from bisect import bisect_right
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, chain
from typing import Any

from marshmallow import ValidationError, missing, post_load, validates_schema

from schemas.column import Options
from schemas.column_types import NO_TYPES, ColumnTypes
from schemas.etabs_design import EtabsDesign
from schemas.fields import (
    Count,
    Field,
    Flag,
    Items,
    Json,
    Keyword,
    Number,
    Part,
    Quantity,
    Strict,
    Text,
)
from schemas.members.capacity_design import CapacityDesignRequest
from schemas.members.frames import frame_field
from schemas.members.loads import MemberLoad
from schemas.members.slenderness import Slenderness, Span
from schemas.reading import READING
from schemas.request import CodeRequestSchema
from schemas.rows import Columns, Rows
from schemas.structure import Position, Structure, pinned
from schemas.values.units import Unit, UnitError, find_unit


class Rotation(Count):
    def read(self, value: Any) -> int:
        if (degrees := super().read(value)) % 90:
            raise ValidationError("Give 0, 90, 180 or 270.")
        return degrees

    def json_schema(self) -> Json:
        return super().json_schema() | {"multipleOf": 90}


def rotation() -> Rotation:
    return Rotation(
        "Degrees by which the section is turned on the local axes of an ETABS or SAP2000 table. At "
        "0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y along -3.",
        high=270,
    )


def sustained() -> Number:
    return Number("The sustained share of P, for loads that give none. Default: 1.", low=0, high=1)


STATIONS, STRUCTURE = "stations", "structure"


class HeightOrStations(Quantity):
    def __init__(self, doc: str) -> None:
        doc += ' "stations" is the distance from the first station to the last.'
        doc += ' "structure" takes it, and the restraint, from what braces the member.'
        super().__init__("length", doc, low=100, high=2e5)

    def read(self, value: Any) -> Any:
        word = value.strip().lower() if isinstance(value, str) else None
        return word if word in (STATIONS, STRUCTURE) else super().read(value)


class BatchSpan(Span):
    lu = HeightOrStations("The unsupported length about this axis. Default: the one for both axes.")


class BatchSlenderness(Slenderness):
    lu = HeightOrStations("The unsupported length about both axes.")
    x = Part(BatchSpan, "What is particular to bending about x, under Mx.")
    y = Part(BatchSpan, "What is particular to bending about y, under My.")


def frame() -> Keyword:
    return frame_field()


def capacity_design() -> Part:
    return Part(
        CapacityDesignRequest,
        "The joints that limit the shear Ve of hinges. That check is always on unless the frame is "
        "ordinary.",
    )


def resists_earthquake() -> Flag:
    return Flag(
        "Whether an ordinary frame is a part of the seismic system. It is anyway with "
        "`capacity_design`, or with loads marked as earthquake."
    )


class BatchLoad(MemberLoad):
    station = Quantity(
        "length",
        'The load\'s place along the member. It is echoed, and an `lu` of "stations" is measured from it.',
    )


class UnreadRows(Rows):
    """A member's loads, left unread so that all members' can be read at once."""

    def read(self, value: Any) -> Any:
        if not isinstance(value, list):
            raise ValidationError('Give a list of loads, as in [{"P": "500 kip"}].')
        return value


def _unread_loads() -> Any:
    return UnreadRows(BatchLoad, "Its factored loads. Leave them out when a force table is sent.")


class Placed(Strict):
    bottom = Part(Position, "The lower end of its axis, at the top of the floor.")
    top = Part(Position, "The upper end of its axis, at the top of the floor.")

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def has_both_ends(self, _data: Json, original: Any, **_: Any) -> None:
        if isinstance(original, dict) and ("bottom" in original) != ("top" in original):
            raise ValidationError("Give both ends.", "top" if "bottom" in original else "bottom")


class BatchMember(Placed):
    id = Text(
        "The member's own name, as the force table has it. `Story2/C1` also gives its storey and line.",
        required=True,
    )
    type = Text("A key of `column_types`. Default: `default_type`.")
    loads = _unread_loads()
    slenderness = Part(
        BatchSlenderness, "Its own lengths, end restraint and sway. Default: the model's."
    )
    frame = frame()
    capacity_design = capacity_design()
    resists_earthquake = resists_earthquake()
    sustained = sustained()
    rotation = rotation()
    height = Quantity(
        "length", "From joint to joint, to hold the force table's stations against.", 1, 2e5
    )
    clear_height = Quantity(
        "length", "Between hinges, for Ve and the confined ends. Default: lu.", 100, 2e5
    )
    weight_modifier = Number(
        "The factor that the analysis put on its own weight, for `self_weight`. Default: 1.", low=0
    )
    plan_angle = Number(
        "Degrees from the building's x to the section's, anticlockwise from above. Default: 0."
    )
    pinned = pinned("bottom", "top")
    guid = Text("An id of your own, which comes back untouched.")


@lru_cache(maxsize=256)
def _member_with(keys: frozenset[str]) -> BatchMember:
    needed = [
        key
        for key, field in BatchMember().fields.items()
        if key in keys or field.required or field.load_default is not missing
    ]
    return BatchMember(only=needed)


@dataclass(frozen=True)
class MemberList:
    members: list[Json]  # without their loads; of a faulty one, the parts that could be read
    counts: list[int]
    columns: Columns  # every member's loads, in order
    faults: dict[int, Any]  # marshmallow's messages, by member


class Members(Field):
    def __init__(self, doc: str = "", **kwargs: Any) -> None:
        super().__init__(doc, **kwargs)
        self.member, self.row = BatchMember(), BatchLoad()

    def _schema_for(self, item: Any) -> BatchMember:
        """A schema of only the fields that the member gives, which is much quicker."""
        if isinstance(item, dict) and item.keys() <= self.member.fields.keys():
            return _member_with(frozenset(item))
        return self.member

    def read(self, value: Any) -> MemberList:
        if not isinstance(value, list):
            raise ValidationError("Give a list of members, in square brackets.")
        limits = READING.get().limits
        listed = [item.get("loads") if isinstance(item, dict) else None for item in value]
        rows = [loads if isinstance(loads, list) else [] for loads in listed]
        counts = list(map(len, rows))
        limits.enforce("max_batch_loads", sum(counts))
        limits.enforce("max_members", len(value))

        members, faults = [], {}
        for index, item in enumerate(value):
            try:
                members.append(self._schema_for(item).load(item))
            except ValidationError as error:
                members.append(error.valid_data or {})
                faults[index] = error.messages
            members[-1].pop("loads", None)
        starts = [0, *accumulate(counts)]

        def owner_of(row: int) -> int:
            return bisect_right(starts, row) - 1

        columns, bad_rows = self.row.read_all(list(chain.from_iterable(rows)), owner_of)
        for row in sorted(bad_rows):
            of_member: Any = faults.setdefault(owner_of(row), {})
            of_member.setdefault("loads", {})[row - starts[owner_of(row)]] = bad_rows[row]
        return MemberList(members, counts, columns, faults)


class UnitName(Text):
    def __init__(self, dimension: str, doc: str) -> None:
        super().__init__(doc)
        self.dimension = dimension

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Unit:
        try:
            return find_unit(self.read(value)[:80], self.dimension)
        except UnitError as error:
            raise ValidationError(str(error)) from None


class TableUnits(Strict):
    force = UnitName("force", "The unit of P and of the shears, such as kN.")
    moment = UnitName(
        "moment", "The unit of the moments, such as kN-m. Default: force times length."
    )
    length = UnitName("length", "The unit of the stations, such as m.")

    @post_load
    def _with_moment(self, units: dict[str, Unit], **_: Any) -> dict[str, Unit]:
        if "force" in units and "length" in units:
            product = find_unit(f"{units['force'].name}-{units['length'].name}", "moment")
            return {"moment": product} | units
        return units


class ColumnName(Text):
    def __init__(self, doc: str = "", signed: bool = False) -> None:
        super().__init__(doc)
        self.signed = signed

    def read(self, value: Any) -> str:
        name = super().read(value).strip().replace("\u2212", "-", 1)
        if not name.removeprefix("-").strip():
            raise ValidationError("Give the name at the head of a column.")
        if name.startswith("-") and not self.signed:
            raise ValidationError("Only forces and moments take a minus.")
        return name


class TableColumns(Strict):
    id = ColumnName("The heading over the members' ids.")
    name = ColumnName("The heading over the names of the cases or combinations.")
    P = ColumnName(
        "The heading over the axial force. A leading minus reverses the sign, to make compression positive.",
        signed=True,
    )
    Mx = ColumnName(
        "The heading over the moment that compresses the +y face. A leading minus reverses the sign.",
        signed=True,
    )
    My = ColumnName(
        "The heading over the moment that compresses the +x face. A leading minus reverses the sign.",
        signed=True,
    )
    Vx = ColumnName(
        "The heading over the shear along x, which is read at scope `member`.", signed=True
    )
    Vy = ColumnName(
        "The heading over the shear along y, which is read at scope `member`.", signed=True
    )
    type = ColumnName("The heading over each member's key of `column_types`.")
    station = ColumnName("The heading over each row's place along its member.")
    step_type = ColumnName("The heading over the Max or Min of an envelope.")


def read_each(by_case: Json, field: Field) -> Json:
    read, faults = {}, {}
    for name, value in by_case.items():
        try:
            read[Text().read(name)] = field.read(value)
        except ValidationError as error:
            faults[name] = error.messages
    if faults:
        raise ValidationError(faults)
    return read


class CaseTypes(Field):
    _TYPE = Keyword(("D", "L", "Lr", "S", "R", "W", "E"))
    _MOST = 1000

    def read(self, value: Any) -> dict[str, str]:
        if not isinstance(value, dict) or len(value) > self._MOST:
            example = '{"Dead": "D", "EQX": "E"}'
            raise ValidationError(f"Give up to {self._MOST:,} cases by name, as in {example}.")
        types = read_each(value, self._TYPE)
        if "D" not in types.values():
            raise ValidationError("Give at least one case the type D.")
        return types

    def json_schema(self) -> Json:
        return {"type": "object", "additionalProperties": {"type": "string"}}


class SelfWeight(Field):
    _FACTOR, _MOST = Number(), 10_000

    def read(self, value: Any) -> dict[str, float]:
        if not isinstance(value, dict) or len(value) > self._MOST:
            example = '{"U1": 1.4, "U2": 1.2}'
            raise ValidationError(f"Give up to {self._MOST:,} cases by name, as in {example}.")
        return read_each(value, self._FACTOR)

    def json_schema(self) -> Json:
        return {"type": "object", "additionalProperties": self._FACTOR.json_schema()}


class Skip(Placed):
    id = Text("The member's name, as the force table has it.", required=True)
    reason = Text("Why it is no concrete column. It comes back in `skipped`.", required=True)


class ExpectedCase(Strict):
    name = Text("A strength combination that the table must hold.", required=True)
    within = Items(Text(), "The envelopes that hold it, any of which will do instead.", 0, 100)


class Unsettled(Strict):
    name = Text("The item's stable key, as `open` gave it.", required=True)
    reason = Text("What is in doubt, in words for the engineer.", required=True)
    members = Items(Text(), "The ids of those it bears on. Default: all.", 1, limit="max_members")


class BatchRequest(CodeRequestSchema):
    system_from = (("column_types/*/concrete/fc", "stress"),)

    column_types = ColumnTypes(
        "Each kind of column once, under a name of your choice that members refer to.",
        required=True,
    )
    members = Members(
        "The building's columns, one for each storey. With a force table and a `default_type`, "
        "they may be left out."
    )
    options = Part(Options, "Choices of method that hold for every member. All have defaults.")
    scope = Keyword(
        ("strength", "member"),
        "`strength` checks axial load, bending and slenderness. `member` adds shear, detailing and joints.",
        load_default="strength",
    )
    skip = Items(
        Part(Skip),
        "Members that are not concrete columns. They are not checked, and do not count against the verdict.",
        limit="max_members",
    )
    storeys = Items(
        Text(),
        "The storeys' names from the top down. Only a schedule uses them.",
        limit="max_members",
    )
    detail = Keyword(
        ("governing", "all"),
        "`governing` gives each member's worst load. `all` adds every load's result, which is long.",
        load_default="governing",
    )
    loads_of = Text("A member's id. It alone is checked, and `member_loads` gives its loads.")
    default_type = Text(
        "The key of `column_types` for members that name none, or that only the table lists."
    )
    slenderness = Part(
        BatchSlenderness, "The lengths, end restraint and sway of the members that give none."
    )
    frame = frame()
    capacity_design = capacity_design()
    resists_earthquake = resists_earthquake()
    sustained = sustained()
    rotation = rotation()
    cases = Items(
        Text(),
        "The force table's cases to check, unfactored by colcheck, in place of all its "
        "combinations. `*` is any text.",
        1,
        10_000,
    )
    case_types = CaseTypes(
        "The type of each unfactored case in the force table, to have them combined by the code: "
        "D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name is "
        "any text."
    )
    seismic_cases = Items(
        Text(),
        "Those of the force table's combinations that hold earthquake. Default: all.",
        1,
        10_000,
    )
    skip_cases = Items(
        Text(),
        "Cases that you know of and do not design for. With `cases` too, a combination in neither "
        "list is checked.",
        0,
        10_000,
    )
    expected_cases = Items(
        Part(ExpectedCase),
        "The combinations that the model has. The verdict is open if the force table lacks one.",
        0,
        10_000,
    )
    envelope_cases = Items(
        Text(),
        "The cases whose results have no sign, such as a response spectrum. Each force acts in both senses.",
        0,
        10_000,
    )
    self_weight = SelfWeight(
        "By case or combination, its factor on the members' own weight. With it, the forces are "
        "held against the model."
    )
    unsettled = Items(
        Part(Unsettled), "What an import left open. Each stays open until removed.", 0, 10_000
    )
    structure = Part(
        Structure,
        "What stands round the columns, and how it was analysed. It gives lengths, restraint, sway and joints.",
    )
    etabs_design = Part(EtabsDesign, "The steel that ETABS requires. A `design` part gives it.")
    table_units = Part(TableUnits, "The units of a force table that shows none.")
    export_units = Part(
        TableUnits,
        "The analysis model's own units. A table that shows none is read in them only if the "
        "members' weight proves them.",
    )
    table_columns = Part(
        TableColumns, "The headings that another program's force table gives its columns."
    )
    sheet = Text("The name of the worksheet to read, in a workbook with several force tables.")
    decimal_mark = Keyword(
        ("point", "comma"),
        "`point` or `comma`, for a force table whose numbers do not show which it uses.",
    )

    @validates_schema
    def is_consistent(self, data: Json, **_: Any) -> None:
        if not (data["column_types"] or data.get("skip")):
            raise ValidationError(NO_TYPES, "column_types")
        for key in ("cases", "seismic_cases"):
            if key in data and "case_types" in data:
                raise ValidationError(f"Give '{key}' or 'case_types', not both.", key)
