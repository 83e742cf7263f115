"""Every calculation route, by name."""

from service.api import section_routes

OPERATIONS = {
    operation.name: operation for family in (section_routes,) for operation in family.OPERATIONS
}
