/**
 * Turns one budget of simulations into a design that has been tested in fresh scenarios. Start with
 * {@link org.robustmo.optimise.Optimiser}.
 */
@NullMarked
package org.robustmo.optimise;

import org.jspecify.annotations.NullMarked;
