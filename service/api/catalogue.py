"""Every calculation route, by name."""

from service.api import building_routes, handbook_routes, member_routes, section_routes

_FAMILIES = (section_routes, member_routes, building_routes, handbook_routes)
OPERATIONS = {operation.name: operation for family in _FAMILIES for operation in family.OPERATIONS}
