/** RobustMO for jMetal: a robust {@code Problem}, and robust {@code QualityIndicator}s. */
@NullMarked
package org.robustmo.jmetal;

import org.jspecify.annotations.NullMarked;
