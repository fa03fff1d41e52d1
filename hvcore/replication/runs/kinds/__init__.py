"""The kinds of experiment that several studies share. Each gives a general kind its measurement or its assessment."""
