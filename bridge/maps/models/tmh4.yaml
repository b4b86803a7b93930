format: 1
model: TMH4
manufacturer: Autonics
description: Four-channel temperature control module
channels: 4
protocols: [modbus-rtu, modbus-tcp]
baudrates: [4800, 9600, 19200, 38400, 115200]
units: [1, 32]
identity: {at: 300105, length: 10, pattern: TMH4}
include: [parts/tmh-control.yaml, parts/autonics-identity.yaml]

sections:
  - per: channel
    points:
      AutoTune: {at: 000005, stride: 1, access: operator, live: true, recipe: false, description: True while auto-tuning runs}
