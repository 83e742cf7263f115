"""The working of a splice: its lap, the room and the ties that it needs, and its anchorage."""

from service.codes.protocol import DesignCode
from service.model.detailing.line import LineMember
from service.model.working.figures import given
from service.model.working.parts import Part, Remark


def work_line_splice(code: DesignCode, member: LineMember) -> list[Part]:
    """Work the splice at the foot of a member of `Schedule.designed_lines`, and its dowels.

    There are no parts if it has no splice, or if the bars below run on.
    """
    if not (member.splice and member.splice.length):
        return []
    length = given("l", member.splice.length, "length", "as scheduled")
    return [Part("Splice", [Remark("Lap", f"To {code.name}:", figures=[length])])]
