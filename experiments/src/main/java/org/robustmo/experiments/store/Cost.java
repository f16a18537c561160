package org.robustmo.experiments.store;

/**
 * What a search spent. The pilot sample and the simulations made for scoring are not counted.
 *
 * @param evaluations the designs evaluated
 * @param simulations the calls of the model
 * @param seconds the wall-clock time of the whole run
 * @param failures those of the whole run, in scoring too
 */
public record Cost(long evaluations, long simulations, double seconds, Failures failures) {}
