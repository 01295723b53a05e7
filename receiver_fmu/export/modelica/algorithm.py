"""CasADi expressions printed as the statements of a Modelica function.

Terms are simplified, shared and ordered here and not by CasADi, whose releases differ in that. So
the text depends on the formulas alone.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain, count
from typing import Any, NamedTuple

import casadi

from .recording import HELPERS, RECORDING, Call, Recording
from .syntax import RESERVED, function_name, number

# How tightly an expression binds, from the grammar.
_IF, _OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(9)
_LONGEST_TERM, _LONGEST_REPEAT = 260, 24  # characters; a longer one gets a variable of its own


class _Form(NamedTuple):
    pattern: str
    binding: int
    operands: tuple[int, ...]  # the least binding that each may have without parentheses

    @property
    def is_boolean(self) -> bool:
        return _OR <= self.binding <= _RELATION


def _call(name: str, arguments: int = 1) -> _Form:
    return _Form(f"{name}({', '.join(['{}'] * arguments)})", _ATOM, (_IF,) * arguments)


_FORMS = {
    "ADD": _Form("{} + {}", _SUM, (_SUM, _PRODUCT)),
    "SUB": _Form("{} - {}", _SUM, (_SUM, _PRODUCT)),
    "NEG": _Form("(-{})", _ATOM, (_ATOM,)),
    "MUL": _Form("{}*{}", _PRODUCT, (_PRODUCT, _POWER)),
    "DIV": _Form("{}/{}", _PRODUCT, (_PRODUCT, _POWER)),
    "SQ": _Form("{}^2", _POWER, (_ATOM,)),
    "fourth_power": _Form("{}^4", _POWER, (_ATOM,)),
    "POW": _Form("{}^{}", _POWER, (_ATOM, _ATOM)),
    "LT": _Form("{} < {}", _RELATION, (_SUM, _SUM)),
    "LE": _Form("{} <= {}", _RELATION, (_SUM, _SUM)),
    "EQ": _Form("{} == {}", _RELATION, (_SUM, _SUM)),
    "NE": _Form("{} <> {}", _RELATION, (_SUM, _SUM)),
    "NOT": _Form("not {}", _NOT, (_ATOM,)),
    "AND": _Form("{} and {}", _AND, (_AND, _NOT)),
    "OR": _Form("{} or {}", _OR, (_OR, _AND)),
    "IF": _Form("if {} then {} else {}", _IF, (_OR, _OR, _IF)),
    "FMIN": _call("min", 2),
    "FMAX": _call("max", 2),
    "FABS": _call("abs"),
    **{name.upper(): _call(name) for name in ("sqrt", "exp", "log", "tanh")},
    **{name.upper(): _call(name) for name in ("sin", "cos", "acos", "atan")},
    **{f.__name__: _call(function_name(f.__name__), f.__code__.co_argcount) for f in HELPERS},
}
_KINKS = {"IF", "FMIN", "FMAX", "FABS", "smooth_step", "smooth_max", "smooth_min"}
_OPERATIONS = {getattr(casadi, name): name[3:] for name in dir(casadi) if name.startswith("OP_")}


@dataclass(frozen=True, eq=False)
class _Term:
    """An operation of `_FORMS`, or else a name or a literal. Equal terms are one object."""

    head: str
    operands: tuple["_Term", ...]

    @property
    def is_boolean(self) -> bool:
        return bool(self.operands) and _FORMS[self.head].is_boolean


class _Graph:
    """Terms from CasADi's nodes, in which a condition is a number and `where` is a sum."""

    def __init__(self, units: Mapping[str, str], recording: Recording) -> None:
        self._units, self._recording = units, recording
        self.names: dict[_Term, tuple[int, str]] = {}  # the lowest rank is the best name
        self._terms: dict[tuple[str, tuple[_Term, ...]], _Term] = {}
        self._converted: dict[int, _Term] = {}
        self._zero, self._one = self._literal(0), self._literal(1)

    def real(self, node: Any) -> _Term:
        term = self._convert(node)
        return self._term("IF", term, self._one, self._zero) if term.is_boolean else term

    def in_unit_of(self, operation: str, term: _Term, name: str) -> _Term:
        """The term times or over the unit of the variable `name`, if that has one."""
        unit = self._units.get(name)
        return self._term(operation, term, self._term(unit)) if unit else term

    def _boolean(self, node: Any) -> _Term:
        term = self._convert(node)
        return term if term.is_boolean else self._term("NE", term, self._zero)

    def _term(self, head: str, *operands: _Term) -> _Term:
        return self._terms.setdefault((head, operands), _Term(head, operands))

    def _literal(self, value: float) -> _Term:
        return self._term(f"({number(value)})" if value < 0 else number(value))

    def _convert(self, node: Any) -> _Term:
        key = node.element_hash()
        if key not in self._converted:
            call = self._recording.calls.get(key)
            term = self._converted[key] = self._of_call(call) if call else self._translate(node)
            if node.is_symbolic() and term.operands:
                self.names[term] = -1, _as_number(node.name(), self._units[node.name()])
            elif (name := self._recording.names.get(key)) and term.operands:
                self.names[term] = min(self.names.get(term, name), name, key=lambda each: each[0])
        return self._converted[key]

    def _of_call(self, call: Call) -> _Term:
        def term(x: Any) -> _Term:
            return self.real(x) if isinstance(x, casadi.SX) else self._literal(x)

        if call.function != "choose":
            return self._term(call.function, *map(term, call.arguments))
        choice, options = term(call.arguments[0]), [term(each) for each in call.arguments[1]]
        usual = result = max(options, key=options.count)
        for place, option in reversed([*enumerate(options, 1)]):
            if option is not usual:
                is_chosen = self._term("EQ", choice, self._term(str(place)))
                result = self._term("IF", is_chosen, option, result)
        return result

    def _translate(self, node: Any) -> _Term:
        if node.is_constant():
            return self._literal(float(node))
        if node.is_symbolic():
            return self.in_unit_of("DIV", self._term(node.name()), node.name())
        operation, nodes = _OPERATIONS[node.op()], [node.dep(n) for n in range(node.n_dep())]
        if operation in ("NOT", "AND", "OR"):
            return self._term(operation, *map(self._boolean, nodes))
        if operation == "IF_ELSE_ZERO":
            return self._term("IF", self._boolean(nodes[0]), self.real(nodes[1]), self._zero)
        terms = [self.real(each) for each in nodes]
        if operation == "ADD":
            return self._sum(*terms)
        if operation == "MUL":
            return self._product(*terms)
        if operation == "TWICE":
            return self._term("MUL", self._literal(2), *terms)
        if operation == "INV":
            return self._term("DIV", self._one, *terms)
        operation = operation.replace("CONSTPOW", "POW")
        if operation == "POW" and nodes[1].is_constant() and float(nodes[1]).is_integer():
            return self._whole_power(terms[0], int(float(nodes[1])))
        if operation not in _FORMS:
            raise NotImplementedError(f"CasADi's operation {operation} has no Modelica form yet")
        return self._term(operation, *terms)

    def _sum(self, first: _Term, second: _Term) -> _Term:
        if self._zero in (first, second):
            return second if first is self._zero else first
        # (if c then a else 0) + (if not c then b else 0) is one if-expression.
        if all(arm.head == "IF" and arm.operands[2] is self._zero for arm in (first, second)):
            condition = first.operands[0]
            if second.operands[0] is self._term("NOT", condition):
                return self._term("IF", condition, first.operands[1], second.operands[1])
        return self._term("ADD", first, second)

    def _product(self, first: _Term, second: _Term) -> _Term:
        if self._zero in (first, second):
            return self._zero
        if self._one in (first, second):
            return second if first is self._one else first
        return self._term("SQ", first) if first is second else self._term("MUL", first, second)

    def _whole_power(self, base: _Term, exponent: int) -> _Term:
        """As products, because a Real exponent needs a base that is not negative."""
        if exponent < 0:
            return self._term("DIV", self._one, self._whole_power(base, -exponent))
        if exponent == 0:
            return self._one
        half = self._whole_power(base, exponent // 2)
        return self._product(self._product(half, half), base if exponent % 2 else self._one)


class Algorithm:
    """The statements that assign `targets`, with the `locals` and the `symbols` that they use.

    A value has the name that its formula gives it in Python. One that has none, but is too long to
    repeat, is a numbered part of the value that first needs it.

    Empirical formulas pass a tool's unit check only as pure numbers. So a symbol is divided, and a
    target multiplied, by the constant that `units` names for it.
    """

    def __init__(self, targets: Mapping[str, Any], units: Mapping[str, str]) -> None:
        self._graph = graph = _Graph(units, RECORDING.get())
        nodes = {name: casadi.SX(value) for name, value in targets.items()}  # keeps hashes unique
        values = {name: graph.real(node) for name, node in nodes.items()}
        roots = {name: graph.in_unit_of("MUL", value, name) for name, value in values.items()}
        self.statements: list[str] = []
        self.locals: dict[str, list[str]] = {"Real": [], "Boolean": []}
        self._uses: Counter[_Term] = Counter()
        self._names: dict[_Term, str] = {}
        for root in roots.values():
            self._count(root)
        self.symbols = {term.head for term in self._uses if not term.operands}
        self.is_smooth = not any(term.operands and term.head in _KINKS for term in self._uses)
        self._taken = {*RESERVED, *self.symbols, *targets, *map(function_name, _FORMS)}
        for name, value in values.items():
            if self._uses[value] == 1:
                graph.names.pop(value, None)
            elif name in units and value.operands:
                graph.names.setdefault(value, (0, _as_number(name, units[name])))
        for name, root in roots.items():
            text = self._names.get(root) or self._written(root, name)
            if root.operands:
                self._names.setdefault(root, name)
            self.statements.append(f"{name} := {text};")

    def _count(self, term: _Term) -> None:
        self._uses[term] += 1
        if self._uses[term] == 1:
            for operand in term.operands:
                self._count(operand)

    def _written(self, term: _Term, whole: str) -> str:
        if not term.operands:
            return term.head
        form = _FORMS[term.head]
        pairs = zip(term.operands, form.operands, strict=True)
        return form.pattern.format(*(self._text(each, least, whole) for each, least in pairs))

    def _text(self, term: _Term, least_binding: int, whole: str) -> str:
        if not term.operands or term in self._names:
            return self._names.get(term, term.head)
        name = self._graph.names.get(term, (0, ""))[1]
        text = self._written(term, name or whole)
        if not name and len(text) <= (_LONGEST_TERM if self._uses[term] == 1 else _LONGEST_REPEAT):
            return text if _FORMS[term.head].binding >= least_binding else f"({text})"
        stem = name or f"{whole}_part"
        numbered = (f"{stem}_{n}" for n in count(2))
        name = next(each for each in chain([stem], numbered) if each not in self._taken)
        self._taken.add(name)
        self._names[term] = name
        self.locals["Boolean" if term.is_boolean else "Real"].append(name)
        self.statements.append(f"{name} := {text};")
        return name


def _as_number(name: str, unit_constant: str) -> str:
    """
    >>> _as_number("T_wall", "one_K")
    'T_wall_K'
    """
    return name + unit_constant.removeprefix("one")
