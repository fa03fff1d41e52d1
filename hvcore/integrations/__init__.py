"""hvcore inside other libraries. Each module imports its library, which hvcore does not install."""
