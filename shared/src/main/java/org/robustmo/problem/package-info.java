/**
 * Uncertain problems, and how their robust values become objectives for a framework's algorithm.
 */
@NullMarked
package org.robustmo.problem;

import org.jspecify.annotations.NullMarked;
