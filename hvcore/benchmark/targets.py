"""How a benchmark words its targets."""


def at_least(value: float, target: float) -> str:
    """The target, and whether the value reaches it."""
    return f"{target:g}: {'met' if value >= target else 'MISSED'}"


def at_most(value: float, target: float) -> str:
    """The target, and whether the value stays within it."""
    return f"{target:g}: {'met' if value <= target else 'MISSED'}"
