/** Robust hypervolume, R2 and IGD: how good a whole set of designs is. */
@NullMarked
package org.robustmo.indicator;

import org.jspecify.annotations.NullMarked;
