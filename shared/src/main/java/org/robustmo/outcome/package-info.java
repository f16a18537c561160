/**
 * What a design achieves in each scenario.
 *
 * <p>{@link org.robustmo.outcome.Outcomes} hold each {@link org.robustmo.outcome.Objective} in the
 * user's units and signs. A {@link org.robustmo.outcome.Scale} turns them into {@link
 * org.robustmo.outcome.Gains}, which are 0 at the reference and 1 at the ideal, so that more is
 * always better. Risks and scalarisations work on gains.
 */
@NullMarked
package org.robustmo.outcome;

import org.jspecify.annotations.NullMarked;
