"""The one rule for ties between volumes."""

#: Volumes that differ by less than this share are tied, and the lowest index is taken. Kernels round
#: differently, but by far less, so they all make the same choices.
TIE = 1e-9
