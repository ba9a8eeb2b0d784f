"""Pins: the rule and symbol of each finding that a fixture must give, as case.yaml lists them."""

import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import yaml

from harness.files import write_text
from harness.product import Json

# The lists of case.yaml, which are named after those of the JSON report.
LISTS = ("findings", "unlikely", "hazards")
UNCONFIRMED = " (unconfirmed)"

Pins = Mapping[str, list[str]]


def pin_of(finding: Json) -> str:
    return f"{finding['rule']} {finding['symbol']}{'' if finding['confirmed'] else UNCONFIRMED}"


def rules_in(pins: Pins) -> set[str]:
    return {pin.split()[0] for listed in pins.values() for pin in listed}


def differences(pins: Pins, report: Json) -> list[str]:
    """A list that is left out must be empty, but for the hazards, which are then not checked."""
    lines = []
    for name in (name for name in LISTS if name != "hazards" or name in pins):
        pinned, found = Counter(pins.get(name, [])), Counter(map(pin_of, report.get(name, [])))
        lines += [f"{name} lacks `{pin}`" for pin in pinned - found]
        lines += [f"{name} also has `{pin}`" for pin in found - pinned]
    return lines


def write_pins(notes: Path, pins: Pins, report: Json) -> bool:
    """Replaces the pins in a case.yaml and keeps its other lines. True if the file changed."""
    before = notes.read_text(encoding="utf-8")
    text = re.sub(
        rf"^(?:{'|'.join(LISTS)}):.*\n(?:[ -].*\n)*", "", before.rstrip() + "\n", flags=re.M
    )
    for name in LISTS:
        # Only the author may decide that an unconfirmed finding is the best there can be.
        found = sorted(
            pin if pin in pins.get(name, []) else pin.removesuffix(UNCONFIRMED)
            for pin in map(pin_of, report.get(name, []))
        )
        if found:
            items = yaml.safe_dump(found, allow_unicode=True, width=1000).splitlines()
            text += f"{name}:\n" + "".join(f"  {item}\n" for item in items)
        elif name == "hazards" and name in pins:
            text += "hazards: []\n"
    if text != before:
        write_text(notes, text)
    return text != before
