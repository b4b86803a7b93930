"""A UaServer on loopback, and asyncua clients for it.

    async with serving(source, tmp_path) as served:
        client = await served.connect()                  # anonymous engineer, policy None
        viewer = await served.connect(Role.VIEWER)       # an account with that role
        sealed = await served.connect(policy=BASIC256)   # trusted, signed and encrypted

Clients are disconnected, and the server is stopped, on the way out.
"""

import asyncio
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from functools import cache

from asyncua import Client, ua
from asyncua.crypto import security_policies
from cryptography.hazmat.primitives import serialization

from bridge.roles import Role
from bridge.security.accounts import Accounts
from bridge.security.certificates import application_uris, to_der
from bridge.security.hosts import own_hosts
from bridge.security.self_signed import make_self_signed
from bridge.security.trust import TrustStore
from bridge.site.server import Security, ServerSettings
from bridge.ua.server import UaServer

PASSWORD = "correct horse"
BASIC256 = security_policies.SecurityPolicyBasic256Sha256
ENCRYPTED = ua.MessageSecurityMode.SignAndEncrypt


@cache
def key_pair(name):
    """A certificate and its key, made once in a process for each name."""
    return make_self_signed(own_hosts())


def loopback_settings(state_dir, **changes):
    """Open to all unless `changes` says otherwise, and with a certificate that is made already."""
    certificate, key = key_pair("server")
    state_dir.mkdir(parents=True, exist_ok=True)
    (state_dir / "server.der").write_bytes(to_der(certificate))
    (state_dir / "server.pem").write_bytes(
        key.private_bytes(
            serialization.Encoding.PEM,
            serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption(),
        )
    )
    (state_dir / "server.pem").chmod(0o600)
    usual = {
        "endpoint": "opc.tcp://127.0.0.1:0",
        "security": tuple(Security),
        "anonymous": Role.ENGINEER,
        "state_dir": state_dir,
        "certificate": state_dir / "server.der",
        "private_key": state_dir / "server.pem",
    }
    return ServerSettings(**usual | changes)


@dataclass
class Served:
    server: UaServer
    settings: ServerSettings
    clients: list = field(default_factory=list)

    def client(self, role=None, *, policy=None, mode=ENCRYPTED, identity="client", trusted=True):
        """Not connected yet. With a role, it logs in to an account named after the role."""
        client = Client(self.server.endpoint_url, timeout=30, watchdog_intervall=3600)
        if role:
            accounts = Accounts(self.settings.state_dir)
            if not accounts.find(role.label):
                accounts.add(role.label, PASSWORD, role)
            client.set_user(role.label)
            client.set_password(PASSWORD)
        if policy:
            certificate, key = key_pair(identity)
            if trusted:
                TrustStore(self.settings).trust(certificate)
            client.application_uri = application_uris(certificate)[0]
            client.security_policy = policy(key_pair("server")[0], certificate, key, mode)
            client.uaclient.set_security(client.security_policy)
        self.clients.append(client)
        return client

    async def connect(self, role=None, **options):
        client = self.client(role, **options)
        await client.connect()
        return client


@asynccontextmanager
async def serving(source, state_dir, *, limits=None, **changes):
    """`changes` are fields of ServerSettings."""
    settings = loopback_settings(state_dir, **changes)
    served = Served(UaServer(settings, source, limits), settings)
    await served.server.start()
    try:
        yield served
    finally:
        for client in served.clients:
            with suppress(Exception):
                await client.disconnect()
        await served.server.stop()


async def eventually(condition, patience=30):
    """Waits until `condition()` is true, and gives its value."""
    async with asyncio.timeout(patience):
        while not (value := condition()):
            await asyncio.sleep(0.005)
    return value
