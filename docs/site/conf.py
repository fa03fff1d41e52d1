"""Sphinx's settings for `make site`. Its source is the whole repository, so the pages' links work as they are."""

import re
from typing import Any

import hvcore

project = "hvcore"
release = hvcore.__version__
extensions = ["myst_parser", "sphinx.ext.autodoc"]

root_doc = "README"
include_patterns = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs/*.md", "workflow/published/README.md"]
include_patterns += ["results/archive/paper/README.md", "results/archive/paper/*/*.md"]
include_patterns += ["results/archive/paper/*/pages/*.md", "results/archive/peers/README.md"]
myst_heading_anchors = 3
# The archive's pages are reached by links, and Pygments knows neither CSV nor Mermaid.
suppress_warnings = ["toc.not_included", "misc.highlighting_failure"]

default_role = "code"  # docstrings put names between single backticks
autodoc_member_order = "bysource"
autodoc_typehints = "none"

html_theme = "furo"
html_title = "hvcore"
html_extra_path = ["index.html"]
html_show_copyright = False
html_copy_source = False


def _add_sidebar(_app: Any, page: str, source: list[str]) -> None:
    """The sidebar has a group for each of the README's tables of pages."""
    if page == root_doc:
        for section in source[0].split("\n### ")[1:]:
            entries = re.findall(r"^\| \[(.+?)\]\((.+?)\.md\) \|", section, re.MULTILINE)
            lines = "".join(f"{title} <{path}>\n" for title, path in entries)
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {section.splitlines()[0]}\n\n{lines}```\n"


def setup(app: Any) -> None:
    """Sphinx calls this."""
    app.connect("source-read", _add_sidebar)
