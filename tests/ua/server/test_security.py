import asyncio
import stat
import sys

import pytest
from asyncua import ua
from asyncua.crypto import security_policies as policies

from bridge.roles import Role
from bridge.security.accounts import Accounts
from bridge.security.certificates import thumbprint, to_der
from bridge.security.trust import TrustStore
from bridge.site.server import Security
from tests.support.ua_server import BASIC256, ENCRYPTED, PASSWORD, eventually, key_pair
from tests.ua.server.services import S, Subscriber, ask, read, refused, resume, write

SIGNED = ua.MessageSecurityMode.Sign
POLICIES = (
    BASIC256,
    policies.SecurityPolicyAes128Sha256RsaOaep,
    policies.SecurityPolicyAes256Sha256RsaPss,
)
STRICT = {"security": (Security.SIGN_AND_ENCRYPT,), "anonymous": None}


@pytest.mark.parametrize("mode", [SIGNED, ENCRYPTED])
@pytest.mark.parametrize("policy", POLICIES)
async def test_each_policy_carries_a_login_and_survives_renewal(served, policy, mode):
    client = await served.connect(Role.OPERATOR, policy=policy, mode=mode)
    await client.open_secure_channel(renew=True)
    assert await write(client, "Setpoint", *[180.0] * 3000) == [S.Good] * 3000  # several chunks


async def test_strict_settings_offer_only_encryption_and_passwords(serve, caplog):
    served = await serve(**STRICT)
    endpoints = await served.client().connect_and_get_server_endpoints()
    assert [each.SecurityPolicyUri for each in endpoints] == [p.URI for p in reversed(POLICIES)]
    assert {each.SecurityMode for each in endpoints} == {ENCRYPTED}
    tokens = {token.TokenType for each in endpoints for token in each.UserIdentityTokens}
    assert tokens == {ua.UserTokenType.UserName}
    assert "server.security" not in caplog.text


async def test_weak_settings_are_warned_of(serve, caplog):
    await serve()
    for words in ("allows none", "allows sign", "gives the engineer role"):
        assert words in caplog.text


async def test_a_plain_channel_serves_only_discovery(serve):
    client = (await serve(**STRICT)).client(Role.ENGINEER)
    await client.connect_sessionless()
    assert len(await client.find_servers()) == 1
    with refused(S.BadSecurityPolicyRejected):
        await client.create_session()
    with refused(S.BadSessionIdInvalid):
        await read(client, "Temperature")


async def test_a_mode_that_is_not_offered_opens_no_channel(serve):
    served = await serve(**STRICT)
    with refused(S.BadSecurityModeRejected):
        await served.connect(Role.VIEWER, policy=BASIC256, mode=SIGNED)


async def test_an_unknown_certificate_is_refused_until_it_is_trusted(served, caplog):
    certificate = key_pair("client")[0]
    with refused(S.BadSecurityChecksFailed):
        await served.connect(policy=BASIC256, trusted=False)
    assert f"cert trust SITE {thumbprint(certificate)}" in caplog.text
    store = TrustStore(served.settings)
    store.trust(store.find(thumbprint(certificate)))
    client = await served.connect(policy=BASIC256, trusted=False)
    assert (await read(client, "Temperature")).Value.Value == 20.0


async def test_a_rejected_certificate_loses_its_open_connection(serve):
    served = await serve({"trust_check_interval": 0.02})
    await served.connect(policy=BASIC256)
    other = await served.connect(policy=BASIC256, identity="other")
    TrustStore(served.settings).reject(key_pair("client")[0])
    await eventually(lambda: served.server.counts.connections == 1)
    assert (await read(other, "Temperature")).StatusCode.is_good()


@pytest.mark.parametrize("claimed", [None, "other"])
async def test_a_session_must_claim_the_certificate_of_its_channel(served, claimed):
    TrustStore(served.settings).trust(key_pair("other")[0])
    client = served.client(policy=BASIC256)
    await client.connect_sessionless()
    certificate = claimed and to_der(key_pair(claimed)[0])
    with refused(S.BadSecurityChecksFailed):
        await ask(client, "CreateSession", ClientNonce=bytes(32), ClientCertificate=certificate)


async def test_the_application_uri_must_be_the_certificates(served):
    client = served.client(policy=BASIC256)
    client.application_uri = "urn:another"
    with refused(S.BadCertificateUriInvalid):
        await client.connect()


async def test_activation_needs_a_signature_of_the_latest_nonce(served):
    client = await served.connect(policy=BASIC256)
    client._server_nonce = bytes(32)
    with refused(S.BadApplicationSignatureInvalid):
        await client.activate_session()


async def test_anonymous_is_refused_unless_allowed(serve):
    client = (await serve(anonymous=None)).client()
    await client.connect_sessionless()
    await client.create_session()
    with refused(S.BadIdentityTokenRejected):
        await ask(client, "ActivateSession", UserIdentityToken=ua.AnonymousIdentityToken("x"))


@pytest.mark.parametrize("name", ["admin", "viewer"])
async def test_a_refused_login_leaves_no_way_in(served, name, caplog):
    client = served.client(Role.VIEWER)
    await client.connect_sessionless()
    await client.create_session()
    with refused(S.BadUserAccessDenied):
        await client.activate_session(name, "not the password")
    with refused(S.BadSessionNotActivated):
        await read(client, "Temperature")
    assert "not the password" not in caplog.text


async def test_a_password_is_encrypted_on_a_plain_channel(served):
    client = served.client(Role.VIEWER)
    await client.connect_sessionless()
    transport, sent = client.uaclient.protocol.transport, []
    send = transport.write
    transport.write = lambda data: (sent.append(data), send(data))
    await client.create_session()
    await client.activate_session("viewer", PASSWORD)
    assert b"viewer" in b"".join(sent)
    assert PASSWORD.encode() not in b"".join(sent)


@pytest.mark.parametrize("options", [{}, {"policy": BASIC256, "mode": SIGNED}])
async def test_a_password_in_the_clear_is_refused(served, options):
    client = await served.connect(Role.VIEWER, **options)
    client._encrypt_password = lambda password, policy: (password.encode(), None)
    with refused(S.BadIdentityTokenInvalid):
        await client.activate_session("viewer", PASSWORD)


async def test_an_encrypted_password_serves_once(served):
    client = await served.connect(Role.VIEWER)
    secret, algorithm = client._encrypt_password(PASSWORD, BASIC256.URI)
    token = ua.UserNameIdentityToken("username", "viewer", secret, algorithm)
    await ask(client, "ActivateSession", UserIdentityToken=token)
    with refused(S.BadIdentityTokenInvalid):
        await ask(client, "ActivateSession", UserIdentityToken=token)


async def test_tokens_are_random_and_tied_to_their_channel(served):
    first, second = await served.connect(), await served.connect()
    token = first.uaclient.session.authentication_token
    assert len(token.Identifier) == 32
    second.uaclient.session.restore_authentication_token(token)
    with refused(S.BadSecureChannelIdInvalid):
        await read(second, "Temperature")
    second.uaclient.session.restore_authentication_token(ua.NodeId(1001))
    with refused(S.BadSessionIdInvalid):
        await read(second, "Temperature")


async def test_a_session_moves_only_with_its_certificate_and_user(served):
    old = await served.connect(Role.VIEWER, policy=BASIC256)
    with refused(S.BadSecurityChecksFailed):
        await resume(old, served.client(Role.VIEWER, policy=BASIC256, identity="other"))
    with refused(S.BadSecurityChecksFailed):
        await resume(old, served.client(Role.VIEWER))
    newcomer = served.client(Role.ENGINEER, policy=BASIC256)
    with refused(S.BadIdentityChangeNotSupported):
        await resume(old, newcomer)
    with refused(S.BadSecureChannelIdInvalid):
        await read(newcomer, "Temperature")
    assert (await read(old, "Temperature")).StatusCode.is_good()


async def test_changes_to_an_account_reach_its_open_session(served, plant):
    client = await served.connect(Role.OPERATOR)
    await (await Subscriber.on(client)).monitor("Temperature")
    accounts = Accounts(served.settings.state_dir)
    accounts.add("operator", PASSWORD, Role.VIEWER, replace=True)
    assert await write(client, "Setpoint", 100.0) == [S.BadUserAccessDenied]
    accounts.remove("operator")
    with refused(S.BadSessionIdInvalid):
        await read(client, "Temperature")
    await eventually(lambda: not plant.temperature.watches)


async def test_a_slow_login_stalls_no_other_client(served, client, monkeypatch):
    arrived = asyncio.Event()

    async def never(*_):
        arrived.set()
        await asyncio.Event().wait()

    monkeypatch.setattr("bridge.security.logins.Logins.authenticate", never)
    waiting = served.client(Role.VIEWER)
    login = asyncio.create_task(waiting.connect())
    await arrived.wait()
    assert (await read(client, "Temperature")).StatusCode.is_good()
    await served.server.stop()
    await asyncio.gather(login, return_exceptions=True)


@pytest.mark.parametrize(
    "service", ["AddNodes", "DeleteNodes", "AddReferences", "RegisterServer", "HistoryUpdate"]
)
async def test_the_address_space_and_the_registry_cannot_be_changed(client, service):
    with refused(S.BadServiceUnsupported):
        await ask(client, service)


async def test_the_first_start_makes_a_private_key_and_the_second_keeps_it(serve, tmp_path):
    offered = []
    for _ in range(2):
        served = await serve(certificate=None, private_key=None)
        offered += (await served.client().connect_and_get_server_endpoints())[:1]
    assert offered[0].ServerCertificate == offered[1].ServerCertificate
    if sys.platform != "win32":
        assert stat.S_IMODE((tmp_path / "pki/own/private-key.pem").stat().st_mode) == 0o600
