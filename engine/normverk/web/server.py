"""Start the server. This module imports without the `web` extra, so that it can say how to get it."""

from __future__ import annotations

import errno
import socket
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec

from normverk.errors import InvalidInput, NormverkError, quoted
from normverk.files import PathLike
from normverk.web.hosts import DEFAULT_HOST, is_loopback, is_wildcard

DEFAULT_PORT = 8000


def serve(
    *folders: PathLike, port: int = DEFAULT_PORT, host: str = DEFAULT_HOST, announce: Callable[[str], object] = print
) -> None:
    """Serve the library, with `folders` laid over it, until Ctrl+C. Port 0 takes a free one.

    `announce` gets each line for the user, first the one with the address.
    """
    if lacking := [name for name in ("fastapi", "uvicorn") if not find_spec(name)]:
        raise NormverkError(
            f"The browser pages need the 'web' extra, and {' and '.join(lacking)} cannot be found. "
            "Install it: pip install 'normverk[web]'"
        )
    import uvicorn

    from normverk.web.app import create_app

    app = create_app(*folders, host=host)
    with _listen(host, port) as listener:
        bracketed = f"[{host}]" if ":" in host else host
        shown = "localhost" if is_wildcard(host) else bracketed
        announce(f"Open http://{shown}:{listener.getsockname()[1]}/ in a browser. Ctrl+C stops the server.")
        if not is_loopback(host):
            announce("Warning: there is no login. Whoever can reach this address can read all the rule folders.")
        config = uvicorn.Config(app, log_level="warning", proxy_headers=False, server_header=False, ws="none")
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise InvalidInput(f"The port must be from 0 to 65535, not {quoted(port)}.")
    # To the system, a blank address means every one.
    if not host.strip():
        raise InvalidInput(f"The host is blank. Name an address, such as {DEFAULT_HOST}.")
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise InvalidInput(f"Port {port} is in use. Choose another with --port, or 0 for a free one.") from None
        reason = getattr(error, "strerror", None) or str(error)
        raise InvalidInput(f"Cannot listen on {quoted(host)}, port {port}: {reason.partition(' (')[0]}.") from None
