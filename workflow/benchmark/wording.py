"""How a benchmark words its targets."""


def verdict(target: str, *, met: bool) -> str:
    """A target with its outcome."""
    return f"{target}: {'met' if met else 'MISSED'}"


def at_least(value: float, target: float) -> str:
    """The target, and whether the value reaches it."""
    return verdict(f"{target:g}", met=value >= target)


def at_most(value: float, target: float) -> str:
    """The target, and whether the value stays within it."""
    return verdict(f"{target:g}", met=value <= target)
