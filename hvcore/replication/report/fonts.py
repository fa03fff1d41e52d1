"""Drawing labels in scripts that matplotlib's own font lacks."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # planning imports this module, and draws nothing
    from matplotlib.figure import Figure


def _lacking(path: str, characters: set[str]) -> set[str]:
    from matplotlib import font_manager

    known = font_manager.get_font(path).get_charmap()
    return {each for each in characters if ord(each) not in known}


def add_missing_fonts(figure: Figure) -> None:
    """Let the figure's texts fall back on installed fonts that have their characters."""
    from matplotlib import font_manager
    from matplotlib.text import Text

    texts = [text for text in figure.findobj(Text) if not text.get_text().isascii()]
    characters = {each for text in texts for each in text.get_text() if not each.isspace()}
    missing = _lacking(font_manager.findfont(font_manager.FontProperties()), characters)
    families = []
    # matplotlib's own list of fonts is as old as its cache, so the system is asked.
    for path in sorted(font_manager.findSystemFonts()) if missing else ():
        with suppress(RuntimeError, OSError):  # a font that it cannot read or scale
            if (still := _lacking(path, missing)) != missing:
                font_manager.fontManager.addfont(path)
                families.append(font_manager.get_font(path).family_name)
                missing = still
    for text in texts:
        text.set_fontfamily([*text.get_fontfamily(), *families])
