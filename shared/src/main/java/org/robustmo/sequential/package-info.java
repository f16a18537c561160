/** Optimisation on a small budget, one noisy experiment at a time. */
@NullMarked
package org.robustmo.sequential;

import org.jspecify.annotations.NullMarked;
