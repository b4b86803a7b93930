import asyncio
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding

from bridge.errors import InputError
from bridge.security.identity import find_identity, load_identity, watch_expiry
from tests.security import pki
from tests.support.clock import on_advanced_clock
from tests.support.tools import require_program

posix = pytest.mark.skipif(os.name != "posix", reason="file modes")


def with_pair(settings, certificate, key):
    files = settings.site_file.with_name("site.crt"), settings.site_file.with_name("site.key")
    for file, content in zip(files, (certificate, key), strict=True):
        file.write_bytes(content)
        file.chmod(0o600)
    return replace(settings, certificate=files[0], private_key=files[1])


def test_the_first_start_makes_a_certificate_with_the_uri_and_every_host(settings, caplog):
    hostnames = ("Bridge.Example", "192.0.2.7", "오븐.example")
    settings = replace(settings, endpoint="opc.tcp://oven-pc:4840", hostnames=hostnames)
    identity = load_identity(settings)
    extensions = identity.certificate.extensions
    names = {
        str(n.value) for n in extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    }
    assert {identity.application_uri, "oven-pc", "bridge.example", "192.0.2.7"} <= names
    assert {"localhost", "127.0.0.1", "오븐.example".encode("idna").decode()} <= names
    assert not extensions.get_extension_for_class(x509.BasicConstraints).value.ca
    assert identity.certificate.not_valid_after_utc > datetime.now(UTC) + timedelta(days=3650)
    assert not caplog.text


def test_openssl_accepts_it_as_a_servers_certificate(settings, tmp_path):
    file = tmp_path / "own.pem"
    file.write_bytes(load_identity(settings).certificate.public_bytes(Encoding.PEM))
    verify = [require_program("openssl"), "verify", "-CAfile", file, "-purpose", "sslserver"]
    assert subprocess.run([*verify, "-verify_hostname", "localhost", file]).returncode == 0


@posix
def test_the_key_is_private_and_a_loosened_one_is_warned_of(settings, caplog):
    key = load_identity(settings).file.with_name("private-key.pem")
    assert key.stat().st_mode & 0o777 == 0o600
    key.chmod(0o644)
    load_identity(settings)
    assert f"Every user may read the server's key {key}" in caplog.text


def test_looking_makes_nothing(settings):
    assert find_identity(settings) is None
    assert not settings.state_dir.exists()


def test_simultaneous_first_starts_agree_on_one_certificate(settings):
    with ThreadPoolExecutor() as pool:
        assert len({each.certificate for each in pool.map(load_identity, [settings] * 3)}) == 1


def test_a_new_host_name_warns_and_keeps_the_certificate(settings, caplog):
    first = load_identity(settings)
    assert (
        load_identity(replace(settings, hostnames=("new.example",))).certificate
        == first.certificate
    )
    assert "does not name new.example" in caplog.text


@pytest.mark.parametrize("name", ["certificate.der", "private-key.pem"])
@pytest.mark.parametrize("content", [None, b"", b"\x30\x82junk"])
def test_half_a_pair_is_never_replaced(settings, name, content):
    folder = load_identity(settings).file.parent
    (folder / name).unlink()
    if content is not None:
        (folder / name).write_bytes(content)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    with pytest.raises(InputError, match=f"{name}.*away and restart"):
        load_identity(settings)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize("encoding", [Encoding.PEM, Encoding.DER])
def test_the_sites_own_pair_gives_the_uri_and_the_chain(settings, encoding):
    ca = pki.authority()
    own = pki.client(issuer=ca, uri="urn:plant:bridge")
    chain = b"".join(each.certificate.public_bytes(encoding) for each in (own, ca))
    identity = load_identity(with_pair(settings, chain, own.key_bytes(encoding)))
    assert (identity.application_uri, identity.chain) == ("urn:plant:bridge", (ca.certificate,))
    assert not settings.state_dir.exists()


def test_an_unusable_pair_is_refused_with_its_cause(settings):
    own, weak = pki.client(), pki.client(key=pki.key_of("weak", 1024))
    for certificate, key, cause in [
        (own.pem, pki.client("Other").key_bytes(), "does not belong"),
        (own.pem, own.key_bytes(passphrase=b"x"), "passphrase"),
        (own.key_bytes(), own.pem, "not a certificate"),
        (weak.pem, weak.key_bytes(), "2048 to 4096"),
        (pki.client(uri=None).pem, own.key_bytes(), "application URI"),
    ]:
        with pytest.raises(InputError, match=cause):
            load_identity(with_pair(settings, certificate, key))


@pytest.mark.parametrize(
    ("days", "warning", "count"),
    [
        ((-1, 61), "certificate", 0),
        ((-1, 59), "expires on", 3),
        ((-9, -1), "expired on", 3),
        ((5, 99), "Check this computer's clock", 3),
    ],
)
@on_advanced_clock
async def test_expiry_is_warned_of_daily(settings, caplog, days, warning, count):
    own = pki.client(days=days)
    identity = load_identity(with_pair(settings, own.pem, own.key_bytes()))
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(watch_expiry(identity), 2.5 * 86400)
    assert sum(warning in line for line in caplog.messages) == count
