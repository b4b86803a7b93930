"""Certificates, keys and revocation lists for tests."""

import functools
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding


@dataclass(frozen=True)
class Party:
    certificate: x509.Certificate
    key: rsa.RSAPrivateKey

    @property
    def der(self):
        return self.certificate.public_bytes(Encoding.DER)

    @property
    def pem(self):
        return self.certificate.public_bytes(Encoding.PEM)

    @property
    def thumbprint(self):
        return self.certificate.fingerprint(hashes.SHA1()).hex().upper()

    def key_bytes(self, encoding=Encoding.PEM, passphrase=None):
        protection = serialization.NoEncryption()
        if passphrase:
            protection = serialization.BestAvailableEncryption(passphrase)
        return self.key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, protection)


@functools.cache
def key_of(name, bits=2048):
    """Keys are slow to make, so a name keeps its own."""
    return rsa.generate_private_key(65537, bits)


def client(name="Scada", issuer=None, *, uri="urn:test:client", extensions=(), **options):
    names = [x509.UniformResourceIdentifier(uri)] if uri else [x509.DNSName("client.test")]
    return _make(name, issuer, [x509.SubjectAlternativeName(names), *extensions], **options)


def authority(name="Plant CA", issuer=None, *, path_length=None, **options):
    return _make(name, issuer, [x509.BasicConstraints(True, path_length)], **options)


def revocation_list(issuer, *revoked, age_days=1):
    issued = datetime.now(UTC) - timedelta(days=age_days)
    builder = x509.CertificateRevocationListBuilder(
        issuer.certificate.subject, issued, issued + timedelta(days=30)
    )
    for party in revoked:
        entry = x509.RevokedCertificateBuilder(party.certificate.serial_number, issued)
        builder = builder.add_revoked_certificate(entry.build())
    return builder.sign(issuer.key, hashes.SHA256())


def _make(name, issuer, extensions, *, days=(-1, 365), key=None):
    key = key or key_of(name)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=each) for each in days)
    builder = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.certificate.subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
    )
    for extension in extensions:
        is_critical = not isinstance(extension, x509.SubjectAlternativeName)
        builder = builder.add_extension(extension, is_critical)
    return Party(builder.sign(issuer.key if issuer else key, hashes.SHA256()), key)
