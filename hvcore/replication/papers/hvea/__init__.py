"""Li, Zheng, Li, Zhou and Lv, A Novel Algorithm for Non-dominated Hypervolume-based Multiobjective Optimization."""
