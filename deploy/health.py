"""The image's health check: exits with 0 if the server of a site file works, and with 1 if not.

It needs no account, no trusted certificate and no status page. A dead controller does not fail it.
"""

import http.client
import socket
import struct
import sys
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

from bridge.errors import BridgeError
from bridge.site import load_site

_TIMEOUT = 5.0  # seconds
_STANDARD_PORT = 4840
_BUFFER_SIZE = 8192  # the least that OPC UA allows
_LOOPBACK_FOR = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}


def check_opc_ua(endpoint: str) -> None:
    """Sends a Hello (OPC 10000-6, 7.1.2). Connecting is not enough: a hung server still accepts."""
    url = urlsplit(endpoint)
    host, port = url.hostname or "", _STANDARD_PORT if url.port is None else url.port
    name = endpoint.encode()
    body = struct.pack("<5Ii", 0, _BUFFER_SIZE, _BUFFER_SIZE, 0, 0, len(name)) + name
    try:
        with socket.create_connection((_LOOPBACK_FOR.get(host, host), port), _TIMEOUT) as server:
            server.sendall(b"HELF" + struct.pack("<I", 8 + len(body)) + body)
            reply = server.recv(_BUFFER_SIZE)
    except OSError as error:
        raise BridgeError(f"No answer at {endpoint}: {error}") from error
    if not reply.startswith(b"ACKF"):
        raise BridgeError(f"{endpoint} did not accept an OPC UA connection")


def check_status_page(host: str, port: int) -> None:
    """It also knows whether every bus is still being polled."""
    page = http.client.HTTPConnection(_LOOPBACK_FOR.get(host, host), port, timeout=_TIMEOUT)
    try:
        with closing(page):
            page.request("GET", "/healthz", headers={"Host": "localhost"})
            response = page.getresponse()
            text = response.read().decode(errors="replace").strip()
    except (OSError, http.client.HTTPException) as error:
        raise BridgeError(f"No answer from the status page on port {port}: {error}") from error
    if response.status != http.client.OK:
        raise BridgeError(f"/healthz answered {response.status}: {text}")


def main(site_file: str) -> None:
    try:
        server = load_site(Path(site_file)).server
        check_opc_ua(server.endpoint)
        if server.http:
            check_status_page(*server.http)
    except BridgeError as error:
        sys.exit(str(error))  # also for a bad site file: Docker reserves status 2
    print("ok")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Usage: health.py SITE")
    main(sys.argv[1])
