/** The frameworks and the back ends that there are. */
@NullMarked
package org.robustmo.experiments.registry;

import org.jspecify.annotations.NullMarked;
