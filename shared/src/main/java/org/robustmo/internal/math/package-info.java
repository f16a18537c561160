/** Vectors, orderings, sampling and projection. Not API. */
@NullMarked
package org.robustmo.internal.math;

import org.jspecify.annotations.NullMarked;
