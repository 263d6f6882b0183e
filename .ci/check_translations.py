"""Fails where a string has no finished translation, or loses a placeholder in it."""

import re
import sys
from xml.etree import ElementTree

PLACEHOLDER = re.compile(r"%\d")


def faults(catalogue: str) -> list[str]:
    found = []
    for message in ElementTree.parse(catalogue).iter("message"):
        source = message.findtext("source", "")
        translation = message.find("translation")
        if translation is None or not translation.text or translation.get("type") == "unfinished":
            found.append(f"Not translated: {source}")
        elif set(PLACEHOLDER.findall(source)) != set(PLACEHOLDER.findall(translation.text)):
            found.append(f"Placeholders differ: {source}")
    return found


if __name__ == "__main__":
    if problems := faults(sys.argv[1]):
        sys.exit("\n".join([*problems, "Run ./dev translate, then complete translations/dynomap_de.ts."]))
