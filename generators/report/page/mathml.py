"""A formula's Python expression as MathML, in its symbols."""

import ast
import functools
from html import escape

from generators.report.equations import OPERATORS, RELATIONS, Binding, distinction, symbol_parts
from generators.report.wording import number_text

FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mod: "mod", ast.BitAnd: "∧", ast.BitOr: "∨"}

Term = tuple[str, Binding]


@functools.cache
def symbol_mathml(name: str) -> str:
    change, head, prime, index = symbol_parts(name)
    base = f"<mi>{escape(head + prime.replace(chr(39), '′'))}</mi>"
    base = f"<msub>{base}<mtext>{escape(index)}</mtext></msub>" if index else base
    return _row("<mtext>Δ</mtext>", base) if change else base


@functools.cache
def formula_mathml(formula: str, otherwise: str) -> str:
    """`otherwise` is the word for the last case of a distinction."""
    return _Writer(otherwise).term(ast.parse(formula, mode="eval").body)[0]


class _Writer:
    def __init__(self, otherwise: str) -> None:
        self._otherwise = otherwise

    def term(self, node: ast.expr) -> Term:
        if distinction(node):
            return self._cases(node), Binding.SUM
        match node:
            case ast.Name(name):
                return symbol_mathml(name), Binding.ATOM
            case ast.Constant(int() | float() as number):
                text = number_text(number, 10)
                return f"<mn>{text}</mn>", Binding.PRODUCT if "·" in text else Binding.ATOM
            case ast.UnaryOp(operator, operand):
                sign = {ast.USub: "−", ast.UAdd: "+"}.get(type(operator), "¬")
                return _row(_sign(sign), self._within(operand, Binding.PRODUCT)), Binding.SUM
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(ast.Name(function), arguments):
                return self._call(function, arguments)
            case ast.Compare(first, relations, others):
                pairs = zip(relations, others, strict=True)
                rest = (_sign(RELATIONS[type(relation)]) + self.term(other)[0] for relation, other in pairs)
                return _row(self.term(first)[0], *rest), Binding.LOGIC
        return f"<mtext>{escape(ast.unparse(node))}</mtext>", Binding.LOGIC

    def _within(self, node: ast.expr, binding: Binding) -> str:
        source, own = self.term(node)
        return source if own >= binding else _fenced(source)

    def _cases(self, node: ast.expr) -> str:
        rows = []
        while found := distinction(node):
            condition, yes, node = found
            rows.append((self.term(yes)[0], self.term(condition)[0]))
        rows.append((self.term(node)[0], f"<mtext>{escape(self._otherwise)}</mtext>"))
        cells = "".join(f"<mtr><mtd>{result}</mtd><mtd>{condition}</mtd></mtr>" for result, condition in rows)
        return f'<mtable class="cases" displaystyle="true">{cells}</mtable>'

    def _operation(self, node: ast.BinOp) -> Term:
        left, right = node.left, node.right
        match node.op:
            case ast.Mult():
                factors = self._within(left, Binding.PRODUCT), self._within(right, Binding.PRODUCT)
                return _row(factors[0], _sign("·"), factors[1]), Binding.PRODUCT
            case ast.Div() | ast.FloorDiv():
                fraction = f"<mfrac>{self.term(left)[0]}{self.term(right)[0]}</mfrac>"
                return (fraction if isinstance(node.op, ast.Div) else _fenced(fraction, "⌊⌋")), Binding.FRACTION
            case ast.Pow():
                return f"<msup>{self._within(left, Binding.ATOM)}{self.term(right)[0]}</msup>", Binding.POWER
        terms = self._within(left, Binding.SUM), self._within(right, Binding.QUOTIENT)
        return _row(terms[0], _sign(SIGNS.get(type(node.op), "?")), terms[1]), Binding.SUM

    def _call(self, function: str, arguments: list[ast.expr]) -> Term:
        terms = [self.term(each)[0] for each in arguments]
        match function, arguments:
            case "radians", [ast.Constant(int() | float() as angle)]:
                return f"<mn>{angle:g}°</mn>", Binding.POWER
            case "radians" | "degrees", [angle_node]:
                over = ("<mi>π</mi>", "<mn>180</mn>")[:: 1 if function == "radians" else -1]
                factor = f"<mfrac>{''.join(over)}</mfrac>"
                return _row(self._within(angle_node, Binding.PRODUCT), _sign("·"), factor), Binding.PRODUCT
            case "sqrt", _:
                return f"<msqrt>{terms[0]}</msqrt>", Binding.POWER
            case "cbrt", _:
                return f"<mroot>{terms[0]}<mn>3</mn></mroot>", Binding.POWER
            case "hypot", _:
                squares = (f"<msup>{self._within(each, Binding.ATOM)}<mn>2</mn></msup>" for each in arguments)
                return f"<msqrt>{_sign('+').join(squares)}</msqrt>", Binding.POWER
        if function in FENCES:
            return _fenced(terms[0], FENCES[function]), Binding.ATOM
        name = f"<mi>{escape(OPERATORS.get(function, function))}</mi>"
        return _row(name, _fenced(_sign(";").join(terms))), Binding.POWER


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _sign(text: str) -> str:
    return f"<mo>{escape(text)}</mo>"


def _fenced(source: str, fences: str = "()") -> str:
    return _row(_sign(fences[0]), source, _sign(fences[1]))
