"""Follow the README and the tutorials as a new user would, and compare what they print.

    python3 -m scripts.follow_manual [--update] [PAGE ...]

It works in a fresh copy of the project, and needs only bash, git and Python's own library.
Each fenced block of a page is one of these:

    sh                          commands, which must succeed
    text, after an sh block     what those print; ... stands for any text
    pycon                       a Python session, for doctest
    any, opening with a name    a file to write, such as "# plot.py" or "// MyPlant.mo"
"""

import argparse
import difflib
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs" / "tutorials").glob("*.md"))]
FAILED_TRIAL = 3  # the exit status of a verdict, which a page may show
_FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
_NUMBER = re.compile(r"\d+(?:,\d{3})*(?:\.\d+)?")


class PageError(Exception):
    pass


@dataclass
class Step:
    commands: str
    shown: str | None = None  # the output that the page shows


def steps(page: str) -> list[Step]:
    """A block that would not be run is an error."""
    found: list[Step] = []
    previous = ""
    for language, text in _FENCE.findall(page):
        if language == "sh":
            found.append(Step(text))
        elif language == "text" and previous == "sh":
            found[-1].shown = text
        elif language == "pycon":
            found.append(Step(_saved("session.txt", text) + "python -m doctest session.txt"))
        elif name := re.match(r"(?:#|//) (\w+\.\w+)\n", text):
            found.append(Step(_saved(name[1], text)))
        else:
            raise PageError(f"this block is no command, output, session or named file:\n{text}")
        previous = language
    return found


def _saved(name: str, text: str) -> str:
    return f"cat >{name} <<'END OF FILE'\n{text}END OF FILE\n"


def agrees(shown: str, printed: str) -> bool:
    """Spacing is free. Machines round differently, so a third or later digit may be off by one."""
    parts = [_NUMBER.split(" ".join(part.split())) for part in shown.split("...")]
    pattern = ".*".join(f"({_NUMBER.pattern})".join(map(re.escape, part)) for part in parts)
    match = re.fullmatch(pattern, " ".join(printed.split()))
    return match is not None and all(map(_close, _NUMBER.findall(shown), match.groups()))


def _close(shown: str, printed: str) -> bool:
    first, second = (int(re.sub(r"\D", "", number)) for number in (shown, printed))
    same_decimals = len(shown.partition(".")[2]) == len(printed.partition(".")[2])
    return same_decimals and abs(first - second) <= (first >= 100)


def follow(page: str, folder: Path, update: bool = False) -> str:
    """Run a page's steps in one terminal. Returns the page, with the true output if `update`."""
    terminal = folder / ".terminal"  # carries the folder and the variables to the next step
    terminal.write_text("")
    carry = """source "$0"; trap '{ export -p; printf "cd %q" "$PWD"; } >"$0"' EXIT\n"""
    for step in steps(page):
        if f"({step.commands.strip()})" in (ROOT / ".ci" / "run").read_text(encoding="utf-8"):
            continue  # the tests, which CI runs by the same command
        command = ["bash", "-ec", carry + step.commands, str(terminal)]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
        if done.returncode not in (0, FAILED_TRIAL if step.shown else 0):
            output = done.stdout + done.stderr
            raise PageError(f"exit status {done.returncode} from\n{step.commands}\n{output}")
        if step.shown is not None and not agrees(step.shown, done.stdout):
            if not update:
                lines = difflib.ndiff(step.shown.splitlines(), done.stdout.splitlines())
                raise PageError(f"another output from\n{step.commands}\n" + "\n".join(lines))
            before, commands, after = page.partition(step.commands)
            page = before + commands + after.replace(f"\n{step.shown}```", f"\n{done.stdout}```", 1)
    return page


def copy_project(folder: Path) -> None:
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=ROOT, encoding="utf-8").split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)


def renew_pictures(page: Path, results: Path) -> None:
    for link in re.findall(r"!\[.*?\]\((.*?)\)", page.read_text(encoding="utf-8")):
        for picture in results.rglob(Path(link).name):
            shutil.copy(picture, page.parent / link)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("pages", nargs="*", type=Path, default=PAGES, metavar="PAGE")
    parser.add_argument("--update", action="store_true", help="renew the output and the pictures")
    args = parser.parse_args()
    with TemporaryDirectory() as scratch:
        copy_project(folder := Path(scratch))
        for page in args.pages:
            text = page.read_text(encoding="utf-8")
            if "\nomc " in text and not shutil.which("omc"):
                print(f"{page.name}: not followed, since omc is not on the PATH")
                continue
            try:
                text = follow(text, folder, args.update)
            except PageError as error:
                sys.exit(f"{page.name}: {error}")
            if args.update:
                page.write_text(text, encoding="utf-8")
                renew_pictures(page, folder / "results")
            print(f"{page.name}: followed", flush=True)


if __name__ == "__main__":
    main()
