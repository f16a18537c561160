/** The centre of RobustMO: a design's robust value under a preference. */
@NullMarked
package org.robustmo.value;

import org.jspecify.annotations.NullMarked;
