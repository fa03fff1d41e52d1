"""The manual's pages and their examples."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(language, page=None):
    texts = [each.read_text() for each in PAGES if page in (None, each.stem)]
    return [block for text in texts for block in re.findall(rf"```{language}\n(.*?)```", text, re.S)]
