"""Which Host headers the server answers. Without this, a foreign page could read it through its own domain name."""

from __future__ import annotations

import ipaddress
import re
import socket

_HEADER = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::\d{1,5})?", re.ASCII)

DEFAULT_HOST = "127.0.0.1"


def address_of(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    address = address_of(host)
    return address.is_loopback if address else host.lower() == "localhost"


def is_wildcard(host: str) -> bool:
    address = address_of(host)
    return bool(address and address.is_unspecified)


def is_own_host(header: str, listening_on: str) -> bool:
    """Any port will do, since a tunnel or a container may forward another."""
    match = _HEADER.fullmatch(header.lower())
    if not match:
        return False
    host = match[1] or match[2]
    if is_loopback(host) or host == listening_on.lower():
        return True
    # Nobody can make a bare address point elsewhere, as they can a name.
    return is_wildcard(listening_on) and (address_of(host) is not None or host == socket.gethostname().lower())
