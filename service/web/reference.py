"""The words of openapi.yaml that belong to no schema, record or operation. They are Markdown."""

ABOUT = """\
Checks and designs reinforced-concrete columns to ACI 318, CSA A23.3 or Eurocode 2. Each
calculation is a `POST` with a JSON body, and nothing is kept between requests. Each has an example
that can be run as it stands, and a schema that explains every field.

| You have | Use |
|---|---|
| A section and its final factored forces | `/biaxial-check`, for strength alone |
| One column with its length, to sign off | `/column-check` |
| One column whose bars are to be chosen | `/design` |
| A building, or an ETABS or SAP2000 export | `/batch` to check it, `/schedule` to design it |

- **Axes.** `b` lies along x, and `h` along y. Angles are degrees from +y toward +x.
- **Signs.** `P` > 0 is compression. `Mx` > 0 compresses the +y face, and `My` > 0 the +x face.
- **Quantities.** Write one as `"16 in"`, as `{"value": 16, "unit": "in"}`, or as a bare number in
  the request's `units`. A strength may be a grade, such as `"Grade 60"` or `"C30/37"`. Results are
  plain numbers in the answer's `units`.
- **Bar sizes.** Write `"#9"`, `"#25M"`, `"25M"`, `"T20"`, `"25 mm"` or `{"area": "490 mm2"}`.
  Keywords and units are read in any letter case.
- **Verdicts.** A column that fails is a 200 with `"ok": false`. Where an answer has a `verdict`,
  test that: it is `incomplete` if nothing fails, but a check that the input calls for was not made.
- **Codes.** Fields keep their ACI 318 names under every code. CSA A23.3 and Eurocode 2 factor the
  materials, so there `Pn` and `Mn` are already design resistances.
- **Nulls.** In a request, a null stands for a field left out. A null force, moment or eccentricity
  is refused, unless the same load is given another way, as `ey: null` beside `Mx`.
- **Headers.** A body may be sent with `Content-Encoding: gzip`. An `X-Request-ID` of your own, of
  up to 64 letters, digits and `_.:-`, is logged and comes back."""

# The routes under the headings of /docs, in its order.
GROUPS = {
    "The five main routes": (
        "axial-capacity interaction-curve uniaxial-check biaxial-check tie-spacing"
    ),
    "A whole member": "column-check design splice joint-check",
    "A whole building": "batch schedule layout",
    "Charts and strain states": "section-state load-contour interaction-surface design-chart",
    "Files and tables": "import load-table",
    "Handbook formulas": "buckling eccentric-stress base-plate composite-column",
    "The service": "health metrics",
}

FORMATS = {
    "json": "the answer's fields, by default",
    "html": "a report to print",
    "book": "the calculation book, as HTML",
    "svg": "a drawing",
    "csv": "a line for each member",
    "xlsx": "a workbook",
    "dxf": "the schedule's drawings, for CAD",
    "ifc": "an IFC4 model of a schedule by line, if the service has its `ifc` extra",
}
MEMBER = "With `format=html`, a member's id. The page is then that member's full report."

PARTS = {
    "model": "The route's JSON, as text or as a file. It is laid over a file that is imported, and "
    "then needs only what you add or change.",
    "forces": "A table of the columns' forces, from ETABS or SAP2000 or with plain headings, as a "
    "workbook or as text. Leave it out if `export` holds the forces.",
    "export": "An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It gives the "
    "sections, the members and the structure.",
    "design": "ETABS's design tables. They set its required steel beside ours, and give the beams "
    "theirs.",
    "previous": "An earlier JSON answer. Its cages are kept, with their names, where they pass.",
    "file": "An ETABS, SAP2000, spColumn or DXF file, which is known by its content.",
    "length_unit": "The unit of a DXF drawing, such as mm. Default: the drawing's own.",
}

PROBLEMS = {
    "400": "The body is not readable. For JSON, `line` and `column` say where.",
    "413": "The request is past a limit, which `limit` names. Split the work.",
    "422": "The content is wrong or impossible. `errors` says where and why.",
    "503": "The service is too busy, or is stopping. Nothing was checked: send it again.",
    "default": "Any other error: 401 for a missing key, 406 for a format that is not offered, 408 "
    "for a body that came too slowly, 415 for a compression other than gzip.",
}
HEADERS = {
    "X-Request-ID": "The id under which the request was logged: yours, or a new one.",
    "X-Colcheck-Version": "The release of colcheck that answered.",
}
RETRY_AFTER = "The seconds to wait before sending it again."
KEY = (
    "Needed only if the service sets COLCHECK_API_KEYS. It is sent as `Authorization: Bearer KEY`."
)

# The fields that the encoder adds to every result.
ENVELOPE = {
    "units": "What the answer's numbers are in, by dimension. A request takes it as it is.",
    "title": "The request's own heading. Absent if it gave none.",
    "version": HEADERS["X-Colcheck-Version"],
}
UNITS = {
    "length": "For dimensions, spacings and levels, such as in or mm.",
    "area": "For sections and bars, such as in2 or mm2.",
    "stress": "For strengths and moduli, such as ksi or MPa.",
    "force": "For axial loads and shears, such as kip or kN.",
    "moment": "For bending moments, such as kip-ft or kN-m.",
    "inertia": "For second moments of area, such as in4 or mm4.",
    "warping": "For the warping constant Cw, such as in6 or mm6.",
    "stiffness": "For the flexural rigidity EI, such as kip-in2 or kN-m2.",
    "density": "For unit weights, such as pcf or kg/m3.",
}

HEALTH = (
    "The service's version and limits.",
    "Use it as a readiness probe, or to size your requests. It needs no key. For counts of "
    "requests, use `/metrics`.",
)
HEALTH_FIELDS = {
    "status": "Always `ok`, since a service that is not ready does not answer.",
    "version": HEADERS["X-Colcheck-Version"],
    "limits": "The bounds on one request, by name. A 413 names the one that was passed.",
}
METRICS = (
    "Counts and times of requests, for Prometheus.",
    "Use it to watch the service's load, by route and status. To test that it is up, use `/health`.",
)
