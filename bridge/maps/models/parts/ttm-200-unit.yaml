# The TTM-200's terminals, line settings and front panel: setting modes 3, 5 to 13 and 17 to 19.
format: 1
sections:
  # Setting modes 5 to 11
  - group: Outputs
    repeat: 7
    step: 0x100
    points:
      # Handing a heater's terminal to an event could switch it on while the loop is stopped.
      "Output{n}Function": {at: 41281, toho: "O{n}F", recipe: false, description: "What drives output {n}, as a code; 2 is its event"}
      "Event{n}Function1": {at: 41283, toho: "E{n}1", description: "Event function 1 of output {n}, as a code"}
      "Event{n}HighRaw": {at: 41285, toho: "E{n}H", description: "Upper limit of output {n}'s event, unscaled"}
      "Event{n}LowRaw": {at: 41287, toho: "E{n}L", description: "Lower limit of output {n}'s event, unscaled"}
      "Event{n}HysteresisRaw": {at: 41289, toho: "E{n}C", description: "Sensitivity of output {n}'s event, unscaled"}
      "Event{n}DelayRaw": {at: 41291, toho: "E{n}T", description: "Delay of output {n}'s event, unscaled"}
      "Event{n}Function2": {at: 41293, toho: "E{n}2", description: "Event function 2 of output {n}, as a code"}
      "Event{n}Function3": {at: 41295, toho: "E{n}3", description: "Event function 3 of output {n}, as a code"}
      "Event{n}Function4": {at: 41297, toho: "E{n}4", description: "Event function 4 of output {n}, as a code"}
      "Event{n}Polarity": {at: 41299, toho: "E{n}P", description: "Polarity of output {n}'s event, as a code"}
      "AnalogOutput{n}Source": {at: 41301, toho: "TR{n}", repeat: 2, description: "The value that output {n} retransmits, as a code"}
      "AnalogOutput{n}HighRaw": {at: 41303, toho: "TH{n}", repeat: 2, description: "Value at the top of output {n}'s span, unscaled"}
      "AnalogOutput{n}LowRaw": {at: 41305, toho: "TL{n}", repeat: 2, description: "Value at the bottom of output {n}'s span, unscaled"}

  - access: read
    blind: false
    digit: 0
    points:
      "Output{n}Active": {at: 48199, toho: OM1, repeat: 4, group: Outputs, description: &output "True while output {n} is on"}
      Output5Active: {at: 48201, toho: OM2, first: 5, group: Outputs, description: *output}
      Output6Active: {at: 48201, toho: OM2, first: 6, digit: 1, group: Outputs, description: *output}
      Output7Active: {at: 48201, toho: OM2, first: 7, digit: 2, group: Outputs, description: *output}
      "DigitalInput{n}": {at: 48203, toho: EM1, repeat: 4, group: DigitalInputs, description: "True while digital input {n} is on"}

  # Setting mode 12. The user manual sets a limit of 10 A as 10.0.
  - repeat: 2
    step: 6
    points:
      "HeaterCurrent{n}": {at: 43075, toho: "CM{n}", access: read, <<: &amperes {decimals: 1, unit: A}, faults: {0x48484848: Overrange}, plausible: [0, 99999], live: true, history: true, description: "Current through transformer {n}"}
      "CurrentTransformer{n}Output": {at: 43073, toho: "CI{n}", group: Alarms, description: "The output that transformer {n} watches, as a code"}
      "HeaterCurrent{n}Limit": {at: 43077, toho: "CT{n}", group: Alarms, <<: *amperes, raw_range: [0, 99999], description: "Current at which transformer {n} reports a fault"}

  # Setting mode 13. An input can be the run switch, so changing these can start a heater.
  - group: DigitalInputs
    recipe: false
    points:
      DigitalInputFunctions: {at: 43329, toho: DIF, type: text, length: 2, default: "0000", description: "One character for each digital input's function; the last is input 1"}
      DigitalInputPolarity: {at: 43331, toho: DIP, description: "Polarity of the digital inputs, as a code"}

  # Setting mode 17
  - group: Communication
    hazardous: true
    points:
      Protocol: {at: 44353, toho: PRT, description: "Protocol on the line, as a code"}
      CharacterFormat: {at: 44355, toho: COM, type: text, length: 2, default: B8N2, description: "BCC, data bits, parity and stop bits, such as B8N2"}
      BaudRate: {at: 44357, toho: BPS, choices: {24: 2400, 48: 4800, 96: 9600, 192: 19200, 384: 38400}, default: 96, description: Speed of the line}
      UnitAddress: {at: 44359, toho: ADR, range: [1, 247], default: 1, description: Address on the line; at most 99 on the TOHO protocol}
      ResponseWait: {at: 44361, toho: AWT, unit: ms, range: [0, 250], description: Wait before each reply}
      WritesDisabled: {at: 44363, toho: MOD, true_when: 0, false_when: 1, default: 1, description: True while the controller refuses every write but this one}

  # Setting mode 3
  - group: Panel
    points:
      "FunctionKey{n}": {at: 40769, toho: [FU, FU2, FU3, FU4, FU5], repeat: 5, toho_hex: true, raw_range: [0, 0xFF], description: "Function key {n}, in two hexadecimal digits: how long to press, then what it does"}
      KeyLock: {at: 40779, toho: LOC, description: "Front panel lock, as a code"}

  # Setting mode 18, which answers only after the password, and mode 19, whose texts are spelled
  # differently on each protocol. A recipe could not restore either.
  - group: Panel
    recipe: false
    points:
      DisplayColor: {at: 44609, toho: NDS, description: "Usual color of the measured value, as a code"}
      DisplayColorLow: {at: 44627, toho: ADL, description: "Automatic color for a low value, as a code"}
      DisplayColorMiddle: {at: 44629, toho: ADM, description: "Automatic color for a middle value, as a code"}
      DisplayColorHigh: {at: 44631, toho: ADH, description: "Automatic color for a high value, as a code"}
      DisplayColorBandRaw: {at: 44633, toho: PVC, description: "Band at which the automatic color changes, unscaled"}
      DisplayColorOnEvent: {at: 44611, toho: E1D, description: "Color during an event, as a code"}
      DisplayColorOnSensorFault: {at: 44613, toho: E2D, description: "Color during a measuring fault, as a code"}
      DisplayColorOnCurrentFault: {at: 44615, toho: E3D, description: "Color during a heater current fault, as a code"}
      DisplayColorOnLoopFault: {at: 44617, toho: E4D, description: "Color during a loop fault, as a code"}
      BlindFunction: {at: 44619, toho: BLD, description: "Whether the blind settings hide screens, as a code"}
      FactoryResetCode: {at: 44623, toho: RES, command: true, hazardous: true, description: Erases every setting. The manual does not say which code does it}
      "PriorityScreen{n}":
        at: 44865
        toho: [PR1, PR2, PR3, PR4, PR5, PR6, PR7, PR8, PR9, PRA, PRB, PRC, PRD, PRE, PRF, PRG]
        repeat: 16
        type: text
        length: 2
        description: "Name of the parameter on priority screen {n}"

  # Screens that have a blind setting and no value
  - points:
      "SettingMode{n}Blind":
        toho: [001, 002, 003, 004, 005, 006, 007, 008, 009, 010, 011, 012, 013, 014, 015, 016, 017, 018, 019, 020, 021, 022, 023]
        repeat: 23
        description: "Blind setting (front panel visibility) of setting mode {n}"
      "Timer{n}ScreenBlind": {toho: "TB{n}", repeat: 3, description: "Blind setting (front panel visibility) of timer {n}'s screen"}
      BackupScreenBlind: {toho: BKU, description: Blind setting (front panel visibility) of the backup screen}
