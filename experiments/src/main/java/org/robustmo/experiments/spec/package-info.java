/**
 * A study as immutable data: its keys, its problems and its algorithms. Reading one opens nothing.
 */
@NullMarked
package org.robustmo.experiments.spec;

import org.jspecify.annotations.NullMarked;
