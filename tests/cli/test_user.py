import io
import sys

import pytest

from bridge.cli import main
from bridge.roles import Role
from bridge.security.accounts import Accounts, verify

SITE = "buses: {Line1: {port: /dev/ttyUSB0, devices: {Oven: {model: TMH4, unit: 1}}}}\n"


@pytest.fixture
def user(tmp_path, monkeypatch, capsys):
    (site := tmp_path / "site.yaml").write_text(SITE)

    def run(verb, *words, stdin=b"top-secret\n"):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        return main(["user", verb, str(site), *words]), *capsys.readouterr()

    return run


def test_add_list_replace_and_remove(user):
    assert user("add", "bob", "--role", "Engineer", "--password-stdin")[0] == 0
    assert user("add", "ann", "--role", "viewer", "--password-stdin")[0] == 0
    assert user("list") == (0, "ann  viewer\nbob  engineer\n", "")
    assert user("add", "ann", "--role", "operator", "--password-stdin", "--replace")[0] == 0
    assert user("remove", "bob")[0] == 0
    assert user("list")[1] == "ann  operator\n"


@pytest.mark.parametrize(
    "stdin", [b"top secret ", b"top secret \n", b"\xef\xbb\xbftop secret \r\n"]
)
def test_a_password_is_one_line_however_it_was_saved(user, tmp_path, stdin):
    _, out, err = user("add", "ann", "--role", "operator", "--password-stdin", stdin=stdin)
    account = Accounts(tmp_path / "state").find("ann")
    assert account.user.role is Role.OPERATOR
    assert verify(account, "top secret ")
    assert "secret" not in out + err


@pytest.mark.parametrize(
    ("words", "stdin", "cause"),
    [
        ("add ann --role admin --password-stdin", b"x", "viewer, operator, engineer"),
        ("add ann --role viewer", b"x", "use --password-stdin"),
        ("add ann --role viewer --password-stdin", b"\n", "1 to 256"),
        ("add ann --role viewer --password-stdin", ("한" * 2000).encode(), "1 to 256"),
        ("add ann --role viewer --password-stdin", "x".encode("utf-16"), "not UTF-8"),
        ("remove ann", b"", 'no user "ann"'),
    ],
    ids=["role", "no terminal", "empty", "long", "encoding", "unknown"],
)
def test_a_mistake_exits_with_2_and_adds_nobody(user, words, stdin, cause):
    code, out, err = user(*words.split(), stdin=stdin)
    assert (code, out) == (2, "")
    assert cause in err
    assert user("list")[:2] == (0, "")
