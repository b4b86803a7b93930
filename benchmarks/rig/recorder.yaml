# A made-up device with nothing but values that change, as node-opcua's server has.
format: 1
model: Recorder
channels: 50
sections:
  - per: channel
    stride: 1
    points:
      ProcessValue: {at: input 0, decimals: 1, unit: °C, live: true, history: true}
