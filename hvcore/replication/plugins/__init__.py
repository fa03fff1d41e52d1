"""What users bring: their own code, pymoo's algorithms, and results made elsewhere."""
