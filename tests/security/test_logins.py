import asyncio
import logging

import pytest

from bridge.roles import Role, User
from bridge.security import logins
from bridge.security.accounts import Accounts
from bridge.security.logins import Logins
from tests.support.clock import AdvancedClockLoop, on_advanced_clock

ANN, BOB = User("ann", Role.OPERATOR), User("bob", Role.VIEWER)
HERE, THERE = "192.0.2.1", "192.0.2.2"


@pytest.fixture
def admin(tmp_path):
    accounts = Accounts(tmp_path)
    for user in (ANN, BOB):
        accounts.add(user.name, "right-secret", user.role)
    return accounts


@pytest.fixture
def server(admin, tmp_path):
    return Logins(Accounts(tmp_path))


@pytest.fixture
def timed(server, monkeypatch):
    """Logs in on the advanced clock, where checking a password takes no time and no thread."""

    async def check(_loop, _executor, _verify, _account, password):
        return password == "right-secret"

    async def attempt(name, password="wrong", host=HERE):
        start = asyncio.get_running_loop().time()
        user = await server.authenticate(name, password, host)
        return user, round(asyncio.get_running_loop().time() - start, 3)

    monkeypatch.setattr(AdvancedClockLoop, "run_in_executor", check)
    return attempt


async def test_changes_take_effect_without_a_restart(server, admin):
    assert await server.authenticate("ann", "right-secret", HERE) == ANN
    admin.add("ann", "other", Role.VIEWER, replace=True)
    assert await server.authenticate("ann", "right-secret", HERE) is None
    assert server.current(ANN) == User("ann", Role.VIEWER)
    admin.remove("ann")
    assert await server.authenticate("ann", "other", HERE) is None
    assert server.current(ANN) is None


async def test_no_password_is_logged_even_if_typed_as_the_name(server, caplog):
    caplog.set_level(logging.DEBUG)
    await server.authenticate("ann", "right-secret", HERE)
    await server.authenticate("ann", "wrong-secret", HERE)
    await server.authenticate("right-secret", "ann", HERE)
    assert f'from {HERE}: wrong password for "ann"' in caplog.text
    assert "unknown user name" in caplog.text
    assert "secret" not in caplog.text


async def test_a_damaged_file_lets_nobody_in(server, admin, caplog):
    assert server.current(ANN) == ANN
    admin.file.write_text("{")
    assert await server.authenticate("ann", "right-secret", HERE) is None
    assert server.current(ANN) is None
    assert "users.json: damaged" in caplog.text


@pytest.mark.parametrize("name", ["ann", "nobody"])
@on_advanced_clock
async def test_failures_slow_down_whether_or_not_the_user_exists(timed, name):
    assert [(await timed(name))[1] for _ in range(10)] == [0, 0, 0, 0.25, 0.5, 1, 2, 4, 8, 8]


@on_advanced_clock
async def test_the_right_password_waits_too_and_then_clears_the_count(timed):
    for _ in range(5):
        await timed("ann")
    assert await timed("ann", "right-secret") == (ANN, 1)
    assert await timed("ann") == (None, 0)


@on_advanced_clock
async def test_failures_are_forgotten(timed):
    for _ in range(9):
        await timed("ann")
    await asyncio.sleep(logins.FORGET_AFTER + 1)
    assert [(await timed("ann"))[1] for _ in range(3)] == [0, 0, 0]


@on_advanced_clock
async def test_parallel_guesses_gain_nothing_and_stall_nobody_else(timed):
    guesses = asyncio.gather(*(timed("ann") for _ in range(10)))
    await asyncio.sleep(5)
    assert await timed("ann", "right-secret", THERE) == (ANN, 0)
    assert await timed("bob", "right-secret", HERE) == (BOB, 0)
    assert max(wait for _, wait in await guesses) == 23.75


@on_advanced_clock
async def test_trying_many_names_slows_the_host_but_not_its_known_users(timed):
    await timed("bob", "right-secret")
    assert [(await timed(f"user{n}"))[1] for n in range(23)] == [0] * 20 + [0.25, 0.5, 1]
    assert await timed("bob", "right-secret") == (BOB, 0)


@on_advanced_clock
async def test_the_queue_of_guesses_is_bounded(timed, caplog):
    results = await asyncio.gather(*(timed("ann") for _ in range(2 * logins.MAX_WAITING)))
    assert sum(wait > 0 for _, wait in results) == logins.MAX_WAITING
    assert "Too many logins" in caplog.text
