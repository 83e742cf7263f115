"""The route for a whole building."""

from dataclasses import replace

from schemas.batch import BatchRequest
from schemas.request import Request
from service.checks.building.batch import check_building
from service.checks.building.etabs_design import beside_etabs
from service.checks.building.one_member import loads_of, with_only
from service.checks.building.results import Batch
from service.checks.joint.as_typed import beams_of
from service.operations.builders.building.assembly import build_building
from service.operations.builders.column import work_of
from service.operations.operation import Operation
from service.operations.views import BATCH_VIEWS


def batch(request: Request) -> Batch:
    """Check many members, from JSON or from an analysis export.

    Use it for a building whose bars are known. To have them chosen, use `/schedule`. For one column
    with all its working, use `/column-check`.

    Send each kind of column once in `column_types`, and the `members` with their loads. Or send
    multipart/form-data, with the `forces` as a table, and the `model` as JSON or as an ETABS or
    SAP2000 `export`. Shear and detailing are checked only at `scope` `member`.

    Test `verdict`, of the whole and of each member. A member that has a fault comes back with
    `errors`, and the others are still checked.
    """
    rules, every_load = build_building(request), request.data["detail"] == "all"
    if "loads_of" in request.data:
        rules = replace(rules, building=with_only(rules.building, request.data["loads_of"]))
    building = rules.building
    if every_load:
        request.limits.enforce("max_batch_loads", len(building.loads))
    work = sum(
        work_of(rules.of(member).column, rules.solves_for(member, every_load))
        for member in filter(building.can_check, building.members)
    )
    request.limits.enforce("max_work", work)
    result = beside_etabs(rules, check_building(rules, every_load))
    if "loads_of" in request.data:
        member = building.members[0]
        own = replace(loads_of(building, member), capacity_design=beams_of(rules, member))
        return replace(result, member_loads=own)
    return result


BATCH = Operation(BatchRequest(), batch, BATCH_VIEWS, takes_forces=True, pauses_collector=True)
OPERATIONS = [BATCH]
