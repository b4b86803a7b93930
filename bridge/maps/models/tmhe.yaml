# TMH communication manual, 2.3 and 2.5.6.
format: 1
model: TMHE
manufacturer: Autonics
description: Module with eight digital inputs and eight alarm outputs
protocols: [modbus-rtu, modbus-tcp]
baudrates: [4800, 9600, 19200, 38400, 115200]
units: [49, 64]
identity: {at: 300105, length: 10, pattern: TMHE}
probes: [{at: 300101, length: 1}, {at: 300101, length: 2}, {at: 300101, length: 3}, {at: 300101, length: 4}]
include:
  - {file: parts/tmh-port.yaml, shift: -350}  # 400051
  - parts/autonics-identity.yaml
  - parts/tmh-module.yaml

sections:
  # 2.3.2
  - points:
      "AlarmOutput{n}": {at: 301001, bit: 0, repeat: 8, live: true, description: "True while the lamp of alarm output {n} is lit"}
      "DigitalInput{n}": {at: 301001, bit: 8, repeat: 8, live: true, description: "True while digital input {n} is on"}
      UnitAddress: {at: 301002, group: Communication, description: Address on the line}
      ModelName: {at: 300105, type: text, length: 10, group: Identification, default: TMHE-82RE, description: The model as the unit names it}

  # 2.3.3.1
  - group: Alarms
    access: engineer
    repeat: 8
    points:
      "AlarmOutput{n}Logic": {at: 400001, choices: {0: OR, 1: AND}, description: "How the alarms that drive output {n} are combined"}
      "AlarmOutput{n}Contact": {at: 400009, choices: {0: Normally open, 1: Normally closed}, description: "Contact type of alarm output {n}"}

rack:
  units: [49, 64]
  blocks:
    - {at: 300101, length: 26, to: 301101, slot_stride: 26}
    - {at: 301001, to: 310801, slot_stride: 1}
    - {at: 301002, to: 310817, slot_stride: 1}
    - {at: 400001, length: 16, to: 442601, slot_stride: 60}
    - {at: 400051, length: 6, to: 442631, slot_stride: 60}
    - {at: 450001, length: 60, to: 451921, slot_stride: 60}
