"""The declarations in a Modelica file. It reads only as much of the language as our library has."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

_TEXT = re.compile(r'"(?:[^"\\]|\\.)*"|//[^\n]*|/\*.*?\*/', re.DOTALL)
_ENUMERATION = re.compile(r"enumeration\s*\(([^()]*)\)")
_EXTENDS = re.compile(r"\bextends\b[^;]*")
_FINAL = re.compile(r"\bfinal\s+(\w+)\s*=")
_BRACKETS = re.compile(r"\([^()\[\]{}]*\)|\[[^()\[\]{}]*\]|\{[^()\[\]{}]*\}")
_PREFIXES = r"(?:(?:redeclare|final|inner|outer|replaceable|encapsulated|partial)\s+)*"
_KINDS = "package|model|block|function|record|connector|type|class"
# A class's heading and a section's keyword end with no semicolon.
_OPENING = re.compile(
    rf"\s*(?:{_PREFIXES}(?:{_KINDS})\s+(?:extends\s+)?(?P<name>\w+)\b(?P<short>\s*=)?"
    r"|(?P<section>public|protected|(?:initial\s+)?(?:equation|algorithm))\b)"
)
_COMPONENTS = re.compile(
    rf"({_PREFIXES})(?:(parameter|constant|input|output|discrete|flow|stream)\s+)?([\w.]+)\s+(.*)",
    re.DOTALL,
)
_CONNECTOR = re.compile(r"(Input|Output|Ports?(_[ab])?)$")


@dataclass
class Class:
    """`elements` are the public ones, such as `tilt:parameter`, `T_amb:RealInput` or `sodium:2`."""

    bases: list[str] = field(default_factory=list)
    elements: set[str] = field(default_factory=set)
    made_final: list[str] = field(default_factory=list)  # inherited, and no longer free to set


Classes = dict[str, Class]


def classes_in(text: str, package: str) -> Classes:
    """The public classes, by their full names."""
    classes: Classes = defaultdict(Class)
    path, sections = [package], ["public"]

    def current() -> Class:
        """What is not public goes into a class that is thrown away."""
        return classes[".".join(path)] if set(sections) == {"public"} else Class()

    for statement in _bare(text).split(";"):
        is_short = False
        while not is_short and (opening := _OPENING.match(statement)):
            statement, is_short = statement[opening.end() :], bool(opening["short"])
            if opening["section"]:
                sections[-1] = opening["section"]
            else:
                role = ":replaceable" if "replaceable" in opening[0] else ""
                current().elements.add(opening["name"] + role)
                path.append(opening["name"])
                sections.append("public")
        words = statement.split()
        if is_short and words[0] == "enumeration":
            literals = enumerate(re.findall(r"\w+", statement.partition("|")[0])[1:], 1)
            current().elements.update(f"{name}:{number}" for number, name in literals)
        elif words[:1] == ["extends"]:
            current().bases.append(words[1])
            current().made_final.extend(words[2:])
        elif not is_short and words and words[0] not in ("end", "within", "import", "annotation"):
            current().elements.update(_components(statement.strip()))
        if is_short or words == ["end", path[-1]]:
            del path[-1], sections[-1]
    if path != [package]:
        raise ValueError(f"the end of {'.'.join(path)} was not found")
    return dict(classes)


def _bare(text: str) -> str:
    """Without descriptions, comments and brackets. Literals and final modifiers move out first."""
    text = _ENUMERATION.sub(r"enumeration \1|", _TEXT.sub(" ", text))
    text, count = _EXTENDS.sub(lambda m: " ".join([m[0], *_FINAL.findall(m[0])]), text), 1
    while count:
        text, count = _BRACKETS.subn(" ", text)
    return text


def _components(statement: str) -> list[str]:
    if not (match := _COMPONENTS.match(statement)):
        return []
    prefixes, role, kind, declared = match.groups()
    if _CONNECTOR.search(kind):
        role = kind.rpartition(".")[2]
    elif "final" in prefixes or role not in ("parameter", "input", "output"):
        role = "replaceable" if "replaceable" in prefixes else None  # the others can only be read
    names = re.findall(r"(?:^|,)\s*(\w+)", declared)
    return [f"{name}:{role}" if role else name for name in names]
