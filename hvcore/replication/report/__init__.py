"""Tables, figures, verdicts and the pages that show them."""
