"""What every request must pass before it reaches a route, and the headers of every response."""

from __future__ import annotations

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normverk.errors import InvalidInput, LimitExceeded, NormverkError
from normverk.web.hosts import is_own_host
from normverk.web.rendering import page
from normverk.web.uploads import MAX_FORM_BYTES, too_large

MAX_ADDRESS_BYTES = 16_000
MAX_BODY_BYTES = 100_000
UPLOAD_PATHS = ("/case", "/spreadsheet", "/records")
# A browser that is cut off while it sends shows no answer, so this much is read and thrown away.
_MOST_DISCARDED_BYTES = 500_000_000

_HEADERS = {
    # The pages have no scripts. Plots and the calculation sheet carry their styles inline.
    "content-security-policy": (
        "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; form-action 'self'; "
        "base-uri 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    # Under no-referrer, a browser would hide the origin of this site's own forms too.
    "referrer-policy": "same-origin",
    # A reload must show an edited rule file.
    "cache-control": "no-cache",
}


class RequestGuard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.host = host

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app
        if not is_own_host(Headers(scope=scope).get("host", ""), self.host):
            app = _refusal(400, InvalidInput("This server does not answer to that host name. Use its own address."))
        elif len(scope["path"]) + len(scope["query_string"]) > MAX_ADDRESS_BYTES:
            app = _refusal(414, LimitExceeded(f"The address is longer than the limit of {MAX_ADDRESS_BYTES:,} bytes."))
        else:
            app, receive = await self._with_body(scope, receive)
        await app(scope, receive, send_with_headers)

    async def _with_body(self, scope: Scope, receive: Receive) -> tuple[ASGIApp, Receive]:
        is_upload = scope["method"] == "POST" and scope["path"].rstrip("/") in UPLOAD_PATHS
        if is_upload and not _is_from_this_site(Headers(scope=scope)):
            foreign = InvalidInput("This was sent by a page of another site. Use this site's own form.")
            return page("error.html", 403, error=foreign, reader=None), receive
        limits = (MAX_FORM_BYTES, _MOST_DISCARDED_BYTES) if is_upload else (MAX_BODY_BYTES, MAX_BODY_BYTES)
        if (body := await _body(receive, *limits)) is not None:
            return self.app, _replaying(body, receive)
        if is_upload:
            return page("error.html", 413, error=too_large(), reader=None), receive
        error = LimitExceeded(f"The request is larger than the limit of {MAX_BODY_BYTES:,} bytes.")
        return _refusal(413, error), receive


def _is_from_this_site(headers: Headers) -> bool:
    """A browser says where every form comes from, and no page can alter that. Other programs say nothing."""
    if site := headers.get("sec-fetch-site"):
        return site in {"same-origin", "none"}
    origin = headers.get("origin")
    return origin is None or origin.lower().partition("://")[2] == headers["host"].lower()


def _refusal(status: int, error: NormverkError) -> ASGIApp:
    return JSONResponse({"error": error.to_dict()}, status)


async def _body(receive: Receive, limit: int, most_read: int) -> bytes | None:
    """None if it is too large. It is counted as it comes, since a stated length may be absent."""
    parts, size, more = [], 0, True
    while more and size <= most_read:
        message = await receive()
        size += len(part := message.get("body", b""))
        if size <= limit:
            parts.append(part)
        more = message.get("more_body", False)
    return b"".join(parts) if size <= limit else None


def _replaying(body: bytes, receive: Receive) -> Receive:
    waiting: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return waiting.pop() if waiting else await receive()

    return replay
