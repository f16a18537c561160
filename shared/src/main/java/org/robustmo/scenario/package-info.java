/**
 * What is uncertain, and the seeded, weighted scenarios that stand for it.
 *
 * <p>An {@link org.robustmo.scenario.Uncertainty} lists the uncertain parameters, each with its
 * {@link org.robustmo.scenario.Distribution}. A {@link org.robustmo.scenario.Sampling} draws {@link
 * org.robustmo.scenario.Scenarios} from it, or you can list your own. Every design then meets the
 * same scenarios, so that differences between designs are not due to luck.
 */
@NullMarked
package org.robustmo.scenario;

import org.jspecify.annotations.NullMarked;
