"""Which form a response takes: `?format=`, else the Accept header, else JSON."""

from collections.abc import Collection

from flask import request
from werkzeug.datastructures import MIMEAccept
from werkzeug.exceptions import NotAcceptable

MEDIA_TYPES = {
    "json": "application/json",
    "html": "text/html",
    "book": "text/html",
    "svg": "image/svg+xml",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "dxf": "image/vnd.dxf",
    "ifc": "application/x-step",
}
_FORMATS = {media_type: form for form, media_type in MEDIA_TYPES.items() if form != "book"}
_JAVA_DEFAULT = "text/html, image/gif, image/jpeg"  # sent by programs that ask for nothing


def wanted_format(views: Collection[str]) -> str:
    offered, accept = ["json", *views], request.headers.get("Accept", "*/*")
    if request.query_string and "format" in request.args:
        form = request.args["format"].lower()
    elif accept in ("*/*", MEDIA_TYPES["json"]) or accept.startswith(_JAVA_DEFAULT):
        form = "json"
    else:
        # Each form has one variant, so a parameter such as `charset` chooses nothing.
        accepted = MIMEAccept([(kind.partition(";")[0], q) for kind, q in request.accept_mimetypes])
        best = accepted.best_match([MEDIA_TYPES[form] for form in offered])
        form = _FORMATS[best or accepted.best_match(_FORMATS) or MEDIA_TYPES["json"]]
    if form not in offered:
        raise NotAcceptable(f"This route answers as: {', '.join(offered)}.")
    return form


def wanted_member(form: str) -> str | None:
    """The id in `?member=`, which asks for that member's report in place of its building's."""
    member = request.args.get("member")
    if member is not None and form != "html":
        raise NotAcceptable("One member's report is a page: give format=html with member.")
    return member
