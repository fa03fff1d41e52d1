"""Files as people save them: their encoding, layout and numbers."""
