/**
 * RobustMO for MOEA Framework.
 *
 * <p>Start from {@link org.robustmo.moea.RobustProblem}, which adapts an uncertain model or makes
 * an existing problem uncertain. Any of the framework's algorithms can search it, as can {@link
 * org.robustmo.moea.RobustEMOA}, {@link org.robustmo.moea.RacingEMOA} when simulations are costly,
 * and {@link org.robustmo.moea.SequentialAlgorithm} when there can be only a few dozen. {@link
 * org.robustmo.moea.RobustIndicator} scores the result, and {@link
 * org.robustmo.moea.RobustCheckpoints} lets a run resume.
 */
@NullMarked
package org.robustmo.moea;

import org.jspecify.annotations.NullMarked;
