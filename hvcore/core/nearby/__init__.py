"""What one point alone dominates, found from the few points near it."""
