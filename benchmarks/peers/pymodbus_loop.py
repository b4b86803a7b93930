"""A plain pymodbus loop over the live blocks of eight TMH4: PORT BAUDRATE.

It has the bridge's timeout, and no retries, which is the kindest setting when a unit is dead.
"""

import logging
import sys
import time
from contextlib import suppress

from pymodbus import ModbusException
from pymodbus.client import ModbusSerialClient

_LIFETIME = 120.0


def main(port: str, baudrate: str) -> None:
    logging.disable()
    client = ModbusSerialClient(port, baudrate=int(baudrate), stopbits=2, timeout=0.3, retries=0)
    end = time.monotonic() + _LIFETIME
    print("polling", flush=True)
    while time.monotonic() < end:
        for unit in range(1, 9):
            with suppress(ModbusException):
                client.read_coils(0, count=8, device_id=unit)
                client.read_input_registers(1000, count=31, device_id=unit)


if __name__ == "__main__":
    main(*sys.argv[1:])
