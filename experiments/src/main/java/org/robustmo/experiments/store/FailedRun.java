package org.robustmo.experiments.store;

/** A run that stopped, with the reason in words for the user. Nothing of it is stored or scored. */
public record FailedRun(RunId id, Cost cost, String reason) {}
