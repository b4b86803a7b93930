# Where a TMH2's or a TMH4's registers lie behind a TMHC: 2.5.4 and 2.5.8.
format: 1
rack:
  units: [1, 16]
  blocks:
    - {at: 000001, length: 4, to: 000001, slot_stride: 4}
    - {at: 000005, length: 4, to: 000065, slot_stride: 4}
    - {at: 300101, length: 26, to: 300201, slot_stride: 26}
    - {at: 301001, length: 4, to: 310001, slot_stride: 4}
    - {at: 301005, length: 4, to: 310065, slot_stride: 4}
    - {at: 301009, length: 4, to: 310129, slot_stride: 4}
    - {at: 301013, length: 4, to: 310193, slot_stride: 4}
    - {at: 301017, length: 4, to: 310257, slot_stride: 4}
    - {at: 301021, length: 4, to: 310321, slot_stride: 4}
    - {at: 301025, length: 3, to: 310385, slot_stride: 3}
    - {at: 301028, length: 4, to: 310433, slot_stride: 4}
    - {at: 400001, length: 4, to: 401001, <<: &channel {slot_stride: 2000, channel_strides: [1000, 500]}}
    - {at: 400051, length: 6, to: 401031, <<: *channel}
    - {at: 400101, length: 32, to: 401061, <<: *channel}
    - {at: 400151, length: 19, to: 401121, <<: *channel}
    - {at: 400201, length: 6, to: 401151, <<: *channel}
    - {at: 400251, length: 53, to: 401181, <<: *channel}
    - {at: 400351, length: 9, to: 401241, <<: *channel}
    - {at: 400401, length: 10, to: 401271, slot_stride: 2000}
    - {at: 450001, length: 60, to: 450001, slot_stride: 60}
