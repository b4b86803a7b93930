from bridge.text import excerpt, printable


def test_a_label_keeps_its_wide_spaces_and_loses_its_control_characters():
    assert printable("상부\u3000존\xa01\x1b[2J\n") == "상부\u3000존\xa01\\x1b[2J\\n"


def test_a_peers_look_alike_spaces_are_spelled_out():
    assert excerpt("Line\xa01\u3000SCADA") == "Line\\xa01\\u3000SCADA"


def test_a_peers_long_text_is_cut():
    assert excerpt("x" * 120) == "x" * 120
    assert excerpt("x" * 121) == "x" * 120 + "..."
