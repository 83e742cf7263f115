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

    As multipart/form-data it takes `model`, which is the same JSON without loads, and `forces`,
    an ETABS, SAP2000 or plain table. It also takes `export`, an ETABS or SAP2000 model. `model` is
    then optional and is laid over it, and `forces` may be left out if the export holds them.
    `design`, ETABS's design tables, sets its steel beside ours and gives the beams theirs.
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
