"""A user's source code without what cannot change its results."""

import ast
import re
from collections.abc import Iterable, Mapping
from functools import cache


class _WithoutDocstrings(ast.NodeTransformer):
    def generic_visit(self, node: ast.AST) -> ast.AST:
        """No statement stands inside an expression, so those need no visit."""
        return node if isinstance(node, ast.expr) else super().generic_visit(node)

    def visit_Expr(self, node: ast.Expr) -> ast.Expr | None:
        return None if isinstance(node.value, ast.Constant) else node


@cache
def essence(source: bytes) -> bytes:
    """The code with no comments or docstrings, and in one layout. A file that is not Python stays as it is."""
    try:
        return ast.unparse(_WithoutDocstrings().visit(ast.parse(source))).encode(errors="backslashreplace")
    except (SyntaxError, ValueError, RecursionError):
        return source


def _plain_function(statement: ast.stmt) -> str:
    """The name that a statement defines, if it does no more. A decorator may register its function somewhere."""
    return statement.name if isinstance(statement, ast.FunctionDef) and not statement.decorator_list else ""


def _reached(texts: Iterable[str], functions: Mapping[str, str]) -> set[str]:
    """The functions that some texts name, and those that these name in turn. A word in a string counts too."""
    reached: set[str] = set()
    pending = list(texts)
    while pending:
        new = (functions.keys() & re.findall(r"\w+", pending.pop())) - reached
        reached |= new
        pending += [functions[name] for name in new]
    return reached


@cache
def without_functions(source: bytes, names: frozenset[str], mentions: bytes) -> bytes:
    """The source without these functions and their helpers, unless the rest of it or the `mentions` name them."""
    try:
        body = ast.parse(source).body
    except (SyntaxError, ValueError, RecursionError):
        return source
    statements = [(each, essence(ast.unparse(each).encode()).decode()) for each in body]
    functions: dict[str, str] = {}
    for each, text in statements:
        if name := _plain_function(each):
            functions[name] = f"{functions.get(name, '')} {text}"
    theirs = _reached(names, functions)
    rest = [
        mentions.decode(errors="replace"),
        *(text for each, text in statements if _plain_function(each) not in theirs),
    ]
    if re.search(r"\b(globals|vars|eval|exec|modules)\b", " ".join(rest)):  # it may call any function by its name
        return source
    dropped = theirs - _reached(rest, functions)
    return ast.unparse(ast.Module([each for each in body if _plain_function(each) not in dropped], [])).encode()
