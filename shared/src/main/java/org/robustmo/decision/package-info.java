/**
 * Help in choosing one design from many, and in explaining the choice.
 *
 * <p>{@link org.robustmo.decision.Candidates} gives fronts, regret, and the chance of meeting each
 * {@link org.robustmo.decision.Condition}, and recommends a design for a {@link
 * org.robustmo.decision.Requirement}. An {@link org.robustmo.decision.Explanation} says where a
 * design fails and which uncertainty matters, and {@link org.robustmo.decision.PriceOfRobustness}
 * what robustness has cost. All of them work from outcomes, and simulate nothing.
 */
@NullMarked
package org.robustmo.decision;

import org.jspecify.annotations.NullMarked;
