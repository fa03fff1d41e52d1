"""What only the study `beyond` has."""
