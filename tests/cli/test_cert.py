import shlex

import pytest
from cryptography.hazmat.primitives.serialization import Encoding

from bridge.cli import main
from bridge.security.certificates import thumbprint
from bridge.security.identity import load_identity
from bridge.security.trust import TrustStore, UntrustedError
from bridge.site import load_site
from tests.security import pki

SITE = "buses: {Line1: {port: /dev/ttyUSB0, devices: {Oven: {model: TMH4, unit: 1}}}}\n"


@pytest.fixture
def site(tmp_path):
    (site := tmp_path / "my site.yaml").write_text(SITE)
    return site


@pytest.fixture
def server(site):
    return TrustStore(load_site(site).server)


@pytest.fixture
def run(capsys):
    def run(program, *words):
        assert program == "thermobridge"
        return main(list(map(str, words))), *capsys.readouterr()

    return run


@pytest.fixture
def cert(run, site):
    """Bytes stand for a file that holds them."""

    def cert(verb, source=None):
        if isinstance(source, bytes):
            (file := site.with_name("given")).write_bytes(source)
            source = file
        return run("thermobridge", "cert", verb, site, *filter(None, [source]))

    return cert


def test_the_logged_command_lets_the_client_in_and_reject_shuts_it_out(server, run, cert, caplog):
    scada = pki.client()
    with pytest.raises(UntrustedError):
        server.check(scada.der)
    logged = shlex.split(caplog.messages[-1].partition("run: ")[2])
    assert f"pending   {scada.thumbprint}" in cert("list")[1]
    assert run(*logged)[0] == 0
    server.check(scada.der)
    assert cert("reject", bytes.fromhex(scada.thumbprint).hex(":"))[0] == 0
    with pytest.raises(UntrustedError, match="rejected"):
        server.check(scada.der)


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16", None])
def test_a_file_is_trusted_however_it_was_saved(server, cert, encoding):
    scada = pki.client()
    content = scada.pem.decode().replace("\n", "\r\n").encode(encoding) if encoding else scada.der
    assert cert("trust", content)[:2] == (0, f'Trusted "Scada" ({scada.thumbprint}).\n')
    server.check(scada.der)


def test_a_clients_chain_does_not_trust_its_whole_ca(server, cert):
    ca = pki.authority()
    scada = pki.client(issuer=ca)
    assert "without trusting it" in cert("trust", scada.pem + ca.pem)[1]
    server.check(scada.der)
    with pytest.raises(UntrustedError, match="not trusted"):
        server.check(pki.client("Other", ca).der)


@pytest.mark.parametrize("encoding", [Encoding.PEM, Encoding.DER])
def test_a_ca_and_its_revocation_list(server, cert, encoding):
    ca = pki.authority()
    scada = pki.client(issuer=ca)
    assert "and all that it issues" in cert("trust", ca.pem)[1]
    server.check(scada.der)
    assert cert("trust", pki.revocation_list(ca, scada, age_days=90).public_bytes(encoding))[0] == 0
    assert '"Plant CA": 1 revoked, OUT OF DATE' in cert("list")[1]
    with pytest.raises(UntrustedError, match="revoked"):
        server.check(scada.der)


def test_trusting_an_expired_certificate_says_that_it_will_not_help(cert):
    assert "still refused" in cert("trust", pki.client(days=(-9, -1)).der)[2]


def test_list_shows_the_servers_certificate_and_never_makes_it(cert, site):
    assert cert("list")[:2] == (0, "")
    identity = load_identity(load_site(site).server)
    assert f"server    {thumbprint(identity.certificate)}" in cert("list")[1]


@pytest.mark.parametrize(
    ("source", "cause"),
    [("A" * 40, "no certificate has"), ("absent.der", "cannot read"), (b"x", "not a certificate")],
)
def test_a_mistake_exits_with_2(cert, source, cause):
    code, out, err = cert("trust", source)
    assert (code, out) == (2, "")
    assert cause in err
