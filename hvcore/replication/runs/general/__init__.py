"""The three general kinds of experiment: `trial`, `on_fronts` and `on_problems`. Every named kind is built on one."""
