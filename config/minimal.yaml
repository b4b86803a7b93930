# yaml-language-server: $schema=../schemas/site.schema.json
# The least that runs: one controller with its factory settings (Modbus RTU, 9600 baud, 8N2).
# Clients need a trusted certificate and an account: see `thermobridge cert` and `thermobridge user`.
buses:
  Line1:
    port: /dev/ttyUSB0  # COM3 on Windows
    devices:
      Oven: {model: TMH4, unit: 1}
