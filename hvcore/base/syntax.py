"""Source code without what cannot change its results."""

import ast
from functools import cache


class _WithoutDocstrings(ast.NodeTransformer):
    def generic_visit(self, node: ast.AST) -> ast.AST:
        """No statement stands inside an expression, so those need no visit."""
        return node if isinstance(node, ast.expr) else super().generic_visit(node)

    def visit_Expr(self, node: ast.Expr) -> ast.Expr | None:
        return None if isinstance(node.value, ast.Constant) else node


def code_of(tree: ast.AST) -> str:
    """The tree as text, with no comments or docstrings, and in one layout."""
    return ast.unparse(_WithoutDocstrings().visit(tree))


@cache
def essence(source: bytes) -> bytes:
    """The same for a file. One that is not Python stays as it is."""
    try:
        return code_of(ast.parse(source)).encode(errors="backslashreplace")
    except (SyntaxError, ValueError, RecursionError):
        return source
