"""The route that says where a building's parts are."""

from schemas.batch import BatchRequest
from schemas.request import Request
from service.checks.building.layout import Layout, layout_of
from service.operations.builders.building.assembly import build_building
from service.operations.operation import Operation


def layout(request: Request) -> Layout:
    """Give a building's geometry as it was read, with the lengths that were found, to draw it.

    Use it to see that a model was understood. It takes what `/batch` takes, and checks nothing. A
    model with no places has no `columns`.
    """
    return layout_of(build_building(request, lenient=True).building)


OPERATIONS = [Operation(BatchRequest(), layout, takes_forces=True)]
