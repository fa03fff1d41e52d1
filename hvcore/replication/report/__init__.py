"""Tables, figures and statistics, with the rules that a table may name for its cells."""
