"""The steel that ETABS's own design requires, as its design tables give it."""

from schemas.column import distance
from schemas.fields import Count, Items, Number, Part, Quantity, Strict, Text


def _bar_count(doc: str) -> Count:
    return Count(doc, low=2, high=400)


class RequiredOfColumn(Strict):
    id = Text("The member that this steel is required of.", required=True)
    As = Quantity(
        "area", "The most longitudinal steel that any of its stations requires.", low=0, high=1e12
    )
    rho = Number("That steel over the gross area, where the table gives no area.", low=0, high=1)
    nx = _bar_count("The bars of ETABS's pattern on a face along x. Default: the type's.")
    ny = _bar_count("The bars of ETABS's pattern on a face along y. Default: the type's.")
    count = _bar_count("The bars of ETABS's pattern on a circle. Default: the type's.")
    cover = distance("Clear to the ties, as ETABS took it. Default: the type's.")
    cover_to_center = distance("From the face to the bars' centres, in place of `cover`.")


class RequiredAtEnd(Strict):
    top = Quantity("area", "The upper bars that ETABS requires there.", low=0, high=1e12)
    bottom = Quantity("area", "The lower bars that ETABS requires there.", low=0, high=1e12)


class RequiredOfBeam(Strict):
    id = Text("The beam, as `structure.beams` names it.", required=True)
    start = Part(RequiredAtEnd, "The steel at its first station.")
    end = Part(RequiredAtEnd, "The steel at its last station.")


class EtabsDesign(Strict):
    columns = Items(
        Part(RequiredOfColumn),
        "The steel that each column requires. Each gives its member `etabs` in the answer.",
        limit="max_members",
    )
    beams = Items(
        Part(RequiredOfBeam),
        "The steel that each beam requires, for the beams that give no bars.",
        limit="max_structure_parts",
    )
