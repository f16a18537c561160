/** Reads designs that were saved earlier, by RobustMO, by either framework or by the user. */
@NullMarked
package org.robustmo.experiments.saved;

import org.jspecify.annotations.NullMarked;
