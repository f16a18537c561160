package org.robustmo.indicator;

/**
 * One place on a shortlist, from {@link Scorer#shortlist} or {@link Scorer#inOrder}. Immutable and
 * thread-safe.
 *
 * @param design the design's position in the list that was ranked, from 0
 * @param value the indicator of this design together with all those above it
 */
public record Pick(int design, double value) {}
