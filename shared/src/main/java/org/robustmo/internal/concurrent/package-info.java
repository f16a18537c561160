/** Parallel loops and lazy values. Not API. */
@NullMarked
package org.robustmo.internal.concurrent;

import org.jspecify.annotations.NullMarked;
