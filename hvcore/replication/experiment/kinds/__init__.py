"""The kinds of experiment that several studies share."""
