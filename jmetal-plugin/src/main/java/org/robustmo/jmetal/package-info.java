/**
 * RobustMO for jMetal.
 *
 * <p>Start from {@link org.robustmo.jmetal.RobustProblem}, which adapts an uncertain model or makes
 * an existing problem uncertain. Any of jMetal's algorithms can search it, as can {@link
 * org.robustmo.jmetal.RobustEMOA}, {@link org.robustmo.jmetal.RacingEMOA} when simulations are
 * costly, and {@link org.robustmo.jmetal.SequentialAlgorithm} when there can be only a few dozen.
 * {@link org.robustmo.jmetal.RobustIndicator} scores the result, {@link
 * org.robustmo.jmetal.IndicatorObserver} records it during a run, and {@link
 * org.robustmo.jmetal.ComputeRobustIndicators} adds it to a jmetal-lab study.
 *
 * <p>jMetal's interfaces extend {@code Serializable}, but these problems and algorithms hold the
 * user's model, and have no serialised form.
 *
 * @serial exclude
 */
@NullMarked
package org.robustmo.jmetal;

import org.jspecify.annotations.NullMarked;
