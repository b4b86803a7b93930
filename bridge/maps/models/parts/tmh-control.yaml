# What the TMH2 and the TMH4 share: TMH communication manual, 2.1.
format: 1
sections:
  # 2.1.1 and 2.1.3
  - per: channel
    stride: 1
    live: true
    history: true
    points:
      ProcessValue:
        at: 301001
        <<: &degrees {decimals_from: DecimalPoint, unit_from: TemperatureUnit}
        faults: {31000: Open, 30000: Overrange, -30000: Underrange}
        plausible: [-29999, 29999]
        display_range: [SetpointLowLimit, SetpointHighLimit]
        description: Measured value
      SensorStatus: {status_of: ProcessValue, description: "Whether the sensor measures, and if not, why"}
      ActiveSetpoint: {at: 301013, <<: *degrees, display_range: [SetpointLowLimit, SetpointHighLimit], description: The setpoint that the loop follows now}
      HeatingOutput: {at: 301017, <<: &percent {decimals: 1, unit: "%", range: [0, 100]}, description: Heating output}
      CoolingOutput: {at: 301021, <<: *percent, description: Cooling output}
      Running: {at: 000001, true_when: 0, false_when: 1, access: operator, recipe: false, description: True while the loop controls}

  - per: channel
    stride: 1
    group: Input
    live: true
    points:
      DecimalPoint: {at: 301005, range: [0, 3], description: Decimal places of the channel's temperatures}
      TemperatureUnit: {at: 301009, choices: {0: °C, 1: °F}, description: Unit of the channel's temperatures}

  - per: channel
    points:
      OutputActive: {at: 301025, bit: 0, bit_stride: 1, description: True while the channel's output lamp is lit}
      "Alarm{n}": {at: 301026, bit: 0, bit_stride: 4, repeat: 4, alarm: true, description: "Alarm {n} is active"}

  - points:
      "HeaterCurrent{n}": {at: 301028, repeat: 4, decimals: 1, unit: A, range: [0, 50], live: true, history: true, description: "Current through transformer {n}"}
      UnitAddress: {at: 301027, group: Communication, description: Address on the line}
      ChannelCount: {at: 300126, group: Identification, description: "Number of channels, as the unit reports it"}

  # 2.1.4.1 and 2.1.4.2
  - per: channel
    stride: 1000
    access: operator
    points:
      Setpoint:
        at: 400001
        <<: &setpoint {<<: *degrees, at_least: SetpointLowLimit, at_most: SetpointHighLimit}
        description: Target value
      ManualHeatingOutput: {at: 400002, <<: *percent, recipe: false, description: Heating output to hold in manual mode}
      ManualCoolingOutput: {at: 400003, <<: *percent, recipe: false, description: Cooling output to hold in manual mode}
      Manual: {at: 400004, boolean: true, recipe: false, description: True while the output is set by hand}
      PresetNumber: {at: 400052, group: Presets, choices: {0: SV-0, 1: SV-1, 2: SV-2, 3: SV-3}, description: The preset setpoint in use}
      "PresetSetpoint{n}": {at: 400053, group: Presets, repeat: 4, first: 0, <<: *setpoint, limited_as: Setpoint, description: "Preset setpoint SV-{n}"}

  # 2.1.4.3
  - per: channel
    stride: 1000
    access: engineer
    group: Tuning
    points:
      # Tenths for every input type: the editions disagree, and docs/tmh.md says how to check.
      HeatingProportionalBand: {at: 400102, decimals: 1, unit_from: TemperatureUnit, range: [0.1, 999.9], default: 100, description: Proportional band for heating}
      HeatingIntegralTime: {at: 400104, <<: &seconds {unit: s, range: [0, 9999]}, description: Integral time for heating; 0 is off}
      HeatingDerivativeTime: {at: 400106, <<: *seconds, description: Derivative time for heating; 0 is off}

  # 2.1.4.4
  - per: channel
    stride: 1000
    access: engineer
    group: Input
    points:
      InputType: {at: 400151, choices: {0: K(CA).H, 32: 4-20 mA}, range: [0, 32], rescales: true, gives_decimals: {0: 0}, description: Sensor type. The manual names only two of the codes}
      SensorUnit: {at: 400152, choices: {0: °C, 1: °F}, rescales: true, description: Unit in which a temperature sensor is read}
      SetpointLowLimit: {at: 400163, <<: *degrees, below: SetpointHighLimit, default: -200, description: Lowest setpoint that the controller takes}
      SetpointHighLimit: {at: 400164, <<: *degrees, above: SetpointLowLimit, default: 1350, description: Highest setpoint that the controller takes}
