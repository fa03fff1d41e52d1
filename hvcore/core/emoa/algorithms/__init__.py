"""One optimiser to a file, or to a folder if it has helpers of its own."""
