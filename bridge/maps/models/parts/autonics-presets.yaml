# TMH 2.1.4.2, TM 2.5.2. Run/stop (400051) is served from its coil, which one request reads for all channels.
format: 1
sections:
  - per: channel
    stride: 1000
    access: operator
    group: Presets
    points:
      PresetNumber: {at: 400052, choices: {0: SV-0, 1: SV-1, 2: SV-2, 3: SV-3}, description: The preset setpoint in use}
      "PresetSetpoint{n}":
        at: 400053
        repeat: 4
        first: 0
        decimals_from: DecimalPoint
        unit_from: TemperatureUnit
        at_least: SetpointLowLimit
        at_most: SetpointHighLimit
        limited_as: Setpoint
        description: Preset setpoint SV-{n}
