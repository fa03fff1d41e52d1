"""Exclusive contributions and the least contributor."""
