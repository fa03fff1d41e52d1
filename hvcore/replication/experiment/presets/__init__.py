"""The presets that several studies share. Each gives a general kind its measurement or its assessment."""
