"""The least that a master can do: PORT BAUDRATE.

It sends the bridge's requests ready-made, looks at no reply, and spins through the silence. What
it loses of the line is lost by this computer and the simulator, not by any master's code.
"""

import struct
import sys
import time

import serial
from pymodbus.framer import FramerRTU

_LIFETIME = 120.0


def main(port: str, baudrate: str) -> None:
    line = serial.Serial(port, int(baudrate), stopbits=2, timeout=0.3)
    silence = max(3.5 * 11 / int(baudrate), 0.00175)
    exchanges = []
    for unit in range(1, 9):
        for function, address, count, reply_size in ((1, 0, 8, 6), (4, 1000, 31, 67)):
            frame = struct.pack(">BBHH", unit, function, address, count)
            exchanges.append((frame + FramerRTU.compute_CRC(frame).to_bytes(2), reply_size))
    end = time.monotonic() + _LIFETIME
    print("polling", flush=True)
    while time.monotonic() < end:
        for frame, reply_size in exchanges:
            line.write(frame)
            line.read(reply_size)
            free = time.monotonic() + silence
            while time.monotonic() < free:
                pass


if __name__ == "__main__":
    main(*sys.argv[1:])
