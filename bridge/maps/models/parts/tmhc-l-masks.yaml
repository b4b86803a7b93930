# Which items a TMHC-L masks in its exchange with the PLC: 2.6.2.2.
# Hazardous: a mask cuts an item off from the PLC, and may move the PLC registers that follow it.
format: 1
sections:
  - group: MonitoringMasks
    access: engineer
    hazardous: true
    boolean: true
    points:
      MaskProcessValue: {at: 400401, description: Masks the process values of the TMH2/4 modules}
      MaskDecimalPoint: {at: 400402, description: Masks the decimal points of the TMH2/4 modules}
      MaskTemperatureUnit: {at: 400403, description: Masks the units of the TMH2/4 modules}
      MaskActiveSetpoint: {at: 400404, description: Masks the active setpoints of the TMH2/4 modules}
      MaskHeatingOutput: {at: 400405, description: Masks the heating outputs of the TMH2/4 modules}
      MaskCoolingOutput: {at: 400406, description: Masks the cooling outputs of the TMH2/4 modules}
      MaskDigitalInputs: {at: 400407, description: Masks the digital inputs of the TMH2/4 modules}
      MaskHeaterCurrents: {at: 400408, description: Masks the heater currents of the TMH2/4 modules}
      MaskTmhaProcessValue: {at: 400409, description: Masks the process values of the TMHA modules}
      MaskTmhaDecimalPoint: {at: 400410, description: Masks the decimal points of the TMHA modules}
      MaskTmhaTemperatureUnit: {at: 400411, description: Masks the units of the TMHA modules}
      MaskTmhaAnalogOutput: {at: 400412, description: Masks the analog outputs of the TMHA modules}
      MaskTmheAlarmLamps: {at: 400413, description: Masks the alarm lamps of the TMHE modules}
      MaskTmheDigitalInputLamps: {at: 400414, description: Masks the digital input lamps of the TMHE modules}
      MaskTmheAlarmOutputs: {at: 400415, description: Masks the alarm states of the TMHE modules}
      MaskTmheDigitalInputs: {at: 400416, description: Masks the digital input states of the TMHE modules}
      MaskTmhctHeaterCurrents: {at: 400417, description: Masks the heater currents of the TMHCT modules}

  - group: SettingMasks
    access: engineer
    hazardous: true
    boolean: true
    points:
      MaskManualHeatingOutput: {at: 400418, description: Masks ManualHeatingOutput of the TMH2/4 modules}
      MaskManualCoolingOutput: {at: 400419, description: Masks ManualCoolingOutput of the TMH2/4 modules}
      MaskManual: {at: 400420, description: Masks Manual of the TMH2/4 modules}
      MaskRunning: {at: 400421, description: Masks Running of the TMH2/4 modules}
      MaskAutoTune: {at: 400422, description: Masks AutoTune of the TMH2/4 modules}
      MaskSetpoint: {at: 400423, description: Masks Setpoint of the TMH2/4 modules}
      MaskHeatingProportionalBand: {at: 400424, description: Masks HeatingProportionalBand of the TMH2/4 modules}
      MaskCoolingProportionalBand: {at: 400425, description: Masks CoolingProportionalBand of the TMH2/4 modules}
      MaskHeatingIntegralTime: {at: 400426, description: Masks HeatingIntegralTime of the TMH2/4 modules}
      MaskCoolingIntegralTime: {at: 400427, description: Masks CoolingIntegralTime of the TMH2/4 modules}
      MaskHeatingDerivativeTime: {at: 400428, description: Masks HeatingDerivativeTime of the TMH2/4 modules}
      MaskCoolingDerivativeTime: {at: 400429, description: Masks CoolingDerivativeTime of the TMH2/4 modules}
      MaskDeadBand: {at: 400430, description: Masks DeadBand of the TMH2/4 modules}
      MaskManualReset: {at: 400431, description: Masks ManualReset of the TMH2/4 modules}
      MaskHeatingHysteresis: {at: 400432, description: Masks HeatingHysteresis of the TMH2/4 modules}
      MaskHeatingOffOffset: {at: 400433, description: Masks HeatingOffOffset of the TMH2/4 modules}
      MaskCoolingHysteresis: {at: 400434, description: Masks CoolingHysteresis of the TMH2/4 modules}
      MaskCoolingOffOffset: {at: 400435, description: Masks CoolingOffOffset of the TMH2/4 modules}
      MaskOutputLowLimit: {at: 400436, description: Masks OutputLowLimit of the TMH2/4 modules}
      MaskOutputHighLimit: {at: 400437, description: Masks OutputHighLimit of the TMH2/4 modules}
      MaskInputBias: {at: 400438, description: Masks InputBias of the TMH2/4 modules}
      MaskInputFilter: {at: 400439, description: Masks InputFilter of the TMH2/4 modules}
      MaskSetpointLowLimit: {at: 400440, description: Masks SetpointLowLimit of the TMH2/4 modules}
      MaskSetpointHighLimit: {at: 400441, description: Masks SetpointHighLimit of the TMH2/4 modules}
      MaskAutoTuneMode: {at: 400442, description: Masks AutoTuneMode of the TMH2/4 modules}
      MaskHeatingCycleTime: {at: 400443, description: Masks HeatingCycleTime of the TMH2/4 modules}
      MaskCoolingCycleTime: {at: 400444, description: Masks CoolingCycleTime of the TMH2/4 modules}
      "MaskAlarm{n}Low": {at: 400445, repeat: 4, step: 2, description: "Masks Alarm{n}Low of the TMH2/4 modules"}
      "MaskAlarm{n}High": {at: 400446, repeat: 4, step: 2, description: "Masks Alarm{n}High of the TMH2/4 modules"}
      MaskTmhaInputBias: {at: 400453, description: Masks InputBias of the TMHA modules}
      MaskTmhaInputFilter: {at: 400454, description: Masks InputFilter of the TMHA modules}
      MaskTmhaAnalogOutputLow: {at: 400455, description: Masks AnalogOutputLowRaw of the TMHA modules}
      MaskTmhaAnalogOutputHigh: {at: 400456, description: Masks AnalogOutputHighRaw of the TMHA modules}
      MaskTmheAlarmOutputLogic: {at: 400457, description: Masks AlarmOutputLogic of the TMHE modules}
      MaskTmheAlarmOutputContact: {at: 400458, description: Masks AlarmOutputContact of the TMHE modules}
