import logging
from contextlib import AsyncExitStack

import pytest

from bridge.ua.server import Limits
from tests.support.ua_server import serving
from tests.ua.server.plant import Plant
from tests.ua.server.services import Subscriber


@pytest.fixture
def plant():
    return Plant()


@pytest.fixture
async def serve(plant, tmp_path):
    """Starts a server on the plant. Afterwards, nothing of it may be left."""
    async with AsyncExitStack() as stack:
        started = []

        async def start(limits=None, **settings):
            context = serving(plant, tmp_path, limits=Limits(**limits or {}), **settings)
            started.append(await stack.enter_async_context(context))
            return started[-1]

        yield start
        plant.line_free.set()
    assert not any(any(served.server.counts) for served in started)
    assert not any(getattr(node, "watches", None) for node in plant.nodes.values())
    assert not plant.event_listeners


@pytest.fixture
async def served(serve):
    return await serve()


@pytest.fixture
async def client(served):
    return await served.connect()


@pytest.fixture
async def subscriber(client):
    return await Subscriber.on(client)


@pytest.fixture(autouse=True)
def no_hidden_failure(caplog):
    """The server answers a bug with a status and a log line, which a test could overlook."""
    yield
    records = caplog.get_records("call") + caplog.get_records("teardown")
    own = [each for each in records if each.name.startswith(("bridge", "asyncio"))]
    errors = [each.getMessage() for each in own if each.levelno >= logging.ERROR]
    assert errors == []
