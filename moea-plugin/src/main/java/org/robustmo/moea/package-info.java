/** RobustMO for MOEA Framework: a robust {@code Problem}, and robust {@code Indicator}s. */
@NullMarked
package org.robustmo.moea;

import org.jspecify.annotations.NullMarked;
