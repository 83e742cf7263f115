"""A building whose cages are to be chosen."""

from dataclasses import replace
from typing import Any

from schemas.batch import BatchRequest
from schemas.column import distance
from schemas.fields import BarSize, Count, Items, Keyword, Part
from schemas.members.design import Candidates
from schemas.reading import Limits, OfferedCodes
from schemas.request import Request


class OfficeCandidates(Candidates):
    max_bar_spacing = distance(
        "The most between the centres of neighbouring bars. Default by line: 300 mm or 12 in."
    )
    min_tie_spacing = distance(
        "The closest that ties may be, but not a spiral. Default by line: 75 mm or 3 in."
    )
    tie_sizes = Items(
        BarSize(),
        "The bars that ties may be bent from. Default: those that the code allows.",
        least=1,
        most=10,
    )
    splices = Keyword(
        ("lap", "coupler"),
        "By line: how the bars are joined, by a `lap` (the default) or by a `coupler`.",
    )
    stock_length = distance("By line: the longest bar that can be had. Default: 12 m or 60 ft.")


class ScheduleRequest(BatchRequest):
    class Meta(BatchRequest.Meta):
        exclude = ("loads_of",)  # a mark depends on all of its type's members

    scope = Keyword(
        ("strength", "member"),
        "Not used: a schedule is made at `member`, even if this says `strength`.",
    )
    candidates = Part(
        OfficeCandidates, "Limits on the bars and ties that may be chosen, and the office's rules."
    )
    by = Keyword(
        ("line", "type"),
        "`line` designs each stack of columns with its splices, and is the default for a model "
        "with a structure. `type` chooses a few cages for each type.",
    )
    marks_per_type = Count(
        "The most cages for one type. Default: 3 by type, and no limit by line.", low=1, high=1000
    )

    def read(self, body: Any, limits: Limits, codes: OfferedCodes) -> Request:
        """Also keep the request as it was `sent`, without loads, to give back with the marks."""
        request = super().read(body, limits, codes)
        members = [
            {key: value for key, value in member.items() if key != "loads"}
            if isinstance(member, dict)
            else {}
            for member in body.get("members") or ()
        ]
        sent = body | {"members": members}
        return replace(request, data=request.data | {"scope": "member", "sent": sent})
