"""A formula's Python expression as typst mathematics, once in symbols and once with the numbers put in."""

import ast
import functools
import math
import re
from collections.abc import Callable, Iterator, Mapping
from enum import IntEnum
from typing import Any, NamedTuple

from generators.calc import maths
from generators.calc.records import Value
from generators.report.markup import literal
from generators.report.wording import figures, number_parts

GREEK = {
    name: chr(ord("α") + index)
    for index, name in enumerate(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
            "varsigma sigma tau upsilon phi chi psi omega",
        )
    )
} | {"eps": "ε", "lam": "λ"}
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()}
GREEK_NAME = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
TAKE_ANGLES = {"sin", "cos", "tan", "inv"}
OPERATORS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "log10": "lg"}
OPERATORS |= {"minimum": "min", "maximum": "max"}
FENCES = {"sqrt": "sqrt({})", "cbrt": "root(3, {})", "abs": "abs({})", "floor": "floor({})", "ceil": "ceil({})"}
RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
LONGEST = 46.0  # ems; a longer term runs on over lines, which a fraction bar, a root or tall brackets cannot


class Binding(IntEnum):
    """How tightly a term holds together. One that binds less than its place asks for gets brackets."""

    LOGIC = 0
    SUM = 1
    QUOTIENT = 2  # written with a slash
    PRODUCT = 3
    FRACTION = 4
    POWER = 5
    ATOM = 6


class Term(NamedTuple):
    """`width` is a rough one in ems, enough to decide where a line breaks."""

    source: str
    width: float
    binding: Binding = Binding.ATOM

    def within(self, binding: Binding) -> "Term":
        if self.binding >= binding:
            return self
        return Term(rf"\( {self.source} \)" if self.runs_on else f"lr(( {self.source} ))", self.width + 1)

    @property
    def runs_on(self) -> bool:
        return self.width > LONGEST

    @property
    def full_size(self) -> str:
        """A fraction within a fraction would shrink until it could not be read."""
        return f"display({self.source})" if "frac(" in self.source else self.source


def symbol_parts(name: str) -> tuple[str, str, str, str]:
    """A leading Δ, the letter, a prime and the index. `sigma_Hlim` is σ with the index Hlim, `K_Hbeta` K with Hβ."""
    head, *indices = [piece for piece in name.split("_") if piece] or ["x"]
    change = ""
    if head == "Delta" and indices and indices[0] not in ("max", "min"):
        change, head = "Δ ", indices.pop(0)
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", head):
        head, indices = numbered[1], [numbered[2], *indices]
    prime = "'" if "prime" in indices else ""
    return change, GREEK.get(head, head), prime, ",".join(_index(each) for each in indices if each != "prime")


def symbol(name: str) -> Term:
    change, head, prime, index = symbol_parts(name)
    base = head if len(head) == 1 and head.isalpha() else f"italic({literal(head)})"
    source = change + base + prime + (f"_upright({literal(index)})" if index else "")
    return Term(source, 0.3 + 0.5 * len(head + change) + 0.42 * len(index))


def _index(text: str) -> str:
    """Greek is found only where it is a word of its own, so that "minimum" and "metal" keep their letters."""
    parts = re.fullmatch(
        rf"([A-Z]*|[a-z](?=alpha|beta|gamma|sigma|tau))({GREEK_NAME.pattern})([A-Z\d]\w*|rel\w*|[a-z]?)", text
    )
    if parts is None or (len(parts[2]) == 2 and parts[3].islower()):
        return text
    return parts[1] + GREEK[parts[2]] + parts[3]


def in_symbols(value: Value) -> Term:
    return _Writer(symbol, "thin").term(ast.parse(value.formula, mode="eval").body)


def in_numbers(value: Value, units: Mapping[float, str]) -> Term:
    """`units` are those of the sheet's values, so that a number looks the same wherever it turns up."""
    cases = _Cases(value.inputs)
    tree = cases.visit(ast.parse(value.formula, mode="eval").body)
    angles = _angles(tree, value.unit)

    def put_in(name: str) -> Term:
        if name in angles:
            return _degrees(math.degrees(value.inputs[name]))
        return _number(value.inputs[name], figures(units.get(value.inputs[name], "")))

    term = _Writer(put_in, "dot").term(tree)
    for name in cases.deciding:
        term = _joined(term, "\\, quad", _joined(symbol(name), "=", put_in(name), Binding.LOGIC), Binding.LOGIC)
    return term


def angle_inputs(value: Value) -> frozenset[str]:
    """The inputs of a formula that are angles in radians."""
    return _formula_angles(value.formula, value.unit)


@functools.cache
def _formula_angles(formula: str, unit: str) -> frozenset[str]:
    return frozenset(_angles(ast.parse(formula, mode="eval").body, unit))


def _angles(tree: ast.expr, unit: str) -> set[str]:
    angles = set(_summands(tree)) if unit == "rad" else set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and ast.unparse(node.func) in TAKE_ANGLES:
            angles.update(_summands(node.args[0]))
    return angles


class _Cases(ast.NodeTransformer):
    """Leaves of each distinction the case that holds, and keeps the names that decided it."""

    def __init__(self, inputs: Mapping[str, float]) -> None:
        self._inputs = inputs
        self.deciding: dict[str, None] = {}

    def visit(self, node: ast.AST) -> Any:
        if not (found := distinction(node)):
            return self.generic_visit(node)
        condition, yes, no = found
        names = (each.id for each in ast.walk(condition) if isinstance(each, ast.Name) and each.id in self._inputs)
        self.deciding |= dict.fromkeys(names)
        # The text is a formula's own source, which has run on these numbers already.
        holds = eval(ast.unparse(condition), {**vars(maths), **self._inputs})
        return self.visit(yes if holds else no)


def distinction(node: ast.AST) -> tuple[ast.expr, ast.expr, ast.expr] | None:
    """The condition and the two results of a `where` or an `if`."""
    match node:
        case ast.Call(ast.Name("where"), [condition, yes, no]) | ast.IfExp(condition, yes, no):
            return condition, yes, no
    return None


def _summands(node: ast.expr) -> Iterator[str]:
    """The names that have the dimension of the whole expression."""
    match node:
        case ast.Name(name):
            yield name
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            yield from (*_summands(left), *_summands(right))
        case (
            ast.UnaryOp(_, inner)
            | ast.BinOp(inner, ast.Mult() | ast.Div(), ast.Constant())
            | ast.BinOp(ast.Constant(), ast.Mult(), inner)
        ):
            yield from _summands(inner)


def _number(number: float, digits: int) -> Term:
    mantissa, power = number_parts(abs(number), digits)
    term = Term(literal(mantissa), 0.5 * len(mantissa))
    if power:
        factor = "" if mantissa == "1" else f"{term.source} dot "
        term = Term(f"{factor}10^({power})", term.width + 2.5, Binding.PRODUCT)
    return Term(f"-{term.source}", term.width + 0.8, Binding.SUM) if number < 0 and mantissa != "0" else term


def _degrees(angle: float) -> Term:
    term = _number(round(angle, 4), 7)
    return Term(f"{term.source} degree", term.width + 0.4, min(term.binding, Binding.POWER))


def _joined(left: Term, sign: str, right: Term, binding: Binding) -> Term:
    return Term(f"{left.source} {sign} {right.source}", left.width + right.width + 1.0, binding)


class _Writer:
    def __init__(self, name: Callable[[str], Term], times: str, raised: bool = False) -> None:
        self._name, self._times, self._raised = name, times, raised

    def term(self, node: ast.expr) -> Term:
        if distinction(node):
            return self._cases(node)
        match node:
            case ast.Name("pi"):
                return Term("π", 0.6)
            case ast.Name(name):
                return self._name(name)
            case ast.Constant(int() | float() as number):
                return _number(number, 10)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.term(operand)
            case ast.UnaryOp(operator, operand):
                inner = self.term(operand).within(Binding.PRODUCT)
                return Term(
                    f"{'-' if isinstance(operator, ast.USub) else 'not'} {inner.source}", inner.width + 1, Binding.SUM
                )
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(ast.Name(function), arguments):
                return self._call(function, arguments)
            case ast.Compare(first, relations, others):
                term = self.term(first)
                for relation, other in zip(relations, others, strict=True):
                    term = _joined(term, RELATIONS[type(relation)], self.term(other), Binding.LOGIC)
                return term
        text = ast.unparse(node)
        return Term(literal(text), 0.5 * len(text), Binding.LOGIC)

    def _cases(self, node: ast.expr) -> Term:
        rows = []
        while found := distinction(node):
            condition, yes, node = found
            rows.append((self.term(yes), self.term(condition)))
        rows.append((self.term(node), Term("otherwise", 4.5)))
        source = ", ".join(f"display({result.source}) & quad {condition.source}" for result, condition in rows)
        width = sum(max(term.width for term in column) for column in zip(*rows, strict=True))
        return Term(f"cases({source})", width + 2, Binding.SUM)

    def _operation(self, node: ast.BinOp) -> Term:
        writer = _Writer(self._name, self._times, raised=True) if isinstance(node.op, ast.Pow) else self
        left, right = self.term(node.left), writer.term(node.right)
        match node.op:
            case ast.Add() | ast.Sub():
                sign = "+" if isinstance(node.op, ast.Add) else "-"
                return _joined(left.within(Binding.SUM), sign, right.within(Binding.QUOTIENT), Binding.SUM)
            case ast.Mult():
                # Side by side, a number would read as part of the factor before it, and a word as part of the next.
                plain = re.match(r'"\d|10\^|frac|italic', right.source) or re.search(r"italic|op\(", left.source)
                sign = "dot" if plain else self._times
                return _joined(left.within(Binding.PRODUCT), sign, right.within(Binding.PRODUCT), Binding.PRODUCT)
            case ast.Div() if self._raised or left.runs_on or right.runs_on:
                return _joined(left.within(Binding.PRODUCT), "\\/", right.within(Binding.POWER), Binding.QUOTIENT)
            case ast.Div() | ast.FloorDiv():
                fraction = f"frac({left.full_size}, {right.full_size})"
                source = fraction if isinstance(node.op, ast.Div) else f"floor({fraction})"
                return Term(source, max(left.width, right.width) + 0.5, Binding.FRACTION)
            case ast.Pow():
                return self._power(node, left, right)
            case ast.Mod():
                return _joined(left.within(Binding.FRACTION), "mod", right.within(Binding.FRACTION), Binding.SUM)
        return _joined(left, "and" if isinstance(node.op, ast.BitAnd) else "or", right, Binding.LOGIC)

    def _power(self, node: ast.BinOp, base: Term, exponent: Term) -> Term:
        match node.left, node.right:
            case ast.Call(ast.Name("sin" | "cos" | "tan" as function), [angle]), ast.Constant(2 | 3 as power):
                return self._applied(f'op("{function}")^{power}', [self.term(angle)])
        base = base.within(Binding.ATOM)
        source = f"{base.source}^({exponent.source})"
        return Term(source, base.width + 0.7 * exponent.width, Binding.POWER)

    def _call(self, function: str, arguments: list[ast.expr]) -> Term:
        terms = [self.term(each) for each in arguments]
        match function, arguments:
            case "radians", [ast.Constant(int() | float() as angle)]:
                return _degrees(angle)
            case "radians" | "degrees", _:
                factor = "frac(π, 180)" if function == "radians" else "frac(180, π)"
                return _joined(terms[0].within(Binding.PRODUCT), "dot", Term(factor, 2), Binding.PRODUCT)
            case "hypot", _:
                squares = " + ".join(f"{each.within(Binding.ATOM).source}^2" for each in terms)
                return Term(f"sqrt({squares})", sum(each.width + 1.5 for each in terms), Binding.POWER)
            case "sqrt", _ if terms[0].runs_on:
                return Term(rf"\( {terms[0].source} \)^(1 \/ 2)", terms[0].width + 2, Binding.POWER)
        if function in FENCES:
            return Term(FENCES[function].format(terms[0].source), terms[0].width + 1, Binding.POWER)
        return self._applied(f'op("{OPERATORS.get(function, function)}")', terms)

    @staticmethod
    def _applied(operator: str, terms: list[Term]) -> Term:
        width = sum(each.width + 0.5 for each in terms) + 0.45 * (len(operator) - 5)
        if len(terms) == 1 and terms[0].binding >= Binding.POWER and "^" not in terms[0].source:
            return Term(f"{operator} {terms[0].source}", width, Binding.PRODUCT)
        listed = " \\; thin ".join(each.source for each in terms)
        bracketed = Term(listed, width, Binding.LOGIC).within(Binding.ATOM)
        return Term(f"{operator} {bracketed.source}", bracketed.width, Binding.PRODUCT)
