package org.robustmo.experiments.store;

/**
 * What may differ between a study and the runs that its folder holds.
 *
 * @param sameAnswers whether changes to a simulator's files are known not to change its answers
 * @param extend whether runs with a smaller budget are to be taken further
 */
public record Resumption(boolean sameAnswers, boolean extend) {}
