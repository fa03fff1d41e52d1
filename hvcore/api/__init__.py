"""The checked public functions over the kernels. `hvcore` exports them."""
