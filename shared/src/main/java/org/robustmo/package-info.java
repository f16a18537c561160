/**
 * Multi-objective optimisation under uncertainty. A <i>design</i> is simulated in many
 * <i>scenarios</i>, and a <i>risk</i> sums its <i>outcomes</i> up.
 *
 * <p>To search, describe a model as an {@link org.robustmo.problem.UncertainProblem}, and give it
 * to the {@code RobustProblem} of the plugin for MOEA Framework or jMetal. If you already have
 * outcomes, score them with a {@link org.robustmo.indicator.Scorer}, and choose among them with
 * {@link org.robustmo.decision.Candidates}.
 *
 * <p>Data moves one way through the packages: {@code scenario}, {@code outcome}, {@code risk},
 * {@code value} and {@code indicator}, and from there to {@code decision}, or to {@code problem},
 * {@code search} and {@code sequential}. Packages named {@code internal} are not API, and may
 * change in any release.
 *
 * <p>Everywhere, positions count from 0, and nothing may be null unless it is marked {@code
 * Nullable}. This package holds the exceptions that the others throw, all of which are unchecked:
 * {@link org.robustmo.InvalidInputException} for an argument or a file that cannot be used, {@link
 * org.robustmo.SimulationException} for a model that fails, and {@link
 * org.robustmo.BudgetExceededException} for an algorithm that overspends.
 */
@NullMarked
package org.robustmo;

import org.jspecify.annotations.NullMarked;
