"""Reads and writes the catalogues: Qt Linguist files with one context, sorted by English text."""

import re
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

LANGUAGES = {"es": "es_ES", "it": "it_IT", "fr": "fr_FR"}
FOLDER = Path(__file__).resolve().parent

Key = tuple[str, str]  # The English text, and its sense.

FIELD = re.compile(r"\{\{|\}\}|\{(\d*|[a-z_]+)(:(?:[^{}]|\{\d*\})*)?\}")
RADIO_PHRASES = re.compile(r"\b(MAYDAY(?: RELAY)?|PAN[ -]PAN|SECURITE|SEELONCE \w+|ALL STATIONS|"
                           r"THIS IS|SITREP)\b")


def path_of(language: str) -> Path:
    return FOLDER / f"watchdeck_{language}.ts"


def read(language: str) -> dict[Key, str]:
    messages = ElementTree.parse(path_of(language)).iter("message")
    return {(each.findtext("source", ""), each.findtext("comment", "")):
            each.findtext("translation", "") for each in messages}


def write(language: str, entries: dict[Key, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>",
             "<!-- Model-translated. No native speaker has reviewed it. -->",
             f'<TS version="2.1" language="{LANGUAGES[language]}" sourcelanguage="en_GB">',
             "<context><name>watchdeck</name>"]
    for (english, sense), words in sorted(entries.items()):
        comment = f"<comment>{escape(sense)}</comment>" if sense else ""
        state = "" if words else ' type="unfinished"'
        lines.append(f"<message><source>{escape(english)}</source>{comment}\n"
                     f"<translation{state}>{escape(words)}</translation></message>")
    path_of(language).write_text("\n".join([*lines, "</context>", "</TS>", ""]))


def places(text: str) -> Counter[str]:
    """What a text leaves to be filled in. `{1} {0}` has the same places as `{} {}`."""
    fields = [found for found in FIELD.finditer(text) if found[0] not in ("{{", "}}")]
    named = [f"{{{found[1] or number}{found[2] or ''}}}" for number, found in enumerate(fields)]
    if len({found[1] == "" for found in fields}) > 1:
        named.append("both {} and {0}")
    return Counter({*named, *re.findall(r"%L?\d+", text)})


def fault_of(english: str, words: str) -> str | None:
    def ends(text: str) -> tuple[bool, bool]:
        return text[0].isspace(), text[-1].isspace()

    if not words.strip():
        return "is not translated"
    if places(english) != places(words):
        return f"has other places to fill: {sorted(places(words))}"
    if ends(english) != ends(words):
        return "must begin and end with blanks as the English does"
    for kept in RADIO_PHRASES.findall(english) + re.findall(r"\(\*[^)]*\)|;;", english):
        if kept not in words:
            return f'must keep "{kept}"'
    return None
