import asyncio
import random
import struct
from urllib.parse import urlsplit

import pytest
from asyncua import ua
from asyncua.ua.ua_binary import struct_to_binary

from tests.support.ua_server import eventually
from tests.ua.server.plant import own
from tests.ua.server.services import (
    S,
    Subscriber,
    ask,
    cut,
    event_filter,
    field_of,
    monitoring,
    read,
    refused,
    target,
    write,
)

QUICK = {"shortest_session_timeout": 0.05}


async def open_socket(served):
    url = urlsplit(served.server.endpoint_url)
    return await asyncio.open_connection(url.hostname, url.port)


async def answer_to(served, data):
    """The status in the server's Error message."""
    reader, writer = await open_socket(served)
    writer.write(data)
    answer = await reader.readexactly(12)
    writer.close()
    assert answer[:4] == b"ERRF"
    return int.from_bytes(answer[8:], "little")


async def send_bytes(client, message):
    """The status in the header of the response."""
    protocol = client.uaclient.protocol
    protocol._request_id += 1
    answer = protocol._callbackmap[protocol._request_id] = asyncio.Future()
    protocol.transport.write(
        protocol._connection.message_to_binary(message, request_id=protocol._request_id)
    )
    return int.from_bytes((await answer).read(20)[16:], "little")


def encoded(client, service, **parameters):
    """The request, and the length of what comes before its parameters."""
    request = getattr(ua, f"{service}Request")()
    request.RequestHeader.AuthenticationToken = client.uaclient.session.authentication_token
    for name, value in parameters.items():
        setattr(request.Parameters, name, value)
    return struct_to_binary(request), 4 + len(struct_to_binary(request.RequestHeader))


async def test_an_oversized_frame_is_refused_before_it_arrives(served):
    frame = b"HELF" + struct.pack("<I", 500 << 20)
    assert await answer_to(served, frame) == S.BadTcpMessageTooLarge


async def test_another_protocol_is_refused(served):
    assert await answer_to(served, b"GET / HTTP/1.1\r\n\r\n") == S.BadTcpMessageTypeInvalid


async def test_an_oversized_request_ends_its_connection(serve, plant):
    served = await serve({"request_size": 100_000})
    client = await served.connect()
    with pytest.raises((ua.UaError, ConnectionError)):
        await write(client, "Setpoint", "x" * 110_000)
    await eventually(lambda: served.server.counts.connections == 0)
    assert not plant.writes


async def test_a_response_past_the_clients_size_is_refused(served):
    client = served.client()
    client.max_messagesize = 30_000
    await client.connect()
    with refused(S.BadResponseTooLarge):
        await ask(client, "Read", NodesToRead=[target("Temperature")] * 2000)


async def test_the_stated_operation_limit_is_enforced(serve):
    client = await (await serve({"operations": 5})).connect()
    stated = ua.ObjectIds.Server_ServerCapabilities_OperationLimits_MaxNodesPerRead
    assert (await read(client, stated)).Value.Value == 5
    await ask(client, "Read", NodesToRead=[target("Temperature")] * 5)
    with refused(S.BadTooManyOperations):
        await ask(client, "Read", NodesToRead=[target("Temperature")] * 6)
    with refused(S.BadTooManyOperations):
        await write(client, "Setpoint", *[1.0] * 6)


async def test_an_overlong_array_is_refused(client):
    with refused(S.BadEncodingLimitsExceeded):
        await write(client, "Setpoint", [1.0] * 2001)


async def test_damaged_requests_get_a_status_and_the_session_lives_on(client, subscriber):
    where = [("GreaterThan", field_of("Severity"), 5)]
    items = [
        ua.MonitoredItemCreateRequest(what, ua.MonitoringMode.Reporting, monitoring(filter=f))
        for what, f in (
            (target("Temperature"), ua.DataChangeFilter(1, 2, 5.0)),
            (target("Oven", ua.AttributeIds.EventNotifier), event_filter("Message", where=where)),
        )
    ]
    value = ua.WriteValue(own("Profile"), 13, "1:2", ua.DataValue(ua.Variant([1.0, 2.0])))
    method = ua.CallMethodRequest(own("Oven"), own("Locked"), [ua.Variant("text")])
    samples = [
        encoded(client, "Read", NodesToRead=[target("Profile", IndexRange="0:1")]),
        encoded(client, "Write", NodesToWrite=[value]),
        encoded(client, "Call", MethodsToCall=[method]),
        encoded(client, "Browse", NodesToBrowse=[ua.BrowseDescription(own("Oven"))]),
        encoded(client, "CreateSubscription"),
        encoded(client, "CreateMonitoredItems", SubscriptionId=subscriber.id, ItemsToCreate=items),
    ]
    chance, statuses = random.Random(1), set()
    for message, start in samples * 150:
        damaged = bytearray(message)
        for _ in range(chance.randint(1, 3)):
            damaged[chance.randrange(start, len(damaged))] = chance.choice([0, 1, 23, 0x7F, 0xFF])
        statuses.add(await send_bytes(client, bytes(damaged)))
    assert S.BadDecodingError in statuses
    assert S.BadInternalError not in statuses
    assert (await read(client, "Temperature")).StatusCode.is_good()


async def test_idle_connections_give_way_and_working_ones_do_not(serve):
    served = await serve({"connections": 2})
    await served.connect()
    reader, writer = await open_socket(served)
    await eventually(lambda: served.server.counts.connections == 2)
    await served.connect()
    assert await reader.read() == b""
    writer.close()
    assert await answer_to(served, b"") == S.BadTcpServerTooBusy


async def test_a_connection_that_never_logs_in_is_closed(serve):
    reader, writer = await open_socket(await serve(QUICK | {"time_to_log_in": 0.05}))
    assert await reader.read() == b""
    writer.close()


async def test_sessions_are_capped_and_a_disconnected_one_gives_way(serve):
    served = await serve({"sessions": 1})
    first = await served.connect()
    with refused(S.BadTooManySessions):
        await served.connect()
    cut(first)
    await eventually(lambda: served.server.counts.connections == 0)
    await served.connect()
    assert served.server.counts.sessions == 1


async def test_subscriptions_and_items_are_capped(serve):
    served = await serve({"subscriptions": 2, "subscriptions_per_session": 1, "monitored_items": 1})
    clients = [await served.connect() for _ in range(3)]
    subscriber = await Subscriber.on(clients[0])
    with refused(S.BadTooManySubscriptions):
        await Subscriber.on(clients[0])
    await Subscriber.on(clients[1])
    with refused(S.BadTooManySubscriptions):
        await Subscriber.on(clients[2])
    first = await subscriber.monitor("Temperature")
    assert (await subscriber.monitor("Setpoint")).StatusCode.value == S.BadTooManyMonitoredItems
    await subscriber.results("DeleteMonitoredItems", MonitoredItemIds=[first.MonitoredItemId])
    assert (await subscriber.monitor("Setpoint")).StatusCode.is_good()


async def test_requests_in_progress_are_capped(serve, plant):
    client = await (await serve({"requests_in_progress": 2})).connect()
    plant.line_free.clear()
    writes = asyncio.gather(write(client, "Setpoint", 1.0), write(client, "Setpoint", 2.0))
    await eventually(lambda: len(plant.writes) == 2)
    with refused(S.BadTooManyOperations):
        await write(client, "Setpoint", 3.0)
    plant.line_free.set()
    assert await writes == [[S.Good], [S.Good]]


async def test_a_client_that_stops_reading_is_dropped_and_delays_nobody(serve, plant):
    served = await serve({"unsent_size": 1 << 20})
    stalled, healthy = await served.connect(), await served.connect()
    plant.label.set("x" * 1_000_000)
    plant.line_free.clear()
    stalled.uaclient.protocol.transport.pause_reading()
    reads = asyncio.gather(*(read(stalled, "Label") for _ in range(40)), return_exceptions=True)
    await eventually(lambda: len(plant.refreshes) == 40)
    plant.line_free.set()
    assert (await read(healthy, "Temperature")).StatusCode.is_good()
    await eventually(lambda: served.server.counts.connections == 1)
    cut(stalled)
    await reads


async def test_a_large_request_lets_other_tasks_run(client, plant, monkeypatch):
    """Time is counted in look-ups here, at 0.1 ms each."""
    found, find = [], plant.find
    monkeypatch.setattr(plant, "find", lambda wanted: found.append(wanted) or find(wanted))
    monkeypatch.setattr("bridge.ua.server.pacing.perf_counter", lambda: len(found) * 1e-4)
    browsing = asyncio.create_task(
        ask(client, "Browse", NodesToBrowse=[ua.BrowseDescription(own("Oven"))] * 500)
    )
    longest = seen = 0
    while not browsing.done():
        await asyncio.sleep(0)
        longest, seen = max(longest, len(found) - seen), len(found)
    assert len(found) > 3000
    assert longest < 100
