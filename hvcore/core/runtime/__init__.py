"""All that touches the internals of numba or LLVM. A new release of either concerns only this folder."""
