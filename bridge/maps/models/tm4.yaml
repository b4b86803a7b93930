# TM communication manual, chapter 2. ASCII and the two highest speeds are those of later units.
format: 1
model: TM4
manufacturer: Autonics
description: Four-channel temperature controller
channels: 4
protocols: [modbus-rtu, modbus-ascii, modbus-tcp]
baudrates: [2400, 4800, 9600, 19200, 38400, 57600, 115200]
units: [1, 31]
identity: {at: 300105, length: 10, pattern: TM4}
probes: [{at: 300101, length: 1}, {at: 300101, length: 2}, {at: 300101, length: 3}, {at: 300101, length: 4}]
include:
  - parts/autonics-setpoint.yaml
  - parts/tm-readings.yaml
  - parts/autonics-presets.yaml
  - parts/autonics-tuning.yaml
  - parts/tm-ramps.yaml
  - parts/tm-setup.yaml
  - parts/autonics-fixed-outputs.yaml
  - parts/tm-port.yaml
  - parts/autonics-identity.yaml

sections:
  - per: channel
    stride: 1000
    access: engineer
    points:
      PresetCount: {at: 400201, group: Presets, choices: {0: "1", 1: "2", 2: "4"}, description: How many preset setpoints are in use}

  - points:
      ModelName: {at: 300105, type: text, length: 10, group: Identification, default: TM4-N2RB, description: The model as the unit names it}
      FactoryReset: {at: 400306, group: Communication, access: engineer, boolean: true, command: true, hazardous: true, description: Write true to put every setting back to its factory value}
