/**
 * The benchmark problems that come with RobustMO.
 *
 * <p>{@link org.robustmo.builtin.BuiltIns} gives each by its name, ready for either plugin's {@code
 * RobustProblem.of}.
 */
@NullMarked
package org.robustmo.builtin;

import org.jspecify.annotations.NullMarked;
