"""The one member of a building whose report is asked for."""

from schemas.fields import nearest_name
from service.model.building.building import Building
from service.model.findings import RefusalError
from service.model.wording import listed


def require_member(building: Building, member_id: str | None) -> None:
    """Refuse an id that no member has. None asks for no member."""
    if member_id is None or any(member.id == member_id for member in building.members):
        return
    name = listed([member_id])
    if skipped := next((each for each in building.skipped if each.id == member_id), None):
        raise RefusalError.at("/member", f"{name} is skipped, and has no report. {skipped.reason}")
    close = nearest_name(member_id, [member.id for member in building.members[:5000] if member.id])
    hint = f" Did you mean {listed([close])}?" if close else ""
    raise RefusalError.at("/member", f"No member has the id {name}.{hint}")
