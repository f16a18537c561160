/** Gaussian-process regression. Not API. */
@NullMarked
package org.robustmo.internal.gp;

import org.jspecify.annotations.NullMarked;
