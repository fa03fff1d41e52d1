"""A module of hvcore as its top-level definitions, without all that cannot change a result.

Comments, docstrings, layout, annotations, messages and input checks are left out. An input check is a function
`check_...` that returns None, or an `if` that only looks at values and raises `ValueError` or `TypeError`.
"""

import ast
import builtins
import hashlib
import json
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from hvcore.base.files import write_text

#: The name under which a module's other statements count, since importing it executes them.
ON_IMPORT = ""

_CHECK = re.compile(r"_?check_\w+")
_TELLS = ("warn", "print", "add_note")
_REFUSALS = ("ValueError", "TypeError")
_EXCEPTION = re.compile(r"Error|Exception|Warning")
_REGISTERS = re.compile(r"register|overload|lower|type_callable")


class Outline(NamedTuple):
    """What a module defines, and what each of its definitions leads to."""

    digests: dict[str, str]
    mentions: dict[str, list[str]]  #: the names that each definition uses
    imports: dict[str, list[tuple[str, str]]]  #: for a name, each module that it comes from and its name there, if any


def _last_name(node: ast.expr | None) -> str:
    """`warn` for `warnings.warn(...)`."""
    node = node.func if isinstance(node, ast.Call) else node
    return getattr(node, "attr", None) or getattr(node, "id", "")


def _only_looks(test: ast.expr) -> bool:
    """Whether a condition binds no name, and calls no function of ours, which might do the work as well."""
    called = [node.func.id for node in ast.walk(test) if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)]
    binds = any(isinstance(node, ast.NamedExpr) for node in ast.walk(test))
    return not binds and all(hasattr(builtins, name) for name in called)


def _refuses(block: list[ast.stmt]) -> bool:
    *preparing, last = block
    is_refusal = isinstance(last, ast.Raise) and _last_name(last.exc) in _REFUSALS
    return is_refusal and all(isinstance(each, ast.Assign) for each in preparing)


class _WithoutChecks(ast.NodeTransformer):
    def generic_visit(self, node: ast.AST) -> ast.AST:
        """No statement stands inside an expression, so those need no visit."""
        return node if isinstance(node, ast.expr) else super().generic_visit(node)

    def visit_Expr(self, node: ast.Expr) -> ast.Expr | None:
        called = _last_name(node.value) if isinstance(node.value, ast.Call) else ""
        return None if isinstance(node.value, ast.Constant) or called in _TELLS or _CHECK.fullmatch(called) else node

    def visit_Assert(self, node: ast.Assert) -> None:
        return None

    def visit_Raise(self, node: ast.Raise) -> ast.Raise:
        """The class stays, since a caller may catch it."""
        return ast.Raise(node.exc.func if isinstance(node.exc, ast.Call) else node.exc, None)

    def visit_If(self, node: ast.If) -> ast.AST | list[ast.stmt]:
        if _refuses(node.body):
            node.body = []
        self.generic_visit(node)
        return node.orelse if not node.body and not node.orelse and _only_looks(node.test) else node

    def visit_For(self, node: ast.For) -> ast.For | None:
        self.generic_visit(node)
        return None if not node.body and not node.orelse and _only_looks(node.iter) else node

    def visit_arg(self, node: ast.arg) -> ast.arg:
        return ast.arg(node.arg)

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST | None:
        if _CHECK.fullmatch(node.name) and isinstance(node.returns, ast.Constant):
            return None
        node.returns = None
        return self.generic_visit(node)

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        if any(_EXCEPTION.search(_last_name(base)) for base in node.bases):
            node.body = []
        return self.generic_visit(node)


def _imports(tree: ast.Module) -> Iterator[tuple[str, tuple[str, str]]]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((each.asname or each.name.partition(".")[0], (each.name, "")) for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ((each.asname or each.name, (str(node.module), each.name)) for each in node.names)


def _defined_by(statement: ast.stmt) -> str:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        is_registered = any(_REGISTERS.search(_last_name(each)) for each in statement.decorator_list)
        return ON_IMPORT if is_registered else statement.name
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
            return name
    return ON_IMPORT


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def outline(source: bytes) -> Outline:
    """The outline of some source code."""
    tree = _WithoutChecks().visit(ast.parse(source))
    imports: dict[str, list[tuple[str, str]]] = {}
    for name, origin in _imports(tree):
        imports.setdefault(name, []).append(origin)
    groups: dict[str, list[ast.stmt]] = {ON_IMPORT: []}
    for statement in tree.body:
        if not isinstance(statement, ast.Import | ast.ImportFrom):
            groups.setdefault(_defined_by(statement), []).append(statement)
    digests = {name: _digest("\n".join(map(ast.unparse, group)).encode()) for name, group in groups.items()}
    mentions = {}
    for name, group in groups.items():
        used = {node.id for statement in group for node in ast.walk(statement) if isinstance(node, ast.Name)}
        mentions[name] = sorted(used & {*groups, *imports})
    return Outline(digests, mentions, imports)


@cache
def _of_this_module() -> bytes:
    return sys.version.encode() + Path(__file__).read_bytes()


@cache
def outline_of(file: Path) -> Outline:
    """The outline of a file. It is kept beside the bytecode, since parsing the package would slow every command."""
    source = file.read_bytes()
    version = _digest(_of_this_module() + source)
    kept = file.parent / "__pycache__" / f"{file.stem}.outline.json"
    with suppress(OSError, ValueError, KeyError):
        fields: list[Any] = json.loads(kept.read_bytes())[version]
        return Outline(*fields)
    made = outline(source)
    with suppress(OSError):  # the installation may be read-only
        write_text(kept, json.dumps({version: made}))
    return made
