# The serial settings of the TM (2.5.6) and the TK (2.4.5), at the TM4's addresses.
format: 1
sections:
  - group: Communication
    access: engineer
    hazardous: true
    points:
      BaudRate: {at: 400301, choices: {0: "2400", 1: "4800", 2: "9600", 3: "19200", 4: "38400"}, default: 2, description: Line speed in bits per second}
      Parity: {at: 400302, choices: {0: None, 1: Even, 2: Odd}, description: Parity on the line}
      StopBits: {at: 400303, choices: {0: "1", 1: "2"}, default: 1, description: Stop bits on the line}
      ResponseWait: {at: 400304, unit: ms, range: [5, 99], default: 20, description: Pause before each reply}
      WritesDisabled: {at: 400305, boolean: true, description: True while the unit refuses writes from the line}
