"""A plain asyncua server that a pymodbus loop feeds from TMHC racks: one PORT for each.

Once a second it reads the three changing values of every zone, in three requests, and divides
them by ten. It has no decimal points, qualities, alarms or history.
"""

import asyncio
import sys
import time
from datetime import UTC, datetime

from asyncua import Server, ua
from pymodbus.client import AsyncModbusTcpClient

from benchmarks.rig import clients, sites

_LIFETIME = 300.0


async def main(ports: list[str]) -> None:
    server = Server()
    await server.init()
    server.set_endpoint("opc.tcp://127.0.0.1:0")
    uri, certificate, key = clients.identity()
    await server.set_application_uri(uri)
    await server.load_certificate(certificate, "der")
    await server.load_private_key(key, format="der")
    server.set_security_policy([ua.SecurityPolicyType.Basic256Sha256_SignAndEncrypt])
    await server.register_namespace("urn:plain")
    polls = []
    for (name, bus), port in zip(sites.racks(len(ports)).items(), ports, strict=True):
        folder = await server.nodes.objects.add_folder(2, name)
        blocks = {
            first: [
                (await folder.add_variable(clients.node_id(value), value, 0.0)).nodeid
                for value in sites.values({name: bus}, (point,))
            ]
            for point, first in sites.RACK_REGISTERS.items()
        }
        polls.append(_poll(server, int(port), blocks))
    async with server:
        print(f"listening on opc.tcp://127.0.0.1:{server.bserver.port}", flush=True)
        await asyncio.gather(*polls)


async def _poll(server: Server, port: int, blocks: dict[int, list[ua.NodeId]]) -> None:
    client = AsyncModbusTcpClient("127.0.0.1", port=port)
    await client.connect()
    start = time.monotonic()
    for second in range(1, int(_LIFETIME)):
        for first, nodes in blocks.items():
            reply = await client.read_input_registers(first, count=len(nodes), device_id=1)
            now = datetime.now(UTC)
            for node, word in zip(nodes, reply.registers, strict=True):
                value = ua.Variant(word / 10, ua.VariantType.Double)
                await server.write_attribute_value(node, ua.DataValue(value, SourceTimestamp=now))
        await asyncio.sleep(start + second - time.monotonic())


if __name__ == "__main__":
    clients.silence_warnings()
    asyncio.run(main(sys.argv[1:]))
