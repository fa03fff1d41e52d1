"""Freeing a kernel's arrays when an exception passes through it.

numba returns from each function at once, and leaks all that it holds. Time limits, Ctrl-C and users'
objective functions raise from `call_python`. So a call that can reach that leaves by a block which
first releases the function's variables. numba keeps a variable null while it holds nothing.
"""

from functools import cached_property
from typing import Any

from numba.core import cgutils, ir, types
from numba.core.compiler_machinery import register_pass
from numba.core.lowering import Lower
from numba.core.typed_passes import NativeLowering

from hvcore.core.runtime.callback import call_python


class _Lower(Lower):
    """numba's lowering with an exit that frees arrays. It marks its library with `calls_python` for its callers."""

    def init(self) -> None:
        super().init()
        self.library.calls_python = bool(self._raising_calls)
        # These would live in registers, where the shared block could not find them.
        self._singly_assigned_vars -= self._held_variables

    def _can_raise(self, call: Any) -> bool:
        callee = self.typeof(call.func.name)
        if isinstance(callee, types.Dispatcher):
            compiled = callee.dispatcher.overloads.get(self.fndesc.calltypes[call].args)
            # A kernel from the disk cache has lost its mark.
            return compiled is None or getattr(compiled.library, "calls_python", True)
        if isinstance(callee, types.Function):
            return callee.typing_key is call_python or hasattr(callee.typing_key, "calls_python")
        return isinstance(callee, types.RecursiveCall)

    @cached_property
    def _raising_calls(self) -> set[int]:
        calls = [call for block in self.blocks.values() for call in block.find_exprs("call")]
        return {id(call) for call in calls if self._can_raise(call)}

    @cached_property
    def _held_variables(self) -> set[str]:
        """The variables with a reference count that are alive during a call that can raise."""
        held: set[str] = set()
        if not (self._raising_calls and self.context.enable_nrt):
            return held
        lifetime = self.func_ir.variable_lifetime
        for label, block in self.blocks.items():
            alive = set(lifetime.livemap[label])
            for statement in block.body:
                if isinstance(statement, ir.Del):
                    alive.discard(statement.value)
                elif isinstance(statement, ir.Assign):
                    if id(statement.value) in self._raising_calls:
                        held |= alive
                    alive.add(statement.target.name)
        models = self.context.data_model_manager
        return {name for name in held if models[self.typeof(name)].contains_nrt_meminfo()}

    @cached_property
    def _exit(self) -> tuple[Any, Any]:
        """The block that releases the variables, and the slot of the status that it then returns."""
        status = cgutils.alloca_once(self.builder, self.function.function_type.return_type)
        block = self.function.append_basic_block("unwind")
        with self.builder.goto_block(block):
            for name in sorted(self._held_variables):
                self.decref(self.typeof(name), self.loadvar(name))
            self.builder.ret(self.builder.load(status))
        return block, status

    def lower_call(self, result_type: Any, call: Any) -> Any:
        earlier = len(self.function.blocks)
        result = super().lower_call(result_type, call)
        if self._held_variables and id(call) in self._raising_calls:
            for block in self.function.blocks[earlier:]:
                if block.is_terminated and block.terminator.opname == "ret":
                    self._leave_by_exit(block)
        return result

    def _leave_by_exit(self, block: Any) -> None:
        exit_block, status = self._exit
        returned = block.instructions.pop().return_value
        block.terminator = None
        with self.builder.goto_block(block):
            self.builder.store(returned, status)
            self.builder.branch(exit_block)


@register_pass(mutates_CFG=True, analysis_only=False)
class UnwindingLowering(NativeLowering):
    """numba's pass from its own IR to LLVM's, with that block."""

    _name = "hvcore_unwinding_lowering"

    @property
    def lowering_class(self) -> type[Lower]:
        return _Lower
