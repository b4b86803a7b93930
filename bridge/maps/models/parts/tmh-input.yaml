# Input settings of the TMH2/4 (2.1.4.4), which the TMHA repeats (2.2.3.1). The bias (400161) is each model's own.
format: 1
sections:
  - per: channel
    stride: 1000
    access: engineer
    group: Input
    points:
      InputType: {at: 400151, choices: {0: K(CA).H, 32: 4-20 mA}, range: [0, 32], rescales: true, gives_decimals: {0: 0}, description: Sensor type. The manual names only two of the codes}
      SensorUnit: {at: 400152, choices: {0: °C, 1: °F}, rescales: true, description: Unit in which a temperature sensor is read}
      AnalogInputLowRaw: {at: 400153, below: AnalogInputHighRaw, description: "Analog signal that reads as ScaleLow, in counts: the manual gives no scale"}
      AnalogInputHighRaw: {at: 400154, above: AnalogInputLowRaw, default: 1000, description: "Analog signal that reads as ScaleHigh, in counts: the manual gives no scale"}
      ScaleDecimalPoint: {at: 400155, range: [0, 3], default: 1, rescales: true, description: Decimal places of an analog input}
      # The setpoint limits must lie within the scale, so a recipe writes the scale first.
      ScaleLow: {at: 400156, <<: &scale {decimals_from: ScaleDecimalPoint, raw_range: [-9999, 9999], rescales: true}, description: Reading at the low end of an analog input}
      ScaleHigh: {at: 400157, <<: *scale, default: 1000, description: Reading at the high end of an analog input}
      AnalogUnit: {at: 400158, choices: {0: °C, 1: °F, 2: "%"}, rescales: true, description: Unit in which an analog input is read}
      InputFunction: {at: 400159, choices: {0: Linear, 1: Square root, 2: Square}, description: Curve applied to an analog input}
      RootLowCutRaw: {at: 400160, range: [-9999, 9999], description: "Cut-off at the low end of the square root curve, in counts: the manual gives no scale"}
      InputFilter: {at: 400162, decimals: 1, unit: s, range: [0.1, 120], default: 1, description: Time over which the input is smoothed}
