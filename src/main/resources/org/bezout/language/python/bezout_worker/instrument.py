"""Rewrites the student's trees to count steps. What it adds goes by names that source cannot spell."""
from __future__ import annotations

import ast

STEP = "<step>"
GIVEN = "<given>"
POWERS = "<powers>"


def count_steps(nodes: list[ast.AST]) -> None:
    """Puts a step, which is true or else throws, into each of these loops, comprehensions and functions."""
    for node in nodes:
        if isinstance(node, ast.comprehension):
            node.ifs.insert(0, _step(node.iter))
        elif isinstance(node, ast.Lambda):
            node.body = ast.copy_location(ast.BoolOp(ast.And(), [_step(node), node.body]), node.body)
        elif isinstance(node, (ast.While, ast.For, ast.AsyncFor)):
            node.body.insert(0, _step_statement(node))
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
            node.body.insert(0 if ast.get_docstring(node, clean=False) is None else 1, _step_statement(node))
            _drop_annotations(node)
        elif isinstance(node, ast.Attribute):
            # `a.__pow__` cannot be replaced inside int, as the other library functions are inside their modules.
            watched = ast.Call(ast.Name(POWERS, ast.Load()), [node.value], [])
            node.value = ast.fix_missing_locations(ast.copy_location(watched, node.value))


def _step(at: ast.AST) -> ast.expr:
    return ast.fix_missing_locations(on_first_line(ast.Call(ast.Name(STEP, ast.Load()), [], []), at))


def _step_statement(at: ast.AST) -> ast.stmt:
    step = _step(at)
    return ast.copy_location(ast.Expr(step), step)


def on_first_line(node: ast.expr, at: ast.AST) -> ast.expr:
    ast.copy_location(node, at)
    node.end_lineno, node.end_col_offset = node.lineno, node.col_offset
    return node


def _drop_annotations(function: ast.FunctionDef | ast.AsyncFunctionDef) -> None:
    """They have been read by now, and evaluating them would only cost imports."""
    signature = function.args
    function.returns = None
    for argument in (*signature.posonlyargs, *signature.args, *signature.kwonlyargs, signature.vararg, signature.kwarg):
        if argument is not None:
            argument.annotation = None
