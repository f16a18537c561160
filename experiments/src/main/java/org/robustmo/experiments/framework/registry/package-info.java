/** Finds a framework by its name, and reads what may be either one's. */
@NullMarked
package org.robustmo.experiments.framework.registry;

import org.jspecify.annotations.NullMarked;
