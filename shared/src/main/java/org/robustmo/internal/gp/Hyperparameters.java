package org.robustmo.internal.gp;

/** What is fitted to an output before a process is conditioned on its values. */
record Hyperparameters(Matern kernel, Warp warp) {}
