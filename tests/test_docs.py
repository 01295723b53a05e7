import doctest
import re
import shutil
from pathlib import Path

import pytest

from scripts import regenerate
from scripts.follow_manual import PageError, agrees, follow

ROOT = Path(__file__).parents[1]
MANUAL = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *MANUAL]


@pytest.mark.parametrize("writer", regenerate.PAGES, ids=lambda writer: writer.PAGE.name)
def test_a_generated_page_is_fresh(writer):
    committed = writer.PAGE.read_text(encoding="utf-8")
    assert committed == writer.page(), "run: python -m scripts.regenerate"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    table = (ROOT / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    assert {ROOT / link for link in re.findall(r"\((docs/.*?)\)", table)} == set(MANUAL)


@pytest.mark.parametrize("name", ["python.md", "thermal.md"])
def test_a_pages_python_sessions_print_what_it_shows(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / name).read_text(encoding="utf-8")
    session = "\n".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL))
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(
        doctest.DocTestParser().get_doctest(session, {}, name, name, 0)
    )
    assert result.attempted and not result.failed


@pytest.mark.parametrize(
    ("shown", "printed", "same"),
    [
        ("heat  5,704.5 MWh\n", "heat 5,704.6 MWh", True),
        ("heat 5,704.5 MWh", "heat 5,704.7 MWh", False),
        ("heat 5,704.5 MWh", "heat 570.45 MWh", False),
        ("heat 5,704.5 MWh", "heat 5,704.5 kWh", False),
        ("change -389 MWh", "change +389 MWh", False),
        ("6 of 6 cases", "5 of 6 cases", False),
        ("first 1\n...\nlast 3", "first 1\nsecond 2\nlast 3", True),
        ("first 1\n...\nlast 3", "first 1\nsecond 2\nlast 4", False),
        ("first 1", "first 1\nsecond 2", False),
    ],
)
def test_output_is_compared_to_its_last_digit(shown, printed, same):
    assert agrees(shown, printed) == same


needs_bash = pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
TUTORIAL = """
```sh
mkdir work
cd work
export WHO=you
```
```python
# note.txt
$WHO
```
```sh
echo "$WHO in ${PWD##*/}"; cat note.txt
```
```text
you in work
# note.txt
$WHO
```
"""


@needs_bash
def test_a_page_is_followed_in_one_terminal_and_its_output_renewed(tmp_path):
    assert follow(TUTORIAL.replace("you in", "me in"), tmp_path, update=True) == TUTORIAL


@needs_bash
@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("you in", "me in", "another output"),
        ("cd work", "cd elsewhere", "exit status 1"),
        ("```python\n# note.txt", "```python", "no command"),
    ],
)
def test_a_page_that_misleads_is_an_error(old, new, cause, tmp_path):
    with pytest.raises(PageError, match=cause):
        follow(TUTORIAL.replace(old, new), tmp_path)
