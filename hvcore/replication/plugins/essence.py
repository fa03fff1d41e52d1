"""A user's source code without what cannot change its results."""

import ast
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
