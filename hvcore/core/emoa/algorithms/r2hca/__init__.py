"""R2HCA-EMOA, with its utility tensor."""
