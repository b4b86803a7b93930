"""Example frames of the TTM-200 manual (misprints corrected) and of the Modbus specification."""

import pytest

from bridge.protocols.dialect import Dialect
from bridge.protocols.messages import Form, Item, ProtocolName, Read, Refusal, Table, Write

RTU, ASCII, TCP, TOHO = map(Dialect, ProtocolName)
HOLDING = Table.HOLDING
h = bytes.fromhex

PROCESS_VALUE = Read(1, HOLDING, 0x0000, 2)
INPUT_TYPE = Write(1, HOLDING, 0x0100, (0, 0))
STORE = Write(1, HOLDING, 0x200E, (0, 0), Item("STR", Form.NONE))

EXAMPLES = {
    "TOHO 4.1": (
        TOHO,
        Read(27, HOLDING, 0, 2, Item("PV1")),
        h("02 32 37 52 50 56 31 03 61"),
        h("02 32 37 06 50 56 31 30 30 37 37 37 03 02"),
        (777, 0),
    ),
    "TOHO 4.2": (
        TOHO,
        Write(3, HOLDING, 0, (11, 0), Item("E11")),
        h("02 30 33 57 45 31 31 30 30 30 31 31 03 20"),
        h("02 30 33 06 03 04"),
        (),
    ),
    "TOHO store": (TOHO, STORE, h("02 30 31 57 53 54 52 03 02"), h("02 30 31 06 03 06"), ()),
    "TOHO 6.3.1": (
        RTU,
        PROCESS_VALUE,
        h("01 03 00 00 00 02 C4 0B"),
        h("01 03 04 0A A1 00 00 A8 09"),
        (2721, 0),
    ),
    "TOHO 6.3.2": (
        RTU,
        INPUT_TYPE,
        h("01 10 01 00 00 02 04 00 00 00 00 FE 3F"),
        h("01 10 01 00 00 02 40 34"),
        (),
    ),
    "TOHO 6.3.3": (
        RTU,
        STORE,
        h("01 10 20 0E 00 02 04 00 00 00 00 EB E2"),
        h("01 10 20 0E 00 02 2B CB"),
        (),
    ),
    "TOHO 6.8.1": (ASCII, PROCESS_VALUE, b":010300000002FA\r\n", b":01030400000000F8\r\n", (0, 0)),
    "TOHO 6.8.2": (ASCII, INPUT_TYPE, b":0110010000020400000000E8\r\n", b":011001000002EC\r\n", ()),
    "TOHO 6.8.3": (ASCII, STORE, b":0110200E00020400000000BB\r\n", b":0110200E0002BF\r\n", ()),
    "Modbus 6.1": (
        TCP,
        Read(1, Table.COIL, 19, 19),
        h("0001 0000 0006 01 01 0013 0013"),
        h("0001 0000 0006 01 01 03 CD 6B 05"),
        (1, 0, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1),
    ),
    "Modbus 6.4": (
        TCP,
        Read(1, Table.INPUT, 8, 1),
        h("0001 0000 0006 01 04 0008 0001"),
        h("0001 0000 0005 01 04 02 000A"),
        (10,),
    ),
    "Modbus 6.5": (
        TCP,
        Write(1, Table.COIL, 172, (1,)),
        h("0001 0000 0006 01 05 00AC FF00"),
        h("0001 0000 0006 01 05 00AC FF00"),
        (),
    ),
    "Modbus 6.6": (
        TCP,
        Write(1, HOLDING, 1, (3,)),
        h("0001 0000 0006 01 06 0001 0003"),
        h("0001 0000 0006 01 06 0001 0003"),
        (),
    ),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example_frames_match_byte_for_byte(name):
    dialect, request, frame, reply, words = EXAMPLES[name]
    query = dialect.query(request)
    start, found = query.find(reply)
    assert query.frame == frame
    assert (start, found.words, found.error, query.reply_size) == (0, words, "", len(reply))


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_reply_is_not_found_before_its_last_byte(name):
    dialect, request, _, reply, _ = EXAMPLES[name]
    assert not any(dialect.query(request).find(reply[:size]) for size in range(len(reply)))


@pytest.mark.parametrize("name", [name for name in EXAMPLES if name.startswith("TOHO")])
def test_any_flipped_bit_spoils_a_reply(name):
    dialect, request, _, reply, _ = EXAMPLES[name]
    for bit in range(8 * len(reply)):
        spoiled = (int.from_bytes(reply) ^ 1 << bit).to_bytes(len(reply))
        assert dialect.query(request).find(spoiled) is None


@pytest.mark.parametrize(
    ("dialect", "asked", "reply", "refusal"),
    [
        (RTU, PROCESS_VALUE, h("01 83 03 01 31"), Refusal.VALUE),
        (ASCII, PROCESS_VALUE, b":01830379\r\n", Refusal.VALUE),
        (TOHO, STORE, h("02 30 31 15 32 03 27"), Refusal.LOCKED),
    ],
)
def test_example_error_frames(dialect, asked, reply, refusal):
    assert dialect.query(asked).find(reply)[1].refusal is refusal
