/** The bare models of built-in problems, which the benchmarks call too. Not API. */
@NullMarked
package org.robustmo.builtin.internal;

import org.jspecify.annotations.NullMarked;
