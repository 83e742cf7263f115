"""Who may call, by API key and by origin, and what a browser may do with a page."""

from hashlib import sha256
from hmac import compare_digest

from flask import Flask, Response, request
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from service.report import document

OPEN_BLUEPRINT = "pages"

# The workbench opens a report as a blob, which inherits this policy: hence the report's style.
_PAGE_POLICY = (
    f"default-src 'none'; script-src 'self'; style-src 'self' {document.STYLE_SOURCE}; "
    "img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'"
)


def add_security_headers(response: Response) -> Response:
    if not response.is_json:
        policy = _PAGE_POLICY if request.blueprint == OPEN_BLUEPRINT else document.POLICY
        response.headers["Content-Security-Policy"] = f"{policy}; frame-ancestors 'none'"
        response.headers["X-Content-Type-Options"] = "nosniff"
    return response


def _digest(key: str) -> bytes:
    """Hash a key to a fixed length, so that a comparison does not even tell how long it is."""
    return sha256(key.encode(errors="replace")).digest()


def require_keys(app: Flask, keys: tuple[str, ...]) -> None:
    digests = [_digest(key) for key in keys]

    @app.before_request
    def authenticate() -> None:
        # A browser's preflight cannot carry a key, and is answered without any work.
        if request.blueprint == OPEN_BLUEPRINT or request.method == "OPTIONS":
            return
        scheme, _, key = request.headers.get("Authorization", "").strip().partition(" ")
        offered = _digest(key.strip())
        matches = sum(compare_digest(offered, digest) for digest in digests)
        if not matches or scheme.lower() != "bearer":
            detail = "Send a valid API key, as in 'Authorization: Bearer KEY'."
            raise Unauthorized(detail, www_authenticate=WWWAuthenticate("bearer"))


def allow_origins(app: Flask, origins: tuple[str, ...]) -> None:
    allowed = {origin.rstrip("/").lower() for origin in origins}

    @app.after_request
    def add_cors_headers(response: Response) -> Response:
        origin, headers = request.headers.get("Origin", ""), response.headers
        response.vary.add("Origin")
        if origin and ("*" in allowed or origin.lower() in allowed):
            headers["Access-Control-Allow-Origin"] = "*" if "*" in allowed else origin
            headers["Access-Control-Expose-Headers"] = (
                "X-Request-ID, X-Colcheck-Version, Retry-After"
            )
            if request.method == "OPTIONS":
                headers["Access-Control-Allow-Methods"] = "GET, POST"
                headers["Access-Control-Allow-Headers"] = (
                    "Authorization, Content-Type, X-Request-ID"
                )
                headers["Access-Control-Max-Age"] = "600"
        return response
