import shlex
import subprocess

import pytest
from cryptography import x509
from hypothesis import given
from hypothesis import strategies as st

from bridge.errors import InputError
from bridge.security import certificates, messages
from bridge.security.trust import MAX_PENDING, Reason, Standing, TrustStore, UntrustedError
from bridge.site.server import ServerSettings
from tests.security import pki
from tests.support.tools import require_program


@pytest.fixture
def server(settings):
    return TrustStore(settings)


@pytest.fixture
def admin(settings):
    """Shares only the folder with the server, as a command does."""
    return TrustStore(settings)


def verdict(store, *presented, uri=None):
    try:
        store.check(b"".join(each.der for each in presented), uri)
    except UntrustedError as error:
        return error.reason
    return "accepted"


def test_an_unknown_client_is_kept_and_the_log_gives_the_command(server, admin, settings, caplog):
    scada = pki.client()
    assert [verdict(server, scada) for _ in range(3)] == [Reason.UNTRUSTED] * 3
    (line,) = caplog.messages
    words = shlex.split(line.partition("run: ")[2])
    assert words == ["thermobridge", "cert", "trust", str(settings.site_file), scada.thumbprint]
    admin.trust(admin.find(scada.thumbprint))
    assert verdict(server, scada) == "accepted"
    assert server.held(Standing.PENDING) == []


def test_many_unknown_clients_fill_neither_disk_nor_log(server, caplog):
    for _ in range(MAX_PENDING + 10):
        newest = pki.client()
        verdict(server, newest)
    pending = server.held(Standing.PENDING)
    assert len(pending) == MAX_PENDING
    assert newest.certificate in pending
    assert len(caplog.messages) < 3 * messages.LINES_A_MINUTE


def test_a_name_cannot_forge_a_log_line(server, caplog):
    verdict(server, pki.client("a\nERROR \x1b[2J", key=pki.key_of("Scada")))
    assert caplog.messages[0].isprintable()


def test_a_client_is_refused_even_if_it_cannot_be_kept(server, settings, caplog):
    settings.state_dir.write_text("not a folder")
    assert verdict(server, pki.client()) is Reason.UNTRUSTED
    assert "could not be kept" in caplog.text


def test_trust_is_for_the_certificate_and_not_its_name(server, admin):
    admin.trust(pki.client().certificate)
    assert verdict(server, pki.client(key=pki.key_of("Other"))) is Reason.UNTRUSTED


def test_the_application_uri_must_be_the_certificates(server, admin):
    admin.trust((scada := pki.client(uri="urn:a")).certificate)
    assert verdict(server, scada, uri="urn:a") == "accepted"
    assert verdict(server, scada, uri="urn:b") is Reason.URI_MISMATCH


@pytest.mark.parametrize("days", [(-9, -1), (1, 9)])
def test_dates_bind_trusted_clients_and_issuers(server, admin, days):
    scada, ca = pki.client(days=days), pki.authority(days=days)
    admin.trust(scada.certificate)
    admin.trust(ca.certificate)
    assert verdict(server, scada) is Reason.EXPIRED
    assert verdict(server, pki.client(issuer=ca)) is Reason.ISSUER_EXPIRED


def test_a_renewed_ca_takes_over_from_its_expired_self(server, admin):
    old = pki.authority(days=(-9, -1))
    admin.trust(old.certificate)
    admin.trust(pki.authority().certificate)
    assert verdict(server, pki.client(issuer=old)) == "accepted"


def test_what_no_trust_could_mend_is_neither_kept_nor_trusted(server):
    unknown = x509.UnrecognizedExtension(x509.ObjectIdentifier("1.2.3.4"), b"\x05\x00")
    for party, reason in [
        (pki.client(key=pki.key_of("weak", 1024)), Reason.WEAK_KEY),
        (pki.client(extensions=[unknown]), Reason.INVALID),
    ]:
        assert verdict(server, party) is reason
        with pytest.raises(InputError, match="cannot be used"):
            server.trust(party.certificate)
    assert server.held(Standing.PENDING) == server.held(Standing.TRUSTED) == []


def test_a_ca_vouches_through_presented_or_stored_issuers(server, admin):
    root = pki.authority()
    middle = pki.authority("Line CA", root)
    scada = pki.client(issuer=middle)
    assert verdict(server, scada, middle, root) is Reason.UNTRUSTED
    admin.trust(root.certificate)
    assert verdict(server, scada) is Reason.UNTRUSTED
    assert verdict(server, scada, middle) == "accepted"
    admin.add_issuer(middle.certificate)
    assert verdict(server, scada) == "accepted"
    assert verdict(server, root) is Reason.USE_NOT_ALLOWED


def test_a_stored_issuer_or_a_cas_namesake_vouches_for_nobody(server, admin):
    admin.trust(pki.authority().certificate)
    admin.add_issuer((issuer := pki.authority("Line CA")).certificate)
    namesake = pki.authority(key=pki.key_of("Other"))
    assert verdict(server, pki.client(issuer=namesake), namesake) is Reason.UNTRUSTED
    assert verdict(server, pki.client(issuer=issuer)) is Reason.UNTRUSTED


@pytest.mark.parametrize("claims_ca", [False, True])
def test_a_trusted_client_cannot_vouch_for_another(server, admin, claims_ca):
    scada = pki.client(extensions=[x509.BasicConstraints(claims_ca, None)])
    admin.trust(scada.certificate)
    assert verdict(server, scada) == "accepted"
    assert verdict(server, pki.client("Other", scada)) is Reason.ISSUER_USE_NOT_ALLOWED


def test_a_cas_path_length_holds(server, admin):
    admin.trust((root := pki.authority(path_length=0)).certificate)
    middle = pki.authority("Line CA", root)
    assert verdict(server, pki.client(issuer=root)) == "accepted"
    assert verdict(server, pki.client(issuer=middle), middle) is Reason.ISSUER_USE_NOT_ALLOWED


def test_rejection_overrules_a_ca_and_follows_the_key(server, admin):
    admin.trust((ca := pki.authority()).certificate)
    admin.reject((scada := pki.client(issuer=ca)).certificate)
    assert verdict(server, scada) is verdict(server, pki.client(issuer=ca)) is Reason.REJECTED
    admin.trust(scada.certificate)
    assert verdict(server, scada) == "accepted"


def test_rejecting_one_of_a_copied_bundle_keeps_the_others(server, admin, settings):
    scada, other = pki.client(), pki.client("Other")
    (folder := settings.state_dir / "pki" / "trusted").mkdir(parents=True)
    (folder / "all.pem").write_bytes(scada.pem + other.pem)
    assert verdict(server, scada) == "accepted"
    admin.reject(scada.certificate)
    assert (verdict(server, scada), verdict(server, other)) == (Reason.REJECTED, "accepted")


def test_revocation_reaches_clients_and_issuers(server, admin):
    admin.trust((root := pki.authority()).certificate)
    middle = pki.authority("Line CA", root)
    gone, kept, below = pki.client(issuer=root), pki.client(issuer=root), pki.client(issuer=middle)
    admin.trust(gone.certificate)
    admin.add_revocation_list(pki.revocation_list(root, gone, middle, age_days=90))
    assert verdict(server, gone) is Reason.REVOKED
    assert verdict(server, below, middle) is Reason.ISSUER_REVOKED
    assert verdict(server, kept) == "accepted"


def test_only_a_newer_genuine_list_replaces_the_one_in_place(admin):
    admin.trust((ca := pki.authority()).certificate)
    admin.add_revocation_list(pki.revocation_list(ca, age_days=3))
    admin.add_revocation_list(current := pki.revocation_list(ca, age_days=2))
    with pytest.raises(InputError, match="newer"):
        admin.add_revocation_list(pki.revocation_list(ca, age_days=5))
    with pytest.raises(InputError, match="not signed"):
        admin.add_revocation_list(pki.revocation_list(pki.authority(key=pki.key_of("Other"))))
    assert admin.revocation_lists() == [current]


@pytest.mark.parametrize("folder", ["crl", "rejected"])
def test_an_unreadable_veto_stops_only_those_that_a_ca_vouches_for(server, settings, folder):
    ca, direct = pki.authority(), pki.client("Other")
    server.trust(ca.certificate)
    server.trust(direct.certificate)
    (path := settings.state_dir / "pki" / folder).mkdir()
    (path / "damaged").write_bytes(b"junk")
    assert verdict(server, pki.client(issuer=ca)) is Reason.REVOCATION_UNKNOWN
    assert verdict(server, direct) == "accepted"


def test_a_list_whose_signature_is_damaged_does_not_pardon(server, settings):
    server.trust((ca := pki.authority()).certificate)
    server.add_revocation_list(pki.revocation_list(ca, gone := pki.client(issuer=ca)))
    (file,) = (settings.state_dir / "pki" / "crl").iterdir()
    content = file.read_bytes()
    file.write_bytes(content[:-1] + bytes([content[-1] ^ 1]))
    assert verdict(TrustStore(settings), gone) is Reason.REVOKED


@pytest.mark.parametrize("content", [b"", b"\x30\x82\xff\xff", b"junk", b"\x30" * 40_000], ids=len)
def test_what_is_no_certificate_is_invalid(server, content):
    with pytest.raises(UntrustedError) as refusal:
        server.check(content)
    assert refusal.value.reason is Reason.INVALID


@pytest.mark.filterwarnings("ignore")  # cryptography's, about odd serial numbers and names
def test_a_changed_byte_is_always_a_plain_refusal(tmp_path):
    store = TrustStore(ServerSettings(state_dir=tmp_path))
    store.trust((ca := pki.authority()).certificate)
    genuine = pki.client(issuer=ca).der

    @given(st.integers(0, len(genuine) - 1), st.integers(1, 255))
    def check(index, mask):
        with pytest.raises(UntrustedError):
            store.check(genuine[:index] + bytes([genuine[index] ^ mask]) + genuine[index + 1 :])

    check()


def test_a_ca_and_a_revocation_list_made_by_openssl(server, tmp_path):
    def openssl(line):
        words = [require_program("openssl"), *line.split()]
        subprocess.run(words, cwd=tmp_path, check=True, capture_output=True)

    (tmp_path / "index").touch()
    (tmp_path / "ca.cnf").write_text("[ca]\ndefault_ca=c\n[c]\ndatabase=index\ndefault_md=sha256\n")
    (tmp_path / "client.ext").write_text("subjectAltName=URI:urn:mes\n")
    new_key = "-newkey rsa:2048 -nodes -keyout"
    openssl(f"req -x509 {new_key} ca.key -subj /CN=CA -out ca.pem")
    openssl(f"req {new_key} mes.key -subj /CN=MES -out mes.csr")
    signer = "-CA ca.pem -CAkey ca.key -set_serial 7"
    openssl(f"x509 -req -in mes.csr {signer} -extfile client.ext -out mes.pem")
    ca = "ca -config ca.cnf -cert ca.pem -keyfile ca.key"
    openssl(f"{ca} -revoke mes.pem")
    openssl(f"{ca} -gencrl -crldays 1 -out ca.crl")

    server.trust(*certificates.parse_certificates((tmp_path / "ca.pem").read_bytes()))
    mes = certificates.to_der(*certificates.parse_certificates((tmp_path / "mes.pem").read_bytes()))
    server.check(mes, "urn:mes")
    server.add_revocation_list(
        *certificates.parse_revocation_lists((tmp_path / "ca.crl").read_bytes())
    )
    with pytest.raises(UntrustedError, match="is revoked"):
        server.check(mes)
