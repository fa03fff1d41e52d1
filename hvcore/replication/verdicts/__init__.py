"""Whether the published cells, the claims and the main claims hold, and the controls of those tests."""
