/**
 * Multi-objective optimisation under uncertainty. This package holds the two errors that every
 * other package throws.
 *
 * <p>Data moves one way through the packages: {@code scenario}, {@code outcome}, {@code risk},
 * {@code value}, and from there to {@code indicator} and {@code problem}. Packages named {@code
 * internal} are not API, and may change in any release.
 */
@NullMarked
package org.robustmo;

import org.jspecify.annotations.NullMarked;
