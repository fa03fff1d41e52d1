"""Compiling each function once.

numba optimises a function again, and turns it into machine code again, for every level of callers
above it. Here a large callee joins its caller only after that has been optimised, and only a function
that Python can call becomes machine code. Large callees were never inlined, so the code is as fast.
"""

from types import SimpleNamespace
from typing import Any

from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.typed_passes import NativeLowering

from hvcore.core.runtime.unwinding import UnwindingLowering

# A callee with more bitcode than this, in bytes, is too large for LLVM to inline.
_LARGE = 8000
# Parts of mangled names.
_OURS, _CLOSURE = "_ZN6hvcore", "3clocals_3e"


class _Library(JITCodeLibrary):
    """The code of one function, with all that it calls."""

    always_inlined = False

    def __init__(self, codegen: Any, name: str) -> None:
        super().__init__(codegen, name)
        #: Large callees at any depth, each before its own callees, because the linker takes only what is referred to.
        self.postponed: list[Any] = []

    def _postpone(self, libraries: list[Any]) -> None:
        self.postponed = [each for each in self.postponed if each not in libraries] + libraries

    def add_linking_library(self, library: Any) -> None:
        library._ensure_finalized()
        if _is_large(library):
            self._postpone([library])
        else:
            super().add_linking_library(library)
        if isinstance(library, _Fragment):
            self._postpone(library.postponed)

    def _finalize_final_module(self) -> None:
        for library in self.postponed:
            self._final_module.link_in(library._get_module_for_linking(), preserve=True)
        for function in self._final_module.functions:
            if function.name.startswith(_OURS) and function.is_declaration:
                raise AssertionError(f"{function.name} is not linked into {self.name}")
            # Closures of one function can share a name in two cached kernels, and must not stand in for each other.
            if _CLOSURE in function.name and function.linkage.name == "linkonce_odr":
                function.linkage = "internal"
        super()._finalize_final_module()


class _Fragment(_Library):
    """The code of a function that only kernels call. It never runs from here, so it needs no machine code."""

    codegen = SimpleNamespace(set_env=lambda *_: None)

    def _optimize_final_module(self) -> None:
        if not self.always_inlined:
            super()._optimize_final_module()

    def _finalize_final_module(self) -> None:
        self._finalized = True

    def get_pointer_to_function(self, _name: str) -> int:
        return 0


def _is_large(library: Any) -> bool:
    if not hasattr(library, "is_large"):
        # Reference counts can be pruned only while their functions, those of "nrt", are in sight.
        needed = getattr(library, "always_inlined", False) or library.name == "nrt"
        library.is_large = not needed and len(library._get_module_for_linking().as_bitcode()) > _LARGE
    return bool(library.is_large)


class OnceOnlyCompiler(Compiler):
    """numba's compiler, writing to those libraries."""

    def define_pipelines(self) -> list[Any]:
        (pipeline,) = super().define_pipelines()
        pipeline.passes = [
            (UnwindingLowering if step is NativeLowering else step, name) for step, name in pipeline.passes
        ]
        return [pipeline]

    def compile_extra(self, function: Any) -> Any:
        state: Any = self.state
        kind = _Fragment if state.flags.no_cpython_wrapper else _Library
        state.library = kind(state.targetctx.codegen(), function.__qualname__)
        state.library.always_inlined = state.flags.forceinline
        state.library.enable_object_caching()
        return super().compile_extra(function)
