import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridge.protocols.dialect import Dialect
from bridge.protocols.matcher import BUFFER_LIMIT, Matcher
from bridge.protocols.messages import Form, Item, ProtocolName, Read, Table, Write
from tests.protocols.test_frames import EXAMPLES

DIALECTS = [*map(Dialect, ProtocolName), Dialect(ProtocolName.TOHO, bcc=False, digits=6)]
REQUESTS = [
    Read(1, Table.HOLDING, 0, 2, Item("PV1")),
    Read(1, Table.COIL, 0, 11, Item("DIF", Form.TEXT)),
    Read(1, Table.INPUT, 0, 125, Item("E11", Form.HEX)),
    Write(1, Table.HOLDING, 0, (5, 0), Item("SV1")),
]


@pytest.mark.parametrize("dialect", DIALECTS)
@given(asked=st.sampled_from(REQUESTS), may_echo=st.booleans(), data=st.data())
def test_any_bytes_are_survived(dialect, asked, may_echo, data):
    query = dialect.query(asked)
    promising = [query.frame, query.answer_shape, query.error_shape, b"\x03", b"\r\n", b"00"]
    chunks = data.draw(st.lists(st.sampled_from(promising) | st.binary(max_size=600)))
    matcher = Matcher(query, may_echo=may_echo)
    for chunk in chunks:
        matcher.feed(chunk)
    assert len(matcher.junk) <= 2 * BUFFER_LIMIT
    for reply in matcher.replies:
        assert reply.frame in b"".join(chunks)
        assert reply.error or len(reply.frame) == query.reply_size


@pytest.mark.parametrize("name", EXAMPLES)
@given(before=st.binary(max_size=40), after=st.binary(max_size=40), step=st.integers(1, 99))
def test_a_reply_is_found_among_stray_bytes_however_they_are_split(name, before, after, step):
    dialect, request, frame, reply, words = EXAMPLES[name]
    matcher = Matcher(dialect.query(request), may_echo=True)
    heard = frame + before + reply + after
    for start in range(0, len(heard), step):
        matcher.feed(heard[start : start + step])
    assert [found.words for found in matcher.replies] == [words]
    assert matcher.junk == before + after


@pytest.mark.parametrize("name", ["TOHO 4.1", "TOHO 6.3.1", "TOHO 6.8.1", "Modbus 6.4"])
def test_an_endless_stream_takes_bounded_memory(name):
    dialect, request, _, reply, _ = EXAMPLES[name]
    matcher = Matcher(dialect.query(request), may_echo=True)
    chunk = reply + bytes(1000)
    tracemalloc.start()
    try:
        for _ in range(1000):
            matcher.feed(chunk)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < 100_000
    assert len(matcher.replies) == 1


def test_an_echo_and_a_stray_zero_are_no_reply_although_their_crc_fits():
    query = Dialect(ProtocolName.MODBUS_RTU).query(Read(1, Table.HOLDING, 0x0400, 2))
    assert query.find(query.frame + b"\x00")
    assert not Matcher(query, may_echo=True).feed(query.frame + b"\x00")
