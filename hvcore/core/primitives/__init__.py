"""What several kinds of kernel stand on: boxes, dominance, ranking, sorting, heaps and random streams."""
