/** Simulators that are programs of their own, spoken to one line at a time. */
@NullMarked
package org.robustmo.experiments.external;

import org.jspecify.annotations.NullMarked;
