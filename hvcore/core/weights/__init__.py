"""Preferences as densities: their samples, and their exact integrals. `hvcore.weights` exports them."""
