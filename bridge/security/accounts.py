"""Users, their roles and their password hashes, in one file of the state folder."""

import json
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path

import argon2

from bridge.errors import BridgeError, InputError
from bridge.roles import Role, User
from bridge.security import files
from bridge.text import excerpt

FORMAT = 1
MAX_NAME_LENGTH = 64
MAX_PASSWORD_LENGTH = 256

# 19 MiB and two passes: light enough for a panel PC that must go on polling.
_HASHER = argon2.PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)


@dataclass(frozen=True, slots=True)
class Account:
    user: User
    password_hash: str = field(repr=False)


def verify(account: Account | None, password: str) -> bool:
    """Slow on purpose, and just as slow when there is no such account."""
    if account is None:
        _HASHER.hash(_encode(password))
        return False
    try:
        return _HASHER.verify(account.password_hash, _encode(password))
    except (argon2.exceptions.VerificationError, ValueError):
        return False


class Accounts:
    """Every method sees the file as it is now, and raises BridgeError if it is unusable."""

    def __init__(self, state_dir: Path) -> None:
        self.file = state_dir / "users.json"
        self._stamp: files.Stamp | None = None
        self._accounts: dict[str, Account] = {}

    def users(self) -> list[User]:
        return [account.user for _, account in sorted(self._current().items())]

    def find(self, name: str) -> Account | None:
        return self._current().get(_normalize(name))

    def check_new_name(self, name: str, *, replace: bool = False) -> None:
        """Raises the InputError that `add` would, so that no password is asked for in vain."""
        if not (0 < len(name) <= MAX_NAME_LENGTH and name.isprintable() and name == name.strip()):
            raise InputError(
                f"a user's name has 1 to {MAX_NAME_LENGTH} printable characters, "
                "with no space at either end"
            )
        if name.casefold() == "anonymous":
            raise InputError('"anonymous" stands for clients without a login; choose another name')
        if not replace and self.find(name):
            raise InputError(f'the user "{name}" exists; --replace sets a new password and role')

    def add(self, name: str, password: str, role: Role, *, replace: bool = False) -> None:
        if not 0 < len(password) <= MAX_PASSWORD_LENGTH:
            raise InputError(f"a password has 1 to {MAX_PASSWORD_LENGTH} characters")
        name = _normalize(name)
        account = Account(User(name, role), _HASHER.hash(_encode(password)))
        with files.locked(self.file):
            self.check_new_name(name, replace=replace)
            self._write(self._read() | {name: account})

    def remove(self, name: str) -> None:
        with files.locked(self.file):
            accounts = self._read()
            if accounts.pop(_normalize(name), None) is None:
                known = ", ".join(sorted(accounts)) or "none"
                raise InputError(f'there is no user "{excerpt(name)}"; the users are: {known}')
            self._write(accounts)

    def _current(self) -> dict[str, Account]:
        stamp = files.stamp(self.file)
        if stamp != self._stamp:
            self._accounts, self._stamp = self._read(), stamp
        return self._accounts

    def _read(self) -> dict[str, Account]:
        try:
            document = json.loads(self.file.read_bytes())
            if document["format"] > FORMAT:
                raise BridgeError(f"{self.file}: made by a newer Thermobridge; upgrade to use it")
            return {name: _account(name, entry) for name, entry in document["users"].items()}
        except FileNotFoundError:
            return {}
        except OSError as error:
            raise BridgeError(f"{self.file}: cannot read: {error.strerror}") from error
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise BridgeError(
                f"{self.file}: damaged. Restore it, or move it away and add the users again."
            ) from None

    def _write(self, accounts: dict[str, Account]) -> None:
        users = {
            name: {"role": account.user.role.label, "password_hash": account.password_hash}
            for name, account in sorted(accounts.items())
        }
        text = json.dumps({"format": FORMAT, "users": users}, indent=2)
        files.write_private(self.file, f"{text}\n".encode())
        self._stamp = None


def _account(name: str, entry: dict[str, str]) -> Account:
    argon2.extract_parameters(entry["password_hash"])  # raises ValueError
    return Account(User(name, Role[entry["role"].upper()]), entry["password_hash"])


def _normalize(text: str) -> str:
    """Systems differ in how they compose accented and Korean letters."""
    return unicodedata.normalize("NFC", text)


def _encode(password: str) -> bytes:
    return _normalize(password).encode(errors="surrogatepass")
