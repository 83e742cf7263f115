"""What a response says of how a force table was read."""

from dataclasses import dataclass
from typing import Annotated


@dataclass(frozen=True)
class Reconciled:
    """How the table fits the model, by the members' own weights and heights."""

    members: Annotated[int, "How many could be held against the model."]
    agree: Annotated[
        int, "How many of those have the weight and the stations that the model gives them."
    ]


@dataclass(frozen=True, kw_only=True)
class TableRead:
    """How the force table was read."""

    layout: Annotated[str, "Whose columns it has: `etabs`, `sap2000`, ETABS's `piers`, or `plain`."]
    format: Annotated[str, "The kind of file that it was found to be, such as `xlsx`."]
    title: Annotated[str | None, "The heading above the table. Absent if it has none."] = None
    sheet: Annotated[str | None, "The worksheet that was read. Absent for a text file."] = None
    encoding: Annotated[str | None, "The character set of a text file. Absent for a workbook."] = (
        None
    )
    decimal_mark: Annotated[str, "What its numbers were read with: `point` or `comma`."]
    mapping: Annotated[
        dict[str, str],
        "The table's column behind each force, with a minus where its sign was reversed. A "
        "member's own `rotation` overrules it.",
    ]
    units: Annotated[
        dict[str, str],
        "What the table's figures were read in, by column. The answer's own may differ.",
    ]
    rows_used: Annotated[int, "How many rows gave forces to the members."]
    rows_skipped: Annotated[int, "How many rows were left out, for all the reasons in `skipped`."]
    skipped: Annotated[dict[str, int], "How many rows were left out, by reason."]
    cases: Annotated[list[str], "The cases or combinations whose rows were used."]
    skipped_cases: Annotated[list[str], "The cases that the table holds and that were not used."]
    members_lacking_cases: Annotated[
        list[str], "The ids of the members that lack a case which others have."
    ]
    unread_columns: Annotated[list[str], "The headings of the table that were not used."]
    unread_tables: Annotated[list[str], "The file's other force tables, which were not read."]
    reconciled: Annotated[
        Reconciled | None,
        "How the forces fit the model's weights and heights. Absent if that was not tested.",
    ] = None
