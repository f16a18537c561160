/**
 * Uncertain problems, and how their robust values become objectives for a framework's algorithm.
 *
 * <p>Start from {@link org.robustmo.problem.UncertainProblem}, whose builder takes the variables,
 * the uncertain parameters, the objectives and a {@link org.robustmo.problem.Simulator}. {@link
 * org.robustmo.problem.Noise}, {@link org.robustmo.problem.Constraint} and {@link
 * org.robustmo.problem.LinearConstraint} add to it. A {@link org.robustmo.problem.Formulation}
 * decides what an ordinary algorithm minimises, and an {@link org.robustmo.problem.Evaluator} lets
 * an algorithm of your own spend a {@link org.robustmo.problem.Budget} scenario by scenario.
 */
@NullMarked
package org.robustmo.problem;

import org.jspecify.annotations.NullMarked;
