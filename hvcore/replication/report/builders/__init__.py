"""The tables and figures that any study can use. Many of the papers' own call these with their options."""
