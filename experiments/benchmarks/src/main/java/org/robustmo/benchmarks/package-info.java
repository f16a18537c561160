/** Benchmarks, each beside the plain way to do the same work. */
@NullMarked
package org.robustmo.benchmarks;

import org.jspecify.annotations.NullMarked;
