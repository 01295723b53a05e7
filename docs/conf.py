"""The manual as a site: sphinx-build -W -c docs . build/site

The README is its front page, and the README's table of the manual is its menu. So the pages need
no markup of Sphinx's, and read well as plain files.
"""

import re
import shutil
from pathlib import Path

from sphinx.application import Sphinx

from receiver_fmu import __version__

project = "receiver-fmu"
release = __version__
extensions = ["myst_parser", "sphinx_copybutton"]
root_doc = "README"
include_patterns = ["README.md", "CONTRIBUTING.md", "docs/**"]
exclude_patterns = [".*", "build"]
myst_heading_anchors = 4
smartquotes = False
highlight_language = "text"
html_theme = "furo"
html_title = f"{project} {release}"
html_static_path = html_css_files = ["site.css"]
html_show_copyright = False
html_copy_source = False
html_use_index = False
copybutton_exclude = ".linenos, .gp, .go"  # copy a Python session without its prompts and output


def add_menu(app: Sphinx, page: str, source: list[str]) -> None:
    if page == root_doc:
        manual = source[0].partition("\n## Manual\n")[2]
        for goal, links in re.findall(r"^\| (.+?) \| (.*\]\(.*) \|$", manual, re.MULTILINE):
            pages = "\n".join(re.findall(r"\]\((.+?)\.md\)", links))
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {goal}\n\n{pages}\n```\n"


def add_index(app: Sphinx, error: Exception | None) -> None:
    if error is None:
        shutil.copy(Path(app.outdir, f"{root_doc}.html"), Path(app.outdir, "index.html"))


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_menu)
    app.connect("build-finished", add_index)
