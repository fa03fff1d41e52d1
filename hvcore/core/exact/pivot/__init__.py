"""Pivot splitting, the tuned kernel for four objectives and more.

The scheme is that of Jaszkiewicz's QHV-II. A *region* is a box with the points that reach
into it. One of them, the pivot, covers a corner of it; what is left is cut into one smaller
region for each objective, holding the points that beat the pivot there. The regions are
disjoint and their sides are differences of input values, so the covered volume (a
hypervolume) and the uncovered volume (a contribution) are both sums of positive terms.

`volume` and `hvcore.core.contribution.pivot` drive it, and it runs at three sizes:

- `regions`: any number of points, as lists of indices into a table of ranks;
- `block`: at most 32 points, as bit sets, with one point in each lane of a vector;
- `leaf`: a handful of points, by inclusion-exclusion in vector registers; from 20
  objectives, up to 18 points if that is less work than splitting them.

Every choice is made on ranks, in integers. So the work does not depend on the objectives'
scales, the reference point's distance or the processor.
"""
