/**
 * A design's robust value under a preference, on which all scores and searches rest.
 *
 * <p>A risk reduces the scenarios to one number, and a {@link org.robustmo.value.Scalarisation}
 * reduces the objectives, under one of some {@link org.robustmo.value.Preferences}. A {@link
 * org.robustmo.value.Robustness} says in which order, and gives each design's {@link
 * org.robustmo.value.RobustValue}. A {@link org.robustmo.value.SetRisk} takes the risk of all the
 * objectives at once.
 */
@NullMarked
package org.robustmo.value;

import org.jspecify.annotations.NullMarked;
