import codecs
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import Field

from bridge.documents.document import MAX_BYTES, MAX_PROBLEMS, Document
from bridge.documents.fields import Duration, Schema, seconds
from bridge.errors import InputError


class Inner(Schema):
    count: int = 0
    wait: Duration = 1.0


class Sample(Schema):
    texts: dict[str, str] = Field(default_factory=dict)
    inner: Inner = Inner()


TEXT = "texts:\n  a: 상단\n  b: Sortie chauffée\n"
TEXTS = {"a": "상단", "b": "Sortie chauffée"}


def read(text):
    return Document(text, "f.yaml").validate(Sample)


def read_bytes(data, folder):
    (folder / "f.yaml").write_bytes(data)
    return Document.read(folder / "f.yaml").validate(Sample)


def refusal(text):
    with pytest.raises(InputError) as caught:
        read(text)
    return str(caught.value)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"]
)
def test_every_unicode_encoding_and_line_end_reads_the_same(encoding, newline, tmp_path):
    assert read_bytes(TEXT.replace("\n", newline).encode(encoding), tmp_path).texts == TEXTS


@pytest.mark.parametrize(("encoding", "label"), [("cp949", "상단"), ("cp1252", "chauffée")])
def test_a_legacy_code_page_is_refused_by_name(encoding, label, tmp_path):
    with pytest.raises(InputError, match=r"f.yaml:2: .*CP949 or Windows-1252.*UTF-8"):
        read_bytes(f"texts:\n  a: {label}\n".encode(encoding), tmp_path)


def test_cut_utf_16_is_not_called_a_code_page(tmp_path):
    with pytest.raises(InputError, match=r"f.yaml:3: this UTF-16 text is damaged"):
        read_bytes(codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le")[:-1], tmp_path)


def test_text_pasted_from_a_web_page_reads_the_same():
    assert read(TEXT.replace("  ", "\xa0\xa0").replace(": ", ":\xa0")).texts == TEXTS


@pytest.mark.parametrize("indent", [None, 2, "\t"])
@pytest.mark.parametrize("escaped", [True, False])
def test_json_reads_as_json_does(indent, escaped):
    texts = {"a/b": "상단 🔥", "c": '\\ud83d\\udd25 "x"\t', "d": "a:\xa0b"}
    assert read(json.dumps({"texts": texts}, indent=indent, ensure_ascii=escaped)).texts == texts


@pytest.mark.parametrize("word", ["010", "7E1", "NO", "on", "1", "1.10", "12:30", "2024-01-02"])
def test_yaml_changes_no_key_and_no_value(word):
    assert read(f"texts:\n  {word}: {word}").texts == {word: word}


def test_null_can_be_a_name():
    assert read("texts: {null: a}").texts == {"null": "a"}


@pytest.mark.parametrize("text", ["", "---\n", "texts:\ninner:\n", "---\ninner: {}\n---\n"])
def test_an_empty_section_is_no_mistake(text):
    assert read(text) == Sample()


def test_a_mapping_overrides_what_it_merges():
    assert read("texts: {<<: [{a: x, b: x}, {b: y, c: y}], a: z}").texts == {
        "a": "z",
        "b": "x",
        "c": "y",
    }


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("inner:\n  count: 1\n  count: 2", "f.yaml:3: inner.count: given twice, first on line 2"),
        ("inner:\n  cuont: 1", "f.yaml:2: inner.cuont: unknown key. Did you mean count?"),
        ("inner:\ncount: 1", "f.yaml:2: count: this key belongs at another level"),
        ("inner:\n  count: 1.5", "f.yaml:2: inner.count: expected a whole number, not '1.5'"),
        ("inner:\n  count:", "f.yaml:2: inner.count: expected a whole number, not an empty"),
        ("inner:\n  count:1", "f.yaml:1: inner: expected `key: value` lines, with a space"),
        ("inner:\n\tcount: 1", "f.yaml:2: this line is indented with a tab"),
        ("texts: {}\ninner: {count: 1\n\n\n", "f.yaml:2: "),
        ("texts:\n  a: !Hot", "f.yaml:2: YAML tags are not read"),
        ("texts:\n  a: *Hot", "f.yaml:2: no anchor &Hot"),
        ("texts:\n  a: b\x1b[2J", "f.yaml:2: has the control character U+001B"),
        ("texts:\n  a: \ud800", "f.yaml:2: has the control character U+D800"),
        ("texts:\n  a: chauff\ufffde", "f.yaml:2: has a character (U+FFFD)"),
        ("texts: {}\n---\ninner: {}", "f.yaml:3: a second document"),
        ("```yaml\ninner: {}\n```", "f.yaml:1: this is a Markdown fence"),
        ("- a", "f.yaml:1: expected `key: value` lines"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, expected):
    assert refusal(text).startswith(expected)


def test_what_is_sound_is_salvaged_for_further_checks():
    document = Document("inner:\n  count: x\n  wait: 2s\ntexts: {a: b}", "f.yaml")
    assert document.salvage(Sample) == Sample(texts={"a": "b"}, inner=Inner(wait="2s"))
    document.report(("texts", "a"), "is odd")
    document.report(("inner", "count"), "follows from the first mistake")
    with pytest.raises(InputError) as caught:
        document.finish()
    assert [(p.line, p.key) for p in caught.value.problems] == [(2, "inner.count"), (4, "texts.a")]


def chain(link):
    return "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} {link(n)}\n" for n in range(30))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("#" * (MAX_BYTES + 1), "larger than the limit of 1,000,000 bytes"),
        ("[" * 100_000, "nested more than 20 levels"),
        (chain(lambda n: f"[*a{n}]"), "nested more than 20 levels"),
        (chain(lambda n: f"[{f'*a{n},' * 9}]"), "more than 100,000 values"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a,' * 50}]", "more than 4,000,000 characters"),
        ("a: &a [*a]", "no anchor &a"),
    ],
    ids=["size", "depth", "depth by alias", "values", "characters", "loop"],
)
def test_input_past_a_limit_is_refused(text, expected):
    assert expected in refusal(text)


def test_a_flood_of_mistakes_is_cut_short():
    lines = refusal("".join(f"key{n}: 1\n" for n in range(5000))).splitlines()
    assert len(lines) == MAX_PROBLEMS + 1
    assert lines[-1] == "f.yaml: stopped after 100 mistakes"


@pytest.mark.parametrize("name", ["missing.yaml", ".", "nul\0.yaml"])
def test_a_file_that_cannot_be_read_is_named(name, tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        Document.read(tmp_path / name)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("500ms", 0.5),
        ("0.5s", 0.5),
        (".5 S", 0.5),
        ("1 min", 60),
        ("2 hours", 7200),
        ("30d", 2_592_000),
        ("9ms", 0.009),
        ("0", 0),
    ],
)
def test_durations_read_as_people_write_them(text, expected):
    assert seconds(text) == expected


@pytest.mark.parametrize("text", ["5", "1,5s", "-1s", "6M", "1e3s", "inf", "", "1 fortnight"])
def test_an_unclear_duration_is_refused(text):
    with pytest.raises(ValueError, match="Write it like"):
        seconds(text)


PIECES = [*"{}[]:,-?&*!|>'\"#%\\ \n\t", "texts", "inner", "count", "<<", "a", "1", ": ", "\\ud800"]


@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join) | st.text())
def test_any_text_is_read_or_refused_with_a_message(text):
    try:
        assert isinstance(read(text), Sample)
    except InputError as error:
        assert str(error).startswith("f.yaml")
