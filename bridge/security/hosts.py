"""The names and addresses under which clients reach this server. Nothing here asks DNS."""

import ipaddress
import socket
import struct
import sys
from contextlib import suppress
from urllib.parse import urlsplit

from cryptography import x509

from bridge.errors import InputError, Problem
from bridge.site.server import ServerSettings

Host = x509.DNSName | x509.IPAddress
_GET_INTERFACE_ADDRESS = 0x8915  # SIOCGIFADDR


def named_hosts(settings: ServerSettings) -> list[Host]:
    """Those that the site file gives. Raises InputError."""
    hosts = []
    for name in filter(None, (urlsplit(settings.endpoint).hostname, *settings.hostnames)):
        try:
            hosts.append(_host(name))
        except ValueError:
            message = f"{name!r} is neither a host name nor an address"
            raise InputError(Problem(message, str(settings.site_file or ""))) from None
    return [host for host in hosts if str(host.value) not in ("0.0.0.0", "::")]


def own_hosts() -> list[Host]:
    hosts = []
    for name in (socket.gethostname(), "localhost", *_interface_addresses(), "127.0.0.1", "::1"):
        with suppress(ValueError):  # a machine's name need not be a valid DNS name
            hosts.append(_host(name))
    return hosts


def _host(name: str) -> Host:
    try:
        return x509.IPAddress(ipaddress.ip_address(name.strip("[]")))
    except ValueError:
        return x509.DNSName(name.encode("idna").decode().lower())


def _interface_addresses() -> list[str]:
    addresses: list[str] = []
    if sys.platform == "linux":
        import fcntl

        with suppress(OSError), socket.socket(type=socket.SOCK_DGRAM) as handle:
            for _, interface in socket.if_nameindex():
                with suppress(OSError):  # it has no IPv4 address
                    request = struct.pack("256s", interface.encode())
                    reply = fcntl.ioctl(handle, _GET_INTERFACE_ADDRESS, request)
                    addresses.append(socket.inet_ntoa(reply[20:24]))
    return addresses
