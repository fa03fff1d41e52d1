"""The pages that gather tables, figures and verdicts."""
