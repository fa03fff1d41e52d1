"""The three general kinds of experiment: `trial`, `on_fronts` and `on_problems`. Every name is a preset of one."""
