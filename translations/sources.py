"""Finds the texts in the product's sources: those marked for translation, and prose that is not."""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# The first argument of these is translated.
MARKS = {"tr", "qsTr", "say", "fail", "phrase"}
# Whatever is inside these is for a program or a developer, or is the same in every language.
VERBATIM = {"verbatim", "static_assert", "Q_PLUGIN_METADATA", "Q_CLASSINFO", "QRegularExpression",
            "regex", "logic_error", "qWarning", "qFatal", "nodiscard"}

# The prose of a scenario, as `key` or `table.key`. An event's table goes by its `what`, since what
# is said on the radio stays English.
COURSE_KEYS = {"title", "summary", "briefing", "lesson", "tour.text", "objective.text",
               "contact.says", "telephone.text", "crash.text"}
# These may describe somebody in place of a name: see nameWords().
COURSE_NAMES = {"contact.name", "telephone.by", "crash.who", "missing.who", "search_beacon.who"}

TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/|^[ \t]*\#[ \t]*(?:include|pragma)[^\n]*)
      | (?P<raw>R"(?P<fence>\w*)\((?P<body>.*?)\)(?P=fence)")
      | (?P<string>"(?:[^"\\\n]|\\.)*")
      | (?P<word>[A-Za-z_]\w*|\d[\w'.]*)
      | (?P<character>'(?:[^'\\\n]|\\.)*')
      | (?P<sign>\S)""",
    re.DOTALL | re.VERBOSE | re.MULTILINE)
ESCAPES = {"n": "\n", "t": "\t", "r": "\r"}
PLACE = re.compile(r"\{[^{}]*\}|%L?\d+")
SQL = re.compile(r"\b(SELECT|INSERT INTO|DELETE FROM|UPDATE \S+ SET|CREATE|PRAGMA|ALTER|WHERE|"
                 r"ORDER BY|GRANT|REVOKE|BEGIN|TRUNCATE|VACUUM|LISTEN|NOTIFY|SET \w+ =)\b")


@dataclass
class Text:
    value: str
    path: Path
    line: int
    start: int = 0
    end: int = 0
    calls: tuple[str, ...] = ()  # The calls that it stands in, outermost first.
    is_marked: bool = False
    sense: str = ""  # Tells two uses of one English word apart: tr("Open", "state").

    @property
    def place(self) -> str:
        return f"{self.path.relative_to(ROOT)}:{self.line}"


def unescape(literal: str) -> str:
    def meaning(found: re.Match[str]) -> str:
        code = found[1]
        return chr(int(code[1:], 16)) if len(code) > 1 else ESCAPES.get(code, code)

    return re.sub(r"\\(u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|.)", meaning, literal[1:-1])


def literals(path: Path) -> list[Text]:
    """Every string of a C++ or QML file, with neighbours joined as the compiler does."""
    source = path.read_text()
    found: list[Text] = []
    calls: list[str] = []
    before = ["", ""]
    line, counted = 1, 0
    for token in TOKEN.finditer(source):
        kind, text = token.lastgroup, token[0]
        if kind == "comment":
            continue
        if kind in ("raw", "string"):
            value = token["body"] if kind == "raw" else unescape(text)
            text = '"'
            if before[1] == '"':
                found[-1].value += value
                found[-1].end = token.end()
                continue
            line += source.count("\n", counted, token.start())
            counted = token.start()
            if before == ['"', ","] and calls[-1:] in (["tr"], ["qsTr"]) and found[-1].is_marked:
                found[-1].sense = value
            else:
                found.append(Text(value, path, line, token.start(), token.end(), tuple(calls),
                                  before[0] in MARKS and before[1] == "("))
        elif text in ("(", "{"):
            calls.append(before[1] if text == "(" else "")
        elif text in (")", "}") and calls:
            calls.pop()
        before = [before[1], text]
    return found


def has_words(text: str) -> bool:
    return re.search(r"[A-Za-z]{2}", PLACE.sub(" ", text)) is not None


def is_prose(text: Text) -> bool:
    """Words with a blank beside them, or one word with a capital. A lone `word` passes as a key."""
    if VERBATIM.intersection(text.calls) or SQL.search(text.value):
        return False
    words = PLACE.sub("#", text.value)
    return re.search(r"(?<![\w<=/.-])[A-Za-z][a-z]{2,}[,:.]? | [A-Za-z][a-z]{2,}(?![\w=/-])|"
                     r"^[A-Z][a-z]+[.:…]?$", words) is not None


def listed(name: str) -> list[str]:
    lines = (ROOT / "translations" / name).read_text().splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def code_texts() -> Iterator[Text]:
    english = listed("english.txt")
    for folder in ("core", "app", "ui"):
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix in (".cpp", ".h", ".qml"):
                is_english = str(path.relative_to(ROOT)).startswith(tuple(english))
                yield from (text for text in literals(path)
                            if not is_english and (has_words(text.value) if text.is_marked
                                                   else is_prose(text)))


def course_texts() -> Iterator[Text]:
    """What the trainee reads in the scenarios that come with the product."""
    def entries(scenario: dict) -> Iterator[tuple[str, object]]:
        for key, value in scenario.items():
            yield key, value
            for table in value if isinstance(value, list) else []:
                if isinstance(table, dict):
                    kind = table["what"] if key == "event" else key
                    yield from ((f"{kind}.{name}", each) for name, each in table.items())

    def is_description(name: str) -> bool:
        return " " in name and not name.isupper() and not name.startswith("Owner of ")

    for path in sorted((ROOT / "resources/scenarios").glob("*.toml")):
        for key, value in entries(tomllib.loads(path.read_text())):
            if key in COURSE_KEYS or (key in COURSE_NAMES and is_description(value)):
                yield Text(value.strip(), path, 1, is_marked=True)


def all_texts() -> list[Text]:
    return [*code_texts(), *course_texts()]
