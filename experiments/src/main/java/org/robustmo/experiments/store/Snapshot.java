package org.robustmo.experiments.store;

/** One score of a run's set, part of the way through its budget. */
public record Snapshot(
    long evaluations, long simulations, String robustness, String indicator, double value) {}
