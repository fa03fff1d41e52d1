"""What every kernel stands on: input checks, dominance, random streams and compilation."""
