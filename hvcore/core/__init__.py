"""The compiled kernels. They trust their input, which `hvcore.api` has checked."""
