"""Makes an application instance certificate, as OPC 10000-6 section 6.2.2 describes it."""

import socket
from datetime import UTC, datetime, timedelta
from urllib.parse import quote

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509.oid import ExtendedKeyUsageOID

from bridge.security.hosts import Host

LIFETIME = timedelta(days=20 * 365)
# A computer without a clock battery may make its certificate in 1970.
_EARLIEST_PLAUSIBLE = datetime(2026, 1, 1, tzinfo=UTC)
_USAGE = x509.KeyUsage(
    digital_signature=True,
    content_commitment=True,
    key_encipherment=True,
    data_encipherment=True,
    key_cert_sign=True,  # required of a self-signed one, though it is no CA
    key_agreement=False,
    crl_sign=False,
    encipher_only=False,
    decipher_only=False,
)
_PURPOSES = [ExtendedKeyUsageOID.SERVER_AUTH, ExtendedKeyUsageOID.CLIENT_AUTH]


def make_self_signed(hosts: list[Host]) -> tuple[x509.Certificate, rsa.RSAPrivateKey]:
    key = rsa.generate_private_key(public_exponent=65537, key_size=2048)
    public = key.public_key()
    machine = quote(socket.gethostname())
    name = x509.Name(
        [
            x509.NameAttribute(x509.NameOID.DOMAIN_COMPONENT, machine),
            x509.NameAttribute(x509.NameOID.ORGANIZATION_NAME, "Thermobridge"),
            x509.NameAttribute(x509.NameOID.COMMON_NAME, "Thermobridge"),
        ]
    )
    uri = x509.UniformResourceIdentifier(f"urn:{machine}:thermobridge")
    now = datetime.now(UTC)
    certificate = (
        x509.CertificateBuilder()
        .subject_name(name)
        .issuer_name(name)
        .public_key(public)
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # for clients whose clock is behind
        .not_valid_after(max(now, _EARLIEST_PLAUSIBLE) + LIFETIME)
        .add_extension(x509.SubjectAlternativeName([uri, *dict.fromkeys(hosts)]), critical=False)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(_USAGE, critical=True)
        .add_extension(x509.ExtendedKeyUsage(_PURPOSES), critical=False)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(public), critical=False)
        .add_extension(x509.AuthorityKeyIdentifier.from_issuer_public_key(public), critical=False)
        .sign(key, hashes.SHA256())
    )
    return certificate, key
